//! One cell of the heat map, and the legend that explains it.

use cal28::gregorian::{Clock, Day, Pair};
use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::App,
    canvas::{Canvas, first_fitting},
    theme::{Depth, Theme},
};

/// Without colour, these tell the heat.
const MARKS: [&str; 5] = ["--", "-", "", "+", "++"];

pub fn row_total(day: Day) -> u16 {
    Pair::of_day(day).into_iter().map(Pair::total).sum()
}

/// The distance from the row's mean. On one scale for all rows, the table would be four flat bands.
pub fn excess(pair: Pair) -> f32 {
    f32::from(pair.total()) - f32::from(row_total(pair.day)) / 7.0
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, pair: Pair) {
    let theme = canvas.theme;
    let (total, excess) = (pair.total(), excess(pair));
    let heat = [-1.5, -0.5, 0.5, 1.5].into_iter().filter(|&limit| excess > limit).count();
    let is_maximum = Pair::of_day(pair.day).iter().all(|other| other.total() <= total);
    let mark = match theme.depth {
        _ if is_maximum => "*",
        Depth::NoColor => MARKS[heat],
        _ => "",
    };
    let (value, remark) = match pair.basic() {
        _ if !app.toggles.table_2 => (format!("{total}{mark:1}"), format!("{excess:+.1}")),
        basic if basic.clock() == Clock::S1 => {
            (format!("{}{mark:1}", basic.weekday.get()), format!("{:.3} 1", basic.weekday))
        }
        basic => (format!("{}{mark:1}", basic.clock()), "own clock".into()),
    };
    let (value, style) = match pair == app.pair {
        true if value.len() + 2 <= area.width.into() => {
            (format!("[{}]", value.trim_end()), theme.cursor)
        }
        true => (value, theme.cursor),
        false => (
            format!(" {value:4}"),
            if is_maximum { theme.heat[heat].bold() } else { theme.heat[heat] },
        ),
    };
    let texts = match (area.height, area.width) {
        (1, _) | (_, ..9) => vec![value],
        (2, _) => vec![value, remark],
        _ => vec![pair.notation(), value, remark],
    };
    canvas.tile(area, style, &texts);
}

pub fn legend(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    if app.toggles.table_2 {
        let weekdays = "0 = Sunday to 6 = Saturday.";
        let wordings = [" Days 29 to 31 have clocks of their own.", " 29 to 31 have own clocks."];
        return first_fitting(width, wordings.map(|rest| format!("{weekdays}{rest}")))
            .style(theme.muted);
    }
    let legend = |rest: &'static str| {
        let scale = MARKS.iter().zip(theme.heat).map(|(mark, style)| {
            Span::styled(
                format!("{:^3}", if theme.depth == Depth::NoColor { mark } else { "" }),
                style,
            )
        });
        ["rarer ".set_style(theme.muted)]
            .into_iter()
            .chain(scale)
            .chain([rest.set_style(theme.muted)])
            .collect::<Line>()
    };
    first_fitting(
        width,
        [" commoner than its row's mean   * row maximum", " commoner in its row  * row maximum"]
            .map(legend),
    )
}
