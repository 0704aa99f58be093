//! A clock's 28 values in a ring, position 0 on top, with the hand and the trail of a jump.
//! Every character is ASCII.

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::{Offset, Rect, Size},
    style::{Style, Styled},
    text::{Line, Span},
};

use super::{big_digits, hand};
use crate::tui::{
    canvas::{Canvas, cells, centered},
    theme::Theme,
};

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

/// Where the parts of a dial lie.
#[derive(Clone, Copy)]
struct Face {
    hub: Rect,
    /// In rows, to the middle of the values.
    radius: u16,
    tile: Size,
}

/// From this radius, the trail has a ring of its own inside all 28 position numbers.
const LARGE: u16 = 14;
/// Below this radius, the trail's numbers would touch.
const MEDIUM: u16 = 9;

/// The width of the largest dial that fits.
pub fn width(room: Rect) -> u16 {
    let face = Face::within(room);
    4 * face.radius + face.tile.width.max(3)
}

impl Face {
    fn within(area: Rect) -> Self {
        let fit = |tile: Size| ((area.height - tile.height) / 2).min((area.width - tile.width) / 4);
        let tile = match fit(Size::new(3, 1)) {
            ..7 => Size::new(1, 1),
            7..15 => Size::new(3, 1),
            15..22 => Size::new(5, 1),
            _ => Size::new(7, 3),
        };
        Self {
            hub: centered(area, 1, 1),
            radius: fit(Size { width: tile.width.max(3), ..tile }),
            tile,
        }
    }

    /// The radius of the position numbers.
    fn numbers(self) -> f32 {
        f32::from(self.radius)
            - if self.radius < 7 {
                1.3
            } else {
                1.2 + f32::from(self.tile.width) / 4.0 + f32::from(self.tile.height / 2) * 0.6
            }
    }

    fn trail(self) -> f32 {
        self.numbers() - if self.radius < LARGE { 0.0 } else { 2.2 }
    }

    /// An area of this size round the point so many columns and rows from the hub.
    fn at(self, x: i16, y: i16, size: Size) -> Rect {
        let corner = Offset::new(
            i32::from(x) - i32::from(size.width / 2),
            i32::from(y) - i32::from(size.height / 2),
        );
        self.hub.offset(corner).resize(size)
    }

    fn toward(self, position: Position, radius: f32, size: Size) -> Rect {
        let (x, y) = hand::reach(position, radius);
        // Text of even width has no middle cell, and leans inward.
        let lean = i16::from(size.width.is_multiple_of(2) && x < -0.5);
        self.at(hand::nearest(x) + lean, hand::nearest(y), size)
    }

    fn write(self, canvas: &mut Canvas, position: Position, radius: f32, text: Span) {
        canvas.line(self.toward(position, radius, Size::new(cells(text.width()), 1)), text);
    }
}

impl Dial {
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let (face, theme) = (Face::within(area), canvas.theme);
        let tip = if self.trail.is_some() { face.trail() } else { face.numbers() };
        for (x, y, symbol) in hand::strokes(self.hand, tip - 0.9) {
            canvas.fill(face.at(x, y, Size::new(1, 1)), symbol, theme.accent);
        }
        canvas.fill(face.hub, '@', theme.accent);

        for position in Position::all() {
            let mark = self.trail.and_then(|trail| trail.mark(position, face, theme));
            let is_end = self.trail.is_some_and(|trail| {
                position == trail.from || position == trail.to() && trail.walked < trail.steps
            });
            let is_named = is_end
                || mark.is_none()
                    && (position == self.hand || position.get() % 4 == 0 && face.radius >= 7);
            if let Some(mark) = mark {
                face.write(canvas, position, face.trail(), mark);
            }
            if is_named || face.radius >= LARGE {
                let style = if position == self.hand {
                    theme.accent
                } else if is_end {
                    theme.jump
                } else {
                    theme.muted
                };
                face.write(canvas, position, face.numbers(), position.to_string().set_style(style));
            }
        }
        // The marked values are wider on a small dial, and go on top.
        let mut values: Vec<_> =
            Position::all().map(|position| (position, self.value(position, theme))).collect();
        values.sort_by_key(|(position, (text, _))| (*position == self.hand, text.len()));
        for (position, (text, style)) in values {
            let size = Size { width: face.tile.width.max(cells(text.len())), ..face.tile };
            canvas.tile(face.toward(position, face.radius.into(), size), style, &[text]);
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

    /// In the half that the hand is not in.
    fn draw_caption(self, canvas: &mut Canvas, face: Face) {
        let is_below = hand::reach(self.hand, 1.0).1 < 0.1;
        let (gap, lines) = match face.radius {
            ..7 => (0, 1),
            7..MEDIUM => (0, 2),
            _ => (1, 2),
        };
        let figure = if face.radius > LARGE { big_digits::HEIGHT + 1 } else { 0 };
        let height = lines + figure;
        let top = if is_below { face.hub.y + 1 + gap } else { face.hub.y - gap - height };
        let width = (2 * face.radius + 1).max(15);
        let mut area = Rect::new(face.hub.x - width / 2, top, width, height);
        if figure > 0 {
            use crate::tui::canvas::Cut;
            let place = if is_below {
                area.take_top(figure).take_top(figure - 1)
            } else {
                area.take_bottom(figure).take_bottom(figure - 1)
            };
            let style = if self.trail.is_some() {
                canvas.theme.jump_fill
            } else {
                canvas.theme.accent_fill
            };
            big_digits::draw(canvas, place, self.figure, style);
        }
        canvas.lines(
            area,
            self.caption.into_iter().take(lines.into()).map(|text| Line::from(text).centered()),
        );
    }
}

impl Trail {
    fn to(self) -> Position {
        self.from.wrapping_add(self.steps.into())
    }

    fn mark(self, position: Position, face: Face, theme: &Theme) -> Option<Span<'static>> {
        let step = position.since(self.from);
        let mark = match step.checked_sub(1)? {
            _ if step > self.steps => return None,
            before if step > self.walked || before % self.stride != 0 => ".".into(),
            _ if face.radius < MEDIUM => "*".into(),
            _ => format!("+{step}"),
        };
        Some(mark.set_style(theme.jump))
    }
}
