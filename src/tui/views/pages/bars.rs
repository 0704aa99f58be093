//! For how many years each jump stays right. The bars are to scale.

use cal28::gregorian::{Clock, Crossing};
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    canvas::{Canvas, Cut, cells, centered, window},
    words::pages::any_jump as say,
};

/// The least height: three rows of bars, a row of jumps and a row of years.
pub const HEIGHT: u16 = 5;
/// As wide as "years ".
const HEADS: u16 = 6;
/// The width of a jump of two digits, with the space after it.
const PITCH: u16 = 3;

pub fn draw(canvas: &mut Canvas, area: Rect, crossing: Crossing, picked: u8) {
    let theme = canvas.theme;
    let trials: Vec<_> = (1..Clock::PLACES).map(|steps| crossing.trial(steps)).collect();
    let longest = trials.iter().map(|trial| trial.lasts).max().unwrap_or(0).max(1);
    let whole =
        HEADS + cells(trials.iter().map(|it| it.jump.steps.to_string().len() + 1).sum::<usize>());
    let room = if whole <= area.width { u16::MAX } else { (area.width - HEADS - 1) / PITCH };
    let shown = window(trials.len(), usize::from(picked) - 1, room);

    let mut area = centered(area, whole, area.height);
    let mut heads = area.take_left(HEADS);
    canvas.lines(
        heads.take_bottom(2),
        [say::JUMP, say::YEARS].map(|head| Line::styled(head, theme.muted)),
    );
    for trial in &trials[shown.clone()] {
        let (steps, number) = (trial.jump.steps, trial.jump.steps.to_string());
        let column = area.take_left(cells(number.len()) + 1);
        canvas.on_click(column, Action::TryJump(steps));
        let mut bar = Rect { width: column.width - 1, ..column };
        let (years, foot) = (bar.take_bottom(1), bar.take_bottom(1));
        let eighths = (trial.lasts * 8 * bar.height).div_ceil(longest);

        let (style, foot_style) = match trial.lasts {
            _ if steps == picked => (theme.jump, theme.cursor),
            0 => (theme.muted, theme.muted),
            _ => (theme.count_bar(1), theme.strong),
        };
        canvas.line(foot, number.set_style(foot_style));
        // Every bar is one cell wide, so that only heights differ.
        let stem = Rect { x: bar.right() - 1, width: 1, ..bar };
        canvas.bar(stem, eighths, style);
        // Only the jump that lasts for a century needs three digits, and takes the space too.
        let lasts = format!("{:>1$}", trial.lasts, bar.width.into());
        let style = if trial.lasts > 0 { theme.strong } else { theme.muted };
        canvas.line(Rect { width: PITCH, ..years }, lasts.set_style(style));
    }
    if shown.end < trials.len() {
        canvas.line(area.take_bottom(2), "…".set_style(theme.muted));
    }
}
