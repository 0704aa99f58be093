//! Why the hand jumps 17, worked out with the numbers of the selection's nearest jump.

use cal28::gregorian::{Clock, Date, Jump, Month, Pair, Position, Weekday, Year};

use crate::tui::narration::century_jumps;

/// The shortest move that keeps leap years in their places.
pub const HOP: u8 = 4;

pub struct Argument {
    pair: Pair,
    pub jump: Jump,
    /// Where a plain tick lands, and then each hop, up to the one that fits the calendar.
    pub stops: Vec<Stop>,
}

#[derive(Clone, Copy)]
pub struct Stop {
    pub position: Position,
    /// The year in which the hand last stood here.
    pub year: Year,
    /// That year's 1 March, the first day that a leap day moves.
    pub weekday: Weekday,
}

fn first_of_march(year: Year) -> Weekday {
    Date::first_of(year, Month::March).weekday()
}

impl Argument {
    pub fn near(pair: Pair, year: Year) -> Option<Self> {
        let code = pair.code();
        let candidates = [code.jump_in(year), code.jump_after(year), code.jump_before(year)];
        let nearest =
            candidates.into_iter().flatten().min_by_key(|jump| jump.year.since(year).abs())?;
        let jump = *century_jumps(pair, nearest.year).first()?;
        let mut stops: Vec<Stop> = (0..i32::from(Clock::PLACES))
            .step_by(HOP.into())
            .map(|places| {
                let year = jump.year.saturating_add(places - i32::from(Clock::PLACES));
                Stop {
                    position: jump.from.wrapping_add(1 + places),
                    year,
                    weekday: first_of_march(year),
                }
            })
            .collect();
        stops
            .truncate(1 + stops.iter().position(|stop| stop.weekday == first_of_march(jump.year))?);
        Some(Self { pair, jump, stops })
    }

    fn hops(&self) -> u8 {
        self.stops.iter().skip(1).map(|_| 1).sum()
    }

    pub fn steps(&self) -> u8 {
        1 + HOP * self.hops()
    }

    fn days_a_hop(&self) -> u16 {
        let first = self.jump.year.saturating_add(-i32::from(Clock::PLACES));
        let years = first.through(first.saturating_add(i32::from(HOP) - 1));
        years.flat_map(|year| Month::ALL.map(|month| u16::from(month.length(year)))).sum()
    }

    pub fn weekdays_a_hop(&self) -> u16 {
        self.days_a_hop() % 7
    }

    pub fn problem(&self) -> String {
        let (year, century) = (self.jump.year, self.jump.year.century_start());
        let (actual, expected) = (first_of_march(year), first_of_march(year).wrapping_add(1));
        format!(
            "{century} skips its leap day, so 1\u{a0}March {year} is a {actual}, not a \
             {expected}: one weekday back."
        )
    }

    pub fn tool(&self) -> String {
        let (days, weekdays) = (self.days_a_hop(), self.weekdays_a_hop());
        format!(
            "A hop of {HOP} places is {HOP} years, or {days} days: leap years stay in place, and \
             the weekdays move on by {weekdays}."
        )
    }

    pub fn conclusion(&self) -> String {
        let (hops, each) = (self.hops(), self.weekdays_a_hop());
        let total = u16::from(hops) * each;
        let sum = format!("{hops} x {HOP} + 1 = {}", self.steps()).replace(' ', "\u{a0}");
        format!(
            "{hops} hops of +{each} make {total} weekdays, one short of {} weeks. With the year's \
             ordinary step: {sum} steps.",
            total.div_ceil(7)
        )
    }

    /// How the selection's own code makes that shift.
    pub fn case(&self) -> String {
        let (pair, Jump { year, steps, from, to, .. }) = (self.pair, self.jump);
        match century_jumps(pair, year)[..] {
            [_, back] => {
                let (sum, shift) = (steps + back.steps, self.steps() - 1);
                let turn = if sum > Clock::PLACES { ", and a full turn" } else { "" };
                format!(
                    "Here {year} fits neither track, so the hand makes a detour: \
                     {steps}\u{a0}+\u{a0}{} = {sum} steps, the same {shift} and two ordinary \
                     steps{turn}.",
                    back.steps
                )
            }
            _ if year.skips_leap_day() => {
                format!("For {pair}, that takes the hand from position {from} to {to} in {year}.")
            }
            _ => format!(
                "For {pair}, the old track is right by chance until the jump from position {from} \
                 to {to} in {year}."
            ),
        }
    }
}
