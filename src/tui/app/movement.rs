//! A short, scripted animation. It is a list of moves, and a picture asks how many have been made.

use std::time::Duration;

use crate::tui::action::Way;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// One more item is written down: a year, or a step of the arc back.
    Write,
    /// A year passes, and the hand takes its step.
    Year,
    /// The hand takes a step, and no year passes.
    Step,
    /// The hand takes a step back.
    Back,
    /// The position under the hand is checked against the calendar.
    Visit,
    /// One more leap year lights up.
    Light,
    /// One more weekday turns into a count.
    Swap,
    /// Many years pass at once: a turn of the clock, or the way to the next missing day.
    Turn,
    /// The result is shown.
    Conclude,
}

impl Move {
    /// How many steps the move turns the hand.
    pub(super) const fn steps(self) -> i32 {
        match self {
            Self::Year | Self::Step => 1,
            Self::Back => -1,
            _ => 0,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Movement {
    /// Each move, after the time to wait for it.
    script: Vec<(Duration, Move)>,
    /// How many moves of the script have been made.
    made: usize,
    /// The time since the last move, while it plays.
    waited: Option<Duration>,
}

impl Movement {
    pub(super) const STILL: Self = Self { script: Vec::new(), made: 0, waited: None };

    /// Appends the move `what`, `times` over, each after a wait of `millis`. A move with no wait
    /// plays together with the one before it.
    pub(super) fn then(mut self, times: impl TryInto<usize>, what: Move, millis: u64) -> Self {
        let times = times.try_into().unwrap_or(0);
        self.script.extend(std::iter::repeat_n((Duration::from_millis(millis), what), times));
        self
    }

    pub fn made(&self, what: Move) -> u8 {
        let made = self.script[..self.made].iter().filter(|&&(_, made)| made == what);
        made.count().try_into().unwrap_or(u8::MAX)
    }

    /// How many moves of any sort have been made.
    pub const fn progress(&self) -> usize {
        self.made
    }

    pub fn is_empty(&self) -> bool {
        self.script.is_empty()
    }

    pub fn is_over(&self) -> bool {
        self.made == self.script.len()
    }

    /// Whether it has yet to be started.
    pub fn is_waiting(&self) -> bool {
        self.made == 0 && !self.is_empty() && !self.is_playing()
    }

    pub fn is_paused(&self) -> bool {
        self.made > 0 && !self.is_over() && !self.is_playing()
    }

    pub fn is_playing(&self) -> bool {
        self.next_tick().is_some()
    }

    pub(super) fn restart(&mut self) {
        (self.made, self.waited) = (0, Some(Duration::ZERO));
    }

    pub(super) const fn pause(&mut self) {
        self.waited = None;
    }

    pub(super) const fn resume(&mut self) {
        self.waited = Some(Duration::ZERO);
    }

    pub(super) fn finish(&mut self) {
        self.made = self.script.len();
    }

    pub(super) fn next_tick(&self) -> Option<Duration> {
        Some(self.script.get(self.made)?.0.saturating_sub(self.waited?))
    }

    /// Makes the next move or takes back the last, and gives the steps that this turns the hand.
    pub(super) fn make_one(&mut self, way: Way) -> i32 {
        let made = self.made.saturating_add_signed(way.sign().into()).min(self.script.len());
        let moved = self.script[made.min(self.made)..made.max(self.made)].first();
        self.made = made;
        moved.map_or(0, |(_, what)| what.steps() * way.times(1))
    }

    /// Ends one wait at most, so that a slow terminal still shows each.
    pub(super) fn tick(&mut self, elapsed: Duration) -> Option<Move> {
        if elapsed < self.next_tick()? {
            self.waited = self.waited.map(|waited| waited + elapsed);
            return None;
        }
        let together = self.script[self.made + 1..].iter().take_while(|(wait, _)| wait.is_zero());
        self.made += 1 + together.count();
        self.resume();
        Some(self.script[self.made - 1].1)
    }
}
