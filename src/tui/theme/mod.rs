//! Styles named by role, for each background and colour depth.

mod glyphs;
mod palette;
#[cfg(test)]
mod tests;

use ratatui::style::{Color, Style};

use palette::{Fill, Ink};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Background {
    Dark,
    Light,
    /// The terminal does not tell its colour. tmux before 3.4 is one such.
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Depth {
    NoColor,
    Ansi16,
    Ansi256,
    TrueColor,
}

#[derive(Clone, Debug)]
pub struct Theme {
    pub depth: Depth,
    pub ascii: bool,
    pub has_console_font: bool,
    /// Whether not even bold or reverse video is shown, as in a text file.
    pub is_plain_text: bool,
    pub strong: Style,
    pub muted: Style,
    pub rule: Style,
    pub accent: Style,
    pub accent_fill: Style,
    pub cursor: Style,
    pub jump: Style,
    pub jump_fill: Style,
    pub wrong: Style,
    pub wrong_fill: Style,
    pub leap: Style,
    pub leap_fill: Style,
    /// For a tile that holds no count.
    pub plain_fill: Style,
    /// For the dates of an answer.
    pub lit_fill: Style,
    /// The strokes of a dial.
    pub rim: Color,
    pub hand: Color,
    pub arc: Color,
    /// The heat map's cells, from the rarest to the commonest.
    pub heat: [Style; 5],
    count_text: [Style; 4],
    count_fill: [Style; 4],
}

impl Theme {
    pub fn new(background: Background, depth: Depth, ascii: bool) -> Self {
        let palette = match background {
            Background::Dark => &palette::DARK,
            Background::Light => &palette::LIGHT,
            Background::Unknown => &palette::EITHER,
        };
        let text = |ink: Ink| Style::new().fg(ink.at(depth));
        let fill = |Fill(ink, paper): Fill| text(ink).bg(paper.at(depth));
        let cursor = Style::new().reversed().bold();
        let highlight = |colors| if depth == Depth::NoColor { cursor } else { fill(colors) };
        Self {
            depth,
            ascii,
            has_console_font: false,
            is_plain_text: false,
            strong: Style::new().bold(),
            muted: text(palette.muted),
            rule: text(palette.rule),
            accent: text(palette.accent).bold(),
            accent_fill: highlight(palette::ACCENT_FILL),
            cursor,
            jump: text(palette.jump).bold(),
            jump_fill: highlight(palette::JUMP_FILL),
            wrong: text(palette.wrong).bold(),
            wrong_fill: highlight(palette::WRONG_FILL),
            leap: text(palette.leap).bold(),
            leap_fill: fill(palette::LEAP_FILL),
            plain_fill: fill(palette.count_fill[0]),
            lit_fill: highlight(palette.count_fill[3]),
            rim: palette.rim.at(depth),
            hand: palette.hand.at(depth),
            arc: palette.arc.at(depth),
            heat: palette.heat.map(fill),
            count_text: palette.count_text.map(text),
            count_fill: palette.count_fill.map(fill),
        }
    }

    /// The same theme for another background.
    pub fn on(&self, background: Background) -> Self {
        Self {
            has_console_font: self.has_console_font,
            ..Self::new(background, self.depth, self.ascii)
        }
    }

    pub fn is_colourless(&self) -> bool {
        self.depth == Depth::NoColor
    }

    /// For a count written on the background.
    pub fn count_text(&self, count: u8) -> Style {
        self.count_text[usize::from(count)]
    }

    /// For a count written on its own colour.
    pub fn count_fill(&self, count: u8) -> Style {
        self.count_fill[usize::from(count)]
    }

    /// For a date that must stand out, in the colour of its year's count if there is colour.
    pub fn count_lit(&self, count: u8) -> Style {
        if self.depth == Depth::NoColor {
            self.cursor
        } else {
            self.stressed(self.count_fill(count))
        }
    }

    /// A fill with bold text. Of 16 colours, bold black is often shown as grey.
    pub fn stressed(&self, fill: Style) -> Style {
        if self.depth == Depth::Ansi16 { fill } else { fill.bold() }
    }

    /// For block characters in the colour of a count.
    pub fn count_bar(&self, count: u8) -> Style {
        Style::new().fg(self.count_fill(count).bg.unwrap_or(Color::Reset))
    }
}
