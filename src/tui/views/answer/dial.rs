//! The question's own clock.

use cal28::gregorian::Position;
use ratatui::{layout::Rect, style::Style, text::Line};

pub use crate::tui::widgets::dial::{LEAST_HEIGHT as HEIGHT, LEAST_HEIGHT, LEAST_WIDTH};
use crate::tui::{
    action::Action,
    app::{App, Label, OwnClock, tour::story},
    canvas::Canvas,
    widgets::{
        dial::{self, Dial, Trail},
        tile::Mark,
    },
    words::{answer as say, phrases},
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, clock: &OwnClock) {
    if area.height < LEAST_HEIGHT {
        return;
    }
    let (theme, hand) = (canvas.theme, clock.hand(app.year));
    // As few as on the paper's clocks have those clocks' colours.
    let has_few = Position::all().all(|it| matches!(clock.label(it), Label::Count(..=3)));
    let label = |position| {
        let label = clock.label(position);
        // Where every year has a date, those that are like this year's stand out.
        let is_lit = if clock.comes_every_year() {
            label == clock.label(hand)
        } else {
            clock.has_date_at(position)
        };
        let style = match label {
            Label::Count(count) if has_few => theme.count_fill(count.try_into().unwrap_or(0)),
            _ if is_lit => theme.lit_fill,
            _ => Style::new(),
        };
        dial::Label {
            mark: Mark::current_if(position == hand),
            click: Some(Action::PointAt(position)),
            ..dial::Label::new(say::label(label, is_lit), style)
        }
    };
    let steps = clock.steps_into(app.year);
    let mut lines = vec![Line::styled(app.year.to_string(), theme.strong)];
    lines.extend((steps != 1).then(|| Line::styled(phrases::jump(steps), theme.jump)));
    let dial = Dial {
        labels: Position::all().map(label).collect(),
        hand: Some(hand),
        lag: app.sweep.lag(),
        trail: (steps != 1)
            .then(|| Trail::jump(hand.wrapping_add(-i32::from(steps)), steps, steps)),
        leap_years: Position::all().filter(|&it| story::year_at(it).is_leap()).collect(),
        lines,
        ..Dial::default()
    };
    dial.draw(canvas, area);
}
