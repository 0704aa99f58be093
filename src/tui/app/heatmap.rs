//! Moving over the heat map, whose rows depend on whether all 31 days are shown.

use cal28::gregorian::{Day, Pair};

use super::{App, controls::Controls};
use crate::tui::action::Way;

pub const CONTROLS: Controls = Controls { across, down, wheel: down, plays: false };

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
}

fn across(app: &mut App, way: Way) {
    if let Some(weekday) = way.among(app.week_start.week(), &app.pair.weekday, 1) {
        app.select(Pair { weekday, ..app.pair });
    }
}

fn down(app: &mut App, way: Way) {
    if let Some(row) = way.among(app.heatmap_rows(), &app.heatmap_row(), 1) {
        app.select(Pair { day: app.heatmap_day(row), ..app.pair });
    }
}
