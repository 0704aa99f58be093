//! The tour's titles and captions. A caption uses no word that an earlier one has not explained.

use cal28::gregorian::{Clock, Crossing, Kind, Pair, Paper, Year};

use super::phrases::{at, detours, from_to, list, spelled};
use crate::tui::app::Step;

pub fn title(step: Step) -> String {
    let title = match step {
        Step::Question => "A question",
        Step::LeapYears => "Leap years",
        Step::Kinds => "Kinds of year",
        Step::Clock => "The clock",
        Step::FourClocks => "Four clocks",
        Step::SkippedDay => "A skipped day",
        Step::Jump => "The jump",
        Step::MixedYear => "A mixed year",
        Step::DetourOut => "A detour",
        Step::DetourBack => "The detour ends",
        Step::Finding => "The finding",
        Step::Codes => "The codes",
    };
    format!("{}/{} {title}", step.number(), Step::ALL.len())
}

pub fn caption(step: Step) -> String {
    let scene = step.scene();
    let (pair, year) = (scene.pair, scene.year);
    let next_year = year.saturating_add(1);
    let kinds = Clock::PLACES;
    let at_the_skip =
        |caption: fn(Crossing) -> String| pair.crossing(next_year).map(caption).unwrap_or_default();
    match step {
        Step::Question => format!(
            "How many {pair}s does a year have? Call that its count. {year} has {}, and \
             {next_year} has {}. The counts look random, but a simple clock tells them all.",
            spelled(pair.count(year)),
            spelled(pair.count(next_year)),
        ),
        Step::LeapYears => "A year is 52 weeks and 1 day, so the next starts a day later in the \
             week. After a leap year, with its 29 February, it is two days. Every fourth year is a \
             leap year. But 2100 skips its leap day, as do three century years in four."
            .into(),
        Step::Kinds => format!(
            "A year starts on one of 7 days, and is a leap year or comes 1, 2 or 3 years after \
             one: {kinds} kinds of year. Years of one kind have the same calendar, and so the same \
             count. They take turns, in the positions #0 to #{}.",
            kinds - 1
        ),
        Step::Clock => format!(
            "Set the positions #0 to #{} round a dial, each with its count. \
             The hand takes one step a year, and shows that year's count. So far, so good: after \
             {kinds} years it is back.",
            kinds - 1
        ),
        Step::FourClocks => "Days 1 to 28 are in every month and share a clock: the 13th is a \
             Friday just when the 1st is a Sunday. Days 29, 30 and 31 are missing from \
             different months, so each has its own. Weekdays share too: start a year a day later, \
             and its Fridays are Saturdays. The kinds just move to other positions."
            .into(),
        Step::SkippedDay => at_the_skip(skipped_day),
        Step::Jump => at_the_skip(jump),
        Step::MixedYear => at_the_skip(mixed_year),
        Step::DetourOut => at_the_skip(detour_out),
        Step::DetourBack => at_the_skip(detour_back),
        Step::Finding => finding(),
        Step::Codes => codes(),
    }
}

fn skipped_day(crossing: Crossing) -> String {
    let (steps, next_year) = (Kind::A_DAY_EARLIER, crossing.year.saturating_add(1));
    let leap_days = steps / Kind::RHYTHM;
    format!(
        "{} skips its leap day, so {next_year} starts a day earlier than expected. The rhythm of \
         leap years goes on, so look at every fourth position. The one that starts a day earlier \
         is {steps} steps on. ({steps} years + {leap_days} leap days move the start {} days: 3 \
         weeks less a day.)",
        crossing.year,
        steps + leap_days,
    )
}

fn jump(Crossing { year, jump, .. }: Crossing) -> String {
    format!(
        "So the hand jumps: {} steps for the skipped day, and 1 as in every year. Count along: {}, \
         from {}. It jumps no sooner than it must: {year} happens to have the expected count, but \
         for {} one step would be wrong (✗).",
        Kind::A_DAY_EARLIER,
        jump.steps,
        from_to(jump.from, jump.to),
        jump.year,
    )
}

fn mixed_year(crossing: Crossing) -> String {
    let Crossing { pair, year, .. } = crossing;
    let shows = |position| pair.clock().value(position);
    format!(
        "Friday the 13th only ever jumps {usual}, but take {pair} (its kinds stand elsewhere). \
         {year} itself is mixed: one kind until February, another from March on. Its count is \
         {}, and neither kind has that: with no jump the hand would show {}, and with a jump of \
         {usual} it would show {}.",
        pair.count(year),
        shows(crossing.with_no_jump()),
        shows(crossing.after_the_jump()),
        usual = Kind::JUMP,
    )
}

fn detour_out(crossing: Crossing) -> String {
    let Crossing { pair, year, jump, .. } = crossing;
    format!(
        "So the hand makes a detour, to any position that shows {}. It takes the one that then \
         stays right longest. That happens to be {}, a jump of {}: the wrong kind of year, but by \
         luck right for {} years.",
        pair.count(year),
        at(jump.to),
        jump.steps,
        crossing.trial(jump.steps).lasts,
    )
}

fn detour_back(crossing: Crossing) -> String {
    let (out, back) = (crossing.jump, crossing.second_jump.unwrap_or(crossing.jump));
    format!(
        "In {} the luck ends, and the hand must pay the rest. The skipped day costs {} steps, on \
         top of each year's 1. The first jump was 1\u{a0}+\u{a0}{paid}, so this one is \
         1\u{a0}+\u{a0}{left}\u{a0}=\u{a0}{}. Now the hand is on the year's true kind again.",
        back.year,
        Kind::A_DAY_EARLIER,
        back.steps,
        paid = out.steps - 1,
        left = back.steps - 1,
    )
}

fn finding() -> String {
    let jumps = || Pair::basics().map(|pair| pair.code().jumps(Year::MIN).count());
    format!(
        "Here are {} years by position; then all repeats. Wolfdieter Lang's paper \"Four \
         Sequences of Length 28 and the Gregorian Calendar\" found how few jumps keep the hand \
         right all along: {} to {} are enough, for any day and weekday.",
        Year::CYCLE,
        jumps().min().unwrap_or(0),
        jumps().max().unwrap_or(0),
    )
}

fn codes() -> String {
    let misprinted = || Pair::basics().filter(|&pair| Paper::PRINTED.misprint(pair).is_some());
    let mut days: Vec<_> = misprinted().map(|pair| pair.day.ordinal()).collect();
    days.dedup();
    format!(
        "The paper writes the hand's way as a code: (the start or a jump), then the years until \
         the next. A detour is {}, which costs an extra turn. cal28 works out every code afresh, \
         and agrees with the paper but for {} misprints at the {}.",
        detours(),
        misprinted().count(),
        list(days),
    )
}
