//! What Linux knows about programs and running processes.

use std::{env, fs, process::Child, time::Duration};

pub fn is_installed(program: &str) -> bool {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| folder.join(program).is_file())
}

/// The peak resident memory in megabytes; `None` once the process has ended.
pub fn peak_memory(child: &Child) -> Option<f64> {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.trim().trim_end_matches(" kB").parse::<f64>().ok()? / 1024.0)
}

/// The processor time of all threads so far, and how often any of them was woken.
pub fn usage(child: &Child) -> (Duration, u64) {
    let threads = fs::read_dir(format!("/proc/{}/task", child.id())).unwrap();
    threads.fold((Duration::ZERO, 0), |(time, wake_ups), thread| {
        let text = fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap();
        let fields: Vec<u64> =
            text.split_whitespace().map(|field| field.parse().unwrap()).collect();
        (time + Duration::from_nanos(fields[0]), wake_ups + fields[2])
    })
}
