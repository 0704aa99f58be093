//! Questions about dates, typed in English, and their answers.
//!
//! ```
//! use cal28::english::{Reading, Value};
//!
//! let today = "2026-12-23".parse()?;
//! let answer = Reading::new("days until 14 february", today)?.answer(today).unwrap();
//! assert_eq!(answer.value(), Value::Days(53));
//! assert_eq!(answer.headline(), "53 days, or 7 weeks and 4 days.");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Text goes through six stages. Before the grammar, `fact` turns a fact and a question about it
//! into one clause. After it, `lost` refuses a tree in which a word would have no bearing.
//!
//! | stage | gives | for "the day after next Xmas?" |
//! |---|---|---|
//! | `words` | tokens | `the` `day` `after` `next` `xmas` |
//! | `phrases` | terms, from a table of wordings | one day, after, next, 25 December |
//! | `grammar` | a tree | a move by one day from (the next of (25 December)) |
//! | `evaluate` | a [`Query`], and what is asked of it | 26 December 2026 |
//! | `answer` | an [`Answer`] | Saturday 26 December 2026. |
//! | `laws` | the same answer, unless it does not fit its question | it is later than today |
//!
//! The code inside has words of its own:
//!
//! | word | meaning | in |
//! |---|---|---|
//! | term | what a wording stands for | "xmas" and "christmas day" are one term |
//! | cue | a term about the whole question, and not its dates | "how many", "was", "ever" |
//! | aside | a cue that may stand anywhere, and so is kept apart | "again", "all" |
//! | link | a term that only ties its neighbours together | "of", "on", "that" |
//! | class | a sort of day | "Monday", "working day" |
//! | span | the dates between two ends, each a point | "from May to 2030" |
//! | pick | the few dates that are wanted | "the next three" |
//! | move, anchor | a way to go, and the dates that it starts from | "two days after" "Christmas" |
//! | claim | what is said of the number of dates in a year | "at least two", "every year" |
//! | fact | a date that is told before the question | "born 9 March 1991, …" |
//! | pointer | a term that points at the fact; `Told` is the plainest | "my birthday", "it" |
//! | return | the fact's day and month in another year | 9 March 2027 |
//! | limits, plan | what the parts allow, and that with a recurrence | Fridays, the 13th, 2026 |
//! | problem | a query with its goal, which is what is wanted of it | a count, a yes or a no |

mod answer;
mod error;
mod evaluate;
mod fact;
mod grammar;
mod laws;
mod lost;
mod note;
mod phrases;
mod query;
mod reading;
mod refusal;
mod released;
mod words;

pub use answer::{Answer, Value};
pub use error::QueryError;
pub use query::Query;
pub use reading::Reading;
pub use released::Asks;

use note::Note;
use refusal::{Refusal, Result};
