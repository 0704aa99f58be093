//! The hops as a staircase along three weeks.

use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use super::argument::{Argument, HOP};
use crate::tui::canvas::{Canvas, Cut, cells, centered};

/// As wide as "step +1 to 20 ".
const MOVES: u16 = 14;
/// A weekday's name, with a space before it.
const NAME: u16 = 10;

pub fn height(argument: &Argument) -> u16 {
    1 + cells(argument.stops.len())
}

/// With twice the height, the rows are spaced.
pub fn draw(canvas: &mut Canvas, area: Rect, argument: &Argument) {
    let theme = canvas.theme;
    let Some(first) = argument.stops.first() else { return };
    let hop = argument.weekdays_a_hop();
    let days = hop * cells(argument.stops.len() - 1) + 1;
    let like = cells(format!(" like {} ", argument.jump.year).len());
    let pitch = if area.width >= MOVES + like + 3 * days + NAME { 3 } else { 2 };
    let has_names = area.width >= MOVES + pitch * days + NAME;
    let like = if area.width >= MOVES + like + pitch * days + NAME { like } else { 0 };
    let spacing = area.height / height(argument);
    let mut area =
        centered(area, MOVES + like + pitch * days + if has_names { NAME } else { 0 }, area.height);

    let mut head = area.take_top(1);
    canvas.line(
        head.take_left(MOVES + like),
        Line::styled("1 March is a ", theme.muted).right_aligned(),
    );
    for day in 0..days {
        let name = first.weekday.wrapping_add(day.into()).name();
        let style = if day % hop == 0 { theme.accent } else { theme.muted };
        canvas.line(head.take_left(pitch), name[..2.min(pitch - 1).into()].set_style(style));
    }

    for (index, stop) in (0..).zip(&argument.stops) {
        let mut row = area.take_top(spacing);
        let (kind, places) = if index == 0 { ("step", 1) } else { ("hop", HOP) };
        let step = vec![
            format!("{kind:4} +{places}").set_style(theme.jump),
            format!(" to {:2}", stop.position).into(),
        ];
        canvas.line(row.take_left(MOVES), step);
        if like > 0 {
            canvas.line(row.take_left(like), format!(" like {}", stop.year).set_style(theme.muted));
        }
        row.take_left(pitch * hop * u16::saturating_sub(index, 1));
        let arrow = format!("╰{:─^1$}", format!(" +{hop} "), usize::from(pitch * hop - 1));
        let mut spans: Vec<Span> =
            (index > 0).then(|| arrow.set_style(theme.jump)).into_iter().collect();
        spans.push("●".set_style(theme.accent));
        let is_last = usize::from(index) + 1 == argument.stops.len();
        let (verdict, style) = match index {
            0 => (": a day too late", theme.wrong),
            _ if is_last => ("", theme.accent),
            _ => ("", theme.muted),
        };
        let name = format!(" {}{verdict}", stop.weekday);
        if Line::from(spans.clone()).width() + name.len() <= row.width.into() {
            spans.push(name.set_style(style));
        }
        canvas.line(row, spans);
    }
}
