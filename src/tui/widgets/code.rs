//! A code as styled text.

use cal28::gregorian::{Code, Piece, Year};
use ratatui::{
    style::{Style, Styled},
    text::Span,
};

/// The code with a space after each piece, in the styles that `styles` gives each piece's steps and
/// length.
pub fn tokens(code: &Code, year: Year, styles: impl Fn(Piece) -> [Style; 2]) -> Vec<Span<'static>> {
    let tokens = code.pieces(year).flat_map(|piece| {
        let [steps, length] = styles(piece);
        [
            format!("({})", piece.steps).set_style(steps),
            piece.length.to_string().set_style(length),
            " ".into(),
        ]
    });
    tokens.collect()
}
