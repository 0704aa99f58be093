use clap::{Arg, Command, ValueHint};
use clap_complete::Shell;
use color_eyre::Result;

use crate::cli::output;

#[derive(clap::Args)]
pub struct Args {
    shell: Shell,
}

pub fn run(args: &Args, cli: Command) -> Result<()> {
    // The generator panics when a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut without_files(cli), "cal28", &mut script);
    let script = String::from_utf8_lossy(&script);
    let script = match args.shell {
        // Turn zsh's `*::` into `*:`, or it would complete no flags after a query's first word.
        Shell::Zsh => script.replace("'*::", "'*:"),
        // These two fall back on file names where they have nothing else to offer.
        Shell::Bash => script.replace(" -o bashdefault -o default", ""),
        Shell::Fish => format!("{script}complete -c cal28 --no-files"),
        _ => script.into_owned(),
    };
    output::lines(script.lines())
}

/// Marks every value as not a path, so that shells do not offer file names for it.
fn without_files(command: Command) -> Command {
    let hinted = |arg: Arg| {
        if arg.get_action().takes_values() { arg.value_hint(ValueHint::Other) } else { arg }
    };
    command.mut_args(hinted).mut_subcommands(without_files)
}
