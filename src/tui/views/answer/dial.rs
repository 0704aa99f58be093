//! The question's own clock.

use cal28::gregorian::Position;
use ratatui::{layout::Rect, style::Style, text::Line};

use crate::tui::{
    action::Action,
    app::{App, Outcome, OwnClock},
    canvas::Canvas,
    widgets::{
        dial::{self, Dial, Trail},
        tile::Mark,
    },
    words::{answer as say, phrases},
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, clock: &OwnClock) {
    let (theme, hand, jump) = (canvas.theme, clock.hand(app.year), clock.jump_in(app.year));
    // Counts of up to three take the colours that they have on the paper's clocks.
    let has_few = Position::all().all(|it| matches!(clock.label(it), Outcome::Count(..=3)));
    // Unless the question singles out some years, light the labels equal to the selected year's.
    let like = match clock.weekday(app.year) {
        weekday @ Some(_) if clock.rule == clock.shown => Some(Outcome::Weekday(weekday)),
        _ => clock.comes_every_year().then(|| clock.label(hand)),
    };
    let label = |position| {
        let label = clock.label(position);
        let is_lit = like.map_or(clock.has_date_at(position), |like| like == label);
        let drawn = match label {
            Outcome::Count(count) if has_few => {
                dial::Label::of_count(count.try_into().unwrap_or(0), theme)
            }
            _ if is_lit => dial::Label::new(say::label(label, true), theme.lit_fill),
            Outcome::Weekday(None) => dial::Label::new(say::label(label, false), theme.muted),
            _ => dial::Label {
                bare: Some(Style::new()),
                ..dial::Label::new(say::label(label, false), theme.plain_fill)
            },
        };
        let mark = Mark::current_if(position == hand);
        dial::Label { mark, click: Some(Action::PointAt(position)), ..drawn }
    };
    let middle = say::middle(clock, app.year).into_iter();
    let mut lines: Vec<_> = middle.map(|it| Line::styled(it, theme.strong)).collect();
    lines.push(match jump {
        Some(jump) => Line::styled(phrases::jump(jump.steps), theme.jump),
        None => Line::styled(say::PACE, theme.muted),
    });
    let dial = Dial {
        labels: Position::all().map(label).collect(),
        hand: Some(hand),
        lag: app.sweep.lag(),
        trail: jump.map(|jump| Trail::jump(jump.from, jump.steps, jump.steps)),
        leap_years: Position::all().filter(|&it| OwnClock::is_leap_day_due(it)).collect(),
        lines,
        ..Dial::default()
    };
    dial.draw(canvas, area);
}
