//! One line of the table of codes.

use std::sync::LazyLock;

use cal28::gregorian::{Clock, Code, Pair, Paper, Year};
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::Line,
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, cells},
    widgets::{code, cycle_line},
};

/// A line for the cycle is worth drawing from this width.
const CYCLE_LINE: u16 = 30;

pub struct Entry {
    pub pair: Pair,
    code: Code,
    /// Empty for a right code.
    wrong_years: Vec<Year>,
}

impl Entry {
    /// The entries of a clock's seven pairs. Finding the wrong years is too slow for each frame.
    pub fn of_clock(clock: Clock) -> impl Iterator<Item = &'static Self> {
        static ALL: LazyLock<Vec<Entry>> =
            LazyLock::new(|| Pair::basics().flat_map(Entry::of_pair).collect());
        ALL.iter().filter(move |entry| entry.pair.clock() == clock)
    }

    /// The pair's code, and then the paper's if that differs.
    fn of_pair(pair: Pair) -> impl Iterator<Item = Self> {
        let misprint = Paper::PRINTED.misprint(pair).map(|code| Self {
            pair,
            wrong_years: code.wrong_years(pair, Year::MIN).collect(),
            code,
        });
        [Self { pair, code: pair.code().clone(), wrong_years: Vec::new() }]
            .into_iter()
            .chain(misprint)
    }

    pub fn width(&self, has_long_label: bool) -> u16 {
        cells(self.label(has_long_label).len() + self.code.to_string().len())
    }

    fn label(&self, is_long: bool) -> String {
        let Pair { day, weekday } = self.pair;
        match (self.wrong_years.len(), is_long) {
            (0, false) => format!("{weekday:.2} {day} "),
            (0, true) => format!("{weekday:.3} {day:<2}  {:10}", self.pair.notation()),
            (wrong, false) => format!("  !{wrong} "),
            (wrong, true) => format!("! {wrong} years wrong  "),
        }
    }

    /// The text takes `width`, and a line for the cycle what is left of the row.
    pub fn draw(
        &self,
        canvas: &mut Canvas,
        mut row: Rect,
        width: u16,
        has_long_label: bool,
        app: &App,
    ) {
        let theme = canvas.theme;
        canvas.on_click(row, Action::Select(self.pair));
        let right: Vec<_> = self.pair.code().pieces(Year::MIN).collect();
        let is_misprint = !self.wrong_years.is_empty();
        let is_selected = self.pair == app.pair.basic() && !is_misprint;
        let tokens = code::tokens(&self.code, Year::MIN, |piece| {
            match right.iter().find(|right| right.first == piece.first) {
                _ if is_selected => [theme.cursor; 2],
                _ if !is_misprint => [
                    if piece.first == Year::MIN { theme.muted } else { theme.jump.not_bold() },
                    Style::new(),
                ],
                Some(right) if right.steps == piece.steps => [
                    theme.muted,
                    if right.length == piece.length { theme.muted } else { theme.wrong_fill },
                ],
                _ => [theme.wrong_fill; 2],
            }
        });
        let style = if is_selected {
            theme.cursor
        } else if is_misprint {
            theme.wrong
        } else {
            theme.muted
        };
        let label = self.label(has_long_label).set_style(style);
        canvas.line(row.take_left(width), [label].into_iter().chain(tokens).collect::<Line>());

        if row.width >= CYCLE_LINE {
            row.take_left(3);
            canvas.fill(row, '─', if is_selected { theme.accent } else { theme.rule });
            for &year in &self.wrong_years {
                canvas.fill(cycle_line::place(row, year), 'x', theme.wrong);
            }
            cycle_line::mark_jumps(canvas, row, &self.code);
        }
    }
}
