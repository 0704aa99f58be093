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
    app::{App, Offer, Step},
    signpost::Signpost,
    tabs::{
        Page,
        View::{self, Clock, Codes, Fold, Heatmap, Strip, Years},
    },
    words::keys::{self as say, KeyText},
};

pub struct Binding {
    pub scope: Scope,
    pub keys: Keys,
    pub text: KeyText,
}

#[derive(Clone, Copy)]
pub enum Scope {
    /// On every screen, with Ctrl held.
    Control,
    /// In every view, and on an answer.
    Everywhere,
    AllViews,
    /// In every view, while the function returns true.
    AllViewsWhile(fn(&App) -> bool),
    Views(&'static [View]),
    Only(Mode),
    /// In a mode, while the function returns true.
    While(Mode, fn(&App) -> bool),
    /// In the tour's last step, which lists these keys as things to try.
    Ending,
}

type Keys = &'static [(KeyCode, Action)];

const fn bind(scope: Scope, keys: Keys, text: KeyText) -> Binding {
    Binding { scope, keys, text }
}

const ALL: Scope = Scope::AllViews;
const ANYWHERE: Scope = Scope::Everywhere;
const TOUR: Scope = Scope::Only(Mode::Tour);
const PROMPT: Scope = Scope::Only(Mode::Prompt);
const HELP: Scope = Scope::Only(Mode::Help);
const ANSWER: Scope = Scope::Only(Mode::Answer);
const PAGES: Scope = Scope::Only(Mode::Pages);
const PAGE_LIST: Scope = Scope::Only(Mode::PageList);

const ON_DIAL: Scope = Scope::While(Mode::Answer, |app| app.own_clock().is_some());
const IN_MONTHS: Scope = Scope::While(Mode::Answer, |app| app.own_clock().is_none());
const FROM_TOUR: Scope = Scope::While(Mode::Answer, App::is_tour_interrupted);
const NOT_FROM_TOUR: Scope = Scope::While(Mode::Answer, |app| !app.is_tour_interrupted());
const ANY_JUMP: Scope = Scope::While(Mode::Pages, |app| app.page() == Some(Page::AnyJump));
const WHICH_YEAR: Scope = Scope::While(Mode::Pages, |app| app.page() == Some(Page::WhichYear));
const OFFERS_TEXT: Scope =
    Scope::While(Mode::Prompt, |app| matches!(app.offer(), Some(Offer::Question(..))));
const OFFERS_SCREEN: Scope = Scope::While(Mode::Prompt, |app| {
    matches!(app.offer(), Some(Offer::Signpost(Signpost::Screen(..))))
});
const DIAL_PAGE: Scope = Scope::Only(Mode::DialPage);
const MOVING: Scope = Scope::While(Mode::Tour, |app| app.movement().is_playing());
const ABOUT_TO_MOVE: Scope = Scope::While(Mode::Tour, |app| app.movement().is_waiting());
const PAUSED: Scope = Scope::While(Mode::Tour, |app| app.movement().is_paused());
const NOT_PAUSED: Scope = Scope::While(Mode::Tour, |app| !app.movement().is_paused());
const MOVED: Scope = Scope::While(Mode::Tour, |app| app.movement().is_over() && !is_at_end(app));
const CAN_MOVE: Scope = Scope::While(Mode::Tour, |app| !app.movement().is_empty());

pub fn is_at_end(app: &App) -> bool {
    app.tour().map(|it| &it.step) == Step::ALL.last()
}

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
    (Char('5'), Action::Show(Codes)), (Char('6'), Action::Show(Years)),
    (Tab, Action::CycleView(Forward)), (BackTab, Action::CycleView(Back)),
];
#[rustfmt::skip]
const SPEED: Keys = &[
    (Char('+'), Action::Speed(Forward)), (Char('='), Action::Speed(Forward)),
    (Char('-'), Action::Speed(Back)),
];
#[rustfmt::skip]
const TURN_PAGE: Keys = &[
    (Left, Action::TurnPage(Back)), (Right, Action::TurnPage(Forward)),
    (Char('h'), Action::TurnPage(Back)), (Char('l'), Action::TurnPage(Forward)),
    (BackTab, Action::TurnPage(Back)), (Tab, Action::TurnPage(Forward)),
    (Enter, Action::TurnPage(Forward)),
];
#[rustfmt::skip]
const CHOOSE: Keys = &[
    (Up, Action::TurnPage(Back)), (Down, Action::TurnPage(Forward)),
    (Char('k'), Action::TurnPage(Back)), (Char('j'), Action::TurnPage(Forward)),
];
#[rustfmt::skip]
const NUMBERED_PAGE: Keys = &[
    (Char('1'), Action::OpenPage(Page::ALL[0])), (Char('2'), Action::OpenPage(Page::ALL[1])),
    (Char('3'), Action::OpenPage(Page::ALL[2])), (Char('4'), Action::OpenPage(Page::ALL[3])),
    (Char('5'), Action::OpenPage(Page::ALL[4])), (Char('6'), Action::OpenPage(Page::ALL[5])),
    (Char('7'), Action::OpenPage(Page::ALL[6])),
];
#[rustfmt::skip]
const TRY: Keys = &[
    (Up, Action::TryNextJump(Forward)), (Down, Action::TryNextJump(Back)),
    (Char('k'), Action::TryNextJump(Forward)), (Char('j'), Action::TryNextJump(Back)),
];
#[rustfmt::skip]
const SKIP: Keys = &[
    (Char('n'), Action::Skip(Forward)), (Char('N'), Action::Skip(Back)),
    (PageDown, Action::Skip(Forward)), (PageUp, Action::Skip(Back)),
];
#[rustfmt::skip]
const NUMBERED_STEP: Keys = &[
    (Char('0'), Action::TourDigit(0)), (Char('1'), Action::TourDigit(1)),
    (Char('2'), Action::TourDigit(2)), (Char('3'), Action::TourDigit(3)),
    (Char('4'), Action::TourDigit(4)), (Char('5'), Action::TourDigit(5)),
    (Char('6'), Action::TourDigit(6)), (Char('7'), Action::TourDigit(7)),
    (Char('8'), Action::TourDigit(8)), (Char('9'), Action::TourDigit(9)),
    (Home, Action::TourStep(1)), (End, Action::TourStep(Step::ALL.len())),
];
const MORE: Keys = &[(Char(' '), Action::More), (Down, Action::More), (Up, Action::More)];
const CALENDAR: Keys =
    &[(Char('c'), Action::SameCalendar(Forward)), (Char('C'), Action::SameCalendar(Back))];
