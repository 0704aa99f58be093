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
    canvas::{Canvas, Cut, first_fitting},
    theme::Theme,
    widgets::{cycle_line, tile::Mark},
    words::codes,
};

/// The widths of the label, the longest code, and the paper's name for the sequence.
const LABEL: u16 = 20;
const NARROW_LABEL: u16 = 9;
const CODE: u16 = 42;
const REMARK: u16 = 16;
/// A line for the cycle is worth drawing from this width.
const CYCLE_LINE: u16 = 30;
pub const WITH_CYCLE_LINE: u16 = LABEL + CODE + REMARK + CYCLE_LINE;

pub struct Entry {
    pub pair: Pair,
    code: Code,
    /// The years in which the code gives a wrong count. Only a misprint has any.
    wrong_years: Vec<Year>,
}

impl Entry {
    /// The entries of a clock's seven pairs. They are kept, as finding the wrong years is slow.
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

    pub fn is_misprint(&self) -> bool {
        !self.wrong_years.is_empty()
    }

    pub fn draw(&self, canvas: &mut Canvas, mut row: Rect, app: &App) {
        let (theme, pair) = (canvas.theme, app.listed_as(self.pair));
        canvas.on_click(row, Action::Select(pair));
        let is_narrow = row.width < LABEL + CODE + REMARK;
        let is_selected = pair == app.pair && !self.is_misprint();
        let (label, remark, style) = if self.is_misprint() {
            (
                codes::misprint(is_narrow).into(),
                codes::wrong_years(self.wrong_years.len()),
                theme.wrong,
            )
        } else {
            (
                codes::label(pair, is_narrow),
                self.pair.notation(),
                if is_selected { theme.cursor } else { theme.muted },
            )
        };
        let label =
            if is_selected && theme.is_colourless() { Mark::Current.around(label) } else { label };
        let label_width = if is_narrow { NARROW_LABEL } else { LABEL };
        canvas.line(row.take_left(label_width), label.set_style(style));
        canvas.line(row.take_left(CODE), self.code(theme, is_selected));
        let place = row.take_left(REMARK);
        let style = if self.is_misprint() { theme.wrong } else { theme.muted };
        canvas.line(place, first_fitting(place.width, [remark]).style(style));

        if row.width >= CYCLE_LINE {
            canvas.fill(row, '─', if is_selected { theme.accent } else { theme.rule });
            for &year in &self.wrong_years {
                canvas.fill(cycle_line::place(row, year), '✗', theme.wrong);
            }
            cycle_line::mark_jumps(canvas, row, &self.code);
        }
    }

    /// In a misprint, the numbers that differ from the right code are lit.
    fn code(&self, theme: &Theme, is_selected: bool) -> Line<'static> {
        let right: Vec<_> = self.pair.code().pieces(Year::MIN).collect();
        let lit_unless = |is_right| if is_right { theme.muted } else { theme.wrong_fill };
        let terms = self.code.pieces(Year::MIN).flat_map(|piece| {
            let right = right.iter().find(|it| (it.first, it.steps) == (piece.first, piece.steps));
            let [steps, length] = match right {
                _ if is_selected => [theme.jump, theme.strong],
                _ if !self.is_misprint() => [theme.jump.not_bold(), Style::new()],
                Some(right) => [theme.muted, lit_unless(right.length == piece.length)],
                None => [theme.wrong_fill; 2],
            };
            let bracket = format!("({})", piece.steps).set_style(steps);
            [bracket, piece.length.to_string().set_style(length), " ".into()]
        });
        terms.collect()
    }
}
