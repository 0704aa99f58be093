//! What there is to say of the selected cell.

use cal28::gregorian::{Pair, Year};
use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use super::cell;
use crate::tui::{
    app::App,
    canvas::{Canvas, Cut, centered, first_fitting},
    narration::spelled,
    theme::Theme,
    widgets::months,
};

/// The further rows that a chart of the years takes.
pub const CHART: u16 = 4;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let (pair, theme) = (app.pair, canvas.theme);
    if area.height > 4 {
        canvas.rule(area.take_top(1));
    }
    let has_chart = area.height >= 4 + CHART;
    if has_chart {
        area = centered(area, area.width, 5 + CHART);
    }
    if has_chart && area.width >= 2 * months::THREE_WIDE {
        months::draw(canvas, area.take_right(area.width / 2), app);
    }
    let width = area.width;
    let mut lines =
        vec![total(pair, theme, width), reduction(pair, theme, width), dates(app, theme, width)];
    if has_chart {
        lines.extend((area.height > 4 + CHART).then(Line::default));
        lines.push(Line::styled(format!("Of the {} years of a cycle:", Year::CYCLE), theme.muted));
        lines.extend(chart(pair, theme, width));
    } else {
        lines.insert(1, years(pair, theme, width));
    }
    canvas.lines(area, lines.into_iter().take(area.height.into()));
}

fn total(pair: Pair, theme: &Theme, width: u16) -> Line<'static> {
    let (total, excess) = (pair.total(), cell::excess(pair));
    let share = match excess {
        ..0.0 => format!("{:.1} less than", -excess),
        0.0 => "exactly".into(),
        _ => format!("{excess:.1} more than"),
    };
    let wordings = [
        format!(" happens {total} times, {share} an even share of {}.", cell::row_total(pair.day)),
        format!(" happens {total} times in {} years.", Year::CYCLE),
    ];
    first_fitting(
        width,
        wordings.map(|rest| vec![pair.to_string().set_style(theme.accent), rest.into()]),
    )
}

fn years(pair: Pair, theme: &Theme, width: u16) -> Line<'static> {
    let line = |verb: &str| {
        let counts = (0..).zip(pair.years_by_count()).flat_map(|(count, years)| {
            [
                years.to_string().set_style(theme.count_text(count).bold()),
                format!("{verb} {}   ", spelled(count)).into(),
            ]
        });
        [label("Years:", theme)].into_iter().chain(counts).collect::<Line>()
    };
    first_fitting(width, [" have", ""].map(line))
}

fn chart(pair: Pair, theme: &Theme, width: u16) -> impl Iterator<Item = Line<'static>> {
    let by_count = pair.years_by_count();
    let most = by_count.into_iter().max().unwrap_or(1);
    (0..).zip(by_count).map(move |(count, years)| {
        let bar = "▆".repeat(
            (u32::from(years) * u32::from(width - 17))
                .div_ceil(most.into())
                .try_into()
                .unwrap_or(0),
        );
        let years = format!("{years:3}").set_style(theme.count_text(count).bold());
        Line::from(vec![
            years,
            format!(" have {:6}", spelled(count)).into(),
            bar.set_style(theme.count_bar(count)),
        ])
    })
}

fn reduction(pair: Pair, theme: &Theme, width: u16) -> Line<'static> {
    let (basic, clock) = (pair.basic(), pair.clock());
    let mut chain =
        [pair, Pair { day: pair.day.representative(), ..pair }, basic].map(Pair::notation).to_vec();
    chain.dedup();
    let chain = chain.join(" = ");
    let name = if pair == basic { "Basic:" } else { "Same as:" };
    let wordings = [
        format!("{basic}: {chain}, read from clock {clock}"),
        format!("{basic}, {}, on clock {clock}", basic.notation()),
    ];
    first_fitting(width, wordings.map(|text| vec![label(name, theme), text.into()]))
}

fn dates(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    let dates: Vec<_> =
        app.pair.dates(app.year).map(|date| format!("{} {}", date.day(), date.month())).collect();
    let dates =
        if dates.is_empty() { format!("there is no {}", app.pair) } else { dates.join(", ") };
    first_fitting(width, [vec![label(&format!("In {}:", app.year), theme), dates.into()]])
}

fn label(text: &str, theme: &Theme) -> Span<'static> {
    format!("{text:8} ").set_style(theme.muted)
}
