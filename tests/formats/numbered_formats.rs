//! DIMACS, Matrix Market, METIS and Pajek, whose headers count the vertices.

use planted_coloring::SourceFormat;

use crate::{assert_doubted, assert_noted, assert_refused, edges, names, read};

/// Each file holds the path 1-2-3 and the isolated vertex 4.
#[track_caller]
fn assert_all_hold_the_path(format: SourceFormat, files: &[&str]) {
    for file in files {
        let parsed = read(file);
        let found = (parsed.report.format, parsed.report.vertex_count, edges(&parsed));
        assert_eq!(found, (format, 4, "1~2 2~3".to_owned()), "in {file:?}");
    }
}

#[test]
fn dimacs_is_read_in_all_its_dialects() {
    assert_all_hold_the_path(
        SourceFormat::Dimacs,
        &[
            "c a path\nc\np edge 4 2\ne 1 2\nc between\ne 2 3\n",
            "p col 4 2\ne 1 2\ne 2 3",
            "p edges   4\t2 \n\n e 1 2\ne\t2\t3",
            "P EDGE 4 2\nE 1 2\nE 2 3",
            "p edge 4\ne 1 2\ne 2 3",
            "p edge 4 2\nn 1 7\nv 2 0.5 0.5\ne 1 2 9\ne 2 3 9",
            "p edge 4 5\ne 1 2\ne 2 1\ne 2 3\ne 3 2\ne 4 4",
            "A path\n# and more\np edge 4 2\ne 1 2\ne 2 3",
            "p sp 4 2\na 1 2 9\na 2 3 9",
            "p tw 4 2\n1 2\n2 3",
            "p tww 4 2\n1 2\n2 3",
            "p ocr 1 3 2\n1 2\n2 3",
            "p asn 4 2\nn 2\na 2 1 9\na 2 3 9",
            "p mat 4 2\na 1 2 9\na 2 3 9",
            "p unheard 4 2\ne 1 2\ne 2 3",
            "c made from: graph [ ... ]\np edge 4 2\ne 1 2\ne 2 3",
        ],
    );
}

#[test]
fn a_wrong_edge_count_is_noted_but_either_fair_count_is_not() {
    assert_noted("p edge 3 9\ne 1 2\ne 2 3", "announces 9 edges, but the file lists 2");
    for count in [1, 2] {
        let notes = read(format!("p edge 2 {count}\ne 1 2\ne 2 1")).report.notes;
        assert!(notes.iter().all(|note| !note.contains("header")), "{notes:?}");
    }
}

#[test]
fn vertices_counted_from_zero_keep_their_numbers() {
    assert_eq!(edges(&read("p edge 3 2\ne 0 1\ne 1 2")), "0~1 1~2");
    assert_noted("p edge 3 2\ne 0 1\ne 1 2", "counted from 0");
    assert_refused("p edge 3 2\ne 0 1\ne 1 3", Some(2), "from 1 to 3, but is 0");
}

#[test]
fn broken_dimacs_is_refused_with_its_line() {
    assert_refused("p edge 3 1\ne 1 4", Some(2), "from 1 to 3, but is “4”");
    assert_refused("p edge 3 1\ne 1 4294967298", Some(2), "from 1 to 3");
    assert_refused("p edge 3 1\ne -1 2", Some(2), "“-1”");
    assert_refused("p edge 3 1\n\ne 1", Some(3), "two vertices");
    assert_refused("p edge 3 1\nedge 1 2", Some(2), "expected an edge");
    assert_refused("p edge 3 1\ne 1 2\np edge 3 1", Some(3), "second");
    assert_refused("c late counts\ne 1 2\np edge 3 2\ne 2 3", Some(2), "p edge");
    assert_refused("p edge many 1\ne 1 2", Some(1), "p edge <vertices> <edges>");
    assert_refused("p edge 0 0", Some(1), "at least 1 vertex");
    assert_refused("p cnf 2 1\n1 -2 0", Some(1), "CNF");
    assert_refused("p hs 3 1\n1 2 3", Some(1), "hitting set");
}

#[test]
fn matrix_market_is_read_whatever_its_banner() {
    assert_all_hold_the_path(
        SourceFormat::MatrixMarket,
        &[
            "%%MatrixMarket matrix coordinate pattern symmetric\n% a path\n4 4 2\n2 1\n3 2\n",
            "%%MatrixMarket matrix coordinate real general\n%\n4 4 4\n1 2 1E0\n2 1 1E0\n2 3 .5\n3 2 .5",
            "%MatrixMarket matrix coordinate pattern symmetric \n4 4 2\n2 1\n3 2",
            "\n% first\n%% matrix market matrix coordinate\n4 4 2\n2 1\n3 2",
            "MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2",
            "%MatrixMarket matrix coordinate pattern symmetric\n% 4 4 2\n2 1\n3 2",
            "%MatrixMarket matrix coordinate integer symmetric\n% 4 4 3\n2 2 5\n2 1 5\n3 2 5",
            "%%MatrixMarket matrix coordinate pattern symmetric\n% 9 9 9\n4 4 2\n2 1\n3 2",
        ],
    );
    assert_noted("%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1", "banner");
    assert_noted(
        "%%MatrixMarket matrix coordinate real general\n2 2 1\n2 1 0.0e+00",
        "1 entry with the value 0",
    );
}

