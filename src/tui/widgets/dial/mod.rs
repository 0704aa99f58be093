//! A clock's 28 values in a ring, position 0 on top, with the hand and the trail of a jump.
//! Every character is ASCII.

mod big_digits;
mod face;
mod hand;

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::{Offset, Rect, Size},
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    canvas::{Canvas, Cut, cells},
    theme::Theme,
};
use face::{Detail, Face};

pub struct Dial {
    pub clock: Clock,
    pub hand: Position,
    pub trail: Option<Trail>,
    /// Written beside the hub; a small dial has room for the first line only.
    pub caption: [Span<'static>; 2],
    /// Written large on a large dial.
    pub figure: u32,
}

#[derive(Clone, Copy)]
pub struct Trail {
    pub from: Position,
    pub steps: u8,
    pub walked: u8,
    /// After the first step, only every so many are numbered.
    pub stride: u8,
    /// Whether to cross out the value that one plain tick would read.
    pub wrong_tick: bool,
}

/// The width of the largest dial that fits.
pub fn width(room: Rect) -> u16 {
    Face::within(room).width()
}

impl Dial {
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let (face, theme) = (Face::within(area), canvas.theme);
        let mut tip = face.value(self.hand);
        for position in Position::all() {
            let mark = self.mark(position, face, theme).map(|text| (face.trail(position), text));
            // Only a large dial has room for both.
            let number = self
                .number(position, face, theme)
                .filter(|_| mark.is_none() || face.detail() == Detail::High)
                .map(|text| (face.number(position), text));
            for (point, text) in number.into_iter().chain(mark) {
                canvas.line(face.around(point, Size::new(cells(text.width()), 1)), text);
                tip = if position == self.hand { point } else { tip };
            }
        }
        draw_hand(canvas, face, tip);

        // The marked values are wider on a small dial, and go on top.
        let mut values: Vec<_> =
            Position::all().map(|position| (position, self.value(position, theme))).collect();
        values.sort_by_key(|(position, (text, _))| (*position == self.hand, text.len()));
        for (position, (text, style)) in values {
            let size = Size { width: face.tile.width.max(cells(text.len())), ..face.tile };
            canvas.tile(face.around(face.value(position), size), style, &[text]);
        }
        self.draw_caption(canvas, face);
    }

    fn value(&self, position: Position, theme: &Theme) -> (String, Style) {
        let value = self.clock.value(position);
        match self.trail {
            _ if position == self.hand => (format!("[{value}]"), theme.cursor),
            Some(trail) if position == trail.to() => (format!("({value})"), theme.jump_fill),
            Some(trail) if position == trail.from.wrapping_add(1) && trail.wrong_tick => {
                (format!("x{value}x"), theme.wrong_fill)
            }
            _ => (value.to_string(), theme.count_fill(value)),
        }
    }

    /// The position's number. A small dial shows only those that matter.
    fn number(&self, position: Position, face: Face, theme: &Theme) -> Option<Span<'static>> {
        let is_end = self.trail.is_some_and(|trail| [trail.from, trail.to()].contains(&position));
        let (style, matters) = match position {
            _ if position == self.hand => (theme.accent, true),
            _ if is_end => (theme.strong, true),
            _ => (
                theme.muted,
                position.get().is_multiple_of(Clock::PLACES / 4) && self.trail.is_none(),
            ),
        };
        (face.detail() == Detail::High || matters).then(|| position.to_string().set_style(style))
    }

    /// The trail: the steps made, and dots for those to come.
    fn mark(&self, position: Position, face: Face, theme: &Theme) -> Option<Span<'static>> {
        let trail = self.trail?;
        let step = position.since(trail.from);
        let mark = match step.checked_sub(1)? {
            _ if step > trail.walked && step >= trail.steps => return None,
            before if step > trail.walked || before % trail.stride != 0 => ".".into(),
            _ if face.detail() == Detail::Low => "*".into(),
            _ => format!("+{step}"),
        };
        Some(mark.set_style(theme.jump))
    }

    /// In the half that the hand is not in.
    fn draw_caption(self, canvas: &mut Canvas, face: Face) {
        let (gap, lines, figure) = match face.detail() {
            Detail::Low => (0, if face.radius < 7 { 1 } else { 2 }, 0),
            Detail::Medium => (1, 2, 0),
            Detail::High => (u16::from(face.radius > 14), 2, big_digits::HEIGHT + 1),
        };
        let is_below = face.value(self.hand).y <= 0;
        let height = lines + figure;
        let top = if is_below { face.hub.y + 1 + gap } else { face.hub.y - gap - height };
        let width = (2 * face.radius + 3).max(15);
        let mut area = Rect::new(face.hub.x - width / 2, top, width, height);
        if figure > 0 {
            let theme = canvas.theme;
            let style = if self.trail.is_some() { theme.jump_fill } else { theme.accent_fill };
            let place = if is_below { area.take_top(figure) } else { area.take_bottom(figure) };
            let place = place.offset(Offset::new(0, i32::from(!is_below)));
            big_digits::draw(canvas, place, self.figure, style);
        }
        let caption = self.caption.into_iter().take(lines.into());
        canvas.lines(area, caption.map(|text| Line::from(text).centered()));
    }
}

/// The hand stops short of the text at its tip.
fn draw_hand(canvas: &mut Canvas, face: Face, tip: Offset) {
    let style = canvas.theme.accent;
    let text = face.around(tip, Size::new(5, 1));
    for (point, symbol) in hand::strokes(tip) {
        let cell = face.hub.offset(point);
        if !text.intersects(cell) {
            canvas.fill(cell, symbol, style);
        }
    }
    canvas.fill(face.hub, '@', style);
}

impl Trail {
    fn to(self) -> Position {
        self.from.wrapping_add(self.steps.into())
    }
}
