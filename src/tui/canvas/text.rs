//! Fitting text to a width. Unlike ratatui's paragraphs, these tell how many rows it takes.

use ratatui::{
    style::Style,
    text::{Line, Span, Text},
};

use super::cells;

/// As `Line::width`, but quick for ASCII, which nearly all text is.
pub fn line_width(line: &Line) -> u16 {
    cells(line.iter().map(|span| width(&span.content)).sum::<usize>())
}

fn width(text: &str) -> usize {
    if text.is_ascii() { text.len() } else { Span::raw(text).width() }
}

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
            let needed = self::width(word.trim_end());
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
            used += self::width(word);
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
    wordings.into_iter().map(Into::into).find(|line| line_width(line) <= width).unwrap_or_default()
}
