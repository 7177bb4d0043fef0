//! Reading and writing graph files.

#[macro_use]
extern crate test_harness;
run_everywhere!();

mod archives;
mod doubts;
mod edge_lists;
mod encodings;
mod exports;
mod limits;
mod node_link;
mod numbered_formats;
mod options;
mod properties;
mod refusals;
mod tables;

use planted_coloring::{
    Choice, Error, ParseOptions, ParsedGraph, Progress, Result, parse_graph, parse_graph_with,
};

fn try_read(file: impl AsRef<[u8]>) -> Result<ParsedGraph> {
    parse_graph(file.as_ref(), None, Progress::SILENT)
}

#[track_caller]
fn read(file: impl AsRef<[u8]>) -> ParsedGraph {
    match try_read(&file) {
        Ok(parsed) => parsed,
        Err(error) => panic!("{error}, in {:?}", String::from_utf8_lossy(file.as_ref())),
    }
}

fn try_read_with(file: impl AsRef<[u8]>, options: &ParseOptions) -> Result<ParsedGraph> {
    parse_graph_with(file.as_ref(), options, Progress::SILENT)
}

/// The choices that come with the file's error, or with its doubts.
fn offered(file: impl AsRef<[u8]>) -> Vec<Choice> {
    match try_read(file) {
        Ok(parsed) => parsed.report.doubt_choices.concat(),
        Err(Error::NeedsOption { choices, .. }) => choices,
        Err(_) => Vec::new(),
    }
}

fn names(parsed: &ParsedGraph) -> Vec<String> {
    (0..parsed.report.vertex_count).map(|vertex| parsed.names.name(vertex).unwrap().into_owned()).collect()
}

/// The edges by name and in order of id, as in `a~b b~c`.
fn edges(parsed: &ParsedGraph) -> String {
    let names = names(parsed);
    let mut edges: Vec<_> = parsed.graph.edges().collect();
    edges.sort_unstable();
    edges
        .iter()
        .map(|&(u, v)| format!("{}~{}", names[u as usize], names[v as usize]))
        .collect::<Vec<_>>()
        .join(" ")
}

#[track_caller]
fn assert_all_read_as(expected: &str, files: &[&str]) {
    for file in files {
        assert_eq!(edges(&read(file)), expected, "in {file:?}");
    }
}

#[track_caller]
fn assert_all_surely_read_as(expected: &str, files: &[&str]) {
    for file in files {
        let parsed = read(file);
        assert_eq!((edges(&parsed).as_str(), parsed.report.doubts), (expected, vec![]), "in {file:?}");
    }
}

#[track_caller]
fn assert_doubted(file: &str, words: &str) {
    let doubts = read(file).report.doubts;
    assert!(doubts.iter().any(|doubt| doubt.contains(words)), "no {words:?} in {doubts:?}, for {file:?}");
}

#[track_caller]
fn assert_noted(file: impl AsRef<[u8]>, words: &str) {
    let notes = read(file).report.notes;
    assert!(notes.iter().any(|note| note.contains(words)), "no {words:?} in {notes:?}");
}

#[track_caller]
fn assert_refused(file: impl AsRef<[u8]>, at: Option<u64>, words: &str) {
    match try_read(&file) {
        Err(Error::Format { line, cause } | Error::NeedsOption { line, cause, .. })
            if line == at && cause.contains(words) => {}
        other => panic!(
            "expected {words:?} at {at:?} in {:?}, but got {:?}",
            String::from_utf8_lossy(file.as_ref()),
            other.map(|parsed| parsed.report)
        ),
    }
}
