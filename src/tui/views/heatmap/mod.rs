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
        Part, cells, first_fitting,
    },
    words::{heatmap, phrases},
};

/// The rows of all parts but the table and the chart.
const TEXT: u16 = 11;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    // The table's height, with its head, if each cell is `rows` high.
    let table = |rows: u16| 1 + rows * cells(Day::representatives().count());
    let all_days = (table(1)..=1 + cells(Day::all().count())).filter(|_| app.toggles.all_days);
    // Taller cells must leave room for the text, and the tallest for the chart too.
    let taller = [(table(2), TEXT), (table(3), TEXT + chart::HEIGHTS[1])];
    let taller =
        taller.into_iter().filter(|(rows, rest)| rows + rest <= area.height).map(|(rows, _)| rows);
    let (pair, theme, table_2) = (app.pair, canvas.theme, app.toggles.table_2);
    let say = |wordings: &[String], style: Style, need| {
        Part::line(first_fitting(area.width, wordings.to_vec()).style(style), need)
    };
    let parts = [
        say(&heatmap::title(table_2), theme.strong, Must),
        Part::gap(Spare),
        Part::rows(table(1), Must).or_any(all_days.chain(taller), Spare).shows(table::draw, app),
        Part::gap(Low),
        Part::line(cell::legend(app, theme, area.width).centered(), High),
        Part::rule(Medium),
        say(&heatmap::headline(pair, table_2), theme.strong, Must),
        say(&heatmap::spread(pair), Style::new(), Low).only_if(!table_2),
        say(&phrases::has_in_months(pair, app.year), Style::new(), Medium),
        say(&[phrases::next_date(pair, app.year, app.today)], Style::new(), Medium)
            .only_if(!table_2),
        say(&[heatmap::notation(pair)], theme.muted, Low).only_if(table_2),
        Part::gap(Low),
        Part::rest().or_any(chart::HEIGHTS, Spare).shows(chart::draw, app),
        say(&heatmap::INVITATION.map(String::from), theme.accent, Must).only_if(app.has_keys),
    ];
    canvas.stack(area, parts);
}
