//! From typed text to a [`Query`], in stages. No stage imports a later one.
//!
//! | stage | gives | for "the last day of Feb?" |
//! |---|---|---|
//! | `words` | tokens | `the` `last` `day` `of` `feb` |
//! | `phrases` | terms, from a table of wordings | last, one day, of, February |
//! | `meaning` | a recurrence, and what is said of years | February, day 1 from the end |
//! | `question` | the query, checked | the last day of February |
//!
//! Every word ends up in the query, in a phrase that adds nothing, or in a note or a `refusal`.
//! `reading` runs the stages, and `error` runs them again to find a suggestion.

mod error;
mod meaning;
mod phrases;
mod question;
mod reading;
mod refusal;
mod words;

pub use error::QueryError;
pub use phrases::Asks;
pub use question::Query;
pub use reading::Reading;
