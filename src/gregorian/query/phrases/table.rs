//! The wordings, and the terms that each stands for. A new wording is one new line.
//!
//! `a|b` is either word, and `a?` may be left out. A word also stands for its plural, and is
//! written without apostrophes. The longest wording wins, and of two as long the upper one.

use super::term::Term::{
    self, After, Ago, And, Asks, Been, Before, Between, Birthday, Born, Comma, Dash, Day, End,
    Every, First, From, Gap, In, Is, Last, Later, Left, Many, Month, Nearest, Next, Not, NotRead,
    Note, Number, Of, OffTheWeekend, OnOr, One, Only, Or, Ordinal, Previous, SameDay, Since, SoFar,
    Start, That, This, Times, To, Today, Turn, Unit, Was, With,
};
use super::term::{self, Class, Unit as U};
use crate::gregorian::{
    self,
    Month::{April, December, February, January, March, May, November, October},
    Weekday::{Friday, Sunday, Thursday},
};

const fn day(number: u8) -> Term {
    Day(gregorian::Day(number))
}

const WEEKDAY: Term = Asks(term::Asks::Weekday);
const COUNT: Term = Asks(term::Asks::Count);

#[rustfmt::skip]
pub const TABLE: &[(&str, &[Term])] = &[
    // Words that can never change an answer.
    ("the", &[]),
    ("a|an|on|at|it|its|there|them|they|all|any|ever|again|also|then|so|if|whether|about", &[Gap]),
    ("i|im|ill|ive|id|me|my|our|us|you|your|he|his|she|her|their", &[Gap]),
    ("what|how|many|often|please|thanks|tell|show|list|give|find|know|want|need|wondering", &[Gap]),
    ("be|being|fall|falling|fallen|land|landed|landing|occur|occurred|come|came", &[Gap]),
    ("happen|happened|hit|get|got|going|upcoming|calendar", &[Gap]),
    ("going|have|has|get|want|need|like to", &[Gap]),
    ("coming up", &[Gap]),
    ("thank you", &[Gap]),
    ("may i", &[Gap]),
    ("which|that|the one", &[Gap]),
    ("the? day i|we|he|she", &[Gap]),
    ("what|which day of the? month", &[Gap]),
    ("mum|mom|dad|mother|father|son|daughter|wife|husband|sister|brother|baby|kid|friend", &[Gap]),
    ("grandma|grandpa|grandmother|grandfather|grandson|granddaughter|parent|twin|someone", &[Gap]),
    ("payday|paid|salary|rent|due|meeting|hi|hello|hey|sorry|ok|okay|inclusive", &[Gap]),
    ("pay day", &[Gap]),
    // Beside a verb, "we" is no Wednesday.
    ("do|will|would|can|could|shall|are|when|until|if we", &[Gap]),
    ("did|were we", &[Was]),
    ("we are|will|get|got|can", &[Gap]),
    ("have|had we", &[With]),
    ("have we had", &[With, Been]),
    ("we have|had", &[With]),
    ("we were", &[Was]),
    ("we next", &[Next]),
    ("we last", &[Last]),

    // Words that tie others together.
    ("of", &[Of]),
    ("in|during|within|over|for|throughout", &[In]),
    ("is|are|am|do|does|will|would|can|could", &[Is]),
    ("was|were|did|fell", &[Was]),
    ("when is|are|do|does|will", &[Gap]),
    ("when was|were|did", &[Was]),
    ("been", &[Been]),
    ("whens", &[Gap]),
    ("that|which|when|where|whose", &[That]),
    ("in|on which", &[That]),
    ("has|have|had|contain|exactly", &[With]),
    ("with|having|containing", &[That, With]),
    (",", &[Comma]),
    ("-", &[Dash]),
    (".|?|!|;|:|(|)", &[Gap]),
    ("and|&|/", &[And]),
    ("or", &[Or]),
    ("not|isnt|arent|wasnt|doesnt|dont|wont|except|excluding", &[Not]),
    ("but not", &[Not]),
    ("other|apart than|from", &[Not]),

    // What is asked.
    ("what|which day|weekday of? the? week?", &[WEEKDAY]),
    ("the? day of the? week", &[WEEKDAY]),
    ("date", &[Asks(term::Asks::Dates)]),
    ("how many|often", &[COUNT]),
    ("count", &[COUNT]),
    ("number of", &[COUNT]),
    ("what|which year", &[Gap, Unit(U::Year), That]),
    ("what|which month", &[Gap, Unit(U::Month), That]),

    // Sorts of day, and lengths of time.
    ("days", &[Many(Class::Any)]),
    ("day", &[One(Class::Any)]),
    ("weekdays", &[Many(Class::Weekday)]),
    ("weekday", &[One(Class::Weekday)]),
    ("workdays", &[Many(Class::Working)]),
    ("workday", &[One(Class::Working)]),
    ("working|business|work|week days", &[Many(Class::Working)]),
    ("working|business|work|week day", &[One(Class::Working)]),
    ("weekend days", &[Many(Class::WeekendDay)]),
    ("weekend day", &[One(Class::WeekendDay)]),
    ("weekends", &[Many(Class::Weekend)]),
    ("weekend", &[One(Class::Weekend)]),
    ("five|5 weekends", &[day(31), One(Class::Named(Sunday)), Note(FIVE_WEEKENDS)]),
    ("five|5 fridays ,? five|5? saturdays ,? and five|5? sundays", &[day(31), One(Class::Named(Sunday)), Note(FIVE_WEEKENDS)]),
    ("five|5 saturdays and five|5? sundays", &[Ordinal(30), Or, Ordinal(31), Gap, One(Class::Named(Sunday)), Note(FIVE_OF_EACH)]),
    ("five|5 full weekends", &[Ordinal(30), Or, Ordinal(31), Gap, One(Class::Named(Sunday)), Note(FIVE_OF_EACH)]),
    ("first full weekend", &[Ordinal(1), One(Class::Weekend)]),
    ("week", &[Unit(U::Week)]),
    ("month", &[Unit(U::Month)]),
    ("quarter", &[Unit(U::Quarter)]),
    ("year", &[Unit(U::Year)]),
    ("decade", &[Unit(U::Decade)]),
    ("century|centuries", &[Unit(U::Century)]),
    ("a week", &[Number(1), Unit(U::Week)]),
    ("a year ago", &[Number(1), Unit(U::Year), Ago]),
    ("a year from", &[Number(1), Unit(U::Year), From]),
    ("start|begin|began|started", &[Start]),
    ("starting|beginning", &[That, Start]),
    ("end|ended|finish", &[End]),
    ("ending", &[That, End]),
    ("last of each|every|the month", &[Last, One(Class::Any), Of, Unit(U::Month)]),

    // Which of the dates.
    ("the? next", &[Next]),
    ("this|the? coming", &[Next]),
    ("the? next few|several", &[Next, Number(5)]),
    ("the|this? previous|prev|past|latest", &[Previous]),
    ("the? most recent|recently", &[Previous]),
    ("the? last|final", &[Last]),
    ("penultimate", &[Ordinal(2), Last]),
    ("next to last", &[Ordinal(2), Last]),
    ("first time|one", &[First]),
    ("first year", &[First, Gap, Unit(U::Year), That]),
    ("first month", &[First, Gap, Unit(U::Month), That]),
    ("this|current", &[This]),
    ("every|each", &[Every]),
    ("time|occurrence", &[Times]),
    ("only|just", &[Only]),

    // When.
    ("today|now", &[Today(0)]),
    ("tomorrow", &[Today(1)]),
    ("yesterday", &[Today(-1)]),
    ("day after tomorrow", &[Today(2)]),
    ("day before yesterday", &[Today(-2)]),
    ("from", &[From]),
    ("starting|beginning from|in", &[From]),
    ("between", &[Between]),
    ("to|until|till|through|thru", &[To]),
    ("up to|until", &[To]),
    ("to|until|till|through|before|by the? end of", &[To]),
    ("since", &[Since]),
    ("after|following", &[After]),
    ("before|preceding", &[Before]),
    ("on or after", &[OnOr, After]),
    ("on or before", &[OnOr, Before]),
    ("closest|nearest to?", &[Nearest]),
    ("or the? friday before if|when it|its|that is|fall? on? a|the weekend", &[OffTheWeekend(-1)]),
    ("or the? monday after if|when it|its|that is|fall? on? a|the weekend", &[OffTheWeekend(1)]),
    ("ago", &[Ago]),
    ("later", &[Later]),
    ("left|remain|remaining", &[Left]),
    ("rest of", &[Left]),
    ("so far", &[SoFar]),
    ("of|in the new year", &[Of, Next, Unit(U::Year)]),

    // Birthdays and anniversaries.
    ("real|actual? birthday|bday", &[Birthday]),
    ("wedding? anniversary|anniversaries", &[Birthday]),
    ("year old", &[Birthday]),
    ("silver wedding? anniversary", &[Ordinal(25), Birthday]),
    ("ruby wedding? anniversary", &[Ordinal(40), Birthday]),
    ("golden wedding? anniversary", &[Ordinal(50), Birthday]),
    ("diamond wedding? anniversary", &[Ordinal(60), Birthday]),
    ("date of birth", &[Born]),
    ("born|birth|dob|married|wedding", &[Born]),
    ("was|were i|he|she|we? born|married", &[Born]),
    ("we were born|married", &[Born]),
    ("we got? married", &[Born]),
    ("since i was born", &[Born, SoFar]),
    ("turn|turned|turning", &[Turn]),
    ("i|he|she be|am", &[Turn]),
    ("same day|weekday of? the? week? as?", &[SameDay]),

    // Days with a name.
    ("new year day?", &[day(1), Month(January), Only]),
    ("new year eve", &[day(31), Month(December), Only]),
    ("st|saint? valentine day?", &[day(14), Month(February), Only]),
    ("leap day|year", &[day(29), Month(February), Only]),
    ("st|saint .? patrick day?", &[day(17), Month(March), Only]),
    ("april fool day?", &[day(1), Month(April), Only]),
    ("cinco de mayo", &[day(5), Month(May), Only]),
    ("halloween", &[day(31), Month(October), Only]),
    ("bonfire night", &[day(5), Month(November), Only]),
    ("christmas|xmas eve", &[day(24), Month(December), Only]),
    ("christmas|xmas|christmases day?", &[day(25), Month(December), Only]),
    ("boxing day", &[day(26), Month(December), Only]),
    ("us|american? thanksgiving day?", &[Ordinal(4), One(Class::Named(Thursday)), Of, Month(November), Note(THANKSGIVING)]),
    ("black friday", &[One(Class::Named(Friday)), After, Ordinal(4), One(Class::Named(Thursday)), Of, Month(November)]),

    // What is known, but not answered.
    ("easter|pentecost|passover|ramadan|diwali|hanukkah", &[NotRead(MOON)]),
    ("good friday", &[NotRead(MOON)]),
    ("ash|shrove|palm wednesday|tuesday|sunday", &[NotRead(MOON)]),
    ("bank|public? holiday", &[NotRead(LOCAL)]),
    ("mother|father|independence|labor|labour|memorial day", &[NotRead(LOCAL)]),
    ("spring|summer|autumn|winter", &[NotRead("name its months, as in \"june to august\"")]),
    ("second|third next", &[NotRead("write \"the next two\" or \"the next three\"")]),
    ("every other", &[NotRead(FORTNIGHTS)]),
    ("fortnight|fortnightly|biweekly", &[NotRead(FORTNIGHTS)]),
    ("in a? leap year", &[NotRead("ask about 29 february, or name the year")]),
    ("first month|year of", &[NotRead("name that month or year")]),
    ("first|last day of the? week", &[NotRead("name the weekday")]),
    ("what|which day of the year", &[NotRead("ask the other way round, as in \"100th day of 2027\"")]),
    ("how long|old", &[NotRead(DISTANCE)]),
    ("how many days|weeks until|till|to|between|since|before", &[NotRead(DISTANCE)]),
    ("same calendar", &[NotRead("cal28 same and the Years view list the years that share a calendar")]),
    ("most common|often|likely|frequent", &[NotRead("cal28 table 1 and the heat map compare the weekdays")]),
];

const FIVE_WEEKENDS: &str =
    "five weekends is read as five Fridays, Saturdays and Sundays, which end on a Sunday the 31st";
const FIVE_OF_EACH: &str = "a month with five Saturdays and Sundays has a Sunday the 30th or 31st";
const THANKSGIVING: &str = "Thanksgiving is read as that of the United States";
const MOON: &str = "it follows the moon, and not the 28 years";
const LOCAL: &str = "it differs from country to country; name its date, or its weekday and month";
const FORTNIGHTS: &str = "only days of a month or a year are counted, as in \"2nd friday\"";
const DISTANCE: &str = "the answers are dates and weekdays, and not the time between them";
