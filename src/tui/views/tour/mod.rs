//! The tour: a title, a caption, and one picture that fills the rest.

mod bars;
mod circle;
mod grid;
mod tables;
mod walks;

use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::{Line, Span, Text},
};

use crate::tui::{
    action::{Action, Way},
    app::{Movement, Step},
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part, centered, flow,
    },
    theme::Theme,
    words::tour as say,
};

/// The width that the captions are written for, and their rows there and on a narrower screen.
const TEXT: u16 = 78;
const CAPTION: [u16; 2] = [3, 5];
/// From this height there is air round the caption.
const TALL: u16 = 39;

pub fn draw(canvas: &mut Canvas, area: Rect, step: Step, movement: &Movement) {
    let caption = caption(step, movement, canvas.theme, area.width);
    // The same rows in every step, so that the circle stays in one spot.
    let caption_rows = CAPTION[usize::from(area.width < TEXT)];
    let parts = [
        Part::rows(1, Must).shows(draw_title, step),
        Part::rule(High),
        Part::gap(Low).only_if(area.height >= TALL),
        Part::rows(caption_rows, Must).draws(|canvas, rows| {
            canvas.lines(centered(rows, TEXT, rows.height), caption);
        }),
        Part::gap(Low),
        Part::rows(11, Must).or(15, High).stretch().shows(picture(step), movement),
        Part::gap(Low).only_if(area.height >= TALL),
    ];
    canvas.stack(area, parts);
    canvas.on_click(area, Action::Tour(Way::Forward));
}

fn picture(step: Step) -> fn(&mut Canvas, Rect, &Movement) {
    match step {
        Step::Question => bars::question,
        Step::SameCalendar => tables::same_calendar,
        Step::OneDayLater => tables::one_day_later,
        Step::Circle => walks::circle,
        Step::Clock => walks::clock,
        Step::MissingDay => tables::missing_day,
        Step::GoesWrong => walks::goes_wrong,
        Step::WhichSaturday => walks::which_saturday,
        Step::InFours => walks::in_fours,
        Step::Why16 => tables::why_16,
        Step::Jump => walks::jump,
        Step::ThreeJumps => tables::three_jumps,
        Step::FridayWins => bars::friday_wins,
    }
}

/// With a dot for each step.
fn draw_title(canvas: &mut Canvas, row: Rect, step: Step) {
    let theme = canvas.theme;
    let dot = |other: Step| {
        if other.number() <= step.number() {
            " ●".set_style(theme.accent)
        } else {
            " ·".set_style(theme.muted)
        }
    };
    canvas.line(row, Line::from_iter(Step::ALL.map(dot)).right_aligned());
    canvas.line(row, say::title(step).set_style(theme.accent));
}

fn caption(step: Step, movement: &Movement, theme: &Theme, width: u16) -> Text<'static> {
    let mut lines = say::caption(step);
    let point = lines.pop().filter(|_| movement.is_over()).map(|it| it.set_style(theme.strong));
    let lines = lines.into_iter().map(|line| line.set_style(Style::new())).chain(point);
    if width >= TEXT {
        lines.collect()
    } else {
        let unbroken = |line: Span| line.content.replace("1 J", "1\u{a0}J").set_style(line.style);
        flow(lines.flat_map(|line| [unbroken(line), " ".into()]), width)
    }
}
