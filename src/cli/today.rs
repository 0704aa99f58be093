//! Today's date where the user is.

use std::env;

use cal28::gregorian::Date;
use color_eyre::{Result, eyre::WrapErr};
use jiff::{Timestamp, tz::TimeZone};

/// The summer-time dates that the C library assumes when `TZ`, such as `NZST-12NZDT`, gives none.
const DEFAULT_RULE: &str = "M3.2.0,M11.1.0";

/// The date, and a note if the zone could not be read.
pub fn today() -> Result<(Date, Option<String>)> {
    let setting = env::var_os("TZ").map(|setting| setting.to_string_lossy().into_owned());
    let zone = TimeZone::try_system().ok().filter(|zone| !zone.is_unknown());
    let zone = zone.or_else(|| as_the_c_library_reads(setting.as_deref()?));
    let date = zone.as_ref().unwrap_or(&TimeZone::UTC).to_datetime(Timestamp::now()).date();
    let date = date
        .to_string()
        .parse()
        .wrap_err("the system's date is unusable; give one with --today")?;
    // Warn only if `TZ` is set and unreadable: with no zone set at all, UTC is the right default.
    let unread = setting.filter(|_| zone.is_none());
    let note = unread.map(|setting| {
        format!(
            "the time zone TZ={setting:?} could not be read, so today is UTC's {date}; give \
             another with --today"
        )
    });
    Ok((date, note))
}

fn as_the_c_library_reads(setting: &str) -> Option<TimeZone> {
    let name = setting.trim_start_matches(':');
    let name = name.trim_start_matches("posix/").trim_start_matches("right/");
    TimeZone::get(name).or_else(|_| TimeZone::posix(&format!("{name},{DEFAULT_RULE}"))).ok()
}
