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
    // After the first of the words that `*::` stands for, zsh would complete no more flags.
    output::lines(String::from_utf8_lossy(&script).replace("'*::", "'*:").lines())
}
