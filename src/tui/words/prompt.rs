//! The go-to prompt.

pub const TITLE: &str = "Go to";
pub const EXAMPLES: &str =
    "Such as: 14\u{a0}july\u{a0}1987, friday\u{a0}13, tue\u{a0}1st\u{a0}2100, today";
