//! `cargo run --example pictures`: photographs the real program for the README, into `assets/`.
//!
//! It needs a Unix pseudo-terminal. `cargo test` builds it on every system all the same.

#[cfg(unix)]
mod shoot;

#[cfg(unix)]
use shoot::main;

#[cfg(not(unix))]
fn main() -> color_eyre::Result<()> {
    color_eyre::eyre::bail!("the pictures need a Unix pseudo-terminal")
}
