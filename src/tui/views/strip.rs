//! A bar for each year round the cursor, under a map of the cycle and over the cursor's year.

use cal28::gregorian::Year;
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must},
        Part, first_fitting,
    },
    widgets::{cycle_line, months, year_panel},
    words::{phrases, strip},
};

/// As wide as "position".
const GUTTER: u16 = 8;
/// A wide strip widens its bars once it shows a whole turn of the clock.
const YEARS_WANTED: u16 = 29;

/// The years that are in sight, a column each.
#[derive(Clone, Copy)]
struct Strip<'a> {
    app: &'a App,
    years: (Year, Year),
    pitch: u16,
    /// Whether a dotted line stands before each year with a jump. It would cut a year's number.
    marks_jumps: bool,
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let pitch = (area.width / YEARS_WANTED).clamp(4, 6);
    let strip = Strip {
        app,
        years: shown_years(app.year, (area.width - GUTTER) / pitch),
        pitch,
        marks_jumps: true,
    };
    let panels = || year_panel::heights(area.width);
    let parts = [
        cycle_line::map(app, strip.years, Must),
        strip.row("", Strip::jump),
        strip.row("", Strip::bar).or(3, Must).or(area.height / 4, Medium).stretch(),
        strip.row(phrases::COUNT, Strip::count),
        strip.row(phrases::POSITION, Strip::position),
        Strip { marks_jumps: false, ..strip }.row(strip::YEAR, Strip::year),
        Part::rows(year_panel::HEAD, Must)
            .or_any(panels().filter(|&rows| rows <= year_panel::HEAD + months::HEIGHT), High)
            .or_any(panels(), Low)
            .shows(year_panel::draw, app),
    ];
    canvas.stack(area, parts);
}

impl<'a> Strip<'a> {
    /// A row that calls `draw` for each year. Its area runs from the year's column to the end of
    /// the row, as a label may be wider than a column.
    fn row(self, head: &'a str, draw: fn(Self, &mut Canvas, Rect, Year)) -> Part<'a> {
        Part::rows(1, Must).draws(move |canvas, mut row| {
            canvas.line(row.take_left(GUTTER), head.set_style(canvas.theme.muted));
            for year in self.years.0.through(self.years.1) {
                let gap = row.take_left(1);
                if self.marks_jumps && self.app.pair.code().jump_in(year).is_some() {
                    canvas.fill(gap, '┊', canvas.theme.jump);
                }
                draw(self, canvas, row, year);
                canvas.on_click(gap.union(row.take_left(self.pitch - 1)), Action::GoTo(year));
            }
        })
    }

    fn jump(self, canvas: &mut Canvas, rest: Rect, year: Year) {
        let label = self.app.pair.code().jump_in(year).map(|jump| phrases::jump(jump.steps));
        canvas.line(rest, first_fitting(rest.width, label).style(canvas.theme.jump));
    }

    /// A count of three fills the column.
    fn bar(self, canvas: &mut Canvas, rest: Rect, year: Year) {
        let count = self.app.pair.sequence()[usize::from(year.in_cycle())];
        let eighths = rest.height * 8 * u16::from(count) / 3;
        canvas.bar(Rect { width: self.pitch - 1, ..rest }, eighths, canvas.theme.count_bar(count));
    }

    fn count(self, canvas: &mut Canvas, rest: Rect, year: Year) {
        let count = self.app.pair.sequence()[usize::from(year.in_cycle())];
        self.tile(canvas, rest, year, canvas.theme.count_text(count).bold(), count.to_string());
    }

    fn position(self, canvas: &mut Canvas, rest: Rect, year: Year) {
        let position = phrases::at(self.app.pair.code().position(year));
        self.tile(canvas, rest, year, canvas.theme.muted, position);
    }

    fn year(self, canvas: &mut Canvas, rest: Rect, year: Year) {
        let (theme, distance) = (canvas.theme, year.since(self.app.year).abs());
        if distance == 0 || year.get().is_multiple_of(5) && distance > 2 {
            let style = if distance == 0 { theme.strong } else { theme.muted };
            canvas.line(rest, first_fitting(rest.width, [year.to_string()]).style(style));
        }
    }

    fn tile(self, canvas: &mut Canvas, rest: Rect, year: Year, style: Style, text: String) {
        let style = if year == self.app.year { canvas.theme.cursor } else { style };
        canvas.tile(Rect { width: self.pitch - 1, ..rest }, style, &[text]);
    }
}

/// The first and the last of `length` years, with the cursor in the middle unless the years end.
fn shown_years(cursor: Year, length: u16) -> (Year, Year) {
    let length = i32::from(length);
    let last = cursor.saturating_add(-length / 2).saturating_add(length - 1);
    (last.saturating_add(1 - length), last)
}
