//! The prompt, with examples, the reading so far, or the reason for a refusal.

use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::Prompt,
    canvas::{Canvas, Cut, cells, flow},
    words::prompt::{EXAMPLES, TITLE, reading},
};

pub fn draw(canvas: &mut Canvas, mut area: Rect, prompt: &Prompt) {
    let theme = canvas.theme;
    let advice = match (&prompt.error, prompt.reading) {
        (Some(error), _) => format!("! {error}").set_style(theme.wrong),
        (None, Some(query)) => reading(query).set_style(theme.accent),
        (None, None) => EXAMPLES.set_style(theme.muted),
    };
    let advice = flow([advice], area.width - 4);
    let mut inside = canvas.popup(area.take_bottom(cells(advice.height()) + 3), TITLE);
    let mut row = inside.take_top(1);
    canvas.lines(inside, advice);
    canvas.line(row.take_left(2), ">".set_style(theme.accent));

    let mut characters: Vec<Span> =
        prompt.input.value().chars().chain([' ']).map(|c| c.to_string().into()).collect();
    let cursor = prompt.input.cursor().min(characters.len() - 1);
    characters[cursor].style = theme.cursor;
    // Long text scrolls, so that the cursor stays in sight.
    let first = cursor + 1 - fitting(characters[..=cursor].iter().rev(), row.width);
    let shown = fitting(characters[first..].iter(), row.width);
    canvas.line(row, characters.drain(first..first + shown).collect::<Line>());
}

/// How many of the characters fit in `width`.
fn fitting<'a>(characters: impl Iterator<Item = &'a Span<'a>>, width: u16) -> usize {
    let rooms = characters.scan(usize::from(width), |room, character| {
        *room = room.checked_sub(character.width())?;
        Some(())
    });
    rooms.count()
}
