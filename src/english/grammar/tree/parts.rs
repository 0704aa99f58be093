//! Putting the parts of a tree together, and looking among them.

use super::{Choice, Dates, Days, Move, NthDay, Question, Side, Span, Time, Whether};
use crate::english::phrases::{Class, Cue, Name};
use crate::gregorian::recurrence::Quota;
use crate::gregorian::{Day, Month, Unit};

impl Question {
    /// The dates of a question that asks when, or whether, they come.
    pub const fn dates(&self) -> Option<&Dates> {
        match self {
            Self::Dates(dates) => Some(dates),
            Self::Whether(whether) => Some(whether.dates()),
            Self::Distance(_) | Self::Remainder(..) | Self::Age(_) => None,
        }
    }

    /// As [`dates`](Self::dates), but with the date that a yes or no is about.
    pub fn parts(&self) -> Option<Dates> {
        if let Self::Whether(whether) = self {
            Some(whether.parts())
        } else {
            self.dates().cloned()
        }
    }
}

impl Whether {
    /// The dates that are looked for, or that one date may be among.
    pub const fn dates(&self) -> &Dates {
        let (Self::Date(_, dates)
        | Self::Year(dates)
        | Self::Stretch(dates)
        | Self::Years(_, dates)) = self;
        dates
    }

    /// All its parts together.
    pub fn parts(&self) -> Dates {
        match self {
            Self::Date(Some(date), among) => date.clone().and(among.clone()),
            _ => self.dates().clone(),
        }
    }
}

impl Dates {
    pub fn says(&self, cue: Cue) -> bool {
        self.cues.contains(&cue)
    }

    pub fn says_any(&self, cues: &[Cue]) -> bool {
        cues.iter().any(|&cue| self.says(cue))
    }

    pub fn has(&self, days: &Days) -> bool {
        self.days.contains(days)
    }

    /// Whether it says more of a day than its weekday and month.
    pub fn names_a_day(&self) -> bool {
        use Days::{Edge, Named, Nth, Number, NumberOn, OfMonth};
        let mut days = self.days.iter();
        days.any(|it| {
            matches!(it, OfMonth(_) | Number(..) | NumberOn(..) | Named(_) | Nth(_) | Edge(_))
        })
    }

    /// Whether it lists several days of the month, as "24 and 25" does.
    pub fn names_several_days(&self) -> bool {
        self.days.iter().any(|it| matches!(it, Days::OfMonth(days) if days.len() > 1))
    }

    /// Whether it has a day with a name, such as Christmas.
    pub fn names_by_name(&self) -> bool {
        self.days.iter().any(|it| matches!(it, Days::Named(_)))
    }

    /// Whether it names one month or a day with a name, which come once a year.
    pub fn is_yearly(&self) -> bool {
        self.month().is_some() || self.names_by_name()
    }

    pub fn names_leap_years(&self) -> bool {
        self.has(&Days::Named(Name::LeapYear))
    }

    pub fn names_the_29th(&self) -> bool {
        self.has(&Days::OfMonth(Day(29).into()))
            || self.days.iter().any(|it| matches!(it, Days::Number(29, _)))
    }

    pub fn names_leap_day(&self) -> bool {
        self.names_the_29th() && self.month() == Some(Month::February)
            || self.has(&Days::Named(Name::Fixed(Month::February, Day(29))))
    }

    /// Whether it names leap years or the years of one calendar.
    pub fn names_a_sort_of_year(&self) -> bool {
        self.days.iter().any(|it| matches!(it, Days::Named(Name::LeapYear) | Days::SameCalendar(_)))
    }

    /// Whether a span has just one end, on one of these sides.
    pub fn is_bounded(&self, sides: &[Side]) -> bool {
        self.spans.iter().filter_map(Span::side).any(|side| sides.contains(&side))
    }

    /// The same dates on any weekday, and the weekdays.
    pub fn without_weekdays(&self) -> (Self, Self) {
        let (weekdays, days) = self.days.iter().cloned().partition(Days::is_weekdays);
        (Self { days, ..self.clone() }, Self { days: weekdays, ..Self::default() })
    }

    /// Whether its days are counted from the start or the end of something.
    pub fn is_counted(&self) -> bool {
        self.days.iter().any(|it| matches!(it, Days::Nth(_) | Days::Edge(_)))
    }

    pub fn names_months(&self) -> bool {
        self.days.iter().any(|it| matches!(it, Days::Months(_)))
    }

