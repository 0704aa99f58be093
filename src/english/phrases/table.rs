//! The wordings, and the terms that each stands for. A new wording is one new line.
//!
//! `a|b` is either word, and `a?` may be left out. A word also stands for its plural, and is
//! written without apostrophes. The longest wording wins, and of two as long the upper one.

use super::term::Article::{Bare, The};
use super::term::Extreme::{Fewest, Most};
#[allow(clippy::enum_glob_use, reason = "the table names nearly every term")]
use super::term::Term::{self, *};
use super::term::{Class, Cue as Cues, Edge as Side, Form, Inside, Name, WAS};
use crate::english::refusal::{INTERVALS, WEEK_NUMBERS, WEEKS_OF_YEARS};
use crate::gregorian::Month::{April, December, February, January, March, May, November, October};
use crate::gregorian::Weekday::Sunday;
use crate::gregorian::{self, Unit as U};

const fn fixed(day: u8, month: gregorian::Month) -> Term {
    Named(Name::Fixed(month, gregorian::Day(day)))
}

const fn nth(number: u16) -> Term {
    Ordinal(number, Form::Words)
}

const WEEKDAY: Term = Cue(Cues::Weekday);
const WHEN: Term = Cue(Cues::When);
const COUNT: Term = Cue(Cues::Count);
const BEEN: Term = Cue(Cues::Perfect);
const WILL: Term = Cue(Cues::Future);
const EVER: Term = Cue(Cues::Ever);
const SUNDAY: Term = One(Class::Named(Sunday));
const WORKDAY: Term = One(Class::Working);

