use cal28::gregorian::{Clock, Crossing, Jump, Kind, Trial};

use crate::tui::words::phrases::{Paragraph, amount, at, either_way};

pub const YEARS: &str = "years";
pub const JUMP: &str = "jump";
pub const CALENDAR: &str = "true count";

pub fn question(crossing: Crossing) -> String {
    let (from, year) = (at(crossing.jump.from), crossing.jump.year);
    format!("Jump from {from} in {year}: for how many years is the count then right?")
}

pub fn then(second: Jump) -> String {
    if second.steps == 0 { "then stay".into() } else { format!("then {}", second.steps) }
}

pub fn verdict(trial: Trial) -> String {
    let (steps, lasts) = (trial.jump.steps, amount(trial.lasts, "year"));
    match trial.first_wrong {
        Some(year) if trial.lasts == 0 => format!("Jump {steps} is wrong at once, in {year}."),
        Some(year) => {
            format!("Jump {steps} gives the right count for {lasts}, and a wrong one in {year}.")
        }
        None => format!("Jump {steps} is right until the years end."),
    }
}

/// Why the code has the jump or jumps that it has.
pub fn reasons(crossing: Crossing, trial: Trial) -> [Paragraph; 2] {
    if let Some(back) = crossing.second_jump {
        return [why_out(crossing).into(), why_back(crossing.jump, back).into()];
    }
    let rule = || {
        format!(
            "{} (page 3). Any other jump lands on a wrong kind of year. That can have the right \
             count, by luck, but not for long.",
            only_17()
        )
    };
    let detours = "For some days and weekdays no single jump fits.";
    [
        luck(crossing, trial).unwrap_or_else(rule).into(),
        Paragraph::with_key(detours, "Press x to see such a detour."),
    ]
}

/// Says so if a tried jump shows right counts in years whose calendar it gets wrong.
fn luck(Crossing { pair, .. }: Crossing, trial: Trial) -> Option<String> {
    let (Jump { year, to, .. }, wrong) = (trial.jump, trial.first_wrong?);
    let years = year.through(wrong).filter(|&it| it < wrong && trial.second_jump.is_some());
    let mut shown =
        years.map(|it| (it, pair.kind_at(to.wrapping_add(it.since(year))).first_year()));
    let (year, like) = shown.find(|&(it, like)| !it.has_same_calendar(like))?;
    let fault = match (like.first_weekday(), like.is_leap()) {
        (weekday, _) if weekday != year.first_weekday() => format!("starts {year} on a {weekday}"),
        (_, true) => format!("makes {year} a leap year"),
        (_, false) => format!("gives {year} no leap day"),
    };
    Some(format!(
        "That is luck: a wrong kind of year can have the right count. After this jump the clock \
         {fault}, which is wrong. {} (page 3).",
        only_17()
    ))
}

fn only_17() -> String {
    let back = Clock::PLACES - Kind::JUMP;
    format!("Only {} forward, or {back} back, makes up for the skipped leap day", Kind::JUMP)
}

fn why_out(crossing: Crossing) -> String {
    let Crossing { pair, year, jump, .. } = crossing;
    let fitting = (1..Clock::PLACES).filter(|&steps| crossing.trial(steps).lasts > 0).count();
    format!(
        "Why {steps}? The mixed year {year} has a count of {count}. Neither a step nor jump {} \
         lands on a {count}. But a wrong kind of year can have the right count: any of the \
         {fitting} bars would do. The tallest is {steps}, by luck, as in the paper.",
        Kind::JUMP,
        steps = jump.steps,
        count = pair.count(year),
    )
}

/// Why the second jump of a detour has its size: without the step of its own year, each jump makes
/// a part of the 16 steps for the skipped day. Jumps of 23 are counted backwards, as 6 + 6 = 12.
fn why_back(out: Jump, back: Jump) -> String {
    let (first, second, year) = (out.steps, back.steps, back.year);
    let (owed, turn) = (Kind::A_DAY_EARLIER, Clock::PLACES);
    let (jump, [one, other], way) = if first < owed {
        (format!("Jump {first} is"), [first - 1, second - 1], "forward")
    } else {
        (either_way(first) + ":", [turn + 1 - first, turn + 1 - second], "back")
    };
    let sum = format!("{one} + {other} = {} {way}", one + other).replace(' ', "\u{a0}");
    format!(
        "Why then {second}? The skipped day is {} steps back, or {owed} forward. {jump} the new \
         year's step and {one} {way}. In {year}, jump {second} adds the rest and reaches the true \
         kind: {sum}.",
        turn - owed,
    )
}
