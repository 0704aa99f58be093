//! The waits of a yearly date for its weekday, each as a sum that comes to whole weeks.

use cal28::gregorian::{Clock, Weekday, Year};
use ratatui::{
    layout::{Alignment, Rect},
    style::{Style, Styled},
};

use crate::tui::{
    action::Action,
    app::{Answer, App, OwnClock, Wait},
    canvas::{
        Canvas,
        Need::{High, Low, Medium},
        Part, cells, wrap,
    },
    theme::Theme,
    widgets::table::{Cell, Table},
    words::{answer as say, phrases},
};

/// The most waits in a run: as many as one turn of the clock has.
const ROWS: usize = 4;

pub fn parts<'a>(
    app: &'a App,
    (answer, clock): (&Answer, &'a OwnClock),
    weekday: Weekday,
    theme: &Theme,
    width: u16,
) -> [Part<'a>; 5] {
    let is_ahead = clock.date_for(app.year).is_some_and(|date| date > app.today);
    // A date that was searched for is shown with the wait that leads up to it.
    let is_awaited = is_ahead && answer.asked.date().is_none();
    let start = if is_awaited { app.year.saturating_add(-1) } else { app.year };
    let is_near = |wait: &Wait| wait.from.since(app.year) < Clock::PLACES.into();
    let mut waits: Vec<_> = clock.waits(weekday, start).take(ROWS).take_while(is_near).collect();
    // The sentence on a skipped leap day is about one row, so the first such wait ends the run.
    let upset = waits.iter().position(|wait| wait.due.is_some());
    waits.truncate(upset.map_or(ROWS, |index| index + 1));
    let is_beyond_the_sums = |year: &Year| waits.iter().all(|wait| wait.to < *year);
    let next = clock.next_on(weekday, app.today).filter(is_beyond_the_sums).filter(|_| !is_ahead);
    // 29 February waits 28 years each time, until a leap day is skipped.
    if let [first, ..] = waits[..]
        && waits.iter().all(|wait| wait.years() == i64::from(Clock::PLACES))
    {
        waits.extend(clock.waits(weekday, first.to).find(|wait| wait.due.is_some()));
    }
    let skip = waits.last().and_then(|&it| say::due(it));
    let skip = wrap(skip.unwrap_or_default(), theme.jump, width);
    // The year that is announced gets its sum too.
    let announced = next.and_then(|year| clock.waits(weekday, year.saturating_add(-1)).next());
    if let Some(wait) = announced.filter(|it| waits.iter().all(|shown| shown.to != it.to)) {
        // A row goes to the mark for the waits that are left out.
        waits.pop_if(|last| last.to < wait.from && last.due.is_none() && last.from > start);
        waits.insert(waits.partition_point(|it| it.to < wait.to), wait);
    }
    let next =
        wrap(next.map(|year| say::next(weekday, year)).unwrap_or_default(), theme.strong, width);
    let rows = 1 + cells(waits.len() + waits.windows(2).filter(|it| it[0].to < it[1].from).count());
    [
        Part::text(wrap(say::drift(clock, weekday), Style::new(), width), High),
        Part::gap(Low),
        Part::rows(rows, High).shows(draw_sums, (clock, waits)),
        Part::text(skip, High),
        Part::text(next, Medium),
    ]
}

fn draw_sums(canvas: &mut Canvas, area: Rect, (clock, waits): (&OwnClock, Vec<Wait>)) {
    let theme = canvas.theme;
    let mut table = Table::new(Alignment::Right).widest_gap(2);
    let [corner, heads @ ..] = say::SUM.map(|head| head.set_style(theme.muted));
    table.row(corner, heads);
    for (index, &wait) in waits.iter().enumerate() {
        if waits[..index].last().is_some_and(|before| before.to < wait.from) {
            table.row("…".set_style(theme.muted), None::<Cell>);
        }
        let style = match (index, wait.due) {
            (_, Some(_)) => theme.jump,
            (0, None) => theme.strong,
            _ => Style::new(),
        };
        let years = format!("{}-{}", phrases::short_year(wait.from), phrases::short_year(wait.to));
        let mut head = Cell::new(years.set_style(style));
        if let Some(date) = clock.date_for(wait.to) {
            head = head.on_click(Action::ChooseDate(date));
        }
        table.row(head, say::sum(wait).map(|part| part.set_style(style)));
    }
    table.draw(canvas, area, Alignment::Left);
}
