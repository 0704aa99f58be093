//! Codes, which say where a clock's hand stands in each of 400 years (the paper's Table 3).

mod jump;
mod parse;
mod piece;

use std::fmt;

pub use jump::Jump;
pub use parse::CodeError;
pub use piece::Piece;

use super::{Clock, Pair, Position, Year};

/// The path of a clock's hand through 400 years, written as in `(4)100(17)101(17)102(17)97`.
///
/// Each `(steps)` moves the hand to the start of a piece, and the number after it is how many years
/// the piece lasts, at one step a year. The first move counts from position 0, and each later one
/// from the last position read. The lengths add up to 400.
///
/// ```
/// use cal28::gregorian::{Code, Year};
///
/// let code: Code = "(4)100(17)101(17)102(17)97".parse()?;
/// assert_eq!(code.position(Year::new(2099)?).get(), 19);
/// assert_eq!(code.position(Year::new(2100)?).get(), 8);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Code(Vec<Term>);

/// One `(steps)length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Term {
    steps: u8,
    length: u16,
}

impl Code {
    /// The code of `pair`. Each piece starts where the hand reads the right counts for longest.
    #[must_use]
    pub fn encode(pair: Pair) -> Self {
        Self(longest_terms(pair.clock().values(), pair.sequence()))
    }

    /// The code of any property of a year, given by `label`, built as [`encode`](Self::encode) is.
    /// The clock holds the labels of years 0 to 27; `None` if a later year has some other label.
    ///
    /// ```
    /// use cal28::gregorian::{Code, Year};
    ///
    /// let code = Code::of_years(Year::first_weekday).unwrap();
    /// assert_eq!(code.to_string(), "(0)101(17)100(17)100(17)99");
    /// ```
    pub fn of_years<T: PartialEq>(label: impl Fn(Year) -> T) -> Option<Self> {
        let labels: Vec<T> = Year::MIN.cycle_years().map(label).collect();
        let terms = longest_terms(&labels[..Clock::PLACES.into()], &labels);
        (terms.iter().map(|term| term.length).sum::<u16>() == Year::CYCLE).then_some(Self(terms))
    }

    /// The pieces, dated in the cycle that holds `year`.
    pub fn pieces(&self, year: Year) -> impl Iterator<Item = Piece> {
        self.0.iter().scan((year.cycle_start(), Position::TOP), |(first, hand), term| {
            let piece = Piece {
                steps: term.steps,
                length: term.length,
                first: *first,
                start: hand.wrapping_add(term.steps.into()),
            };
            (*first, *hand) = (piece.last().saturating_add(1), piece.end());
            Some(piece)
        })
    }

    /// Where the hand stands in `year`.
    #[must_use]
    pub fn position(&self, year: Year) -> Position {
        let piece = self.pieces(year).find(|piece| piece.contains(year));
        piece.map_or(Position::TOP, |piece| piece.start.wrapping_add(year.since(piece.first)))
    }

    /// The value that the hand reads off `clock` in `year`.
    #[must_use]
    pub fn read(&self, clock: Clock, year: Year) -> u8 {
        clock.value(self.position(year))
    }

    /// The 400 values that the hand reads off `clock`.
    pub fn decode(&self, clock: Clock) -> impl Iterator<Item = u8> {
        Year::MIN.cycle_years().map(move |year| self.read(clock, year))
    }

    /// The years of `year`'s cycle in which this code misreads the count of `pair`.
    pub fn wrong_years(&self, pair: Pair, year: Year) -> impl Iterator<Item = Year> {
        let readings = year.cycle_years().zip(self.decode(pair.clock()));
        readings.filter(move |&(year, read)| read != pair.count(year)).map(|(year, _)| year)
    }
}

/// The terms that read `labels` off a clock holding `values`, up to the first label it lacks. Of
/// two equally good starts the hand takes the nearer; the paper's clocks have no such tie.
fn longest_terms<T: PartialEq>(values: &[T], mut labels: &[T]) -> Vec<Term> {
    let (mut terms, mut hand) = (Vec::new(), Position::TOP);
    loop {
        let term = |steps: u8| {
            let readings = values.iter().cycle().skip((hand.get() + steps).into());
            let years = readings.zip(labels).take_while(|(read, label)| read == label).count();
            Term { steps, length: u16::try_from(years).unwrap_or(Year::CYCLE) }
        };
        // After the first piece, try 0 steps last, so that a tie goes to a jump that moves.
        let steps = (0..Clock::PLACES).map(|it| (it + u8::from(!terms.is_empty())) % Clock::PLACES);
        match steps.rev().map(term).max_by_key(|term| term.length) {
            Some(term) if term.length > 0 => {
                hand = hand.wrapping_add(i32::from(term.steps) + i32::from(term.length) - 1);
                labels = &labels[usize::from(term.length)..];
                terms.push(term);
            }
            _ => return terms,
        }
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|term| write!(f, "({}){}", term.steps, term.length))
    }
}
