//! The prompt for a question.

use cal28::gregorian::Query;

pub const TITLE: &str = "Ask";
pub const EXAMPLES: &str = "Such as: 14\u{a0}july\u{a0}1987, christmas\u{a0}on\u{a0}a\u{a0}sunday, \
     last\u{a0}monday\u{a0}of\u{a0}may, 2100";

pub fn reading(query: Query) -> String {
    format!("Read as: {}", query.in_words())
}
