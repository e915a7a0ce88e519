//! Each folder of this crate imports only those before it.

use std::collections::HashSet;
use std::fs::{read_dir, read_to_string};
use std::path::{Path, PathBuf};

const LAYERS: [&str; 6] = [
    "words",
    "installation",
    "tasks",
    "judge",
    "window",
    "practice",
];

fn sources(folder: &Path) -> Vec<PathBuf> {
    let paths = read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths = paths.filter(|path| !path.ends_with("tests"));
    paths
        .flat_map(|path| {
            if path.is_dir() {
                sources(&path)
            } else {
                vec![path]
            }
        })
        .collect()
}

/// The first name of each path in the statements that start with `start`.
fn names_after<'a>(code: &'a str, start: &'a str) -> impl Iterator<Item = &'a str> {
    code.split(start).skip(1).flat_map(|rest| {
        let list = match rest.strip_prefix('{') {
            Some(list) => list.split('}').next().unwrap(),
            None => rest.split([',', ';']).next().unwrap(),
        };
        let is_end = |c: char| !c.is_alphanumeric() && c != '_';
        list.split(',')
            .filter_map(move |path| path.trim().split(is_end).next())
    })
}

#[test]
fn no_folder_imports_a_later_one() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let exports = read_to_string(root.join("lib.rs")).unwrap();
    // The crate's root re-exports some of a folder's names.
    let names_of = |layer: &'static str| {
        let statements = exports
            .split("pub use ")
            .filter(move |it| it.starts_with(&format!("{layer}::")));
        let lasts = statements.map(|it| it.split(';').next().unwrap().rsplit("::").next().unwrap());
        lasts
            .flat_map(|it| it.split(['{', '}', ',', ' ', '\n']))
            .filter(|it| !it.is_empty())
            .chain([layer])
    };
    assert!(names_of("tasks").any(|name| name == "NumberInput"));
    for (at, layer) in LAYERS.iter().enumerate() {
        let later: HashSet<&str> = LAYERS[at + 1..]
            .iter()
            .flat_map(|it| names_of(it))
            .collect();
        for path in sources(&root.join(layer)) {
            let code = read_to_string(&path).unwrap();
            let code = Vec::from_iter(code.lines().filter(|line| !line.trim().starts_with("//")))
                .join("\n");
            let wrong =
                Vec::from_iter(names_after(&code, "crate::").filter(|name| later.contains(name)));
            assert!(wrong.is_empty(), "{} imports {wrong:?}", path.display());
        }
    }
}
