//! The explorer's state, and what each action does to it. Nothing here knows the screen.

mod answer;
mod codes;
mod controls;
pub mod fold;
mod follow;
mod heatmap;
mod movement;
mod navigation;
mod notice;
mod overlay;
mod pages;
mod playback;
mod prompt;
mod sweep;
pub mod tour;
mod wheel;
mod years;

use std::mem;

use cal28::{
    english::Reading,
    gregorian::{Code, Date, Pair, Weekday, Year},
};

pub use answer::{Answer, List, Outcome, OwnClock, Picture, Wait};
pub use movement::{Move, Movement};
pub use notice::Notice;
pub use overlay::{Effect, Overlay};
pub use pages::OpenPage;
pub use playback::{Playback, Walk};
pub use prompt::{Offer, Prompt};
pub use sweep::Sweep;
pub use tour::{Step, Tour, story::FRIDAY_13};
pub use wheel::Wheel;
pub use years::nearest_of_kind;

use super::{
    action::{Action, Way},
    tabs::{Explanation, View},
};

const LABELS: [Labels; 3] = [Labels::Counts, Labels::Positions, Labels::Kinds];

/// All that the explorer shows. The views draw it, and actions change it in [`App::update`].
#[derive(Clone, Debug)]
pub struct App {
    /// The selected day of the month and weekday: the paper's (d, D).
    pub pair: Pair,
    /// The selected year. With `pair` it gives the position of the hand.
    pub year: Year,
    /// The open tab.
    pub view: View,
    /// Whether the years are playing, how fast, and how far the hand is into a jump.
    pub playback: Playback,
    /// How far the drawn hand lags behind its position.
    pub sweep: Sweep,
    pub toggles: Toggles,
    pub labels: Labels,
    pub strokes: Strokes,
    /// The paper's code, while the clock plays it in place of the right one.
    pub printed: Option<Code>,
    /// The answer to a question. It stands in place of the view, and under any overlay.
    pub answer: Option<Answer>,
    /// What lies over the view or the answer, and takes the keys first.
    pub overlay: Option<Overlay>,
    /// The overlays under that one, the lowest first.
    covered: Vec<Overlay>,
    /// Where the tour was left.
    bookmark: Option<tour::Bookmark>,
    /// Remarks on the last action, shown until the next.
    pub notices: Vec<Notice>,
    pub wheel: Wheel,
    /// Whether the screen is for someone at the keys, and not for print.
    pub has_keys: bool,
    /// The first column of every table of weekdays.
    pub week_start: Weekday,
    pub today: Date,
}

/// How the explorer opens.
pub struct Opening {
    pub reading: Reading,
    pub view: View,
    pub play: bool,
    pub tour: bool,
    pub page: Option<Explanation>,
    pub has_keys: bool,
    pub week_start: Weekday,
}

/// The switches of the heat map and the fold.
#[derive(Clone, Copy, Debug, Default)]
pub struct Toggles {
    pub all_days: bool,
    pub table_2: bool,
    pub ignore_jumps: bool,
}

/// What the clock's labels say.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Labels {
    Counts,
    Positions,
    Kinds,
}

/// What a dial's rim, arcs and hand are drawn in. Dots need a font that has Braille.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Strokes {
    Dots,
    Characters,
}

impl App {
    pub fn new(opening: Opening, today: Date) -> Self {
        let mut app = Self {
            pair: FRIDAY_13,
            year: today.year(),
            view: opening.view,
            playback: Playback::default(),
            sweep: Sweep::default(),
            toggles: Toggles::default(),
            labels: Labels::Counts,
            strokes: Strokes::Dots,
            printed: None,
            answer: None,
            overlay: None,
            covered: Vec::new(),
            bookmark: None,
            notices: Vec::new(),
            wheel: Wheel::default(),
            has_keys: opening.has_keys,
            week_start: opening.week_start,
            today,
        };
        app.follow(opening.reading);
        if opening.tour {
            app.resume_tour();
        } else if let Some(explanation) = opening.page {
            app.open_explanation(explanation);
        } else if opening.play {
            app.close_answer();
            app.toggle_play();
        }
        app
    }

    /// The code that moves the hand.
    pub fn code(&self) -> &Code {
        self.printed.as_ref().unwrap_or_else(|| self.pair.code())
    }

    /// Whether [`Self::code`] gives a wrong count this year, as only a misprinted code can.
    pub fn misreads(&self) -> bool {
        self.code().read(self.pair.clock(), self.year) != self.pair.count(self.year)
    }

