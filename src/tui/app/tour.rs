//! The tour: steps that drive the real views through the ordinary actions.

use cal28::gregorian::{Clock, Day, Jump, Pair, Paper, RangeError, Weekday, Year};

use super::{App, FRIDAY_13, Playback, Toggles, View};
use crate::tui::{
    action::{Action, Way},
    narration::spelled,
};

pub struct Step {
    pub title: &'static str,
    view: View,
    pair: Pair,
    year: Year,
    actions: &'static [Action],
    /// Given the step's pair and year, and the next jump.
    caption: fn(Pair, Year, Jump) -> String,
}

impl Step {
    pub fn caption(&self) -> String {
        let jump = self.pair.code().jump_after(self.year);
        jump.map(|jump| (self.caption)(self.pair, self.year, jump)).unwrap_or_default()
    }
}

/// Only for constants, where a wrong number stops the build.
const fn valid<T: Copy>(unit: Result<T, RangeError>) -> T {
    match unit {
        Ok(unit) => unit,
        Err(_) => panic!("out of range"),
    }
}

const START: Year = valid(Year::new(2026));

pub const STEPS: &[Step] = &[
    Step {
        title: "The commonest 13th",
        view: View::Heatmap,
        pair: FRIDAY_13,
        year: START,
        actions: &[],
        caption: |pair, _, _| {
            format!(
                "The calendar repeats every 400 years. In that time the 13th is a Friday {} \
                 times, more often than any other weekday. Which years get them?",
                pair.total()
            )
        },
    },
    Step {
        title: "A 28-year pattern",
        view: View::Fold,
        pair: FRIDAY_13,
        year: START,
        actions: &[Action::ToggleJumps],
        caption: |pair, year, _| {
            let [next, then] =
                [1, 2].map(|turns| year.saturating_add(turns * i32::from(Clock::PLACES)));
            format!(
                "Each digit counts one year's Friday the 13ths, 28 years to a row. The top rows \
                 are alike: {year} has {}, and so have {next} and {then} below it.",
                spelled(pair.count(year))
            )
        },
    },
    Step {
        title: "The clock",
        view: View::Clock,
        pair: FRIDAY_13,
        year: START,
        actions: &[Action::PlayUntil(valid(Year::new(2054)))],
        caption: |_, _, _| {
            "So write those 28 counts round a dial. The hand ticks one place a year and points at \
             that year's count. After 28 years it is back."
                .into()
        },
    },
    Step {
        title: "2100 breaks it",
        view: View::Strip,
        pair: FRIDAY_13,
        year: valid(Year::new(2093)),
        actions: &[Action::PlayUntil(valid(Year::new(2101)))],
        caption: |pair, _, jump| {
            format!(
                "{} skips its leap day, so later dates come a weekday early. The pattern survives \
                 that year by luck, then promises {} for {}, which has {}.",
                jump.year.century_start(),
                spelled(pair.clock().value(jump.from.wrapping_add(1))),
                jump.year,
                spelled(pair.count(jump.year)),
            )
        },
    },
    Step {
        title: "The jump",
        view: View::Clock,
        pair: FRIDAY_13,
        year: START,
        actions: &[Action::Jump(Way::Forward)],
        caption: |_, _, jump| {
            format!(
                "The same dial still works if the hand jumps. Count along: {} steps, from \
                 position {} to {}. Then it ticks on, right until the next century.",
                jump.steps, jump.from, jump.to
            )
        },
    },
    Step {
        title: "Why 17",
        view: View::Clock,
        pair: FRIDAY_13,
        year: START,
        actions: &[Action::OpenWhy],
        caption: |_, _, jump| {
            format!(
                "Four hops of four places move the weekdays back by one, just as the skipped leap \
                 day does. The year's ordinary step makes it {}.",
                jump.steps
            )
        },
    },
    Step {
        title: "A detour",
        view: View::Clock,
        pair: Pair::new(Day::FIRST, Weekday::Friday),
        year: valid(Year::new(2097)),
        actions: &[Action::PlayUntil(valid(Year::new(2104)))],
        caption: |pair, _, out| {
            format!(
                "For {pair}, {} fits neither the old track nor the new one. The hand makes the \
                 same shift in two moves: {}\u{a0}steps, a few ticks, then {}.",
                out.year,
                out.steps,
                pair.code().jump_after(out.year).map_or(0, |back| back.steps),
            )
        },
    },
    Step {
        title: "The fold",
        view: View::Fold,
        pair: FRIDAY_13,
        year: START,
        actions: &[],
        caption: |_, _, _| {
            "Set each year under its clock position, and every column holds one value: that is \
             the paper's theorem. Press f to see it with and without the jumps."
                .into()
        },
    },
    Step {
        title: "Three misprints",
        view: View::Codes,
        pair: Pair::new(valid(Day::new(29)), Weekday::Friday),
        year: START,
        actions: &[],
        caption: |pair, year, _| {
            format!(
                "The paper writes the hand's way as a code: (steps), then years. It misprints \
                 three; the one for {pair} is wrong in {} years. Press p to play it.",
                Paper::PRINTED.code(pair).map_or(0, |code| code.wrong_years(pair, year).count()),
            )
        },
    },
];

impl App {
    /// Each step starts from the same state, whichever way it is reached.
    pub(super) fn stage_tour(&mut self, index: usize) {
        let Some(step) = STEPS.get(index) else {
            self.close();
            return self.notify("That was the tour. Press ? for the keys, / to go anywhere.");
        };
        (self.playback, self.toggles, self.printed) =
            (Playback::default(), Toggles::default(), None);
        let scene = [Action::Show(step.view), Action::Select(step.pair), Action::GoTo(step.year)];
        for action in scene.iter().chain(step.actions) {
            self.update(action.clone());
        }
        self.tour = Some(index);
    }

    pub(super) fn step_tour(&mut self, way: Way) {
        if let Some(index) = self.tour {
            self.stage_tour(index.saturating_add_signed(way.sign().into()));
        }
    }
}
