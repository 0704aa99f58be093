//! What stands at one position, outside the rim.

use cal28::gregorian::Kind;
use ratatui::{
    layout::Rect,
    style::{Color, Modifier, Style},
};

use crate::tui::{
    action::Action,
    canvas::{Canvas, Cut, cells, centered},
    theme::Theme,
    widgets::{figure, tile::Mark},
};

#[derive(Clone, Default)]
pub struct Label {
    /// Three characters at most. The smallest dials show two.
    pub text: String,
    /// What the smallest dials show, if that is not the start of `text`.
    pub short: Option<String>,
    pub style: Style,
    /// Replaces `style` on a dial that has no room for tiles.
    pub bare: Option<Style>,
    pub mark: Mark,
    pub click: Option<Action>,
}

impl Label {
    pub fn new(text: impl Into<String>, style: Style) -> Self {
        Self { text: text.into(), style, ..Self::default() }
    }

    pub fn of_count(count: u8, theme: &Theme) -> Self {
        let bare = Some(theme.count_text(count));
        Self { bare, ..Self::new(count.to_string(), theme.count_fill(count)) }
    }

    /// The weekday of 1 January, lit where a leap day is due.
    pub fn of_kind(kind: Kind, theme: &Theme) -> Self {
        let style = if kind.years_after_leap() == 0 { theme.leap_fill } else { Style::new() };
        Self::new(&kind.first_weekday().name()[..3], style)
    }

    pub(super) fn draw(self, canvas: &mut Canvas, mut place: Rect, is_tight: bool) {
        if let Some(action) = self.click {
            canvas.on_click(place, action);
        }
        let style = self.mark.fill(canvas.theme).unwrap_or(match self.bare {
            Some(bare) if is_tight => bare,
            _ => self.style,
        });
        let short = self.short.as_ref().unwrap_or(&self.text);
        let text = if is_tight { short.get(..2).unwrap_or(short) } else { &self.text };
        let fits_signs = self.mark != Mark::Plain && cells(text.len()) + 2 <= place.width;
        let signed = fits_signs.then(|| self.mark.around(text));
        let shown = signed.as_deref().unwrap_or(text);
        // Two characters would stand off the middle of a tile of three.
        if is_tight || (shown.len(), place.width) == (2, 3) {
            return canvas.tile(centered(place, cells(shown.chars().count()), 1), style, &[shown]);
        }
        if place.height == 1 {
            return canvas.tile(place, style, &[shown]);
        }

        // Half a row of padding keeps the text in the middle, and the tiles apart.
        pad(canvas, place.take_top(1), '▄', style);
        if place.height < figure::SMALL {
            pad(canvas, place.take_bottom(1), '▀', style);
        }
        let is_digit = matches!(text.as_bytes(), [b'0'..=b'9']);
        if is_digit && place.height >= figure::SMALL && !canvas.theme.ascii {
            canvas.fill(place, ' ', style);
            figure::draw(canvas, place, text, style);
        } else {
            canvas.tile(place, canvas.theme.stressed(style), &[shown]);
        }
    }
}

fn pad(canvas: &mut Canvas, row: Rect, half: char, fill: Style) {
    let is_reversed = fill.add_modifier.contains(Modifier::REVERSED);
    let color = fill.bg.filter(|&it| it != Color::Reset).or(is_reversed.then_some(Color::Reset));
    if let Some(color) = color.filter(|_| !canvas.theme.ascii) {
        canvas.fill(row, half, color.into());
    }
}
