//! Fitting text to a width. Unlike ratatui's paragraphs, these tell how many rows it takes.

use ratatui::{
    style::Style,
    text::{Line, Span, Text},
};

/// A paragraph in one style.
pub fn wrap(text: impl Into<String>, style: Style, width: u16) -> Text<'static> {
    flow([Span::styled(text.into(), style)], width)
}

/// Wraps at spaces and between spans. A no-break space holds words together.
pub fn flow<'a>(spans: impl IntoIterator<Item = impl Into<Span<'a>>>, width: u16) -> Text<'static> {
    let mut lines: Vec<Line> = Vec::new();
    let mut used = usize::MAX;
    for span in spans.into_iter().map(Into::into) {
        for word in span.content.split_inclusive(' ') {
            let needed = Span::raw(word.trim_end()).width();
            if used.saturating_add(needed) > width.into() {
                if needed == 0 {
                    continue;
                }
                lines.push(Line::default());
                used = 0;
            }
            // The space after a word may hang over the edge.
            let kept = if used + needed < width.into() { word } else { word.trim_end() };
            if let Some(line) = lines.last_mut() {
                append(line, &kept.replace('\u{a0}', " "), span.style);
            }
            used += Span::raw(word).width();
        }
    }
    lines.into()
}

fn append(line: &mut Line, word: &str, style: Style) {
    match line.spans.last_mut() {
        Some(last) if last.style == style => last.content.to_mut().push_str(word),
        _ => line.push_span(Span::styled(word.to_owned(), style)),
    }
}

/// The first wording that fits, or nothing.
pub fn first_fitting<'a>(
    width: u16,
    wordings: impl IntoIterator<Item = impl Into<Line<'a>>>,
) -> Line<'a> {
    wordings
        .into_iter()
        .map(Into::into)
        .find(|line| line.width() <= width.into())
        .unwrap_or_default()
}