#[rustfmt::skip]
pub const TABLE: &[(&str, &[Term])] = &[
    // Words that can never change an answer.
    ("the|.|also|then|so|about|many|often|upcoming|calendar|me|us|you", &[]),
    ("please|thanks|tell|show|list|give|find|know|want|need|wondering", &[]),
    ("hi|hello|hey|sorry|ok|okay", &[]),
    ("have|has|get|want|need|like to", &[]),
    ("can|could|would|will|do you", &[]),
    ("can|could|would i|we", &[]),
    ("i|im|they|we|he|she was|were|am? wondering", &[]),
    ("coming up", &[]),
    ("thank you", &[]),
    ("may i", &[]),
    ("or not", &[]),
    ("at all", &[]),
    ("calendar as", &[]),

    // Links.
    ("of", &[Of]),
    ("in", &[In(Inside::Plain)]),
    ("within", &[In(Inside::Within)]),
    ("during|for|throughout", &[In(Inside::During)]),
    ("over", &[In(Inside::Over)]),
    ("on|at|fall|falling|fallen|land|landing|occur|come|happen|hit|get|got|going|being", &[On]),
    ("a|an|any", &[A]),
    ("that|where|whose|who", &[That]),
    ("in|on which", &[That]),
    ("what|which|how|if", &[What]),
    ("the one", &[What]),
    ("has|have|contain|exactly", &[Has]),
    ("to have|contain", &[Has]),
    ("to be|fall|land", &[On]),
    ("with|having|containing", &[That, Has]),
    ("is|are|am|be|do|does|would|whether", &[Is]),
    ("can|could", &[Is, EVER]),
    ("will|do i|we", &[Is]),
    ("know|me|wondering if", &[Is]),
    ("my|our|your|his|her|their", &[My]),
    ("i|im|ill|ive|id|he|hes|she|they|them|someone|weve", &[Someone]),
    ("the? day i|we|he|she", &[Someone]),
    ("mum|mom|dad|mother|father|son|daughter|wife|husband|sister|brother|baby|kid|friend", &[Someone]),
    ("grandma|grandpa|grandmother|grandfather|grandson|granddaughter|parent|twin", &[Someone]),
    ("payday|paid|salary|rent|due|meeting", &[Someone]),
    ("pay day", &[Someone]),
    (",|?|!|;|:|(|)", &[Comma]),
    ("-", &[Dash]),
    ("and|&|/", &[And]),
    ("or", &[Or]),
    ("not|isnt|arent|wasnt|werent|didnt|doesnt|dont|wont|except|excluding", &[Not]),
    ("but not", &[Not]),
    ("other|apart than|from", &[Not]),

    // Tense. Beside a verb, "we" is no Wednesday.
    ("was|were|did|fell", &[WAS]),
    ("landed|occurred|came|happened", &[On]),
    ("had", &[WAS, Has]),
    ("been", &[BEEN]),
    ("passed|elapsed", &[BEEN, SoFar]),
    ("has|have we? had", &[BEEN, Has]),
    ("will", &[WILL]),
    ("going to", &[WILL]),
    ("shall|when|until|if we", &[Someone]),
    ("are we", &[Is, Cue(Cues::It)]),
    ("did|were we", &[WAS]),
    ("we are|will|get|got|can", &[Someone]),
    ("do|will? we have", &[Has]),
    ("have we", &[Has]),
    ("had we", &[WAS, Has]),
    ("we had", &[Someone, WAS, Has]),
    ("we were", &[Someone, WAS]),
    ("we next", &[Next(Bare)]),
    ("we last", &[Last(Bare)]),

    // What is asked.
    ("what|which day|weekday of? the? week?", &[WEEKDAY]),
    ("what|which week day", &[WEEKDAY]),
    ("on which day|weekday of? the? week?", &[WEEKDAY]),
    ("the? day of the? week", &[WEEKDAY]),
    ("date", &[Cue(Cues::Date)]),
    ("what|which day of the? month", &[WHEN]),
    ("whens", &[WHEN]),
    ("when", &[That, WHEN]),
    ("when is|are|do|does we?", &[WHEN]),
    ("when do|will we have", &[WHEN, Has]),
    ("when will we?", &[WHEN, WILL]),
    ("when was|were|did we?", &[WHEN, WAS]),
    ("how many|often", &[COUNT]),
    ("count", &[COUNT]),
    ("number of", &[COUNT]),
    ("what|which past year", &[What, Unit(U::Year), WAS]),
    ("how many years", &[COUNT, What, Units(U::Year)]),
    ("how long", &[COUNT, Many(Class::Any)]),
    ("difference between", &[COUNT, Many(Class::Any), Between]),
    ("how old", &[HowOld]),
    ("how many years old", &[HowOld]),
    ("how many months old", &[HowOld, In(Inside::Plain), Units(U::Month)]),
    ("how many weeks old", &[HowOld, In(Inside::Plain), Units(U::Week)]),
    ("how many days old", &[HowOld, In(Inside::Plain), Many(Class::Any)]),
    ("what? age", &[HowOld]),
    ("there", &[Cue(Cues::There)]),
    ("ever", &[EVER]),
    ("it|its", &[Cue(Cues::It)]),
    ("again", &[Cue(Cues::Again)]),
    ("inclusive", &[Cue(Cues::Inclusive)]),
    ("same|identical|matching calendar as|to?", &[SameCalendar]),
    ("share a|the|its? calendar with?", &[SameCalendar]),
    ("calendar is? the? same|identical as|to?", &[SameCalendar]),
    ("calendar repeat|match|matches", &[SameCalendar]),
    ("calendar come back|around|round", &[SameCalendar]),
    ("reuse|reused", &[SameCalendar]),
    ("can|could i|we reuse", &[Is, SameCalendar]),

    // How many a year has.
    ("at least", &[AtLeast(0)]),
    ("or more", &[AtLeast(0)]),
    ("more than", &[AtLeast(1)]),
    ("at most", &[AtMost(0)]),
    ("or fewer|less", &[AtMost(0)]),
    ("no more than", &[AtMost(0)]),
    ("fewer|less than", &[AtMost(-1)]),
    ("no|zero|none of?", &[AtMost(0), Number(0, Form::Words)]),
    ("without", &[That, Has, AtMost(0), Number(0, Form::Words)]),
    ("most|maximum|max|highest|greatest|largest", &[Extreme(Most)]),
    ("fewest|least|minimum|min|lowest|smallest", &[Extreme(Fewest)]),
    ("always", &[Always]),
    ("all", &[Cue(Cues::All)]),
    ("do|does|have|are all years", &[Is, Every, Unit(U::Year)]),
    ("do|does|have|are all leap years", &[Is, Every, Named(Name::LeapYear)]),
    ("possible to|for?", &[EVER]),
    ("single|same|given calendar? year", &[Single, Unit(U::Year)]),
    ("per year", &[In(Inside::Plain), Single, Unit(U::Year)]),
    ("400 year gregorian? cycle|period", &[Cycle]),
    ("gregorian|full cycle", &[Cycle]),

    // Sorts of day, and lengths of time.
    ("days", &[Many(Class::Any)]),
    ("day", &[One(Class::Any)]),
    ("weekdays", &[Many(Class::Weekday)]),
    ("weekday", &[One(Class::Weekday)]),
    ("a|any weekday", &[A, WORKDAY]),
    ("on weekdays", &[On, Many(Class::Working)]),
    ("on weekday", &[On, WORKDAY]),
    ("week days", &[Many(Class::Working)]),
    ("week day", &[WORKDAY]),
    ("workdays", &[Many(Class::Working), Note(HOLIDAYS)]),
    ("workday", &[WORKDAY, Note(HOLIDAYS)]),
    ("working|business|work days", &[Many(Class::Working), Note(HOLIDAYS)]),
    ("working|business|work day", &[WORKDAY, Note(HOLIDAYS)]),
    ("weekend days", &[Many(Class::WeekendDay)]),
    ("weekend day", &[One(Class::WeekendDay)]),
    ("weekends", &[Many(Class::Weekend)]),
    ("weekend", &[One(Class::Weekend)]),
    ("five|5 weekends", &[Day(gregorian::Day::LAST), SUNDAY, Cue(Cues::FiveWeekends), Note(FIVE_WEEKENDS)]),
    ("five|5 fridays ,? five|5? saturdays ,? and five|5? sundays", &[Day(gregorian::Day::LAST), SUNDAY, Note(FIVE_OF_THREE)]),
    ("five|5 saturdays and five|5? sundays", &[nth(30), Or, nth(31), On, SUNDAY, Note(FIVE_OF_EACH)]),
    ("five|5 full weekends", &[nth(30), Or, nth(31), On, SUNDAY, Note(FIVE_OF_EACH)]),
    ("first full weekend", &[nth(1), One(Class::Weekend)]),
    ("a hundred", &[Number(100, Form::Words)]),
    ("weeks and days", &[Units(U::Week)]),
    ("months and days", &[Units(U::Month)]),
    ("weeks", &[Units(U::Week)]),
    ("week", &[Unit(U::Week)]),
    ("months", &[Units(U::Month)]),
    ("month", &[Unit(U::Month)]),
    ("quarter", &[Unit(U::Quarter)]),
    ("years", &[Units(U::Year)]),
    ("year", &[Unit(U::Year)]),
    ("decade", &[Unit(U::Decade)]),
    ("century|centuries", &[Unit(U::Century)]),
    ("start|begin|began|started", &[Edge(Side::Start)]),
    ("starting|beginning", &[That, Edge(Side::Start)]),
    ("beginning of", &[Edge(Side::Start), Of]),
    ("end|ended|finish", &[Edge(Side::End)]),
    ("ending", &[That, Edge(Side::End)]),

    // Which of the dates.
    ("next", &[Next(Bare)]),
    ("this? coming", &[Next(Bare)]),
    ("the next|coming", &[Next(The)]),
    ("the? next few|several", &[Next(The), Number(5, Form::Words)]),
    ("this? previous|prev|latest", &[Previous(Bare)]),
    ("the previous|prev|latest", &[Previous(The)]),
    ("the? most recent|recently", &[Previous(The)]),
    ("the|this? past", &[Past]),
    ("last|final", &[Last(Bare)]),
    ("the last|final", &[Last(The)]),
    ("penultimate", &[nth(2), Last(Bare)]),
    ("next to last", &[nth(2), Last(Bare)]),
    ("first time|one", &[First]),
    ("this|current", &[This]),
    ("every|each", &[Every]),
    ("time|occurrence", &[Times]),
    ("only|just", &[Only]),

    // When.
    ("today|now", &[Today(0)]),
    ("tomorrow", &[Today(1)]),
    ("yesterday", &[Today(-1)]),
    ("from", &[From]),
    ("starting|beginning from|in", &[From]),
    ("between", &[Between]),
    ("up? to", &[To]),
    ("through|thru", &[To, Cue(Cues::Through)]),
    ("up? until|till", &[To, Cue(Cues::Until)]),
    ("by the? end of", &[To, Edge(Side::End), Of]),
    ("since", &[Since]),
    ("just|right|immediately? after|following", &[After]),
    ("just|right|immediately? before|preceding", &[Before]),
    ("prior to", &[Before]),
    ("on or after", &[OnOr, After]),
    ("on or before", &[OnOr, Before]),
    ("closest|nearest to?", &[Nearest]),
    ("or the? friday before if|when it|its|that is|fall? on? a|the weekend", &[OffTheWeekend(-1)]),
    ("or the? monday after if|when it|its|that is|fall? on? a|the weekend", &[OffTheWeekend(1)]),
    ("ago", &[Ago]),
    ("later", &[Later]),
    ("+|plus", &[Sign(1)]),
    ("minus", &[Sign(-1)]),
    ("add", &[Add(1)]),
    ("subtract", &[Add(-1)]),
    ("left|remain|remaining", &[Left]),
    ("rest of", &[Left, Of]),
    ("so far", &[SoFar]),
    ("of|in the new year", &[Of, Next(Bare), Unit(U::Year)]),

    // Birthdays and anniversaries.
    ("real|actual? birthday|bday", &[Birthday]),
    ("real|actual|wedding? anniversary|anniversaries", &[Birthday]),
    ("year old|anniversary", &[Birthday]),
    ("silver wedding? anniversary", &[nth(25), Birthday]),
    ("ruby wedding? anniversary", &[nth(40), Birthday]),
    ("golden wedding? anniversary", &[nth(50), Birthday]),
    ("diamond wedding? anniversary", &[nth(60), Birthday]),
    ("date of birth", &[Born]),
    ("was|were? born|married", &[Born]),
    ("birth|dob|wedding", &[Born]),
    ("was|were i|he|she|we born|married", &[WAS, Born]),
    ("we were|got? born|married", &[Born]),
    ("alive|lived through?", &[Since, Born]),
    ("days old", &[Many(Class::Any), After, Born]),
    ("weeks old", &[Units(U::Week), After, Born]),
    ("months old", &[Units(U::Month), After, Born]),
    ("that|birth year", &[ThatYear]),
    ("the year i|he|she|we was|were born|married", &[ThatYear]),
    ("turn|turned|turning", &[Turn]),
    ("i|ill|he|she be|am", &[Turn, Is]),
    ("same day|weekday of? the? week? as?", &[SameDay]),

    // Days with a name.
    ("new year day?", &[fixed(1, January)]),
    ("new year eve", &[fixed(31, December)]),
    ("st|saint? valentine day?", &[fixed(14, February)]),
    ("leap days", &[fixed(29, February), Plural]),
    ("leap day", &[fixed(29, February)]),
    ("leap years", &[Named(Name::LeapYear), Plural]),
    ("leap year", &[Named(Name::LeapYear)]),
    ("st|saint .? patrick day?", &[fixed(17, March)]),
    ("april fool day?", &[fixed(1, April)]),
    ("cinco de mayo", &[fixed(5, May)]),
    ("halloweens", &[fixed(31, October), Plural]),
    ("halloween", &[fixed(31, October)]),
    ("bonfire night", &[fixed(5, November)]),
    ("christmas|xmas eve", &[fixed(24, December)]),
    ("christmases", &[fixed(25, December), Plural]),
    ("christmas|xmas day?", &[fixed(25, December)]),
    ("boxing day", &[fixed(26, December)]),
    ("us|american? thanksgiving day?", &[Named(Name::Thanksgiving), Note(THANKSGIVING)]),
    ("black friday", &[Named(Name::BlackFriday)]),

    // What is known, but not answered.
    ("easter|pentecost|passover|ramadan|diwali|hanukkah", &[NotRead(MOON)]),
    ("good friday", &[NotRead(MOON)]),
    ("ash|shrove|palm wednesday|tuesday|sunday", &[NotRead(MOON)]),
    ("bank|public? holiday", &[NotRead(LOCAL)]),
    ("mother|father|independence|labor|labour|memorial day", &[NotRead(LOCAL)]),
    ("spring|summer|autumn|winter", &[NotRead("name its months, as in \"june to august\"")]),
    ("q 1|2|3|4", &[NotRead("name the quarter's months, as in \"january to march\"")]),
    ("second|third next", &[NotRead("write \"the next two\" or \"the next three\"")]),
    ("every other", &[NotRead(INTERVALS)]),
    ("fortnightly|biweekly", &[NotRead(INTERVALS)]),
    ("seconds", &[NotRead("nothing shorter than a day is counted")]),
    ("fortnight", &[NotRead("write \"2 weeks\"")]),
    ("52|53 week year", &[NotRead(WEEKS_OF_YEARS)]),
    ("week number", &[NotRead(WEEK_NUMBERS)]),
    ("iso|calendar|what|which week", &[NotRead(WEEK_NUMBERS)]),
    ("century|centurial year", &[NotRead("name the year, as in \"is 2100 a leap year\"")]),
    ("longest|shortest|biggest|largest|smallest|maximum|minimum|average? possible? gap|wait", &[Gap]),
    ("longest|shortest possible? time|stretch|interval|period?", &[Gap]),
    ("first|last day of the? week", &[NotRead("name the weekday")]),
    ("what|which day number? of the year", &[NotRead("ask the other way round, as in \"100th day of 2027\"")]),
    ("most common|often|likely|frequent", &[NotRead("weekdays are not compared")]),
];

const FIVE_WEEKENDS: &str =
    "five weekends is read as five Fridays, Saturdays and Sundays, which end on a Sunday the 31st";
const FIVE_OF_THREE: &str =
    "a month with five Fridays, Saturdays and Sundays ends on a Sunday the 31st";
const FIVE_OF_EACH: &str = "a month with five Saturdays and Sundays has a Sunday the 30th or 31st";
const THANKSGIVING: &str = "Thanksgiving is read as that of the United States";
const HOLIDAYS: &str = "a working day is any Monday to Friday, holiday or not";
const MOON: &str = "its date follows the moon; name that date";
const LOCAL: &str = "it differs from country to country; name its date, or its weekday and month";
