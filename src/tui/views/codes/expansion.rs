//! The selection's code written out in turns of its clock, as in the paper's equation (2.6).

use cal28::gregorian::Piece;
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    app::App,
    canvas::{Canvas, Cut, cells, first_fitting, flow},
    theme::Theme,
};

/// The rule, a heading, a row for each piece of the longest code, and the key to the notation.
pub const SPELLED_OUT: u16 = 9;

pub fn least_height(app: &App, width: u16) -> u16 {
    1 + cells(running(app, width, [Style::new(); 2]).len())
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let (pair, theme) = (app.pair, canvas.theme);
    let rule = area.take_top(1);
    canvas.rule(rule);
    let name = vec![
        pair.to_string().set_style(theme.accent),
        format!(", {}, expands to ", pair.reduction()).into(),
    ];
    canvas.line(rule, name);

    let table = table(app, theme, area);
    let fits = area.height >= SPELLED_OUT - 1
        && table.iter().all(|line| line.width() <= area.width.into());
    let lines = if fits {
        table
    } else {
        running(app, area.width, [Style::new(), theme.accent.not_bold()])
    };
    canvas.lines(area.take_top(cells(lines.len())), lines);
    let clock = pair.clock();
    let key =
        format!("{clock} is one whole turn of the clock, and {clock}(a..b) its positions a to b.");
    canvas.line(area.take_bottom(1), first_fitting(area.width, [key]).style(theme.muted));
}

/// As running text, in which the pieces take turns at the two styles.
fn running(app: &App, width: u16, styles: [Style; 2]) -> Vec<Line<'static>> {
    let pieces: Vec<Piece> = app.pair.code().pieces(app.year).collect();
    let spans = pieces.iter().zip(styles.into_iter().cycle()).map(|(piece, style)| {
        let end = if pieces.last() == Some(piece) { "" } else { ", " };
        (laps(app, *piece) + end).set_style(style)
    });
    flow(spans, width)
}

/// A row for each piece, with its years' counts where they fit.
fn table(app: &App, theme: &Theme, area: Rect) -> Vec<Line<'static>> {
    let pieces: Vec<Piece> = app.pair.code().pieces(app.year).collect();
    let years = 2 * app.year.cycle_end().to_string().len() + 1;
    let widest = pieces.iter().map(|&piece| laps(app, piece).len()).max().unwrap_or(0);
    let heading = format!("steps  length  {:years$}  {:widest$}  ", "years", "read from the clock");
    let has_counts =
        pieces.iter().all(|piece| heading.len() + usize::from(piece.length) <= area.width.into());
    let rows = pieces.iter().map(|&piece| {
        let range = format!("{}-{}", piece.first, piece.last());
        let steps = format!("{:>5}", format!("({})", piece.steps)).set_style(theme.jump);
        let text = format!("  {:6}  {range:years$}  {:widest$}  ", piece.length, laps(app, piece));
        let counts = piece.first.through(piece.last()).filter(|_| has_counts).map(|year| {
            let count = app.pair.count(year);
            Span::styled(
                count.to_string(),
                if year == app.year { theme.cursor } else { theme.count_text(count) },
            )
        });
        [steps, text.into()].into_iter().chain(counts).collect()
    });
    let heading =
        Line::styled(heading.clone() + if has_counts { "counts" } else { "" }, theme.muted);
    [heading].into_iter().chain(rows).collect()
}

fn laps(app: &App, piece: Piece) -> String {
    piece.expansion(app.pair.clock()).collect::<Vec<_>>().join(", ")
}
