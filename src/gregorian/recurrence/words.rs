//! A text as pieces, so that what follows it can depend on how it ends without reading it back.

use std::fmt;

use crate::gregorian::Month;

#[derive(Clone, Default)]
pub struct Words(Vec<Piece>);

#[derive(Clone, PartialEq)]
pub enum Piece {
    Text(String),
    Comma,
    Month(Month),
    /// A query's one year may take its place.
    EachYear,
}

/// Joins texts, pieces and other [`Words`], with nothing between them.
macro_rules! words {
    ($($part:expr),*) => { Words::default()$(.and($part))* };
}
pub(crate) use words;

#[derive(Clone, Copy, PartialEq)]
pub enum Link {
    And,
    Or,
}

impl Words {
    pub fn and(mut self, more: impl Into<Self>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// As in "May, June or August".
    pub fn list(items: impl IntoIterator<Item = impl Into<Self>>, link: Link) -> Self {
        let mut items: Vec<Self> = items.into_iter().map(Into::into).collect();
        let last = items.pop().unwrap_or_default();
        let others = items.into_iter().reduce(|all, item| words![all, Piece::Comma, " ", item]);
        let link = if link == Link::And { " and " } else { " or " };
        others.map_or(last.clone(), |others| words![others, link, last])
    }

    pub fn has_comma(&self) -> bool {
        self.0.contains(&Piece::Comma)
    }

    pub fn ends_in(&self, piece: &Piece) -> bool {
        self.0.last() == Some(piece)
    }

    pub fn without_last(mut self) -> Self {
        self.0.pop();
        self
    }
}

impl From<Piece> for Words {
    fn from(piece: Piece) -> Self {
        Self(vec![piece])
    }
}

impl From<Month> for Words {
    fn from(month: Month) -> Self {
        Piece::Month(month).into()
    }
}

impl From<String> for Words {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::default() } else { Piece::Text(text).into() }
    }
}

impl From<&str> for Words {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl fmt::Display for Words {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| match piece {
            Piece::Text(text) => write!(f, "{text}"),
            Piece::Comma => write!(f, ","),
            Piece::Month(month) => write!(f, "{month}"),
            Piece::EachYear => write!(f, "each year"),
        })
    }
}
