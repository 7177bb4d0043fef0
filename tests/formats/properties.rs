//! Properties of the readers and writers, on inputs drawn from a fixed seed.

use std::collections::BTreeSet;

use planted_coloring::{
    Graph, GraphFormat, Instance, InstanceOptions, ParseOptions, ParsedGraph, Progress, Storage, StoredGraph,
    VertexNames, write_graph,
};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::string::string_regex;
use serde_json::json;

use crate::{edges, names, read, try_read_with};

const FORMATS: [GraphFormat; 3] = [GraphFormat::Dimacs, GraphFormat::EdgeList, GraphFormat::Metis];

const OPENINGS: &[&str] = &[
    "",
    "",
    "p edge 3 2\n",
    "%%MatrixMarket matrix coordinate\n3 3 2\n",
    "3 2\n",
    "*Vertices 3\n",
    "graph [ node [ id ",
    "<gexf><graph><node id=\"",
    "{\"links\": [[",
    "source,target\n",
    "# planted-coloring graph, version 1\n# vertices 2 edges 1 named below\n# vertex ",
];

const PIECES: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "1 2\n",
    "e ",
    "a",
    "é",
    " ",
    " ",
    "\t",
    ",",
    ";",
    "\n",
    "\n",
    "\r",
    "\"",
    "'",
    "(",
    ")",
    "{}",
    "#",
    "%",
    ".0",
    "\u{a0}",
    "\u{feff}",
    "4294967296",
    "\n# vertex ",
];

/// A number of vertices, and edges with self-loops and repeats among them.
fn graphs() -> impl Strategy<Value = (u32, Vec<[u32; 2]>)> {
    (1..30u32).prop_flat_map(|n| (Just(n), vec([0..n, 0..n], 0..70)))
}

fn options() -> impl Strategy<Value = ParseOptions> {
    let none = ParseOptions::new;
    select(vec![
        none(),
        none(),
        none(),
        none().header(true),
        none().header(false),
        none().columns(3, 1),
        none().columns("target", 1).delimiter(','),
        none().delimiter('#'),
    ])
}

fn simple(edges: &[[u32; 2]], name: impl Fn(u32) -> String) -> BTreeSet<BTreeSet<String>> {
    edges.iter().filter(|[u, v]| u != v).map(|ends| ends.map(&name).into()).collect()
}

fn edge_set(parsed: &ParsedGraph) -> BTreeSet<BTreeSet<String>> {
    let names = names(parsed);
    simple(&parsed.graph.edges().map(<[u32; 2]>::from).collect::<Vec<_>>(), |v| names[v as usize].clone())
}

fn assert_round_trips(parsed: &ParsedGraph) {
    for format in FORMATS {
        let again = read(write_graph(&parsed.graph, &parsed.names, format).unwrap());
        assert_eq!((names(&again), edges(&again)), (names(parsed), edges(parsed)));
    }
}

/// Names of any printable characters, and names that mean something in some graph file.
fn hard_names() -> impl Strategy<Value = String> {
    let syntax =
        "# #a % // ``` ' '' \" ( ) { {} {' -> , ; \t source target from NA Total 007 p edge 2 graph [ <gexf>";
    let pieces = vec(select(syntax.split(' ').chain([" ", " ", "100", "a"]).collect::<Vec<_>>()), 1..4);
    let text = prop_oneof![pieces.prop_map(|pieces| pieces.concat()), "[ -~é漢]{1,6}"];
    text.prop_map(|text| text.trim().to_owned()).prop_filter("a name is not empty", |name| !name.is_empty())
}

