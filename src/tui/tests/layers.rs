//! The modules of the explorer import one another in one direction, that of the manual's table.

use std::{fs, path::Path};

/// The code of a module's file, or of all files in its folder.
fn sources(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) if path.ends_with("tests.rs") => Vec::new(),
        Err(_) => vec![fs::read_to_string(path.with_extension("rs")).unwrap()],
    }
}

#[test]
fn each_module_imports_only_those_above_it_in_the_manual() {
    let manual = include_str!("../../../docs/architecture.md");
    let table = manual.split("| module | job |").nth(1).unwrap().split("\n\n").next().unwrap();
    let cells = table.lines().filter_map(|row| row.split('|').nth(1));
    let modules: Vec<_> = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    assert!(modules.len() > 12, "{modules:?}");

    for (index, module) in modules.iter().enumerate() {
        let code =
            sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/tui").join(module)).concat();
        let imports = ["use crate::tui::", "use super::"].map(|start| code.split(start).skip(1));
        let imports = imports.into_iter().flatten().filter_map(|rest| rest.split(';').next());
        let mut names = imports.flat_map(|it| it.split(|c: char| !c.is_alphanumeric() && c != '_'));
        assert_eq!(names.find(|name| modules[index + 1..].contains(name)), None, "in {module}");
    }
}