    pub fn update(&mut self, action: Action) {
        let mut last_notices = Vec::new();
        if !matches!(action, Action::Tick(_)) {
            last_notices = mem::take(&mut self.notices);
            self.sweep = Sweep::default();
        }
        let had_overlay = self.overlay.is_some();
        self.make_way_for(&action);
        let is_on_answer = self.answer.is_some() && self.overlay.is_none();
        match action {
            Action::Show(view) => self.show(view),
            Action::CycleView(way) => self.show(way.round(View::all(), &self.view)),
            Action::LookCloser => {
                self.show(if self.view == View::Heatmap { View::Strip } else { View::Clock });
            }

            Action::Select(pair) => self.select(pair),
            Action::ShowDate(date) => self.show_date(date),
            Action::ChooseDate(date) => self.choose_date(date),
            Action::AskOn(weekday) => self.ask_on(weekday),
            Action::Weekday(way) if is_on_answer => self.ask_on_next(way),
            Action::Day(way) => {
                self.step_to(Pair { day: self.pair.day.wrapping_add(way.sign()), ..self.pair });
            }
            Action::Weekday(way) => self.step_to(Pair {
                weekday: self.pair.weekday.wrapping_add(way.times(1)),
                ..self.pair
            }),
            Action::Across(way) => (self.controls().across)(self, way),
            Action::Down(way) => (self.controls().down)(self, way),
            Action::Scroll(way) => (self.controls().wheel)(self, way),

            Action::GoTo(year) => self.go_to(year),
            Action::PointAt(position) => self.point_at(position),
            Action::Century(way) => self.move_years(way.times(100)),
            Action::CycleEdge(way) => self.go_to_cycle_edge(way),
            Action::ThisYear => self.go_to(self.today.year()),
            Action::Jump(way) => self.go_to_jump(way),
            Action::SameCount(way) => self.go_to_same_count(way),
            Action::SameCalendar(way) => self.go_to_same_calendar(way),

            Action::TogglePlay => self.toggle_play(),
            Action::PlayPrinted => self.play_printed(),
            Action::Speed(way) => self.change_speed(way),
            Action::Tick(elapsed) => self.tick(elapsed),

            Action::ToggleAllDays => self.toggles.all_days ^= true,
            Action::ToggleTable2 => self.toggles.table_2 ^= true,
            Action::ToggleJumps => self.toggles.ignore_jumps ^= true,
            Action::NextLabels => self.labels = Way::Forward.round(LABELS, &self.labels),
            Action::SwitchStrokes => self.switch_strokes(),

            Action::Explain => self.explain(&last_notices),
            Action::ListPages(page) => self.overlay = Some(Overlay::PageList(page)),
            Action::AllPages => self.list_pages(),
            Action::ReadPage => self.read_listed_page(),
            Action::OpenPage(page) => self.open_page(page),
            Action::TurnPage(way) => self.turn_page(way),
            Action::Skip(way) => self.go_to_skip(way),
            Action::TryJump(steps) => self.try_jump(steps),
            Action::TryNextJump(way) => self.try_next_jump(way),
            Action::ShowDetour => self.show_detour(),

            Action::OpenHelp => self.overlay = Some(Overlay::Help(0)),
            Action::OpenPrompt => self.edit_prompt(|_| {}),
            Action::Edit(request) => self.edit_prompt(|prompt| prompt.edit(request)),
            Action::Paste(text) => self.edit_prompt(|prompt| prompt.paste(&text)),
            Action::LongPaste => self.notify(Notice::LongPaste),
            Action::Submit => self.submit_prompt(),
            Action::TakeOffer => self.take_offer(),
            Action::OpenTour => self.resume_tour(),
            Action::TourStep(number) => self.open_step_number(number),
            Action::TourDigit(digit) => self.type_step_digit(digit),
            Action::Tour(way) => self.step_tour(way),
            Action::TourMove(way) => self.make_one_move(way),
            Action::Pause => _ = self.movement_mut().map(Movement::pause),
            Action::Replay => _ = self.movement_mut().map(Movement::restart),
            Action::WatchJump => self.watch_the_tours_jump(),
            Action::ExplainJump => self.explain_the_early_jump(),
            Action::Close if had_overlay => {}
            Action::Close if self.is_tour_interrupted() => self.resume_tour(),
            Action::Close if is_on_answer => self.close_answer(),
            Action::Close => self.leave_printed_code(),

            Action::Unbound(key) => self.notify(match self.overlay {
                Some(Overlay::Tour(_)) => Notice::UnboundInTour(key),
                Some(Overlay::Prompt(_)) => Notice::UnboundInPrompt(key),
                _ => Notice::Unbound(key),
            }),
            // `input` has the terminal suspend, and passes this on only if it cannot.
            Action::Suspend => self.notify(Notice::NoShell),
            Action::Screenful(index) => self.show_screenful(index),
            Action::More => self.show_screenful(self.screenful() + 1),
            Action::Repaint | Action::Quit => {}
        }
    }

    fn switch_strokes(&mut self) {
        self.strokes = Way::Forward.round([Strokes::Dots, Strokes::Characters], &self.strokes);
        if self.overlay.is_some() {
            self.notify(Notice::Strokes(self.strokes));
        }
    }

    fn leave_printed_code(&mut self) {
        if self.printed.take().is_some() {
            self.playback.cut_short();
            self.playback.pause();
        }
    }

    fn notify(&mut self, notice: Notice) {
        self.notices.push(notice);
    }
}
