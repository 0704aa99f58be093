//! Making the raw arguments safe to parse and to echo.

use std::{env, ffi::OsString, mem};

use cal28::{
    english::Query,
    gregorian::{Code, is_blank},
};
use color_eyre::{
    Result,
    eyre::{bail, ensure, eyre},
};

/// The arguments, with blanks tidied. Refuses bad UTF-8, control characters and overlong text.
pub fn arguments() -> Result<Vec<String>> {
    let mut follows_output = false;
    let clean_one = |(index, argument): (usize, OsString)| {
        let text = argument.to_str().ok_or_else(|| eyre!("argument {index} is not valid UTF-8"))?;
        // The name of a file keeps its blanks.
        let is_file = mem::replace(&mut follows_output, ["-o", "--output"].contains(&text))
            || text.starts_with("--output=");
        let text =
            if is_file { text.into() } else { text.trim_matches(is_blank).replace(is_blank, " ") };
        ensure!(
            text.trim_start_matches("--code=").chars().count() <= Code::MAX_CHARS,
            "argument {index} is too long: a query has at most {} characters, and a code {}",
            Query::MAX_CHARS,
            Code::MAX_CHARS,
        );
        if let Some(control) = text.chars().find(|c| c.is_control()) {
            bail!("argument {index} holds the control character {control:?}");
        }
        Ok(text)
    };
    [Ok("cal28".to_owned())]
        .into_iter()
        .chain(env::args_os().enumerate().skip(1).map(clean_one))
        .collect()
}
