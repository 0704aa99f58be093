//! The rows of the heat map, which depend on whether all 31 days are shown.

use cal28::gregorian::{Day, Pair};

use super::App;
use crate::tui::action::Way;

impl App {
    /// The days that head the heat map's rows.
    pub fn heatmap_rows(&self) -> Vec<Day> {
        if self.toggles.all_days { Day::all().collect() } else { Day::representatives().collect() }
    }

    /// The day that heads the selection's row.
    pub fn heatmap_row(&self) -> Day {
        if self.toggles.all_days { self.pair.day } else { self.pair.day.representative() }
    }

    /// The day that a row stands for: the one in the selected day's week, so 14 is below 13.
    pub fn heatmap_day(&self, row: Day) -> Day {
        let week = usize::from((self.pair.day.get() - 1) / 7);
        if self.toggles.all_days { row } else { row.row().take(week + 1).last().unwrap_or(row) }
    }

    pub(super) fn move_among_rows(&mut self, way: Way) {
        if let Some(row) = way.among(self.heatmap_rows(), &self.heatmap_row(), 1) {
            self.select(Pair { day: self.heatmap_day(row), ..self.pair });
        }
    }
}
