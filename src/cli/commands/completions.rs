use clap_complete::Shell;
use color_eyre::Result;

use crate::cli::output;

#[derive(clap::Args)]
pub struct Args {
    shell: Shell,
}

pub fn run(args: &Args, mut cli: clap::Command) -> Result<()> {
    // The generator panics when a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut cli, "cal28", &mut script);
    output::lines(String::from_utf8_lossy(&script).lines())
}
