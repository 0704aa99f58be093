//! Sharing out a view's rows among the parts that it declares.

use std::array;

use ratatui::{layout::Rect, text::Text};

use super::{Cut, cells};

/// How readily rows are given up: `Spare` ones first, and `Must` ones never.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Need {
    Must,
    High,
    Medium,
    Low,
    Spare,
}

/// The heights that one part of a view can use.
#[derive(Clone, Debug, Default)]
pub struct Part {
    heights: Vec<(Need, u16)>,
    stretches: bool,
}

impl Part {
    /// All of these rows, or none.
    pub fn rows(rows: u16, need: Need) -> Self {
        Self::default().or(rows, need)
    }

    /// All of this text, or none.
    pub fn text(text: &Text, need: Need) -> Self {
        Self::rows(cells(text.height()), need)
    }

    /// An empty row.
    pub fn gap(need: Need) -> Self {
        Self::rows(1, need)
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

/// The places of `parts`, from top to bottom. A part that is given up gets a place with no rows.
pub fn stack<const N: usize>(area: Rect, parts: [Part; N]) -> [Rect; N] {
    let mut places = stack_all(area, parts.into()).into_iter();
    array::from_fn(|_| places.next().unwrap_or_default())
}

/// As [`stack`], for any number of parts. Among equal needs, the upper part is served first.
pub fn stack_all(mut area: Rect, parts: Vec<Part>) -> Vec<Rect> {
    let mut claims = Vec::new();
    let mut stretching = Vec::new();
    let mut heights = vec![0; parts.len()];
    for (index, part) in parts.into_iter().enumerate() {
        claims.extend(part.heights.into_iter().map(|(need, rows)| (need, index, rows)));
        stretching.extend(part.stretches.then_some(index));
    }
    claims.sort_unstable();

    let mut free = area.height;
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
    heights.into_iter().map(|rows| area.take_top(rows)).collect()
}

#[cfg(test)]
mod tests {
    use super::{Need::*, *};

    fn heights<const N: usize>(rows: u16, parts: [Part; N]) -> [u16; N] {
        let places = stack(Rect::new(0, 5, 10, rows), parts);
        assert!(places.windows(2).all(|pair| pair[0].bottom() == pair[1].y));
        places.map(|place| place.height)
    }

    #[test]
    fn parts_are_given_up_whole_and_least_needed_first() {
        let parts = || [Part::gap(Low), Part::rows(4, Must), Part::rows(3, High)];
        assert_eq!(heights(9, parts()), [1, 4, 3]);
        assert_eq!(heights(7, parts()), [0, 4, 3]);
        assert_eq!(heights(6, parts()), [1, 4, 0]);
        assert_eq!(heights(3, parts()), [0, 3, 0]);
    }

    #[test]
    fn a_part_grows_only_after_greater_needs_are_met() {
        let parts = || [Part::rows(2, Must).or_any([4, 8], Low), Part::rows(3, Medium)];
        assert_eq!(heights(6, parts()), [2, 3]);
        assert_eq!(heights(10, parts()), [4, 3]);
        assert_eq!(heights(11, parts()), [8, 3]);
    }

    #[test]
    fn what_nothing_needs_goes_evenly_to_the_parts_that_stretch() {
        let stretching = || Part::gap(Must).stretch();
        let parts = [stretching(), Part::gap(Spare), stretching().only_if(false), stretching()];
        assert_eq!(heights(10, parts), [4, 1, 0, 5]);
    }
}
