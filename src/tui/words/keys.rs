//! What the footer and the help say of each key.

use strum::VariantArray;

use crate::tui::{app::Step, tabs::View};

#[derive(Clone, Copy, PartialEq)]
pub struct KeyText {
    /// How many digits from 1 on stand before the other keys.
    digits: usize,
    /// The keys' names, and those for a screen that has only ASCII.
    keys: [&'static str; 2],
    /// The footer's word; empty to leave the keys to the help.
    pub hint: &'static str,
    /// The help's words; empty to leave the keys out of the help.
    pub help: &'static str,
}

impl KeyText {
    pub const fn help_only(self) -> Self {
        Self { hint: "", ..self }
    }

    const fn after_digits(self, digits: usize) -> Self {
        Self { digits, ..self }
    }

    pub fn keys(self, ascii: bool) -> String {
        let keys = self.keys[usize::from(ascii)];
        if self.digits == 0 { keys.into() } else { format!("1-{}{keys}", self.digits) }
    }
}

// In ASCII the arrows get names, as `>` and `^v` would look like other keys.
const LEFT: [&str; 2] = ["←", "left"];
const RIGHT: [&str; 2] = ["→", "right"];
const ACROSS: [&str; 2] = ["←→", "left/right"];
const DOWN: [&str; 2] = ["↑↓", "up/down"];

const fn arrows(keys: [&'static str; 2], hint: &'static str, help: &'static str) -> KeyText {
    KeyText { digits: 0, keys, hint, help }
}

const fn text(keys: &'static str, hint: &'static str, help: &'static str) -> KeyText {
    arrows([keys; 2], hint, help)
}

pub const UNLISTED: KeyText = text("", "", "");

pub const NEXT: KeyText = arrows(RIGHT, "next", "");
pub const WATCH: KeyText = arrows(RIGHT, "watch it move", "");
pub const FINISH: KeyText = arrows(RIGHT, "skip to the end", "");
pub const GO_ON: KeyText = text("space", "go on", "");
pub const REPLAY: KeyText = text("r", "replay", "");
pub const TRY_A_JUMP: KeyText = text("n", "", "Watch a jump on the clock");
pub const TRY_WHY: KeyText = text("e", "", "Ask why it jumps in those years");
pub const TRY_A_BIRTHDAY: KeyText = text("/", "", "Type your birthday, and see its own clock");
pub const NUMBERED_STEP: KeyText = text("", "go to", "").after_digits(Step::ALL.len());
pub const BACK_TO_TOUR: KeyText = text("esc", "back to the tour", "");
pub const RESUME_TOUR: KeyText = text("t", "back to the tour", "");
pub const BACK: KeyText = arrows(LEFT, "back", "");
pub const LEAVE: KeyText = text("esc", "leave", "");
pub const SUBMIT: KeyText = text("enter", "answer", "");
pub const ASK_AS_OFFERED: KeyText = text("tab", "answer as offered", "");
pub const OPEN_OFFERED: KeyText = text("tab", "open it", "");
pub const CANCEL: KeyText = text("esc", "cancel", "");
pub const CLOSE: KeyText = text("esc", "close", "");

pub const DATE: KeyText = arrows(ACROSS, "date", "previous, next date");
pub const MONTH: KeyText = arrows(DOWN, "month", "one month");
pub const YEAR_OF_ANSWER: KeyText = arrows(DOWN, "year", "one year");

pub const TURN_PAGE: KeyText = arrows(ACROSS, "page", "");
pub const ALL_PAGES: KeyText = text("a", "all pages", "");
pub const CHOOSE: KeyText = arrows(DOWN, "choose", "");
pub const READ: KeyText = text("enter", "read", "");
pub const TRY_JUMP: KeyText = arrows(DOWN, "jump", "");
pub const DETOUR: KeyText = text("x", "find a detour", "");
pub const SKIP: KeyText = text("n/N", "century", "");

pub const COLUMN_OF_WEEKDAYS: KeyText = arrows(ACROSS, "weekday", "weekday");
pub const ROW_OF_DAYS: KeyText = arrows(DOWN, "day", "row of days");
pub const TO_STRIP: KeyText = text("enter", "year by year", "see year by year");
pub const ALL_DAYS: KeyText = text("a", "all days", "all 31 days");
pub const TABLE_2: KeyText = text("r", "match the 1st", "match the 1st");

pub const PLAY: KeyText = text("space", "play", "play, pause");
pub const PAUSE: KeyText = text("space", "pause", "");
pub const SPEED: KeyText = text("+/-", "speed", "faster, slower");
pub const WATCH_JUMP: KeyText = text("n/N", "jump", "watch a jump");
pub const JUMP: KeyText = text("n/N", "jump", "next jump, back");
pub const STEP: KeyText = arrows(ACROSS, "step", "one step");
pub const LABELS: KeyText = text("y", "labels", "other labels");
pub const STROKES: KeyText = text("b", "", "dots, characters");
pub const YEAR: KeyText = arrows(ACROSS, "year", "one year");
pub const TURN: KeyText = arrows(DOWN, "28 years", "28 years");
pub const ROW: KeyText = arrows(DOWN, "row", "one row");
pub const IGNORE_JUMPS: KeyText = text("f", "jumps on/off", "ignore the jumps");
pub const KIND_ACROSS: KeyText = arrows(ACROSS, "kind", "kind, by weekday");
pub const KIND_DOWN: KeyText = arrows(DOWN, "", "kind, by row");
pub const SAME_CALENDAR: KeyText = text("c/C", "calendar", "same calendar");
pub const SAME_COUNT: KeyText = text("s/S", "same count", "same count");
pub const CODE: KeyText = arrows(DOWN, "code", "code");
pub const CLOCK: KeyText = arrows(ACROSS, "clock", "clock");
pub const PLAY_PRINTED: KeyText = text("p", "play as printed", "play as printed");
pub const TO_CLOCK: KeyText = text("enter", "see the clock", "see the clock");

pub const VIEWS: KeyText = text(" tab", "", "view").after_digits(View::VARIANTS.len());
pub const ASK: KeyText = text("/", "ask", "ask (also :)");
pub const DAY: KeyText = text("d/D", "day", "next day, back");
pub const WEEKDAY: KeyText = text("w/W", "weekday", "weekday, back");
pub const CENTURY: KeyText = text("pgup/dn", "", "100 years");
pub const EDGE: KeyText = text("home/end", "", "ends of the 400");
pub const THIS_YEAR: KeyText = text(".", "", "this year");
pub const TOUR: KeyText = text("t", "tour", "tour");
pub const EXPLAIN: KeyText = text("e", "explain", "explain why");
pub const HELP: KeyText = text("?", "help", "");
pub const QUIT: KeyText = text("q", "quit", "quit");
pub const INTERRUPT: KeyText = text("ctrl-c", "", "quit");
pub const SUSPEND: KeyText = text("ctrl-z", "", "suspend");
pub const REPAINT: KeyText = text("ctrl-l", "", "repaint");
