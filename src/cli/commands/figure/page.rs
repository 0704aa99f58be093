//! The whole figure, from top to bottom: title, subtitle, dial and caption.

use svg::{
    Document,
    node::{
        self,
        element::{Description, Group, Rectangle, Title},
    },
};

use super::{
    Figure, dial,
    pen::{INK, MUTED, PAPER, text},
    words,
};

/// Wide enough for the longest sentence in `DejaVu Serif`, the widest of the [`FONTS`].
const WIDTH: f32 = 680.0;
const FONTS: &str = "Palatino, Palatino Linotype, Times New Roman, DejaVu Serif, serif";
const MARGIN: f32 = 56.0;
const TITLE_Y: f32 = 40.0;
const SUBTITLE_Y: f32 = 70.0;
const LINE_HEIGHT: f32 = 21.0;
const SENTENCE_SIZE: f32 = 14.0;

pub fn draw(figure: Figure) -> Document {
    let (title, subtitle) = (words::title(figure), words::subtitle(figure));
    let (middle, reach) = (WIDTH / 2.0, dial::reach(figure));
    let centre = SUBTITLE_Y + LINE_HEIGHT + reach;

    let (mut caption, mut y) = (Group::new().set("id", "caption"), centre + reach);
    // Numbered steps are easier to find one under the other.
    let (anchor, x) = if figure.is_worksheet() { ("start", MARGIN) } else { ("middle", middle) };
    for sentence in words::caption(figure) {
        y += LINE_HEIGHT;
        caption = caption.add(text(sentence, (x, y), SENTENCE_SIZE));
    }
    let height = y + TITLE_Y;

    Document::new()
        .set("viewBox", (0, 0, WIDTH, height))
        .set("width", WIDTH)
        .set("height", height)
        .set("role", "img")
        .set("font-family", FONTS)
        .set("text-anchor", "middle")
        .set("fill", INK)
        .add(Title::new(&title))
        .add(Description::new().add(node::Text::new(words::description(figure))))
        .add(Rectangle::new().set("width", WIDTH).set("height", height).set("fill", PAPER))
        .add(text(title, (middle, TITLE_Y), 23.0))
        .add(text(subtitle, (middle, SUBTITLE_Y), SENTENCE_SIZE).set("fill", MUTED))
        .add(dial::draw(figure).set("transform", format!("translate({middle} {centre})")))
        .add(caption.set("text-anchor", anchor))
}
