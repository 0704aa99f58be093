use cal28::gregorian::{Clock, Pair, Year};
use ratatui::{style::Styled, text::Line};

use super::Subject;
use crate::tui::{
    app::Labels,
    canvas::Cut,
    widgets::{bars, dial::Dial, sheet::Sheet},
    words::pages::which_weekday as say,
};

/// The least and the greatest height of the chart.
const CHART: [u16; 2] = [7, 18];

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    let pair = app.pair;
    let mut totals = Pair::of_day(pair.day).map(Pair::total);
    totals.rotate_left(app.week_start.get().into());
    let scale = (bars::floor(totals), totals.into_iter().max().unwrap_or(0));
    let chart = bars::of_weekdays(app.week_start, totals, scale, theme);

    sheet.paragraph(say::winner(pair), theme.strong);
    sheet.chart(CHART[0], CHART[1], move |canvas, mut area| {
        let zoom = Line::styled(say::zoom(scale.0), canvas.theme.muted).centered();
        canvas.line(area.take_bottom(1), zoom);
        bars::draw(canvas, area, chart);
    });
    sheet.text(say::tie(pair.day));
    let mut visits = [0; Clock::PLACES as usize];
    for piece in pair.code().pieces(Year::MIN) {
        for later in 0..piece.length {
            visits[usize::from(piece.start.wrapping_add(later.into()).get())] += 1;
        }
    }
    sheet.text(say::accident(&visits));

    let mut dial = subject.dial(Labels::Counts);
    for (label, years) in dial.labels.iter_mut().zip(visits) {
        label.text = years.to_string();
    }
    dial.lines = say::VISITS.map(|text| text.set_style(theme.muted).into()).into();
    dial
}
