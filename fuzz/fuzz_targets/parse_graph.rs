//! No input panics the reader, and whatever it accepts survives both exports.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use planted_coloring::{GraphFormat, Progress, StoredGraph, parse_graph, write_coloring, write_graph};

/// A short header may claim millions of vertices, and exporting those would only slow the search.
const MAX_EXPORTED_VERTICES: u64 = 1000;

fn sorted_edges(graph: &StoredGraph) -> Vec<(u32, u32)> {
    let mut edges: Vec<_> = graph.edges().collect();
    edges.sort_unstable();
    edges
}

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Ok(parsed) = parse_graph(bytes, None, Progress::SILENT) else { return Corpus::Keep };
    let n = parsed.report.vertex_count;
    if n > MAX_EXPORTED_VERTICES {
        return Corpus::Reject;
    }
    for vertex in 0..n {
        assert_eq!(parsed.names.find(&parsed.names.name(vertex).unwrap()), Some(vertex));
    }
    for format in [GraphFormat::Dimacs, GraphFormat::EdgeList] {
        let file = write_graph(&parsed.graph, &parsed.names, format).unwrap();
        let again = parse_graph(&file, None, Progress::SILENT).unwrap();
        assert_eq!(again.names, parsed.names);
        assert_eq!(sorted_edges(&again.graph), sorted_edges(&parsed.graph));
    }
    let csv = write_coloring(&parsed.names, &vec![0; n as usize]).unwrap();
    assert_eq!(csv.iter().filter(|&&byte| byte == b'\n').count() as u64, n + 1);
    Corpus::Keep
});
