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
mod pages;
mod playback;
mod prompt;
mod sweep;
pub mod tour;
mod years;

use cal28::{
    english::Reading,
    gregorian::{Code, Date, Pair, Weekday, Year},
};

pub use answer::{Answer, List, Outcome, OwnClock, Picture, Wait};
pub use movement::{Move, Movement};
pub use notice::Notice;
pub use playback::{Playback, Walk};
pub use prompt::Prompt;
pub use sweep::Sweep;
pub use tour::{Step, story::FRIDAY_13};
pub use years::nearest_of_kind;

use super::{
    action::{Action, Way},
    tabs::{Page, View},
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
    /// Where the tour was left.
    bookmark: Option<tour::Bookmark>,
    /// Whether the last key was a 1 that may begin the number of a tour step, such as 12.
    typed_a_1: bool,
    /// Which screenful is shown of a page or help that is too long for one.
    pub screenful: usize,
    /// The jump picked on the page "Try any jump".
    tried: Option<u8>,
    /// The page that explains what the last action did.
    explanation: Option<Page>,
    /// The animation of the tour's step, or of a page.
    pub movement: Movement,
    /// Remarks on the last action, shown until the next.
    pub notices: Vec<Notice>,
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

#[derive(Clone, Debug)]
pub enum Overlay {
    Tour(Step),
    Help,
    Page(Page),
    /// The pages' questions, with one selected.
    PageList(Page),
    Prompt(Box<Prompt>),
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
            bookmark: None,
            typed_a_1: false,
            screenful: 0,
            tried: None,
            explanation: None,
            movement: Movement::default(),
            notices: Vec::new(),
            week_start: opening.week_start,
            today,
        };
        app.follow(opening.reading);
        if opening.tour {
            app.resume_tour();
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
        let (explanation, follows_a_1) = (self.explanation, self.typed_a_1);
        if !matches!(action, Action::Tick(_)) {
            self.notices.clear();
            (self.explanation, self.typed_a_1) = (None, false);
            self.sweep = Sweep::default();
            self.screenful = if action == Action::More { self.screenful + 1 } else { 0 };
        }
        let had_overlay = self.overlay.is_some();
        if let Some(Overlay::Tour(step)) = self.overlay.take_if(|it| !it.outlasts(&action)) {
            self.leave_tour(step, matches!(action, Action::OpenPrompt | Action::Paste(_)));
        }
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

            Action::Explain => self.explain(explanation),
            Action::ListPages(page) => self.overlay = Some(Overlay::PageList(page)),
            Action::ToggleList => self.toggle_list(),
            Action::OpenPage(page) => self.open_page(page),
            Action::TurnPage(way) => self.turn_page(way),
            Action::Skip(way) => self.go_to_skip(way),
            Action::TryJump(steps) => self.tried = Some(steps),
            Action::TryNextJump(way) => self.try_next_jump(way),
            Action::ShowDetour => self.show_detour(),

            Action::OpenHelp => self.overlay = Some(Overlay::Help),
            Action::OpenPrompt => self.edit_prompt(|_| {}),
            Action::Edit(request) => self.edit_prompt(|prompt| prompt.edit(request)),
            Action::Paste(text) => self.edit_prompt(|prompt| prompt.paste(&text)),
            Action::LongPaste => self.notify(Notice::LongPaste),
            Action::Submit => self.submit_prompt(),
            Action::SubmitMended => self.submit_mended(),
            Action::OpenTour => self.resume_tour(),
            Action::TourStep(number) => self.open_step_number(number),
            Action::TourDigit(digit) => self.type_step_digit(digit, follows_a_1),
            Action::Tour(way) => self.step_tour(way),
            Action::Pause => self.movement.pause(),
            Action::Replay => self.movement.restart(),
            Action::Close if had_overlay => {}
            Action::Close if self.is_tour_interrupted() => self.resume_tour(),
            Action::Close if is_on_answer => self.close_answer(),
            Action::Close => self.leave_printed_code(),

            Action::Unbound(key) => self.notify(match self.overlay {
                Some(Overlay::Tour(_)) => Notice::UnboundInTour(key),
                Some(Overlay::Prompt(_)) => Notice::UnboundInPrompt(key),
                _ => Notice::Unbound(key),
            }),
            // The event loop suspends by itself, and passes this on only if it cannot.
            Action::Suspend => self.notify(Notice::NoShell),
            Action::Screenful(index) => self.screenful = index,
            Action::More | Action::Repaint | Action::Quit => {}
        }
        if self.overlay.is_none() && self.step_under_prompt().is_some() {
            // The prompt was closed with no question.
            self.resume_tour();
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

impl Overlay {
    /// Whether the overlay stays open. Most actions close it, so that a key which the help lists
    /// works from the help.
    fn outlasts(&self, action: &Action) -> bool {
        match action {
            Action::Tick(_)
            | Action::Suspend
            | Action::LongPaste
            | Action::More
            | Action::Screenful(_)
            | Action::Unbound(_) => true,
            Action::Day(_)
            | Action::Weekday(_)
            | Action::Skip(_)
            | Action::TryJump(_)
            | Action::TryNextJump(_)
            | Action::ShowDetour => matches!(self, Self::Page(_)),
            Action::TurnPage(_) | Action::ToggleList => {
                matches!(self, Self::Page(_) | Self::PageList(_))
            }
            Action::SwitchStrokes => matches!(self, Self::Tour(_) | Self::Page(_)),
            Action::Tour(_)
            | Action::TourStep(_)
            | Action::TourDigit(_)
            | Action::Pause
            | Action::Replay => matches!(self, Self::Tour(_)),
            Action::Edit(_) | Action::Paste(_) | Action::Submit | Action::SubmitMended => {
                matches!(self, Self::Prompt(_))
            }
            _ => false,
        }
    }
}
