//! The paper's Table 1 as a heat map, or its Table 2, over a few words on the selected cell.

mod cell;
mod chart;
mod table;

use cal28::gregorian::Day;
use ratatui::{layout::Rect, style::Style};

use crate::tui::{
    app::App,
    canvas::{
        Canvas,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, first_fitting, stack,
    },
    words::{heatmap, phrases},
};

/// The rows of all parts but the table and the chart.
const TEXT: u16 = 12;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    // The weekdays, and then so many rows for each row of days.
    let table = |rows: u16| 1 + rows * cells(Day::representatives().count());
    let all_days = (table(1)..=1 + cells(Day::all().count())).filter(|_| app.toggles.all_days);
    // Taller cells must leave room for the text, and the tallest for the chart too.
    let taller = [(table(2), TEXT), (table(3), TEXT + chart::HEIGHTS[1])];
    let taller =
        taller.into_iter().filter(|(rows, rest)| rows + rest <= area.height).map(|(rows, _)| rows);
    let line = |need| Part::rows(1, need);
    let [
        title,
        _,
        table,
        _,
        legend,
        rule,
        next,
        total,
        by_count,
        this_year,
        notation,
        _,
        chart,
        invitation,
    ] = stack(
        area,
        [
            line(Must),
            Part::gap(Spare),
            Part::rows(table(1), Must).or_any(all_days.chain(taller), Spare),
            Part::gap(Low),
            line(High),
            line(Medium),
            line(Must),
            line(Medium),
            line(Medium),
            line(Medium),
            line(Low),
            Part::gap(Spare),
            Part::default().or_any(chart::HEIGHTS, Spare).stretch(),
            line(Must),
        ],
    );
    let (pair, theme, table_2) = (app.pair, canvas.theme, app.toggles.table_2);
    table::draw(canvas, table, app);
    canvas.line(legend, cell::legend(app, theme, area.width).centered());
    canvas.rule(rule);
    chart::draw(canvas, chart, app);

    let mut say = |row: Rect, style: Style, wordings: &[String]| {
        canvas.line(row, first_fitting(row.width, wordings.to_vec()).style(style));
    };
    say(title, theme.strong, &heatmap::title(table_2));
    say(next, theme.strong, &heatmap::headline(pair, app.today, table_2));
    say(total, Style::new(), &heatmap::total(pair, cell::row_average(pair.day)));
    say(by_count, Style::new(), &heatmap::years_by_count(pair));
    say(this_year, Style::new(), &phrases::has_in_months(pair, app.year));
    say(notation, theme.muted, &heatmap::notation(pair, table_2));
    say(invitation, theme.accent, &heatmap::INVITATION.map(String::from));
}
