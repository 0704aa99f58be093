//! The go-to prompt.

pub const TITLE: &str = "Go to";
pub const EXAMPLES: &str = "Such as: 14\u{a0}july\u{a0}1987, friday\u{a0}13, 2100, \
     last\u{a0}monday\u{a0}of\u{a0}may, today";
