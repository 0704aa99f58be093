//! A screen from top to bottom: each part with its heights, how much it needs them, and its
//! drawing.

use ratatui::{
    layout::Rect,
    text::{Line, Text},
};

use super::{Canvas, Cut, cells};

/// How readily rows are given up: `Spare` ones first, and `Must` ones never.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Must,
    High,
    Medium,
    Low,
    Spare,
}

type Draw<'a> = Box<dyn FnOnce(&mut Canvas, Rect) + 'a>;

/// One part of a screen. It is empty space until it is given something to draw.
#[derive(Default)]
pub struct Part<'a> {
    heights: Vec<(Need, u16)>,
    stretches: bool,
    draw: Option<Draw<'a>>,
}

impl<'a> Part<'a> {
    /// All of these rows, or none.
    pub fn rows(rows: u16, need: Need) -> Self {
        Self::default().or(rows, need)
    }

    pub fn line(line: impl Into<Line<'a>> + 'a, need: Need) -> Self {
        Self::rows(1, need).draws(|canvas, row| canvas.line(row, line))
    }

    /// All of this text, or none.
    pub fn text(text: Text<'a>, need: Need) -> Self {
        Self::rows(cells(text.height()), need).draws(|canvas, area| canvas.lines(area, text))
    }

    #[expect(clippy::redundant_closure_for_method_calls, reason = "it must take any canvas")]
    pub fn rule(need: Need) -> Self {
        Self::rows(1, need).draws(|canvas, row| canvas.rule(row))
    }

    /// An empty row.
    pub fn gap(need: Need) -> Self {
        Self::rows(1, need)
    }

    /// An even share of the rows that nothing needs.
    pub fn rest() -> Self {
        Self::default().stretch()
    }

    /// `draw` is called only if the part gets a row.
    pub fn draws(self, draw: impl FnOnce(&mut Canvas, Rect) + 'a) -> Self {
        Self { draw: Some(Box::new(draw)), ..self }
    }

    /// As [`draws`](Self::draws), for a function that draws `subject`.
    pub fn shows<T: 'a>(self, draw: fn(&mut Canvas, Rect, T), subject: T) -> Self {
        self.draws(move |canvas, area| draw(canvas, area, subject))
    }

    /// A greater height, if there is room for it.
    pub fn or(self, rows: u16, need: Need) -> Self {
        self.or_any([rows], need)
    }

    /// The greatest of these heights that there is room for.
    pub fn or_any(mut self, heights: impl IntoIterator<Item = u16>, need: Need) -> Self {
        self.heights.extend(heights.into_iter().map(|rows| (need, rows)));
        self
    }

    /// Also takes an even share of the rows that nothing needs.
    pub fn stretch(self) -> Self {
        Self { stretches: true, ..self }
    }

    /// Leaves the part out unless the condition holds.
    pub fn only_if(self, condition: bool) -> Self {
        if condition { self } else { Self::default() }
    }
}

impl Canvas<'_> {
    /// Shares out the rows of `area`, and draws the parts from top to bottom.
    pub fn stack<'a>(&mut self, mut area: Rect, parts: impl Into<Vec<Part<'a>>>) {
        let parts = parts.into();
        for (rows, part) in share(area.height, &parts).into_iter().zip(parts) {
            let place = area.take_top(rows);
            if let Some(draw) = part.draw.filter(|_| rows > 0) {
                draw(self, place);
            }
        }
    }
}

/// The greatest needs are served first, and among equal needs the upper part.
fn share(mut free: u16, parts: &[Part]) -> Vec<u16> {
    let mut claims = Vec::new();
    let mut stretching = Vec::new();
    let mut heights = vec![0; parts.len()];
    for (index, part) in parts.iter().enumerate() {
        claims.extend(part.heights.iter().map(|&(need, rows)| (need, index, rows)));
        stretching.extend(part.stretches.then_some(index));
    }
    claims.sort_unstable();
    for (need, index, rows) in claims {
        let more = rows.saturating_sub(heights[index]);
        if more <= free || need == Need::Must {
            heights[index] += more.min(free);
            free -= more.min(free);
        }
    }
    for (served, &index) in stretching.iter().enumerate() {
        let share = free / cells(stretching.len() - served);
        heights[index] += share;
        free -= share;
    }
    heights
}

#[cfg(test)]
mod tests {
    use super::{Need::*, *};

    #[test]
    fn parts_are_given_up_whole_and_least_needed_first() {
        let parts = [Part::gap(Low), Part::rows(4, Must), Part::rows(3, High)];
        assert_eq!(share(9, &parts), [1, 4, 3]);
        assert_eq!(share(7, &parts), [0, 4, 3]);
        assert_eq!(share(6, &parts), [1, 4, 0]);
        assert_eq!(share(3, &parts), [0, 3, 0]);
    }

    #[test]
    fn a_part_grows_only_after_greater_needs_are_met() {
        let parts = [Part::rows(2, Must).or_any([4, 8], Low), Part::rows(3, Medium)];
        assert_eq!(share(6, &parts), [2, 3]);
        assert_eq!(share(10, &parts), [4, 3]);
        assert_eq!(share(11, &parts), [8, 3]);
    }

    #[test]
    fn what_nothing_needs_goes_evenly_to_the_parts_that_stretch() {
        let stretching = || Part::gap(Must).stretch();
        let parts = [stretching(), Part::gap(Spare), stretching().only_if(false), stretching()];
        assert_eq!(share(10, &parts), [4, 1, 0, 5]);
    }
}
