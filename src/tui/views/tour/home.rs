//! The step in which the hand runs through 400 years, and comes home.

use cal28::gregorian::{Clock, Kind, Position, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

use super::circle::{self, Circle};
use crate::tui::{
    app::{
        Movement,
        tour::{
            homecoming::Progress,
            story::{FIRST, HOME},
        },
    },
    canvas::{Canvas, Cut, cells, centered},
    theme::Theme,
    widgets::{
        dial::{self, Dial, Note, Trail},
        tile::Mark,
    },
    words::{phrases, tour as say},
};

/// The width of the line of the centuries, with its words.
const CENTURIES: u16 = 14;

pub fn circle(theme: &Theme, movement: &Movement) -> Dial {
    let now = Progress::after(movement.progress());
    let mut circle = Circle::new(theme, circle::weekday).with_leap_years(Clock::PLACES);
    circle.point_at(now.hand(), Mark::Current);
    let wordings = if now.year == HOME {
        [", ", "\n"].map(|between| format!("{FIRST}{between}{HOME}")).to_vec()
    } else {
        vec![FIRST.to_string()]
    };
    circle.dial.notes.push(Note { position: Position::TOP, wordings, style: theme.strong });

    let [turns, sum] = say::turns(now);
    let second = match now.jumped() {
        Some(steps) => {
            let from = now.hand().wrapping_add(-i32::from(steps));
            circle.dial.trail = Some(Trail { usual: 0, ..Trail::jump(from, steps, Kind::JUMP) });
            Line::styled(say::jump_from(now.year.century_start()), theme.jump)
        }
        None if now.year == HOME => sum.into(),
        None => say::year(now.year).into(),
    };
    circle.dial.figure = Some(now.turns().to_string().set_style(theme.strong));
    circle.dial.lines = vec![Line::styled(turns, theme.strong), second];
    circle.dial
}

/// Beside the circle, if there is room: a cycle either side of the hand's, with a mark at each jump.
pub fn draw_centuries(canvas: &mut Canvas, mut area: Rect, movement: &Movement) {
    let (theme, now) = (canvas.theme, Progress::after(movement.progress()).year);
    let cycle = i32::from(Year::CYCLE);
    let years: Vec<_> =
        FIRST.saturating_add(-cycle).through(HOME.saturating_add(cycle)).step_by(100).collect();
    let side = area.take_right((area.width - dial::width(area)) / 2);
    if side.width < CENTURIES {
        return;
    }
    let pitch = if side.height >= 2 * cells(years.len()) { 2 } else { 1 };
    let mut line = centered(side, CENTURIES, pitch * cells(years.len() - 1) + 1);
    for year in years {
        let is_passed = |year: Year| (FIRST..=now).contains(&year);
        let text = if is_passed(year) { theme.strong } else { theme.muted };
        let (mark, words, style) = match (year.skips_leap_day(), is_passed(year)) {
            (true, true) => ('◆', phrases::jump(Kind::JUMP), theme.jump),
            (true, false) => ('◆', phrases::jump(Kind::JUMP), theme.jump.not_bold()),
            (false, _) => ('│', say::NO_JUMP.into(), text),
        };
        let mut rows = line.take_top(pitch);
        canvas.line(
            rows.take_top(1),
            year.to_string().set_style(text) + format!(" {mark} {words}").set_style(style),
        );
        let between = if is_passed(year) && year < now { theme.strong } else { theme.muted };
        canvas.lines(rows, rows.rows().map(|_| Line::styled("     │", between)));
    }
}
