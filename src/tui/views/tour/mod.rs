//! The tour: a title, a caption, and one picture that fills the rest.

mod bars;
mod circle;
mod ending;
mod grid;
mod home;
mod jumps;
mod tables;
mod walks;

use std::mem;

use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
    text::{Line, Text},
};

use crate::tui::{
    action::{Action, Way},
    app::{App, Movement, Step, Tour},
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, cells, centered, flow,
    },
    theme::Theme,
    widgets::dial::{self, Dial},
    words::tour as say,
};

/// The width that the captions are written for.
const TEXT: u16 = 78;
/// The rows of a caption at that width, and on a narrower screen.
const CAPTION: [u16; 2] = [3, 5];
/// From this height, empty rows stand round the caption and the picture.
const TALL: u16 = 38;
/// From this height, a rule stands under the title. Below it, the circle needs that row.
const RULED: u16 = 24;
/// The rows that a circle needs under the caption. With fewer, it stands beside the caption.
const CIRCLE: u16 = dial::LEAST_HEIGHT + 2;
/// The least width of a caption beside the circle.
const BESIDE: u16 = 25;

enum Illustration {
    Whole(fn(&mut Canvas, Rect, &Movement)),
    Circle(fn(&Theme, &Movement) -> Dial),
    Ending,
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App, tour: &Tour) {
    let Tour { step, ref movement, .. } = *tour;
    canvas.on_click(area, Action::Tour(Way::Forward));
    draw_title(canvas, area.take_top(1), step);
    let theme = canvas.theme;
    // The same rows in every step, so that the circle stays in one spot.
    let caption_rows = CAPTION[usize::from(area.width < TEXT)];
    let picture = illustration(step);
    let is_circle = matches!(picture, Illustration::Circle(_));
    let picture = match picture {
        Illustration::Whole(draw) => Part::rows(11, Must).or(15, High).shows(draw, movement),
        Illustration::Ending => Part::rows(9, Must).shows(ending::draw, app),
        Illustration::Circle(circle) => {
            let dial = Dial { lag: app.sweep.lag(), ..circle(theme, movement) };
            if area.height < caption_rows + CIRCLE {
                return draw_beside(canvas, area, dial, |width| {
                    caption(step, movement, theme, width)
                });
            }
            // Notes may reach into the screen's margin.
            Part::rows(CIRCLE, Must).draws(move |canvas, area| {
                dial.draw(canvas, area.outer(Margin::new(1, 0)));
                if step == Step::Home {
                    home::draw_centuries(canvas, area, movement);
                }
            })
        }
    };
    let (caption, is_tall) = (caption(step, movement, theme, area.width), area.height >= TALL);
    let parts = [
        Part::rule(High).only_if(area.height >= RULED),
        Part::gap(Low).only_if(is_tall),
        Part::rows(caption_rows, Must).draws(|canvas, rows| {
            canvas.lines(centered(rows, TEXT, rows.height), caption);
        }),
        Part::gap(Low).only_if(area.height >= RULED || !is_circle),
        picture.stretch(),
        Part::gap(Low).only_if(is_tall),
    ];
    canvas.stack(area, parts);
}

/// Sets the dial beside the caption. The words for its middle find no room there on so small a
/// dial, and go under the caption.
fn draw_beside(
    canvas: &mut Canvas,
    mut area: Rect,
    mut dial: Dial,
    caption: impl Fn(u16) -> Text<'static>,
) {
    let text = area.take_right((area.width * 2 / 5).max(BESIDE));
    area.take_right(1);
    let lines = mem::take(&mut dial.lines).into_iter().map(Line::centered).collect();
    Dial { figure: None, ..dial }.draw(canvas, area);
    let parts = [
        Part::gap(Low),
        Part::text(caption(text.width), Must),
        Part::rest(),
        Part::text(lines, Must),
        Part::gap(Low),
    ];
    canvas.stack(text, parts);
}

fn illustration(step: Step) -> Illustration {
    use Illustration::{Circle, Ending, Whole};
    match step {
        Step::Question => Whole(bars::question),
        Step::SameCalendar => Whole(tables::same_calendar),
        Step::OneDayLater => Whole(tables::one_day_later),
        Step::Circle => Circle(walks::circle),
        Step::Clock => Circle(walks::clock),
        Step::MissingDay => Whole(tables::missing_day),
        Step::GoesWrong => Circle(walks::goes_wrong),
        Step::WhichSaturday => Circle(jumps::which_saturday),
        Step::BeforeALeapYear => Circle(jumps::before_a_leap_year),
        Step::Jump => Circle(jumps::jump),
        Step::WhyAgain => Circle(jumps::why_again),
        Step::Home => Circle(home::circle),
        Step::WhichWins => Whole(bars::which_wins),
        Step::YourTurn => Ending,
    }
}

/// Draws the title, and for each step a dot that leads to it.
fn draw_title(canvas: &mut Canvas, mut row: Rect, step: Step) {
    let theme = canvas.theme;
    let title = say::title(step);
    canvas.line(row.take_left(cells(title.len()) + 1), title.set_style(theme.accent));
    let pitch = if row.width >= 2 * cells(Step::ALL.len()) { 2 } else { 1 };
    for other in Step::ALL.into_iter().rev() {
        let (number, place) = (other.number(), row.take_right(pitch));
        let (dot, style) =
            if number <= step.number() { ("●", theme.accent) } else { ("·", theme.muted) };
        canvas.line(place, Line::styled(dot, style).right_aligned());
        canvas.on_click(place, Action::TourStep(number));
    }
}

/// Whether a caption's second line tells what has not been seen yet, and a class could guess.
const fn gives_the_result_away(step: Step) -> bool {
    matches!(step, Step::WhichSaturday | Step::Home)
}

fn caption(step: Step, movement: &Movement, theme: &Theme, width: u16) -> Text<'static> {
    let mut lines = say::caption(step);
    let point = lines.pop().filter(|_| movement.is_over()).map(|it| it.set_style(theme.strong));
    if !movement.is_over() && gives_the_result_away(step) {
        lines.truncate(1);
    }
    let lines = lines.into_iter().map(|line| line.set_style(Style::new())).chain(point);
    if width >= TEXT {
        lines.flat_map(|line| flow([line], width)).collect()
    } else {
        flow(lines.flat_map(|line| [line, " ".into()]), width)
    }
}
