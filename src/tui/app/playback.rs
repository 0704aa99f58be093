//! Moving through time: a year at a time, and on the clock a step at a time through each jump.

use std::time::Duration;

use cal28::gregorian::{Jump, Paper, Position, Year};

use super::{App, Notice, Overlay, Sweep};
use crate::tui::{action::Way, tabs::View};

/// Years a second, and milliseconds for one step of a jump.
const SPEEDS: [(u32, u64); 7] =
    [(1, 600), (2, 450), (4, 300), (8, 200), (16, 120), (32, 70), (64, 40)];
/// The hand rests before and after a jump for as long as this many of its steps take.
const REST: u32 = 3;
/// A misprinted code starts playing this many years before it goes wrong.
const RUN_UP: i32 = 8;

#[derive(Clone, Copy, Debug)]
pub struct Playback {
    /// The steps made so far, while the hand is in the jump that lands in the current year.
    walked: Option<u8>,
    run: Run,
    speed: (u32, u64),
    /// The time since the last move.
    waited: Duration,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Run {
    Paused,
    Freely,
    Until(Year),
}

/// How far the hand has come in the current year's jump.
#[derive(Clone, Copy, Debug)]
pub struct Walk {
    pub jump: Jump,
    pub walked: u8,
}

impl Walk {
    pub fn has_landed(self) -> bool {
        self.walked == self.jump.steps
    }

    /// The position that the jump's first `steps` lead to.
    pub fn after(self, steps: u8) -> Position {
        self.jump.from.wrapping_add(steps.into())
    }
}

impl Default for Playback {
    fn default() -> Self {
        Self { walked: None, run: Run::Paused, speed: SPEEDS[2], waited: Duration::ZERO }
    }
}

impl Playback {
    pub fn is_playing(self) -> bool {
        self.run != Run::Paused
    }

    pub fn years_per_second(self) -> u32 {
        self.speed.0
    }

    pub(super) fn pause(&mut self) {
        self.start(Run::Paused);
    }

    pub(super) fn play_until(&mut self, year: Year) {
        self.start(Run::Until(year));
    }

    /// Ends a jump that is under way, and a run to a set year. A change of selection, year or
    /// view outdates both.
    pub(super) fn cut_short(&mut self) {
        self.walked = None;
        self.start(if self.run == Run::Freely { Run::Freely } else { Run::Paused });
    }

    fn start(&mut self, run: Run) {
        (self.run, self.waited) = (run, Duration::ZERO);
    }
}

impl App {
    /// The jump that lands in the current year, if any.
    pub fn walk(&self) -> Option<Walk> {
        let jump = self.code().jump_in(self.year)?;
        Some(Walk { jump, walked: self.playback.walked.unwrap_or(jump.steps) })
    }

    pub fn hand(&self) -> Position {
        self.walk().map_or_else(|| self.code().position(self.year), |walk| walk.after(walk.walked))
    }

    /// The first jump of a detour, from the year after it until the hand is back.
    pub fn detour(&self) -> Option<Jump> {
        let crossing = self.pair.crossing(self.year).filter(|_| self.printed.is_none())?;
        let is_out = crossing.jump.year < self.year && self.year <= crossing.second_jump?.year;
        is_out.then_some(crossing.jump)
    }

    /// The time until the next frame, or `None` if nothing will change by itself.
    pub fn next_tick(&self) -> Option<Duration> {
        self.next_move().into_iter().chain(self.sweep.next_tick()).min()
    }

    pub fn next_move(&self) -> Option<Duration> {
        match self.overlay {
            None => {
                self.playback.is_playing().then(|| self.beat().saturating_sub(self.playback.waited))
            }
            Some(_) => self.movement().next_tick(),
        }
    }

    /// Makes one move at most, so that a slow terminal still shows every step.
    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.sweep.tick(elapsed);
        self.wheel.tick(elapsed);
        if let Some(Overlay::Tour(tour)) = &mut self.overlay {
            tour.tick(elapsed);
        }
        if self.overlay.is_some() {
            if let Some(made) = self.movement_mut().and_then(|it| it.tick(elapsed)) {
                let until_next = self.movement().next_tick().unwrap_or(2 * Sweep::STEP);
                self.sweep = Sweep::new(made.steps(), until_next);
            }
            return;
        }
        match self.next_move().map(|wait| elapsed.checked_sub(wait)) {
            None => {}
            Some(None) => self.playback.waited += elapsed,
            Some(Some(overdue)) => {
                self.step(Way::Forward);
                self.playback.waited = overdue.min(self.beat() / 4);
                if self.playback.run == Run::Until(self.year) && self.playback.walked.is_none() {
                    self.playback.pause();
                }
            }
        }
    }

