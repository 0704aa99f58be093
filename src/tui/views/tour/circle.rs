//! The tour's one circle, with whatever a step writes on it.

use cal28::gregorian::Position;
use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    app::{FRIDAY_13, tour::story},
    canvas::{
        Canvas,
        Need::{High, Low, Medium, Must},
        Part,
    },
    theme::Theme,
    widgets::{
        dial::{Face, Shape, Side},
        figure,
    },
    words::tour as say,
};

/// For chips such as `[Sat leap]`, and wide enough for a check inside.
const SHAPE: Shape = Shape { chip: 10, columns: 5 };

/// What stands at a position.
pub enum Label {
    Blank,
    /// The weekday of 1 January, lit if the year is a leap year.
    Weekday,
    Count,
    /// Either of these in a style of its own.
    Styled(&'static Self, Style),
}

#[derive(Default)]
pub struct Circle {
    pub hand: Option<Position>,
    pub notes: Vec<(Position, Span<'static>)>,
    /// Written large in the middle, if there is room.
    pub figure: Option<Span<'static>>,
    pub lines: Vec<Line<'static>>,
    /// Whether the lines show a wrong clock.
    is_wrong: bool,
}

impl Circle {
    pub fn with_hand(hand: Position) -> Self {
        Self { hand: Some(hand), ..Self::default() }
    }

    /// Asks a question, and sets the clock's answer over the calendar's.
    pub fn check(&mut self, theme: &Theme, question: String, clock: &str, calendar: &str) {
        self.is_wrong = clock != calendar;
        let [said, truth] = say::check(clock, calendar);
        let verdict = format!(" {:2}", say::verdict(!self.is_wrong, theme.ascii));
        let style = if self.is_wrong { theme.wrong } else { theme.right };
        self.lines = vec![
            Line::styled(question, theme.strong),
            Line::styled(said + &verdict, style),
            Line::from(truth + "   "),
        ];
    }

    /// Notes beside a position how its check went.
    pub fn tick_off(&mut self, theme: &Theme, position: Position, what: &str, is_right: bool) {
        let note = format!("{what} {}", say::verdict(is_right, theme.ascii));
        self.notes
            .push((position, note.set_style(if is_right { theme.right } else { theme.wrong })));
    }

    pub fn draw(self, canvas: &mut Canvas, area: Rect, label: impl Fn(Position) -> Label) {
        let theme = canvas.theme;
        // Notes may reach into the screen's margin.
        let mut face = Face::new(area.outer(Margin::new(1, 0)), SHAPE);
        if let Some(hand) = self.hand {
            face.hand(canvas, hand, theme.accent);
        }
        for position in Position::all() {
            let (texts, style) = label(position).at(position, theme);
            let has_hand = self.hand == Some(position);
            let in_hand = if self.is_wrong { theme.wrong_fill } else { theme.accent_fill };
            face.tile(canvas, position, if has_hand { in_hand } else { style }, texts, has_hand);
        }
        for (position, note) in self.notes {
            face.note(canvas, position, Side::Outside, note);
        }
        let large = self.figure.map(|Span { content, style }| {
            let part = Part::rows(1, Must).or(figure::SMALL, High).or(figure::LARGE, Medium);
            part.draws(move |canvas, area| figure::draw(canvas, area, &content, style))
        });
        let parts = [
            Part::rest(),
            Part::text(self.lines.into_iter().map(Line::centered).collect(), Must),
            Part::gap(Low).only_if(large.is_some() && area.height > 20),
            large.unwrap_or_default(),
            Part::rest(),
        ];
        canvas.stack(face.middle(self.hand), parts);
    }
}

impl Label {
    fn at(&self, position: Position, theme: &Theme) -> (Vec<String>, Style) {
        let year = story::year_at(position);
        let weekday = || format!("{:.3}", year.first_weekday());
        match *self {
            Self::Blank => (vec!["·".into()], theme.muted),
            Self::Weekday if year.is_leap() => (vec![weekday(), say::LEAP.into()], theme.leap_fill),
            Self::Weekday => (vec![weekday()], theme.plain_fill),
            Self::Count => {
                let count = FRIDAY_13.clock().value(position);
                (vec![count.to_string()], theme.count_fill(count))
            }
            Self::Styled(label, style) => (label.at(position, theme).0, style),
        }
    }
}