#[test]
fn a_matrix_that_is_no_graph_is_refused() {
    let banner = "%%MatrixMarket matrix coordinate pattern general\n";
    assert_refused(format!("{banner}2 3 1\n1 3"), Some(2), "square");
    assert_refused(format!("{banner}1 2\n2 3"), Some(2), "<rows> <columns> <entries>");
    assert_refused(format!("{banner}0 0 0"), None, "no vertices");
    assert_refused(banner, None, "size line");
    assert_refused("%%MatrixMarket matrix array real general\n2 2\n0\n1\n1\n0", Some(1), "dense");
}

#[test]
fn metis_is_read_with_or_without_weights() {
    assert_all_hold_the_path(
        SourceFormat::Metis,
        &[
            "% a path\n4 2\n2\n1 3\n% more\n2\n\n",
            "4 2 0\n2 \n1 3 \n2 ",
            "4 2 001\n2 9\n1 9 3 8\n2 8\n\n",
            "4 2 11\n5 2 9\n5 1 9 3 8\n5 2 8\n5\n",
            "4 2 010 2\n5 6 2\n5 6 1 3\n5 6 2\n5 6\n",
            "4 2 100\n7 2\n7 1 3\n7 2\n7\n",
            "4 7\n2\n1 3\n2\n",
        ],
    );
    assert_eq!(edges(&read("3 1\n\n3\n2\n")), "2~3");
}

#[test]
fn a_dimacs10_multigraph_loses_its_loops_and_repeats() {
    let parsed = read("4 7 100\n2 2\n1 1 2 3\n2\n\n");
    let report = &parsed.report;
    assert_eq!((report.format, edges(&parsed).as_str()), (SourceFormat::Metis, "1~2 2~3"));
    assert_eq!((report.vertex_count, report.self_loops, report.repeated_edges), (4, 1, 1));
    assert!(report.doubts.is_empty(), "{:?}", report.doubts);
}

#[test]
fn a_cycle_in_metis_is_told_from_one_in_an_edge_list() {
    let metis = read("4 4\n2 4\n1 3\n2 4\n1 3\n");
    let list = read("4 4\n1 2\n2 3\n3 4\n4 1\n");
    assert_eq!((metis.report.format, list.report.format), (SourceFormat::Metis, SourceFormat::EdgeList));
    assert_eq!([edges(&metis), edges(&list)], ["1~2 1~4 2~3 3~4"; 2]);
}

#[test]
fn damaged_metis_is_not_read_as_an_edge_list() {
    assert_refused("4 5\n2 3 4\n1 3\n1 2 4\n1 2\n", Some(1), "METIS");
    assert_refused("5 7\n2 3 4 5\n1 3\n", Some(2), "METIS");
}

#[test]
fn pajek_is_read_from_edges_lists_and_matrices() {
    assert_all_hold_the_path(
        SourceFormat::Pajek,
        &[
            "*Vertices 4\n*Arcs\n*Edges\n1 2 0.5\n2 3 1 c Blue",
            "% a path\n*Network path\n*vertices 4\n1\n2\n*arcs :1 \"likes\"\n2 1\n*arcs :2\n2 3",
            "*Network path\n*Description \"short\"\n*Vertices\n1\n2\n3\n4\n*Arcs\n1: 1 2 1\n2: 2 3 1",
            "*Vector ages\n*Vertices 5\n7\n7\n8\n8\n9\n*Network path\n*Vertices 4\n*Edges\n1 2\n2 3",
            "*Vertices 4\n*Edgeslist\n2 1 3\n4",
            "*Vertices 4\n*Matrix\n0 1 0 0\n0 0 2.5 0\n0.0 0\n0 0\n0 0 0 0",
            "*Vertices 4\n*Edges\n1 2\n2 3\n*Partition sides\n*Vertices 4\n1\n2\n1\n2",
        ],
    );
    assert_eq!(edges(&read("*Vertices 5 2\n*Matrix\n1 0 0\n0 1 1")), "1~3 2~4 2~5");
    let labelled = read(
        "*Vertices 4\n1 \"red&#32;oak\" 0.1 0.2 ic Red\n2 elm\n3 \"6\\\" nail\" 0.5\n4 \"elm\"\n*Edges\n1 2",
    );
    assert_eq!(names(&labelled), ["red oak", "elm", "6\" nail", "elm (4)"]);
    assert_eq!(names(&read("*Vertices 1\n1 \"C:\\\" 0.5\n*Edges")), ["C:\\"]);
}

#[test]
fn a_pajek_label_may_stand_in_single_quotes_or_in_none() {
    let parsed = read(
        "*Vertices 6\n1 'red oak' 0.1 0.2\n2 'O'Brien'\n3 't\n4 white ash\n5 elm box ic Red\n6 fir [1-5]\n*Edges",
    );
    assert_eq!(names(&parsed), ["red oak", "O'Brien", "'t", "white ash", "elm", "fir"]);
    assert_eq!(parsed.report.doubts, [""; 0]);
}

#[test]
fn damaged_pajek_is_not_misread() {
    assert_doubted("*Vertices 3\n1 ash\n2 elm\n2 oak\n*Edges\n1 2", "the id “2”");
    assert_refused("*Vertices 2\n*Edges\n1 3", Some(3), "from 1 to 2");
    for (rows, fault) in [("0 1\n1 0\n1 1", "line 5"), ("0 1 1\n1 0 1", "line 3"), ("0 1", "ends early")] {
        let file = format!("*Vertices 2\n*Matrix\n{rows}");
        assert_doubted(&file, fault);
        assert_eq!(edges(&read(file)), "1~2");
    }
    assert_refused("*Vertices 2\n*Events\nTI 1", Some(2), "section");
    assert_refused("*Vertices 2\n1\n2", None, "no section of edges");
    assert_doubted("*Vertices 2\n*Edges\n1 2\n*Network next\n*Vertices 3", "several graphs");
}
