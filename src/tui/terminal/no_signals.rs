//! Stands in for `signals.rs` on systems without Unix signals, where the explorer cannot suspend.

use std::{io, sync::mpsc::Sender};

use super::Input;

pub struct Signals;

impl Signals {
    pub fn forward(_: &Sender<Input>) -> io::Result<Self> {
        Ok(Self)
    }

    pub fn can_stop(&self) -> bool {
        false
    }

    pub fn stop(&self) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn catch_again(&self) {}
}
