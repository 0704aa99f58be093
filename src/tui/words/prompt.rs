//! The prompt for a question.

use cal28::english::QueryError;

pub const TITLE: &str = "Ask";
pub const EXAMPLES: &str = "Such as: 14\u{a0}july\u{a0}1987, christmas\u{a0}on\u{a0}a\u{a0}sunday, \
     last\u{a0}monday\u{a0}of\u{a0}may, 2100";

/// The cause alone. The offer of a mended text comes from [`read_as`].
pub fn refusal(error: &QueryError) -> String {
    format!("! {}", error.cause())
}

pub fn read_as(mended: Option<&str>, reading: &str) -> String {
    match mended {
        Some(text) => format!("Tab asks \"{text}\", which is read as: {reading}"),
        None => format!("Read as: {reading}"),
    }
}
