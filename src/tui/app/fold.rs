//! The rows into which the fold view breaks a cycle.

use cal28::gregorian::{Clock, Code, Piece, Position, Year};

use super::{
    App,
    controls::{self, Controls},
};
use crate::tui::action::Way;

pub(super) const CONTROLS: Controls = Controls { down, wheel: down, ..controls::TIMELINE };

fn down(app: &mut App, way: Way) {
    app.go_to(Fold::of(app).year_beside(app.year, way));
}

#[derive(Clone, Copy)]
pub struct Fold<'a> {
    code: &'a Code,
    ignore_jumps: bool,
}

/// Years that stand side by side.
#[derive(Clone, Copy, PartialEq)]
pub struct Row {
    pub first: Year,
    pub last: Year,
    /// The column of the first year.
    pub indent: u8,
}

impl Row {
    pub fn contains(self, year: Year) -> bool {
        (self.first..=self.last).contains(&year)
    }
}

impl<'a> Fold<'a> {
    pub fn of(app: &'a App) -> Self {
        Self { code: app.code(), ignore_jumps: app.toggles.ignore_jumps }
    }

    /// The position that `year` stands under.
    pub fn position(self, year: Year) -> Position {
        if self.ignore_jumps {
            return self.code.position(year.cycle_start()).wrapping_add(year.in_cycle().into());
        }
        self.code.position(year)
    }

    /// The rows of the cycle that holds `year`.
    pub fn rows(self, year: Year) -> Vec<Row> {
        if self.ignore_jumps {
            let last = |first: Year| {
                first.saturating_add(i32::from(Clock::PLACES) - 1).min(year.cycle_end())
            };
            let firsts = year.cycle_years().step_by(Clock::PLACES.into());
            return firsts.map(|first| Row { first, last: last(first), indent: 0 }).collect();
        }
        let laps = self.code.pieces(year).flat_map(Piece::laps);
        laps.map(|(first, start, end)| Row {
            first,
            last: first.saturating_add(end.since(start).into()),
            indent: start.get(),
        })
        .collect()
    }

    /// The year in the next row that is nearest to the column of `year`.
    fn year_beside(self, year: Year, way: Way) -> Year {
        let row_of = |year| self.rows(year).into_iter().find(|row| row.contains(year));
        let beside = row_of(year).and_then(|row| {
            let edge = if way == Way::Forward { row.last } else { row.first };
            let next = row_of(edge.checked_add(way.times(1))?)?;
            let column = i32::from(row.indent) + year.since(row.first);
            Some(
                next.first
                    .saturating_add(column - i32::from(next.indent))
                    .clamp(next.first, next.last),
            )
        });
        beside.unwrap_or(year)
    }
}
