//! No input or option panics the reader, and whatever it accepts survives every export.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use planted_coloring::{
    GraphFormat, ParseOptions, Progress, StoredGraph, parse_graph, parse_graph_with, write_coloring,
    write_graph,
};

/// A short header may claim millions of vertices, and exporting those would only slow the search.
const MAX_EXPORTED_VERTICES: u64 = 1000;

fn sorted_edges(graph: &StoredGraph) -> Vec<(u32, u32)> {
    let mut edges: Vec<_> = graph.edges().collect();
    edges.sort_unstable();
    edges.dedup();
    edges
}

/// Each byte picks one option, and leaves it unset half of the time or more.
fn options([columns, header, delimiter]: [u8; 3]) -> ParseOptions {
    let mut options = match usize::from(columns) {
        128..224 => ParseOptions::new().columns(usize::from(columns % 5), usize::from(columns / 5 % 5)),
        224..240 => ParseOptions::new().columns("source", "target"),
        240.. => ParseOptions::new().columns("a", usize::from(columns % 4)),
        112..120 => ParseOptions::new().encoding(["shift_jis", "utf-16le"][usize::from(columns % 2)]),
        120..128 => ParseOptions::new().member("a"),
        _ => ParseOptions::new(),
    };
    if header >= 128 {
        options = options.header(header % 2 == 0);
    }
    if delimiter >= 128 {
        options = options.delimiter(char::from(delimiter - 128));
    }
    options
}

fuzz_target!(|input: &[u8]| -> Corpus {
    let Some((&choices, bytes)) = input.split_first_chunk() else { return Corpus::Reject };
    let Ok(parsed) = parse_graph_with(bytes, &options(choices), Progress::SILENT) else {
        return Corpus::Keep;
    };
    assert_eq!(parsed.report.doubts.len(), parsed.report.doubt_kinds.len());
    assert_eq!(parsed.report.doubts.len(), parsed.report.doubt_choices.len());
    let n = parsed.report.vertex_count;
    if n > MAX_EXPORTED_VERTICES {
        return Corpus::Reject;
    }
    for vertex in 0..n {
        assert_eq!(parsed.names.find(&parsed.names.name(vertex).unwrap()), Some(vertex));
    }
    for format in [GraphFormat::Dimacs, GraphFormat::EdgeList, GraphFormat::Metis] {
        let file = write_graph(&parsed.graph, &parsed.names, format).unwrap();
        let again = parse_graph(&file, None, Progress::SILENT).unwrap();
        assert_eq!(again.report.doubts, [""; 0]);
        assert_eq!(again.names, parsed.names);
        assert_eq!(sorted_edges(&again.graph), sorted_edges(&parsed.graph));
        assert!(format != GraphFormat::Metis || again.graph == parsed.graph);
    }
    let csv = write_coloring(&parsed.names, &vec![0; n as usize]).unwrap();
    assert_eq!(csv.iter().filter(|&&byte| byte == b'\n').count() as u64, n + 1);
    Corpus::Keep
});
