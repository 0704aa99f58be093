//! One cell of the heat map, and the legend that explains it.

use cal28::gregorian::{Clock, Day, Pair};
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    app::App,
    canvas::{Canvas, cells, first_fitting},
    theme::{Depth, Theme},
    words::heatmap,
};

/// The marks that show a cell's heat on a screen with no colour.
const MARKS: [&str; 5] = ["↓↓", "↓", "", "↑", "↑↑"];

pub fn row_total(day: Day) -> u16 {
    Pair::of_day(day).into_iter().map(Pair::total).sum()
}

/// How far the pair's total lies above the average of its row.
fn excess(pair: Pair) -> f32 {
    f32::from(pair.total()) - f32::from(row_total(pair.day)) / 7.0
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, pair: Pair) {
    let theme = canvas.theme;
    let (value, style) =
        if app.toggles.table_2 { matching(app, theme, pair) } else { total(theme, pair) };
    let bracketed = format!("[{}]", value.trim());
    let (value, style) = match pair == app.pair {
        true if cells(bracketed.chars().count()) <= area.width => (bracketed, theme.cursor),
        true => (value, theme.cursor),
        false => (value, style),
    };
    match (area.height, area.width) {
        (1, _) | (_, ..9) => canvas.tile(area, style, &[value]),
        (2, _) => canvas.tile(area, style, &[value, remark(app, pair)]),
        _ => canvas.tile(area, style, &[String::new(), value, remark(app, pair)]),
    }
}

/// The second row of a tall cell.
fn remark(app: &App, pair: Pair) -> String {
    match pair.clock() {
        _ if !app.toggles.table_2 => heatmap::excess(excess(pair)),
        Clock::S1 => pair.basic().notation(),
        _ => String::new(),
    }
}

/// The heat is the distance from the row's average. On one scale for all rows, the table would be
/// four flat bands.
fn total(theme: &Theme, pair: Pair) -> (String, Style) {
    let (total, excess) = (pair.total(), excess(pair));
    let heat = [-1.5, -0.5, 0.5, 1.5].into_iter().filter(|&limit| excess > limit).count();
    let is_most = Pair::of_day(pair.day).iter().all(|other| other.total() <= total);
    let (mark, style) = match theme.depth {
        _ if is_most => ("*", theme.stressed(theme.heat[heat])),
        Depth::NoColor => (MARKS[heat], theme.heat[heat]),
        _ => ("", theme.heat[heat]),
    };
    (format!(" {total}{mark:2}"), style)
}

fn matching(app: &App, theme: &Theme, pair: Pair) -> (String, Style) {
    let basic = pair.basic();
    let style = if basic == app.pair.basic() { theme.accent_fill } else { Style::new() };
    if basic.clock() == Clock::S1 {
        (heatmap::matching(basic), style)
    } else {
        ("·".into(), theme.muted)
    }
}

pub fn legend(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    if app.toggles.table_2 {
        return first_fitting(width, heatmap::MATCH_LEGEND).style(theme.muted);
    }
    let scale = MARKS.iter().zip(theme.heat).map(|(&mark, style)| {
        Span::styled(format!("{:^3}", if theme.depth == Depth::NoColor { mark } else { "" }), style)
    });
    let legend = |rest: &'static str| {
        let rarer = heatmap::RARER.set_style(theme.muted);
        [rarer]
            .into_iter()
            .chain(scale.clone())
            .chain([rest.set_style(theme.muted)])
            .collect::<Line>()
    };
    first_fitting(width, heatmap::COMMONER.map(legend))
}