    /// How long the hand stays where it is.
    fn beat(&self) -> Duration {
        let (years_per_second, step_millis) = self.playback.speed;
        let step = Duration::from_millis(step_millis);
        let year = Duration::from_secs(1) / years_per_second;
        if let Some(clock) = self.own_clock() {
            return if clock.jump_in(self.year).is_none() { year } else { step * 3 * REST };
        }
        match self.walk() {
            // The Years view has no hand, so it lingers at the skipped leap day, not at the jump.
            _ if self.view == View::Years && self.recent_skip().is_some() => step * 2 * REST,
            Some(walk) if self.view != View::Years => {
                if walk.walked == 0 || walk.has_landed() {
                    step * REST
                } else {
                    step
                }
            }
            _ => year,
        }
    }

    /// Moves one year, or on the clock one step of a jump. A hand that is in sight sweeps there.
    pub(super) fn step(&mut self, way: Way) {
        let shown = |app: &Self| match app.own_clock() {
            Some(clock) => Some(clock.hand(app.year)),
            None => (app.view == View::Clock).then(|| app.hand()),
        };
        let before = shown(self);
        self.advance(way);
        if let Some((from, to)) = before.zip(shown(self)) {
            let steps = if way == Way::Forward { to.since(from) } else { from.since(to) };
            self.sweep = Sweep::new(way.times(steps), self.beat());
        }
    }

    fn advance(&mut self, way: Way) {
        let on_clock = self.view == View::Clock && self.answer.is_none();
        let within_jump = self.walk().filter(|_| on_clock).and_then(|walk| {
            let walked = walk.walked.checked_add_signed(way.sign())?;
            (walked <= walk.jump.steps).then_some(Walk { walked, ..walk })
        });
        if let Some(walk) = within_jump {
            self.playback.walked = (!walk.has_landed()).then_some(walk.walked);
        } else if let Some(year) = self.year.checked_add(way.times(1)) {
            self.year = year;
            let enters_jump = on_clock && way == Way::Forward && self.walk().is_some();
            self.playback.walked = enters_jump.then_some(0);
        } else {
            self.playback.pause();
            self.notify(Notice::EndOfYears);
        }
    }

    /// The clock plays the jump; the other views go to its year.
    pub(super) fn go_to_jump(&mut self, way: Way) {
        let paused_in_jump = self.playback.walked.is_some() && !self.playback.is_playing();
        let jump = match way {
            Way::Forward if paused_in_jump => self.code().jump_in(self.year),
            Way::Forward => self.code().jump_after(self.year),
            Way::Back => self.code().jump_before(self.year),
        };
        let Some(jump) = jump else {
            return self.notify(Notice::EndOfYears);
        };
        self.go_to(jump.year);
        if self.view == View::Clock {
            self.playback.walked = Some(0);
            self.playback.play_until(jump.year);
        }
    }

    pub(super) fn toggle_play(&mut self) {
        if self.plays() {
            self.playback.start(if self.playback.is_playing() { Run::Paused } else { Run::Freely });
        } else {
            self.notify(Notice::CannotPlay);
        }
    }

    pub(super) fn change_speed(&mut self, way: Way) {
        self.playback.speed =
            way.among(SPEEDS, &self.playback.speed, 1).unwrap_or(self.playback.speed);
        self.notify(Notice::Speed(self.playback.years_per_second()));
    }

    /// Plays a misprinted code up to its first wrong year, and a right one without end.
    pub(super) fn play_printed(&mut self) {
        self.show(View::Clock);
        self.printed = Paper::PRINTED.code(self.pair);
        let first_wrong = self.code().wrong_years(self.pair, self.year).next();
        self.go_to(first_wrong.map_or(self.year, |year| year.saturating_add(-RUN_UP)));
        self.playback.start(first_wrong.map_or(Run::Freely, Run::Until));
    }
}
