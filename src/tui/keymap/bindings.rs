//! The one table of keys. It feeds the dispatch, the footer and the help.

use crossterm::event::KeyCode::{
    self, BackTab, Char, Down, End, Enter, Esc, Home, Left, PageDown, PageUp, Right, Tab, Up,
};

use super::Mode;
use crate::tui::{
    action::{
        Action,
        Way::{Back, Forward},
    },
    app::View::{self, Clock, Codes, Fold, Heatmap, Strip},
};

pub struct Binding {
    pub scope: Scope,
    /// The keys as the footer and the help write them.
    pub label: &'static str,
    pub help: &'static str,
    /// The footer's word for the keys; empty to leave them to the help.
    pub hint: &'static str,
    pub keys: Keys,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Scope {
    /// With Ctrl held, whatever is open.
    Control,
    AllViews,
    Views(&'static [View]),
    Only(Mode),
}

type Keys = &'static [(KeyCode, Action)];

const fn bind(
    scope: Scope,
    label: &'static str,
    hint: &'static str,
    help: &'static str,
    keys: Keys,
) -> Binding {
    Binding { scope, label, help, hint, keys }
}

const ALL: Scope = Scope::AllViews;
const TOUR: Scope = Scope::Only(Mode::Tour);

const fn on(views: &'static [View]) -> Scope {
    Scope::Views(views)
}

#[rustfmt::skip]
const ACROSS: Keys = &[
    (Left, Action::Across(Back)), (Right, Action::Across(Forward)),
    (Char('h'), Action::Across(Back)), (Char('l'), Action::Across(Forward)),
];
#[rustfmt::skip]
const DOWN: Keys = &[
    (Up, Action::Down(Back)), (Down, Action::Down(Forward)),
    (Char('k'), Action::Down(Back)), (Char('j'), Action::Down(Forward)),
];
#[rustfmt::skip]
const VIEWS: Keys = &[
    (Char('1'), Action::Show(Heatmap)), (Char('2'), Action::Show(Strip)),
    (Char('3'), Action::Show(Clock)), (Char('4'), Action::Show(Fold)),
    (Char('5'), Action::Show(Codes)),
    (Tab, Action::CycleView(Forward)), (BackTab, Action::CycleView(Back)),
];
#[rustfmt::skip]
const SPEED: Keys = &[
    (Char('+'), Action::Speed(Forward)), (Char('='), Action::Speed(Forward)),
    (Char('-'), Action::Speed(Back)),
];
const DAY: Keys = &[(Char('d'), Action::Day(Forward)), (Char('D'), Action::Day(Back))];
const WEEKDAY: Keys = &[(Char('w'), Action::Weekday(Forward)), (Char('W'), Action::Weekday(Back))];
const JUMP: Keys = &[(Char('n'), Action::Jump(Forward)), (Char('N'), Action::Jump(Back))];
const SAME: Keys = &[(Char('s'), Action::SameCount(Forward)), (Char('S'), Action::SameCount(Back))];
const CENTURY: Keys = &[(PageUp, Action::Century(Back)), (PageDown, Action::Century(Forward))];
const EDGE: Keys = &[(Home, Action::CycleEdge(Back)), (End, Action::CycleEdge(Forward))];
const GO_TO: Keys = &[(Char('/'), Action::OpenPrompt), (Char(':'), Action::OpenPrompt)];
const PLAY: Keys = &[(Char(' '), Action::TogglePlay)];
const CLOSER: Keys = &[(Enter, Action::LookCloser)];
const CLOSE: Keys = &[(Esc, Action::Close)];
const NEXT: Keys = &[
    (Right, Action::Tour(Forward)),
    (Enter, Action::Tour(Forward)),
    (Char('l'), Action::Tour(Forward)),
    (PageDown, Action::Tour(Forward)),
];
const PREVIOUS: Keys =
    &[(Left, Action::Tour(Back)), (Char('h'), Action::Tour(Back)), (PageUp, Action::Tour(Back))];

/// The first binding in scope wins, and a narrow footer drops its hints from the bottom up.
#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(TOUR, "→", "next", "", NEXT),
    bind(TOUR, "←", "back", "", PREVIOUS),
    bind(TOUR, "esc", "leave", "", CLOSE),
    bind(Scope::Only(Mode::Prompt), "enter", "go", "", &[(Enter, Action::Submit)]),
    bind(Scope::Only(Mode::Prompt), "esc", "cancel", "", CLOSE),
    bind(Scope::Only(Mode::Help), "esc", "close", "", &[(Esc, Action::Close), (Char('?'), Action::Close)]),
    bind(Scope::Only(Mode::Why), "esc", "close", "", &[(Esc, Action::Close), (Char('e'), Action::Close)]),
    bind(Scope::Only(Mode::Why), "d/D", "day", "", DAY),
    bind(Scope::Only(Mode::Why), "w/W", "weekday", "", WEEKDAY),
    bind(Scope::Only(Mode::Why), "pgup/dn", "century", "", CENTURY),

    bind(on(&[Clock]), "space", "play", "play, pause", PLAY),
    bind(on(&[Clock]), "n/N", "jump", "watch a jump", JUMP),
    bind(on(&[Clock]), "←→", "step", "a year or a step", ACROSS),
    bind(on(&[Clock]), "+/-", "speed", "faster, slower", SPEED),
    bind(on(&[Heatmap]), "←→", "weekday", "weekday", ACROSS),
    bind(on(&[Heatmap]), "↑↓", "day", "row", DOWN),
    bind(on(&[Heatmap]), "enter", "years", "see the years", CLOSER),
    bind(on(&[Strip, Fold]), "←→", "year", "one year", ACROSS),
    bind(on(&[Strip]), "↑↓", "28 years", "28 years", DOWN),
    bind(on(&[Clock]), "↑↓", "", "28 years", DOWN),
    bind(on(&[Fold]), "↑↓", "row", "one row", DOWN),
    bind(on(&[Fold]), "f", "jumps on/off", "ignore the jumps", &[(Char('f'), Action::ToggleJumps)]),
    bind(on(&[Strip]), "n/N", "jump", "next jump, back", JUMP),
    bind(on(&[Strip, Fold]), "space", "play", "play, pause", PLAY),
    bind(on(&[Strip, Fold]), "+/-", "", "faster, slower", SPEED),
    bind(on(&[Codes]), "↑↓", "code", "code", DOWN),
    bind(on(&[Codes]), "←→", "column", "column", ACROSS),
    bind(on(&[Codes]), "p", "play as printed", "play as printed", &[(Char('p'), Action::PlayPrinted)]),
    bind(on(&[Strip, Fold, Codes]), "enter", "clock", "see the clock", CLOSER),
    bind(on(&[Heatmap, Fold, Codes]), "n/N", "", "next jump, back", JUMP),
    bind(on(&[Heatmap]), "t", "tour", "", &[(Char('t'), Action::StartTour)]),
    bind(on(&[Heatmap]), "a", "all days", "all 31 days", &[(Char('a'), Action::ToggleAllDays)]),
    bind(on(&[Heatmap]), "r", "Table 2", "Table 2", &[(Char('r'), Action::ToggleTable2)]),

    bind(ALL, "1-5 tab", "", "view", VIEWS),
    bind(ALL, "e", "why 17", "why 17", &[(Char('e'), Action::OpenWhy)]),
    bind(ALL, "/", "go to", "go to (also :)", GO_TO),
    bind(ALL, "d/D", "day", "next day, back", DAY),
    bind(ALL, "w/W", "weekday", "next weekday, back", WEEKDAY),
    bind(ALL, "s/S", "same count", "same count", SAME),
    bind(ALL, "pgup/dn", "", "100 years", CENTURY),
    bind(ALL, "home/end", "", "ends of the cycle", EDGE),
    bind(ALL, ".", "", "this year", &[(Char('.'), Action::ThisYear)]),
    bind(ALL, "t", "", "tour", &[(Char('t'), Action::StartTour)]),
    bind(ALL, "esc", "", "", CLOSE),
    bind(ALL, "?", "help", "", &[(Char('?'), Action::OpenHelp)]),
    bind(ALL, "q", "quit", "quit", &[(Char('q'), Action::Quit)]),

    bind(Scope::Control, "ctrl-c", "", "quit", &[(Char('c'), Action::Quit)]),
    bind(Scope::Control, "ctrl-z", "", "suspend", &[(Char('z'), Action::Suspend)]),
    bind(Scope::Control, "ctrl-l", "", "repaint", &[(Char('l'), Action::Repaint)]),
];
