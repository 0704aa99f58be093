//! The first step and the last, whose picture is a row of bars.

use cal28::gregorian::{Weekday, Year};
use ratatui::{layout::Rect, style::Style, text::Line};

use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, FIRST, NOW, RECENT},
    },
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, cells, centered, wrap,
    },
    widgets::figure,
    words::tour as say,
};

/// The bars of the last step show this many 13ths above and below the average.
const SPREAD: u16 = 6;

struct Bar {
    /// Its height, and that of the chart.
    share: (u16, u16),
    color: Style,
    figure: u16,
    name: String,
    is_stressed: bool,
}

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
        Part::rows(5, Must).stretch().shows(draw, bars),
        Part::gap(High),
        Part::line(Line::from(say::dates(NOW)).centered(), Must),
        Part::gap(Low),
    ];
    canvas.stack(area, parts);
}

/// The totals after each turn: level until the first jump.
pub fn friday_wins(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let last = story::end_of_turn(1 + movement.made(Move::Turn));
    let totals = Weekday::ALL.map(|weekday| story::total(weekday, last));
    let (sum, most) = (totals.iter().sum::<u16>(), totals.into_iter().max());
    let bar = |(weekday, total): (Weekday, u16)| {
        let is_stressed = movement.is_over() && Some(total) == most;
        let share = ((7 * (total + SPREAD)).saturating_sub(sum), 7 * 2 * SPREAD);
        let color = theme.count_bar(if is_stressed { 3 } else { 1 });
        Bar { share, color, figure: total, name: format!("{weekday:.3}"), is_stressed }
    };
    let bars = Weekday::ALL.into_iter().zip(totals).map(bar).collect();
    let jumps = FRIDAY_13.code().jumps(FIRST).filter(|jump| jump.year <= last).count();
    let paper = wrap(say::PAPER, theme.muted, area.width).into_iter().map(Line::centered).collect();
    let parts = [
        Part::line(Line::styled(say::totals(last, jumps), theme.accent).centered(), Must),
        Part::rows(5, Must).stretch().shows(draw, bars),
        Part::gap(High),
        Part::text(paper, Must),
    ];
    canvas.stack(area, parts);
}

fn draw(canvas: &mut Canvas, area: Rect, bars: Vec<Bar>) {
    let theme = canvas.theme;
    let pitch = area.width / cells(bars.len());
    let digits = if area.height > 20 { figure::SMALL } else { 1 };
    let mut area = centered(area, pitch * cells(bars.len()), area.height);
    for Bar { share: (part, whole), color, figure, name, is_stressed } in bars {
        let mut column = area.take_left(pitch);
        let name = if is_stressed && pitch > 5 { format!("[{name}]") } else { name };
        let style = if is_stressed { theme.accent } else { theme.strong };
        canvas.line(
            column.take_bottom(1),
            Line::styled(name, if is_stressed { style } else { theme.muted }).centered(),
        );
        figure::draw(canvas, column.take_bottom(digits), &figure.to_string(), style);
        column.take_bottom(digits / figure::SMALL);
        let eighths = u32::from(column.height) * 8 * u32::from(part.min(whole)) / u32::from(whole);
        canvas.bar(
            centered(column, pitch - pitch.div_ceil(4), column.height),
            cells(eighths),
            color,
        );
    }
}
