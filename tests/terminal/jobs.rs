//! Job control: in the background, stopped, and in front again.

use super::{CAL28, FOOTER, Terminal, explore, leaving::shell, pty};

#[test]
fn ctrl_z_hands_the_terminal_to_the_shell_and_fg_repaints() {
    let mut terminal = shell("-mc", "\"$0\" 2026; echo stopped; read line; fg; echo ended $?");
    let before = terminal.shows(FOOTER).send("d3").shows("Friday 14").shows("Press n").text();
    terminal.send("\x1a").until("the shell", |this| this.text().contains("stopped"));
    assert_eq!(terminal.modes(), [false; 6]);

    assert_eq!(terminal.send("\n").shows(FOOTER).text(), before);
    assert_eq!(terminal.modes(), [true; 6]);
    assert!(terminal.send("w").shows("Saturday 14").send("q").exit().success());
    assert!(terminal.text().contains("ended 0"));
    assert_eq!(terminal.modes(), [false; 6]);
}

#[test]
fn with_no_shell_to_return_to_ctrl_z_says_so() {
    explore("").send("\x1a").shows("no shell to suspend to").send("d").shows("Friday 14");
}

#[test]
fn in_the_background_sigterm_ends_it_and_the_terminal_is_untouched() {
    // As `timeout` does it, which not every system has.
    let script =
        "\"$0\" & sleep 0.3; kill $!; kill -CONT $!; while kill -0 $! 2>&-; do sleep 0.05; done";
    let mut terminal = shell("-mc", script);
    assert!(terminal.exit().success());
    assert!(!terminal.written().contains('\x1b'));
    assert_eq!(terminal.modes(), [false; 6]);
}

#[cfg(target_os = "linux")]
#[test]
fn timeout_ends_it() {
    let mut terminal = shell("-c", "timeout 0.3 \"$0\"; exit $?");
    assert_eq!(terminal.exit().code(), Some(124));
    assert_eq!(terminal.modes(), [false; 6]);
}

/// If another thread took the signal, `timeout_ends_it` would hang, but only now and then.
#[cfg(target_os = "linux")]
#[test]
fn only_the_main_thread_takes_sigterm() {
    use std::fs;

    let terminal = explore("");
    let main = terminal.child.id().to_string();
    let threads = fs::read_dir(format!("/proc/{main}/task")).unwrap().map(Result::unwrap);
    let takes_it = |thread: &fs::DirEntry| {
        let status = fs::read_to_string(thread.path().join("status")).unwrap();
        let blocked = status.lines().find_map(|line| line.strip_prefix("SigBlk:\t")).unwrap();
        u64::from_str_radix(blocked, 16).unwrap() & 1 << (signal_hook::consts::SIGTERM - 1) == 0
    };
    let takers: Vec<_> = threads.filter(takes_it).map(|thread| thread.file_name()).collect();
    assert_eq!(takers, [main.as_str()]);
}

#[test]
fn sigterm_ends_it_after_a_stop_that_it_could_not_catch() {
    let script = "(sleep 0.5; read pid < \"$1\"; kill -STOP $pid) & \
        sh -c 'echo $$ > \"$1\"; exec \"$0\"' \"$0\" \"$1\"; read pid < \"$1\"; \
        kill $pid; kill -CONT $pid; while kill -0 $pid 2>&-; do sleep 0.05; done";
    let file = format!("{}/stopped.pid", env!("CARGO_TARGET_TMPDIR"));
    let mut command = pty::command("sh", "-mc");
    command.args([script, CAL28, &file]);
    let mut terminal = Terminal::start(command, (80, 24));
    assert!(terminal.shows(FOOTER).exit().success());
    assert!(!terminal.screen().alternate_screen());
}

#[test]
fn after_bg_and_fg_under_a_wrapper_the_shell_gets_its_own_modes_back() {
    // `stty` stands in for a line editor, which has the terminal while the job is in the
    // background.
    let script = "sh -c '\"$0\"; true' \"$0\"; modes=$(stty -g); stty -icanon -echo; bg; sleep \
        0.3; \
        stty \"$modes\"; echo again; fg; echo ended";
    let mut terminal = shell("-mc", script);
    terminal.shows(FOOTER).send("d\x1a").until("fg", |this| this.written().contains("again"));
    assert!(terminal.shows("Friday 14").send("q").exit().success());
    assert_eq!(terminal.modes(), [false; 6]);
}
