use cal28::gregorian::{Clock, Crossing, Jump, Kind, Trial};

use crate::tui::words::phrases::{amount, at};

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
pub fn reasons(crossing: Crossing, trial: Trial) -> [String; 2] {
    match crossing.second_jump {
        Some(back) => [why_out(crossing), why_back(crossing.jump, back)],
        None => [
            luck(crossing, trial).unwrap_or_else(|| {
                format!(
                    "Only {} makes up for the skipped leap day (page 3), and so lasts at least \
                     until the next one. Any other jump soon goes wrong, and needs a second.",
                    crossing.jump.steps
                )
            }),
            "For some days and weekdays no single jump fits. Press x to see such a detour.".into(),
        ],
    }
}

/// A count can be right after the clock has gone wrong about the year itself.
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
        "That is luck. After this jump the clock {fault}, which is wrong, but the counts happen \
         to agree for a while. Only {} makes up for the skipped leap day (page 3).",
        Kind::JUMP
    ))
}

fn why_out(crossing: Crossing) -> String {
    let Crossing { pair, year, jump, .. } = crossing;
    let fitting = (1..Clock::PLACES).filter(|&steps| crossing.trial(steps).lasts > 0).count();
    format!(
        "Why {steps}? The mixed year {year} has a count of {count}. Neither a step nor jump {} \
         lands on a {count}, so the hand borrows one from another kind. Any of the {fitting} bars \
         would do. The paper takes the tallest, which by luck is {steps}.",
        Kind::JUMP,
        steps = jump.steps,
        count = pair.count(year),
    )
}

fn why_back(out: Jump, back: Jump) -> String {
    let (paid, left, owed) = (out.steps - 1, back.steps - 1, Kind::A_DAY_EARLIER);
    let sum = format!("{paid} + {left} = {}", paid + left).replace(' ', "\u{a0}");
    let (year, steps) = (back.year, back.steps);
    let rest = if paid < owed {
        format!(
            ". When the luck ends in {year}, {steps} adds {left} extra and leads to the true \
             kind: {sum}"
        )
    } else {
        format!(
            ": too many. The hand cannot go back, so in {year} it goes round again: {sum}, or \
             {owed} and a turn of {}",
            Clock::PLACES
        )
    };
    format!(
        "Why then {steps}? The skipped day costs {owed} extra steps. A jump includes its year's \
         normal step, so {} is {paid} extra{rest}.",
        out.steps
    )
}
