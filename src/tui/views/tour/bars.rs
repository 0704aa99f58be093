//! The two steps whose picture is a row of bars.

use cal28::gregorian::{Weekday, Year};
use ratatui::{layout::Rect, text::Line};

use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, FIRST, NOW, RECENT},
    },
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part,
    },
    widgets::bars::{self, Bar},
    words::{pages::which_weekday, tour as say},
};

pub fn question(canvas: &mut Canvas, area: Rect, _: &Movement) {
    let theme = canvas.theme;
    let bar = |year: Year| {
        let count = FRIDAY_13.count(year);
        let (color, name) = (theme.count_bar(count), year.to_string());
        Bar {
            share: (count.into(), 3),
            color,
            figure: count.into(),
            name,
            is_stressed: year == NOW,
        }
    };
    let bars = RECENT.through(RECENT.saturating_add(10)).map(bar).collect();
    let parts = [
        Part::rows(5, Must).stretch().shows(bars::draw, bars),
        Part::gap(High),
        Part::line(Line::from(say::dates(NOW)).centered(), Must),
        Part::gap(Low),
    ];
    canvas.stack(area, parts);
}

/// The totals grow turn by turn, to scale. Then the chart zooms in on their tops.
pub fn which_wins(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let totals_to = |last| Weekday::ALL.map(|weekday| story::total(weekday, last));
    let last = story::end_of_turn(1 + movement.made(Move::Turn));
    let (totals, in_the_end) = (totals_to(last), totals_to(FIRST.cycle_end()));
    let bottom = if movement.is_over() { bars::floor(totals) } else { 0 };
    let scale = (bottom, in_the_end.into_iter().max().unwrap_or(0));
    let chart = bars::of_weekdays(Weekday::Sunday, totals, scale, theme);
    let zoom = if bottom > 0 { which_weekday::zoom(bottom) } else { String::new() };
    let parts = [
        Part::line(Line::styled(say::totals(last), theme.strong).centered(), Must),
        Part::rows(4, Must).stretch().shows(bars::draw, chart),
        Part::line(Line::from(zoom).centered(), Must),
        Part::gap(High),
    ];
    canvas.stack(area, parts);
}
