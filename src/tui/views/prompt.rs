//! The prompt, with examples, or else what would be worked out and the reason for a refusal.

use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span, Text},
};

use crate::tui::{
    app::Prompt,
    canvas::{Canvas, Cut, cells, flow},
    words::{
        phrases::capitalized,
        prompt::{EXAMPLES, TITLE, offer, refusal},
    },
};

pub fn draw(canvas: &mut Canvas, mut area: Rect, prompt: &Prompt) {
    let theme = canvas.theme;
    let error = prompt.error.as_ref().filter(|_| prompt.is_refused);
    let cause = error.map(|error| refusal(error).set_style(theme.wrong));
    let outlook = prompt.working.as_deref().map(capitalized).or(prompt.offer.as_ref().map(offer));
    let offer = outlook.map(|it| it.set_style(theme.accent));
    let examples = (cause.is_none() && offer.is_none()).then(|| EXAMPLES.set_style(theme.muted));
    let paragraphs = [cause, offer, examples].into_iter().flatten();
    let advice: Text = paragraphs.flat_map(|it| flow([it], area.width - 4)).collect();
    let mut inside = canvas.popup(area.take_bottom(cells(advice.height()) + 3), TITLE);
    let mut row = inside.take_top(1);
    canvas.lines(inside, advice);
    canvas.line(row.take_left(2), ">".set_style(theme.accent));

    let mut characters: Vec<Span> =
        prompt.input.value().chars().chain([' ']).map(|c| c.to_string().into()).collect();
    // Unknown words are underlined as well as coloured, for a screen with no colour.
    for (character, _) in characters.iter_mut().zip(prompt.marks()).filter(|(_, marked)| *marked) {
        character.style = theme.wrong.underlined();
    }
    let cursor = prompt.input.cursor().min(characters.len() - 1);
    // Long text scrolls, so that the cursor stays in sight.
    let first = cursor + 1 - fitting(characters[..=cursor].iter().rev(), row.width);
    let shown = fitting(characters[first..].iter(), row.width);
    let before: usize = characters[first..cursor].iter().map(Span::width).sum();
    canvas.targets.caret = Some((row.x + cells(before), row.y).into());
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
