//! The steps that play on the circle.

use cal28::gregorian::{Clock, Kind, Position, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

use super::{
    TEXT,
    circle::{Circle, Label},
};
use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, AFTER, FIRST, Guess, RECENT, SKIP},
    },
    canvas::Canvas,
    theme::Theme,
    words::tour as say,
};

/// The row of weekdays goes on round the circle, and then its leap years light up.
pub fn circle(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let (written, lit) = (story::ROW + movement.made(Move::Year), movement.made(Move::Light));
    let years = lit * Kind::RHYTHM;
    let mut circle = Circle::default();
    let noted = if lit == 0 {
        vec![0, written - 1]
    } else {
        (0..=years).step_by(Kind::RHYTHM.into()).collect()
    };
    for later in noted.into_iter().filter(|&later| later < Clock::PLACES) {
        let year = FIRST.saturating_add(later.into());
        let is_reached_again = later == 0 && years == Clock::PLACES;
        let again = is_reached_again.then(|| format!(", {}", year.saturating_add(years.into())));
        let note = format!("{year}{}", again.unwrap_or_default());
        circle.notes.push((story::position(year), note.set_style(theme.strong)));
    }
    if lit > 0 {
        circle.lines.push(Line::styled(say::leap_years_passed(lit), theme.strong));
        circle.figure = Some(years.to_string().set_style(theme.accent));
    }
    circle.draw(canvas, area, |position| match position.get() {
        later if later >= written => Label::Blank,
        later if later <= years => Label::Weekday,
        _ => Label::Styled(&Label::Weekday, theme.plain_fill),
    });
}

/// The weekdays turn into counts, and the hand walks up to this year.
pub fn clock(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let mut circle = Circle::default();
    for year in RECENT.through(Year::MAX).take(movement.made(Move::Year).into()) {
        let hand = story::position(year);
        circle.hand = Some(hand);
        let is_right = check_count(&mut circle, theme, hand, year);
        circle.tick_off(theme, hand, &year.to_string(), is_right);
    }
    let swapped = movement.made(Move::Swap);
    circle.draw(canvas, area, |it| if it.get() < swapped { Label::Count } else { Label::Weekday });
}

/// The hand walks through the skip, until the weekday is wrong.
pub fn goes_wrong(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let first = SKIP.saturating_add(-i32::from(story::RUN_UP));
    let mut circle = Circle::default();
    let last = first.saturating_add(movement.made(Move::Year).into());
    for year in first.through(last) {
        let hand = story::position(year);
        circle.hand = Some(hand);
        let is_right = check_weekday(&mut circle, theme, hand, year);
        if year == AFTER {
            circle.tick_off(theme, hand, &year.to_string(), is_right);
        } else if year == SKIP || year == last {
            circle.notes.push((hand, year.to_string().set_style(theme.strong)));
        }
    }
    circle.draw(canvas, area, |_| Label::Weekday);
}

/// The hand tries the nearest position with the right weekday, until a leap year is wrong.
pub fn which_saturday(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let (steps, years) = (movement.made(Move::Step), movement.made(Move::Year));
    let landed = story::position(AFTER).wrapping_add(steps.into());
    let mut circle = Circle::with_hand(landed.wrapping_add(years.into()));
    check_weekday(&mut circle, theme, landed, AFTER);
    if steps == Guess::nearest().steps {
        circle.tick_off(theme, landed, &AFTER.to_string(), true);
    }
    for later in 1..=i32::from(years) {
        let (hand, year) = (landed.wrapping_add(later), AFTER.saturating_add(later));
        let [said, truth] = [story::year_at(hand), year].map(|it| say::yes_or_no(it.is_leap()));
        circle.check(theme, say::is_leap(year), said, truth);
        circle.tick_off(theme, hand, &year.to_string(), said == truth);
    }
    circle.draw(canvas, area, |it| marking_candidates(it, theme));
}

/// The hand goes on by fours until the weekday is right, and the next leap year goes along.
pub fn in_fours(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let (theme, start, steps) = (canvas.theme, story::position(AFTER), movement.made(Move::Step));
    let (hand, is_narrow) = (start.wrapping_add(steps.into()), area.width < TEXT);
    let mut circle = Circle::with_hand(hand);
    if steps > 0 {
        circle.notes.push((start, say::START.set_style(theme.strong)));
    }
    for tried in (Kind::RHYTHM..=steps).step_by(Kind::RHYTHM.into()) {
        let position = start.wrapping_add(tried.into());
        let is_right = story::year_at(position).first_weekday() == AFTER.first_weekday();
        let note = if is_narrow { tried.to_string() } else { say::steps(tried) };
        circle.tick_off(theme, position, &note, is_right);
    }
    if steps.is_multiple_of(Kind::RHYTHM) {
        check_weekday(&mut circle, theme, hand, AFTER);
        let leap_year = story::next_leap_year();
        for year in AFTER.through(leap_year).skip(usize::from(steps > 0)) {
            let position = hand.wrapping_add(year.since(AFTER));
            let note = if year == leap_year && !is_narrow {
                format!("{year} {}", say::LEAP)
            } else {
                year.to_string()
            };
            circle.notes.push((position, note.set_style(theme.strong)));
        }
    }
    circle.draw(canvas, area, |it| marking_candidates(it, theme));
}

fn marking_candidates(position: Position, theme: &Theme) -> Label {
    let is_marked = story::candidates().any(|it| it == position);
    if is_marked { Label::Styled(&Label::Weekday, theme.jump_fill) } else { Label::Weekday }
}

/// One step, a pause, and the 16.
pub fn jump(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let (theme, start) = (canvas.theme, story::position(SKIP));
    let (usual, extra) = (movement.made(Move::Year), movement.made(Move::Step));
    let hand = start.wrapping_add((usual + extra).into());
    let mut circle = Circle::with_hand(hand);
    circle.notes.push((start, SKIP.to_string().set_style(theme.strong)));
    if usual > 0 {
        circle.notes.push((start.wrapping_add(1), say::USUAL_STEP.set_style(theme.accent)));
    }
    if usual > 0 && extra == 0 {
        check_count(&mut circle, theme, hand, AFTER);
    } else if extra > 0 {
        let is_over = movement.is_over();
        let number = if is_over { usual + extra } else { extra };
        circle.lines.push(Line::styled(say::jump_so_far(usual, extra, is_over), theme.strong));
        circle.figure = Some(number.to_string().set_style(theme.jump));
    }
    if movement.is_over() {
        let is_right = FRIDAY_13.clock().value(hand) == FRIDAY_13.count(AFTER);
        circle.tick_off(theme, hand, &AFTER.to_string(), is_right);
    }
    circle.draw(canvas, area, |position| match position.since(start) {
        it if it > usual && it <= usual + extra => Label::Styled(&Label::Count, theme.jump_fill),
        _ => Label::Count,
    });
}

fn check_weekday(circle: &mut Circle, theme: &Theme, hand: Position, year: Year) -> bool {
    let [said, truth] = [story::year_at(hand), year].map(|it| format!("{:.3}", it.first_weekday()));
    circle.check(theme, say::new_year(year), &said, &truth);
    said == truth
}

fn check_count(circle: &mut Circle, theme: &Theme, hand: Position, year: Year) -> bool {
    let [said, truth] =
        [FRIDAY_13.clock().value(hand), FRIDAY_13.count(year)].map(|it| it.to_string());
    circle.check(theme, say::count_in(year), &said, &truth);
    said == truth
}
