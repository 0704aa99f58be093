//! The explorer's state, and what each action does to it. Nothing here knows the screen.

pub mod fold;
mod heatmap;
mod navigation;
mod playback;
mod prompt;
pub mod tour;
mod view;

use cal28::gregorian::{Code, Date, Day, Pair, Query, Weekday, Year};

pub use playback::{Playback, Walk};
pub use prompt::Prompt;
pub use view::View;

use super::{Options, action::Action};

const FRIDAY_13: Pair = Pair::new(Day::FIRST.wrapping_add(12), Weekday::Friday);

#[derive(Clone, Debug)]
pub struct App {
    pub pair: Pair,
    pub year: Year,
    pub view: View,
    pub playback: Playback,
    pub toggles: Toggles,
    /// The paper's code, while the clock plays it in place of the right one.
    pub printed: Option<Code>,
    pub overlay: Option<Overlay>,
    /// The tour's current step.
    pub tour: Option<usize>,
    /// An answer to the last action, shown until the next.
    pub notice: Option<String>,
    pub week_start: Weekday,
    today: Date,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Toggles {
    pub all_days: bool,
    pub table_2: bool,
    pub ignore_jumps: bool,
}

#[derive(Clone, Debug)]
pub enum Overlay {
    Help,
    Why,
    Prompt(Prompt),
}

impl App {
    pub fn new(options: &Options, query: Query, today: Date) -> Self {
        let mut app = Self {
            pair: FRIDAY_13,
            year: today.year(),
            view: options.view.unwrap_or(if options.play { View::Clock } else { View::Heatmap }),
            playback: Playback::default(),
            toggles: Toggles::default(),
            printed: None,
            overlay: None,
            tour: None,
            notice: None,
            week_start: options.week_start.unwrap_or(Weekday::Sunday),
            today,
        };
        app.follow(query);
        if options.tour {
            app.update(Action::StartTour);
        } else if options.play {
            app.update(Action::TogglePlay);
        }
        app
    }

    /// The code that moves the hand.
    pub fn code(&self) -> &Code {
        self.printed.as_ref().unwrap_or_else(|| self.pair.code())
    }

    /// Whether that code gives a wrong count this year, as only a misprinted one can.
    pub fn misreads(&self) -> bool {
        self.code().read(self.pair.clock(), self.year) != self.pair.count(self.year)
    }

    pub fn update(&mut self, action: Action) {
        if !matches!(action, Action::Tick(_)) {
            self.notice = None;
        }
        let had_overlay = self.overlay.is_some();
        self.overlay.take_if(|overlay| !overlay.outlasts(&action));
        match action {
            Action::Show(view) => self.show(view),
            Action::CycleView(way) => self.cycle_view(way),
            Action::LookCloser => {
                self.show(if self.view == View::Heatmap { View::Strip } else { View::Clock });
            }

            Action::Select(pair) => self.select(pair),
            Action::Day(way) => {
                self.select(Pair { day: self.pair.day.wrapping_add(way.sign()), ..self.pair });
            }
            Action::Weekday(way) => self.select(Pair {
                weekday: self.pair.weekday.wrapping_add(way.times(1)),
                ..self.pair
            }),
            Action::Across(way) => self.move_across(way),
            Action::Down(way) => self.move_down(way),
            Action::Scroll(way) => self.scroll(way),

            Action::GoTo(year) => self.go_to(year),
            Action::Century(way) => self.move_years(way.times(100)),
            Action::CycleEdge(way) => self.go_to_cycle_edge(way),
            Action::ThisYear => self.go_to(self.today.year()),
            Action::Jump(way) => self.go_to_jump(way),
            Action::SameCount(way) => self.go_to_same_count(way),

            Action::TogglePlay => self.toggle_play(),
            Action::PlayUntil(year) => self.playback.play_until(year),
            Action::PlayPrinted => self.play_printed(),
            Action::Speed(way) => self.change_speed(way),
            Action::Tick(elapsed) => self.tick(elapsed),

            Action::ToggleAllDays => self.toggles.all_days ^= true,
            Action::ToggleTable2 => self.toggles.table_2 ^= true,
            Action::ToggleJumps => self.toggles.ignore_jumps ^= true,

            Action::OpenHelp => self.overlay = Some(Overlay::Help),
            Action::OpenWhy => self.overlay = Some(Overlay::Why),
            Action::OpenPrompt => self.edit_prompt(|_| {}),
            Action::Edit(request) => self.edit_prompt(|prompt| prompt.edit(request)),
            Action::Paste(text) => self.edit_prompt(|prompt| prompt.paste(&text)),
            Action::Submit => self.submit_prompt(),
            Action::StartTour => self.stage_tour(0),
            Action::Tour(way) => self.step_tour(way),
            Action::Close if had_overlay && self.tour.is_none() => {}
            Action::Close => self.close(),

            // The event loop takes this one when it can.
            Action::Suspend => self.notify("There is no shell to suspend to; q quits."),
            Action::Repaint | Action::Quit => {}
        }
    }

    /// Leaves the tour and the printed code.
    fn close(&mut self) {
        if self.tour.take().is_some() | self.printed.take().is_some() {
            self.playback.settle();
            self.playback.pause();
        }
    }

    fn notify(&mut self, notice: impl Into<String>) {
        self.notice = Some(notice.into());
    }
}

impl Overlay {
    /// Any other action closes the overlay, so a key read in the help works at once.
    fn outlasts(&self, action: &Action) -> bool {
        match action {
            Action::Tick(_) | Action::Suspend => true,
            Action::Day(_) | Action::Weekday(_) | Action::Century(_) => matches!(self, Self::Why),
            Action::Edit(_) | Action::Paste(_) | Action::Submit => matches!(self, Self::Prompt(_)),
            _ => false,
        }
    }
}
