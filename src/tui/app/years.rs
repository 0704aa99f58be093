//! Moving over the kinds of year. The year follows to the nearest one of each kind.

use std::sync::OnceLock;

use cal28::gregorian::{Crossing, Kind, Pair, Recurrence, Weekday, Year};

use super::{
    App,
    controls::{self, Controls},
};
use crate::tui::action::Way;

pub(super) const CONTROLS: Controls = Controls { across, down, ..controls::TIMELINE };

/// Below the four rows of kinds stand the years that skip their leap day.
const MIXED_ROW: u8 = Kind::RHYTHM;

impl App {
    /// The skipped leap day of this year or the last, which puts the kinds out of their turn.
    pub fn recent_skip(&self) -> Option<Crossing> {
        self.pair.crossing(self.year).filter(|crossing| self.year.since(crossing.year) <= 1)
    }

    /// The shortest and the longest gap between the selection's dates. Finding them takes a
    /// whole cycle, which is too slow for each frame.
    pub fn days_apart(&self) -> (u32, u32) {
        static KNOWN: [OnceLock<(u32, u32)>; 28] = [const { OnceLock::new() }; 28];
        let index = Pair::basics().position(|basic| basic == self.pair.basic()).unwrap_or(0);
        *KNOWN[index].get_or_init(|| {
            let gaps = Recurrence::from(self.pair).gaps(self.today);
            gaps.first().zip(gaps.last()).map_or((0, 0), |(min, max)| (min.days, max.days))
        })
    }

    fn column(&self, weekday: Weekday) -> u8 {
        weekday.since(self.week_start)
    }

    /// The cycle's years that skip their leap day, from left to right.
    pub fn mixed_years(&self) -> Vec<Year> {
        let mut years: Vec<_> = self.year.cycle_skips().collect();
        years.sort_by_key(|year| self.column(year.first_weekday()));
        years
    }
}

pub fn nearest_of_kind(to: Year, kind: Kind) -> Year {
    nearest(to, |year| Kind::of(year) == Some(kind))
}

pub(super) fn nearest(to: Year, is_wanted: impl Fn(Year) -> bool) -> Year {
    let outward = (0..=i32::from(Year::CYCLE)).flat_map(|distance| [distance, -distance]);
    outward.filter_map(|distance| to.checked_add(distance)).find(|&it| is_wanted(it)).unwrap_or(to)
}

fn row(year: Year) -> u8 {
    Kind::of(year).map_or(MIXED_ROW, Kind::years_after_leap)
}

fn across(app: &mut App, way: Way) {
    if row(app.year) == MIXED_ROW {
        app.go_to(way.among(app.mixed_years(), &app.year, 1).unwrap_or(app.year));
    } else if let Some(start) = way.among(app.week_start.week(), &app.year.first_weekday(), 1) {
        go_to_cell(app, row(app.year), start);
    }
}

fn down(app: &mut App, way: Way) {
    let start = app.year.first_weekday();
    match way.among(0..=MIXED_ROW, &row(app.year), 1) {
        Some(MIXED_ROW) => {
            let offset = |year: &Year| app.column(year.first_weekday()).abs_diff(app.column(start));
            app.go_to(app.mixed_years().into_iter().min_by_key(offset).unwrap_or(app.year));
        }
        Some(row) => go_to_cell(app, row, start),
        None => {}
    }
}

fn go_to_cell(app: &mut App, wanted_row: u8, start: Weekday) {
    app.go_to(nearest(app.year, |year| row(year) == wanted_row && year.first_weekday() == start));
}