/// As Python's `csv` module writes it: in quotes only where RFC 4180 needs them, unless `quotes_all`.
fn csv(rows: &[Vec<String>], delimiter: char, quotes_all: bool, ending: &str) -> String {
    let cell = |text: &String| match quotes_all || text.contains([delimiter, '"', '\n']) {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text.clone(),
    };
    rows.iter()
        .map(|row| row.iter().map(cell).collect::<Vec<_>>().join(&delimiter.to_string()) + ending)
        .collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: if cfg!(target_arch = "wasm32") { 100 } else { 1000 },
        ..test_harness::seeded(1)
    })]

    #[test]
    fn a_generated_graph_reads_back_the_same((n, listed) in graphs(), format in select(&FORMATS[..])) {
        let (graph, _) = StoredGraph::from_edges(n.into(), listed.as_flattened()).unwrap();
        let names = VertexNames::numbered(n.into());
        let parsed = read(write_graph(&graph, &names, format).unwrap());
        prop_assert_eq!(edge_set(&parsed), simple(&listed, |v| v.to_string()));
        prop_assert_eq!(parsed.names, names);
    }

    #[test]
    fn any_stored_graph_reads_back_exactly_from_metis(
        (n, listed) in graphs(),
        labels in vec(prop_oneof![hard_names(), any::<[char; 3]>().prop_map(String::from_iter)], 30),
        (storage, seed) in (select(&[None, Some(Storage::Memory), Some(Storage::Implicit)][..]), any::<u64>()),
    ) {
        // No order of edges gives the lists of a generated graph, and an implicit one repeats edges.
        let graph = match storage {
            None => StoredGraph::from_edges(n.into(), listed.as_flattened()).unwrap().0,
            Some(storage) => {
                let options = InstanceOptions::new(30, 12, 3).seed(seed).storage(storage);
                StoredGraph::copy_of(&Instance::generate(&options, Progress::SILENT).unwrap(), Progress::SILENT).unwrap()
            }
        };
        let nodes: Vec<_> = (0..graph.vertex_count() as usize).map(|id| json!({"id": id, "label": labels[id]})).collect();
        let names = read(json!({"nodes": nodes, "links": []}).to_string()).names;
        let again = read(write_graph(&graph, &names, GraphFormat::Metis).unwrap());
        prop_assert_eq!((again.graph, again.names, again.report.doubts), (graph, names, vec![]));
    }

    #[test]
    fn any_table_from_a_csv_writer_reads_back_exactly_with_its_options(
        (rows, columns) in (2..5usize).prop_flat_map(|width| {
            (vec(vec(hard_names(), width), 2..8), Just((0..width).collect::<Vec<_>>()).prop_shuffle())
        }),
        delimiter in select(&[',', ';', '\t', '|', '#'][..]),
        (header, quotes_all) in any::<(bool, bool)>(),
        ending in select(&["\n", "\r\n"][..]),
    ) {
        let options = ParseOptions::new().delimiter(delimiter).header(header).columns(columns[0] + 1, columns[1] + 1);
        let parsed = try_read_with(csv(&rows, delimiter, quotes_all, ending), &options).unwrap();
        let listed = rows[usize::from(header)..].iter().map(|row| BTreeSet::from([0, 1].map(|end| row[columns[end]].clone())));
        prop_assert_eq!(BTreeSet::from_iter(names(&parsed)), listed.clone().flatten().collect());
        prop_assert_eq!(edge_set(&parsed), listed.filter(|ends| ends.len() == 2).collect());
    }

    #[test]
    fn any_quoted_names_are_read_and_read_back(
        names in btree_set(string_regex("[!-~é＝]([ -~\té]{0,4}[!-~])?").unwrap(), 30),
        (_, listed) in graphs(),
        separator in select(&[",", ";", "\t", " "][..]),
    ) {
        prop_assume!(!listed.is_empty());
        let names: Vec<String> = names.into_iter().collect();
        let quoted = |v: u32| format!("\"{}\"", names[v as usize].replace('"', "\"\""));
        let rows: String = listed.iter().map(|ends| ends.map(quoted).join(separator) + "\n").collect();
        let parsed = read(format!("source{separator}target\n{rows}"));
        prop_assert_eq!(edge_set(&parsed), simple(&listed, |v| names[v as usize].clone()));
        assert_round_trips(&parsed);
    }

    #[test]
    fn the_style_of_an_edge_list_does_not_change_its_graph(
        (_, listed) in graphs(),
        (prefix, first, step) in (select(&["", "", "v"][..]), 100..200u64, select(&[1, 3, 1u64 << 40][..])),
        separator in select(&[" ", "  ", "\t", ",", ", ", ";"][..]),
        extra in select(&["", "0.5", "7", "{}", "{'a': 1, 'b': 2}"][..]),
        top in select(&["", "\u{feff}", "# a, b; c\n\n", "source_target\n", "Title\nfrom_to\n"][..]),
        ending in select(&["\n", "\r\n", "\r", "\n\n"][..]),
    ) {
        prop_assume!(!listed.is_empty());
        let name = |v: u32| format!("{prefix}{}", first + step * u64::from(v));
        let extra = if extra.is_empty() { String::new() } else { format!("_{extra}") };
        let rows: Vec<_> = listed.iter().map(|ends| ends.map(name).join("_") + &extra).collect();
        let parsed = read((top.to_owned() + &rows.join("\n")).replace('_', separator).replace('\n', ending));
        prop_assert_eq!(edge_set(&parsed), simple(&listed, name));
        let report = &parsed.report;
        prop_assert_eq!(report.edge_count + report.self_loops + report.repeated_edges, listed.len() as u64);
    }

    #[test]
    fn the_numbered_formats_agree((n, listed) in graphs()) {
        let (graph, _) = StoredGraph::from_edges(n.into(), listed.as_flattened()).unwrap();
        let m = graph.edges().count();
        prop_assume!(m > 0);
        let lines = |prefix| listed.iter().map(|[u, v]| format!("{prefix}{} {}\n", u + 1, v + 1)).collect::<String>();
        let list = |u| graph.list(u).iter().map(|v| format!("{} ", v + 1)).collect::<String>() + "\n";
        for file in [
            format!("p edge {n} {m}\n{}", lines("e ")),
            format!("%%MatrixMarket matrix coordinate pattern general\n{n} {n} {m}\n{}", lines("")),
            format!("{n} {m}\n{}", (0..n).map(list).collect::<String>()),
        ] {
            let parsed = read(file);
            prop_assert_eq!(parsed.report.vertex_count, u64::from(n));
            prop_assert_eq!(edge_set(&parsed), simple(&listed, |v| (v + 1).to_string()));
        }
    }

    #[test]
    fn any_jumble_is_refused_briefly_or_read_and_read_back(
        opening in select(OPENINGS),
        pieces in vec(select(PIECES), 0..20),
        tail in vec(any::<u8>(), 0..2),
        options in options(),
    ) {
        match try_read_with([opening.as_bytes(), pieces.concat().as_bytes(), &tail].concat(), &options) {
            Ok(parsed) => assert_round_trips(&parsed),
            Err(error) => prop_assert!(error.to_string().len() < 500),
        }
    }
}