const OPEN_TOUR: Keys = &[(Char('t'), Action::OpenTour)];
const DAY: Keys = &[(Char('d'), Action::Day(Forward)), (Char('D'), Action::Day(Back))];
const WEEKDAY: Keys = &[(Char('w'), Action::Weekday(Forward)), (Char('W'), Action::Weekday(Back))];
const JUMP: Keys = &[(Char('n'), Action::Jump(Forward)), (Char('N'), Action::Jump(Back))];
const COUNT: Keys =
    &[(Char('s'), Action::SameCount(Forward)), (Char('S'), Action::SameCount(Back))];
const CENTURY: Keys = &[(PageUp, Action::Century(Back)), (PageDown, Action::Century(Forward))];
const EDGE: Keys = &[(Home, Action::CycleEdge(Back)), (End, Action::CycleEdge(Forward))];
const ASK: Keys = &[(Char('/'), Action::OpenPrompt), (Char(':'), Action::OpenPrompt)];
const PLAY: Keys = &[(Char(' '), Action::TogglePlay)];
const STROKES: Keys = &[(Char('b'), Action::SwitchStrokes)];
const CLOSER: Keys = &[(Enter, Action::LookCloser)];
const CLOSE: Keys = &[(Esc, Action::Close)];
const NEXT: Keys = &[
    (Right, Action::Tour(Forward)),
    (Enter, Action::Tour(Forward)),
    (Char(' '), Action::Tour(Forward)),
    (Char('l'), Action::Tour(Forward)),
    (PageDown, Action::Tour(Forward)),
];
#[rustfmt::skip]
const ONE_MOVE: Keys = &[
    (Left, Action::TourMove(Back)), (Right, Action::TourMove(Forward)),
    (Char('h'), Action::TourMove(Back)), (Char('l'), Action::TourMove(Forward)),
];
const ALL_PAGES: Keys = &[(Char('a'), Action::AllPages)];
const PREVIOUS: Keys =
    &[(Left, Action::Tour(Back)), (Char('h'), Action::Tour(Back)), (PageUp, Action::Tour(Back))];

