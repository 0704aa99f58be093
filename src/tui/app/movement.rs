//! A short, scripted animation. It is a list of moves, and a picture asks how many have been made.

use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Move {
    /// One more item is written down: a year, a century's row, or a step of the arc back.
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
    /// A whole turn of the clock passes.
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
    /// Appends the move `what`, `times` over, each after a wait of `millis`.
    pub(super) fn then(mut self, times: impl TryInto<usize>, what: Move, millis: u64) -> Self {
        let times = times.try_into().unwrap_or(0);
        self.script.extend(std::iter::repeat_n((Duration::from_millis(millis), what), times));
        self
    }

    pub fn made(&self, what: Move) -> u8 {
        self.script[..self.made].iter().map(|&(_, made)| u8::from(made == what)).sum()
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

    /// Makes one move at most, so that a slow terminal still shows each.
    pub(super) fn tick(&mut self, elapsed: Duration) -> Option<Move> {
        if elapsed < self.next_tick()? {
            self.waited = self.waited.map(|waited| waited + elapsed);
            return None;
        }
        self.made += 1;
        self.resume();
        Some(self.script[self.made - 1].1)
    }
}
