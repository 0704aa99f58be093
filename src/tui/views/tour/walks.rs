//! The steps that build the circle, and walk its hand a year at a time.

use cal28::gregorian::{Clock, Kind, Position, Year};
use ratatui::style::Styled;

use super::circle::{self, Checked, Circle};
use crate::tui::{
    app::{
        Move, Movement,
        tour::story::{self, FIRST, RECENT, SKIP},
    },
    theme::Theme,
    widgets::{
        dial::{Dial, Label},
        tile::Mark,
    },
    words::tour as say,
};

/// The row of weekdays goes on round the circle, and then its leap years are visited.
pub fn circle(theme: &Theme, movement: &Movement) -> Dial {
    let (written, lit) = (story::ROW + movement.made(Move::Write), movement.made(Move::Light));
    let years = lit * Kind::RHYTHM;
    let label = |position: Position, theme: &Theme| match position.get() {
        later if later < written => circle::weekday(position, theme),
        _ => Label::default(),
    };
    let mut circle = Circle::new(theme, label).with_leap_years(written - 1);
    let noted = if lit == 0 {
        vec![0, written - 1]
    } else {
        (0..=years).step_by(Kind::RHYTHM.into()).collect()
    };
    for later in noted.into_iter().filter(|&later| later < Clock::PLACES) {
        let year = FIRST.saturating_add(later.into());
        let is_reached_again = later == 0 && years == Clock::PLACES;
        let again = is_reached_again.then(|| format!(", {}", year.saturating_add(years.into())));
        circle.note(story::position(year), format!("{year}{}", again.unwrap_or_default()));
    }
    if lit > 0 {
        let reached = FIRST.saturating_add(years.into());
        circle.dial.mark(story::position(reached), Mark::Current);
        circle.dial.figure = Some(years.to_string().set_style(theme.strong));
        let [so_far, last_move] = say::leap_years_passed(lit, reached);
        let last_move = if movement.is_over() { say::rhythm() } else { last_move };
        circle.dial.lines = vec![so_far.into(), last_move.into()];
    }
    circle.dial
}

/// The weekdays turn into counts, and the hand walks up to [`story::NOW`].
pub fn clock(theme: &Theme, movement: &Movement) -> Dial {
    let swapped = movement.made(Move::Swap);
    let mut circle = Circle::new(theme, |position, theme| {
        (if position.get() < swapped { circle::count } else { circle::weekday })(position, theme)
    });
    let years: Vec<_> = RECENT.through(Year::MAX).take(movement.made(Move::Year).into()).collect();
    for &year in &years {
        circle.tick_off(story::position(year), year, Checked::Count);
    }
    if let Some(&year) = years.last() {
        circle.check(story::position(year), year, Checked::Count);
    }
    circle.dial
}

/// The hand walks through the skip, until the weekday is wrong.
pub fn goes_wrong(theme: &Theme, movement: &Movement) -> Dial {
    let mut circle = Circle::new(theme, circle::weekday).with_leap_years(Clock::PLACES);
    let year = SKIP.saturating_add(i32::from(movement.made(Move::Year)) - i32::from(story::RUN_UP));
    let hand = story::position(year);
    if year > SKIP {
        circle.note(story::position(SKIP), SKIP);
        circle.tick_off(hand, year, Checked::Weekday);
    } else {
        circle.note(hand, year);
    }
    circle.check(hand, year, Checked::Weekday);
    circle.dial
}
