//! The tour's one circle, with whatever a step writes on it.

use std::fmt::Display;

use cal28::gregorian::{Position, Year};
use ratatui::{style::Style, text::Line};

use crate::tui::{
    app::{FRIDAY_13, tour::story},
    theme::Theme,
    widgets::{
        dial::{Dial, Label, Note},
        tile::Mark,
    },
    words::{phrases, tour as say},
};

/// What the clock is checked on.
#[derive(Clone, Copy)]
pub enum Checked {
    Count,
    Weekday,
    LeapYear,
}

impl Checked {
    fn about(self, year: Year) -> String {
        match self {
            Self::Count => say::count_in(year),
            Self::Weekday => say::new_year(year),
            Self::LeapYear => say::is_leap(year),
        }
    }

    /// The answer of the clock with its hand on `hand`, and that of the calendar for `year`.
    fn answers(self, hand: Position, year: Year) -> [String; 2] {
        [story::year_at(hand), year].map(|year| match self {
            Self::Count => FRIDAY_13.count(year).to_string(),
            Self::Weekday => format!("{:.3}", year.first_weekday()),
            Self::LeapYear => phrases::yes_or_no(year.is_leap()).into(),
        })
    }
}

pub struct Circle<'a> {
    pub theme: &'a Theme,
    pub dial: Dial,
}

impl<'a> Circle<'a> {
    pub fn new(theme: &'a Theme, label: impl Fn(Position, &Theme) -> Label) -> Self {
        let labels = Position::all().map(|position| label(position, theme)).collect();
        Self { theme, dial: Dial { labels, ..Dial::default() } }
    }

    /// Marks the leap years on the rim, as far as the position `last`.
    pub fn with_leap_years(mut self, last: u8) -> Self {
        let is_leap = |&it: &Position| it.get() <= last && story::year_at(it).is_leap();
        self.dial.leap_years = Position::all().filter(is_leap).collect();
        self
    }

    pub fn point_at(&mut self, hand: Position, mark: Mark) {
        if let Some(before) = self.dial.hand.take() {
            self.dial.mark(before, Mark::Plain);
        }
        self.dial.labels[usize::from(hand.get())].mark = mark;
        self.dial.hand = Some(hand);
    }

    /// Points the hand, asks about `year`, and writes the clock's answer over the calendar's.
    pub fn check(&mut self, hand: Position, year: Year, checked: Checked) {
        let [clock, calendar] = checked.answers(hand, year);
        let is_right = clock == calendar;
        let [said, truth] = say::check(clock, calendar);
        let verdict = format!(" {:2}", say::verdict(is_right, self.theme.ascii));
        self.dial.lines = vec![
            Line::styled(checked.about(year), self.theme.strong),
            Line::styled(said + &verdict, if is_right { Style::new() } else { self.theme.wrong }),
            Line::from(truth + "   "),
        ];
        self.point_at(hand, if is_right { Mark::Current } else { Mark::Wrong });
    }

    pub fn note(&mut self, position: Position, text: impl Display) {
        self.dial.notes.push(Note::new(position, text.to_string(), self.theme.strong));
    }

    /// Notes beside a position how its check went.
    pub fn tick_off(&mut self, position: Position, year: Year, checked: Checked) {
        let [clock, calendar] = checked.answers(position, year);
        let is_right = clock == calendar;
        let text = format!("{year} {}", say::verdict(is_right, self.theme.ascii));
        let style = if is_right { self.theme.strong } else { self.theme.wrong };
        self.dial.notes.push(Note::new(position, text, style));
    }
}

/// The weekday of 1 January.
pub fn weekday(position: Position, theme: &Theme) -> Label {
    Label::of_kind(FRIDAY_13.kind_at(position), theme)
}

/// As [`weekday`], but with no fill, so that other labels can stand out.
pub fn plain_weekday(position: Position, theme: &Theme) -> Label {
    let style =
        if story::year_at(position).is_leap() { theme.leap.not_bold() } else { Style::new() };
    Label { style, ..weekday(position, theme) }
}

/// Fills the labels that the hand could jump to: those with the weekday of [`story::AFTER`].
pub fn candidate(position: Position, theme: &Theme) -> Label {
    let plain = plain_weekday(position, theme);
    if story::year_at(position).first_weekday() == story::AFTER.first_weekday() {
        Label::new(plain.text.to_uppercase(), theme.stressed(theme.jump_fill))
    } else {
        plain
    }
}

pub fn count(position: Position, theme: &Theme) -> Label {
    Label::of_count(FRIDAY_13.clock().value(position), theme)
}
