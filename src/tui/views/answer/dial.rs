//! The question's own clock.

use cal28::gregorian::{Clock, Position, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

pub use crate::tui::widgets::dial::LEAST_HEIGHT as HEIGHT;
use crate::tui::{
    app::{App, Label, OwnClock},
    canvas::{Canvas, Need::Must, Part},
    widgets::dial::{Face, Shape, Side},
    words::{answer as say, phrases},
};

/// For a dial that is flat on top.
pub const LEAST_HEIGHT: u16 = HEIGHT - 4;
pub const LEAST_WIDTH: u16 = 32;
/// For chips such as `[Sat]`.
const SHAPE: Shape = Shape { chip: 5, columns: 4 };

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, clock: &OwnClock) {
    if area.height < LEAST_HEIGHT {
        return;
    }
    let (theme, hand) = (canvas.theme, clock.hand(app.year));
    let mut face = Face::new(area, SHAPE);
    face.hand(canvas, hand, theme.accent);
    // As few as on the paper's clocks have those clocks' colours.
    let has_few = Position::all().all(|it| matches!(clock.label(it), Label::Count(..=3)));
    for position in Position::all() {
        let label = clock.label(position);
        // Where every year has a date, those that are like this year's stand out.
        let is_lit = if clock.comes_every_year() {
            label == clock.label(hand)
        } else {
            clock.has_date_at(position)
        };
        let fill = match label {
            Label::Count(count) if has_few => theme.count_fill(count.try_into().unwrap_or(0)),
            _ if is_lit => theme.leap_fill,
            _ => theme.plain_fill,
        };
        let style = if position == hand { theme.cursor } else { fill };
        let mut texts = vec![say::label(label, is_lit)];
        texts.extend(face.has_cards().then(|| year_at(clock, position, app.year)));
        face.tile(canvas, position, style, texts, position == hand);
    }
    let steps = clock.steps_into(app.year);
    if steps != 1 {
        let before = app.year.saturating_add(-1);
        face.note(
            canvas,
            clock.hand(before),
            Side::Inside,
            phrases::short_year(before).set_style(theme.jump),
        );
    }
    let jump = Line::styled(phrases::jump(steps), theme.jump).centered();
    let parts = [
        Part::rest(),
        Part::line(Line::styled(app.year.to_string(), theme.strong).centered(), Must),
        Part::line(jump, Must).only_if(steps != 1),
        Part::rest(),
    ];
    canvas.stack(face.middle(Some(hand)), parts);
}

/// The year within half a turn of `shown` in which the hand stands there, if it does.
fn year_at(clock: &OwnClock, position: Position, shown: Year) -> String {
    let (ahead, turn) = (i32::from(position.since(clock.hand(shown))), i32::from(Clock::PLACES));
    let year = shown.checked_add(if 2 * ahead > turn { ahead - turn } else { ahead });
    year.filter(|&year| clock.hand(year) == position).map(phrases::short_year).unwrap_or_default()
}