/// The first binding in scope wins, and a narrow footer drops its hints from the bottom up.
#[rustfmt::skip]
pub const BINDINGS: &[Binding] = &[
    bind(PAUSED, ONE_MOVE, say::STEP),
    bind(PAUSED, NEXT, say::GO_ON),
    bind(MOVING, &[(Char(' '), Action::Pause)], say::PAUSE),
    bind(ABOUT_TO_MOVE, NEXT, say::WATCH),
    bind(MOVING, NEXT, say::FINISH),
    bind(MOVED, NEXT, say::NEXT),
    bind(Scope::While(Mode::Tour, is_at_end), NEXT, say::UNLISTED),
    bind(Scope::Ending, &[(Char('n'), Action::WatchJump)], say::TRY_A_JUMP),
    bind(Scope::Ending, &[(Char('e'), Action::ExplainJump)], say::TRY_WHY),
    bind(Scope::Ending, ASK, say::TRY_A_BIRTHDAY),
    bind(PAUSED, PREVIOUS, say::UNLISTED),
    bind(NOT_PAUSED, PREVIOUS, say::BACK),
    bind(CAN_MOVE, &[(Char('r'), Action::Replay)], say::REPLAY),
    bind(TOUR, NUMBERED_STEP, say::NUMBERED_STEP),
    bind(TOUR, ASK, say::ASK),
    bind(TOUR, STROKES, say::UNLISTED),
    bind(TOUR, &[(Char('q'), Action::Quit)], say::UNLISTED),
    bind(TOUR, CLOSE, say::LEAVE),

    bind(PROMPT, &[(Enter, Action::Submit)], say::SUBMIT),
    bind(OFFERS_TEXT, &[(Tab, Action::TakeOffer)], say::ASK_AS_OFFERED),
    bind(OFFERS_SCREEN, &[(Tab, Action::TakeOffer)], say::OPEN_OFFERED),
    bind(PROMPT, CLOSE, say::CANCEL),

    bind(HELP, MORE, say::UNLISTED),
    bind(HELP, &[(Esc, Action::Close), (Char('?'), Action::Close)], say::CLOSE),

    bind(ANSWER, ACROSS, say::DATE),
    bind(ON_DIAL, DOWN, say::YEAR_OF_ANSWER),
    bind(IN_MONTHS, DOWN, say::MONTH),
    bind(ANSWER, ASK, say::ASK),
    bind(ON_DIAL, WEEKDAY, say::WEEKDAY),
    bind(IN_MONTHS, WEEKDAY, say::WEEKDAY.help_only()),
    bind(ON_DIAL, PLAY, say::PLAY),
    bind(ON_DIAL, SPEED, say::SPEED.help_only()),
    bind(ON_DIAL, STROKES, say::STROKES),
    bind(ANSWER, &[(Char('e'), Action::Explain)], say::EXPLAIN),
    bind(FROM_TOUR, CLOSE, say::BACK_TO_TOUR),
    bind(Scope::While(Mode::Answer, App::has_wandered_from_tour), OPEN_TOUR, say::RESUME_TOUR),
    bind(NOT_FROM_TOUR, CLOSE, say::CLOSE),
    bind(ANSWER, &[(Char('q'), Action::Quit)], say::QUIT.help_only()),
    bind(ANSWER, &[(Char('?'), Action::OpenHelp)], say::HELP),

    bind(DIAL_PAGE, ALL_PAGES, say::ALL_PAGES),
    bind(DIAL_PAGE, &[(Right, Action::AllPages), (Enter, Action::AllPages)], say::UNLISTED),
    bind(DIAL_PAGE, NUMBERED_PAGE, say::UNLISTED),
    bind(DIAL_PAGE, STROKES, say::UNLISTED),
    bind(DIAL_PAGE, MORE, say::UNLISTED),
    bind(DIAL_PAGE, &[(Esc, Action::Close), (Char('e'), Action::Close)], say::CLOSE),

    bind(PAGE_LIST, CHOOSE, say::CHOOSE),
    bind(PAGE_LIST, &[(Enter, Action::ReadPage), (Right, Action::ReadPage)], say::READ),
    bind(PAGE_LIST, ALL_PAGES, say::UNLISTED),
    bind(PAGE_LIST, NUMBERED_PAGE, say::UNLISTED),
    bind(PAGE_LIST, &[(Esc, Action::Close), (Char('e'), Action::Close)], say::CLOSE),

    bind(PAGES, TURN_PAGE, say::TURN_PAGE),
    bind(PAGES, NUMBERED_PAGE, say::UNLISTED),
    bind(ANY_JUMP, TRY, say::TRY_JUMP),
    bind(ANY_JUMP, &[(Char('x'), Action::ShowDetour)], say::DETOUR),
    bind(WHICH_YEAR, &[(Char('x'), Action::ShowDetour)], say::DETOUR),
    bind(PAGES, ALL_PAGES, say::ALL_PAGES),
    bind(PAGES, WEEKDAY, say::WEEKDAY),
    bind(PAGES, DAY, say::DAY),
    bind(PAGES, SKIP, say::SKIP),
    bind(PAGES, STROKES, say::UNLISTED),
    bind(PAGES, MORE, say::UNLISTED),
    bind(PAGES, &[(Esc, Action::Close), (Char('e'), Action::Close)], say::CLOSE),

    bind(on(&[Heatmap]), ACROSS, say::COLUMN_OF_WEEKDAYS),
    bind(on(&[Heatmap]), DOWN, say::ROW_OF_DAYS),
    bind(on(&[Heatmap]), CLOSER, say::TO_STRIP),
    bind(on(&[Heatmap]), &[(Char('a'), Action::ToggleAllDays)], say::ALL_DAYS),
    bind(on(&[Heatmap]), &[(Char('r'), Action::ToggleTable2)], say::TABLE_2),

    bind(on(&[Clock]), PLAY, say::PLAY),
    bind(on(&[Clock]), JUMP, say::WATCH_JUMP),
    bind(on(&[Clock]), ACROSS, say::STEP),
    bind(on(&[Clock]), &[(Char('y'), Action::NextLabels)], say::LABELS),
    bind(on(&[Clock]), STROKES, say::STROKES),

    bind(on(&[Years]), ACROSS, say::KIND_ACROSS),
    bind(on(&[Years]), DOWN, say::KIND_DOWN),
    bind(on(&[Years]), CALENDAR, say::SAME_CALENDAR),

    bind(on(&[Strip, Fold]), ACROSS, say::YEAR),
    bind(on(&[Fold]), DOWN, say::ROW),
    bind(on(&[Fold]), &[(Char('f'), Action::ToggleJumps)], say::IGNORE_JUMPS),
    bind(on(&[Strip, Years]), COUNT, say::SAME_COUNT),
    bind(on(&[Strip, Fold, Years]), PLAY, say::PLAY),
    bind(on(&[Strip]), JUMP, say::JUMP),
    bind(on(&[Strip, Clock]), DOWN, say::TURN),
    bind(on(&[Strip, Clock, Fold, Years]), SPEED, say::SPEED),

    bind(on(&[Codes]), DOWN, say::CODE),
    bind(on(&[Codes]), ACROSS, say::CLOCK),
    bind(on(&[Codes]), &[(Char('p'), Action::PlayPrinted)], say::PLAY_PRINTED),

    bind(on(&[Strip, Fold, Codes, Years]), CLOSER, say::TO_CLOCK),
    bind(on(&[Heatmap, Fold, Codes, Years]), JUMP, say::JUMP.help_only()),
    bind(on(&[Heatmap, Clock, Fold, Codes]), COUNT, say::SAME_COUNT.help_only()),
    bind(ANYWHERE, VIEWS, say::VIEWS),
    bind(ALL, ASK, say::ASK),
    bind(ALL, DAY, say::DAY),
    bind(ALL, WEEKDAY, say::WEEKDAY),
    bind(ANYWHERE, CENTURY, say::CENTURY),
    bind(ANYWHERE, EDGE, say::EDGE),
    bind(ANYWHERE, &[(Char('.'), Action::ThisYear)], say::THIS_YEAR),
    bind(Scope::AllViewsWhile(App::is_tour_interrupted), CLOSE, say::BACK_TO_TOUR),
    bind(Scope::AllViewsWhile(App::has_wandered_from_tour), OPEN_TOUR, say::RESUME_TOUR),
    bind(ANYWHERE, OPEN_TOUR, say::TOUR),
    bind(ALL, CLOSE, say::UNLISTED),
    bind(ALL, &[(Char('e'), Action::Explain)], say::EXPLAIN),
    bind(ALL, &[(Char('?'), Action::OpenHelp)], say::HELP),
    bind(ALL, &[(Char('q'), Action::Quit)], say::QUIT),

    bind(Scope::Control, &[(Char('c'), Action::Quit)], say::INTERRUPT),
    bind(Scope::Control, &[(Char('z'), Action::Suspend)], say::SUSPEND),
    bind(Scope::Control, &[(Char('l'), Action::Repaint)], say::REPAINT),
];