    /// Whether the word "month" or "year" stands in it by itself.
    pub fn mentions(&self, unit: Unit) -> bool {
        [&self.of, &self.each, &self.which].iter().any(|units| units.contains(&unit))
    }

    /// As [`mentions`](Self::mentions), but the word may be in a pick too, as in "the next month".
    pub fn mentions_or_picks(&self, unit: Unit) -> bool {
        self.mentions(unit) || self.picks.iter().any(|it| it.by == Some(unit))
    }

    /// The month, if just one is named.
    pub fn month(&self) -> Option<Month> {
        self.days.iter().find_map(|it| if let Days::Months(set) = it { set.single() } else { None })
    }

    pub fn names_weekdays(&self) -> bool {
        self.days.iter().any(Days::is_weekdays)
    }

    /// Whether its words ask for more than one date.
    pub fn is_several(&self) -> bool {
        self.is_every || self.is_plural || !self.each.is_empty()
    }

    /// Whether its words ask for a list: they are of several dates, or of months that have one.
    pub fn is_a_list(&self) -> bool {
        self.is_several() || self.is_had || self.mentions(Unit::Month)
    }

    /// The years or months that are asked for in place of their dates.
    pub fn wanted_unit(&self) -> Option<Unit> {
        let named =
            self.which.first().copied().or(self.names_a_sort_of_year().then_some(Unit::Year));
        let in_anchor =
            || self.moves.iter().find_map(|it| it.anchor.as_ref()?.which.first().copied());
        named.or(self.picks.iter().find_map(|pick| pick.by)).or_else(in_anchor)
    }

    /// Whether it says nothing of its days, not even that they are several.
    pub fn is_dayless(&self) -> bool {
        let is_marked = self.is_several() || self.is_had || self.is_only;
        self.days.is_empty() && self.which.is_empty() && self.of.is_empty() && !is_marked
    }

    /// Whether it holds no more than cues.
    pub fn is_empty(&self) -> bool {
        self.is_dayless() && self.moves.is_empty() && self.is_timeless()
    }

    /// Whether it names no years, and picks no dates.
    pub fn is_timeless(&self) -> bool {
        self.times.is_empty() && self.spans.is_empty() && self.picks.is_empty()
    }

    /// The parts of both.
    pub fn and(mut self, other: Self) -> Self {
        self.cues.extend(other.cues);
        self.days.extend(other.days);
        self.times.extend(other.times);
        self.spans.extend(other.spans);
        self.picks.extend(other.picks);
        self.moves.extend(other.moves);
        self.which.extend(other.which);
        self.of.extend(other.of);
        self.each.extend(other.each);
        self.quota = if other.quota == Quota::ANY { self.quota } else { other.quota };
        self.number_in = self.number_in.or(other.number_in);
        self.extreme = self.extreme.or(other.extreme);
        self.is_of_cycle |= other.is_of_cycle;
        self.is_every |= other.is_every;
        self.is_plural |= other.is_plural;
        self.is_had |= other.is_had;
        self.is_only |= other.is_only;
        self
    }
}

impl Days {
    /// Whether it limits the weekdays.
    pub fn is_weekdays(&self) -> bool {
        match self {
            Self::Weekdays(_, class) => *class != Some(Class::Any),
            Self::Except(days) => days.is_weekdays(),
            _ => false,
        }
    }
}

impl Span {
    /// The word that bounds it, if it has just one end.
    pub const fn side(&self) -> Option<Side> {
        if let Self::Open(side, _) | Self::InItsYear(side, _) = self { Some(*side) } else { None }
    }
}

impl NthDay {
    /// The place, if there is just one.
    pub fn place(&self) -> Option<i16> {
        if let [place] = self.places[..] { Some(place) } else { None }
    }

    /// 1 for "the first", and -1 for "the last".
    pub fn end(&self) -> Option<i16> {
        self.place().filter(|place| place.abs() == 1 && !self.is_exact)
    }
}

/// Lets a rule give one part as `Dates`.
macro_rules! part {
    ($($sort:ty => $field:ident),*) => {$(
        impl From<$sort> for Dates {
            fn from(part: $sort) -> Self {
                Self { $field: vec![part], ..Self::default() }
            }
        }
    )*};
}

part!(Cue => cues, Days => days, Time => times, Span => spans, Choice => picks, Move => moves);
