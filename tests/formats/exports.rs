//! Exports. Users keep them, so the samples here must stay readable: add new ones, and never edit these.

use planted_coloring::{
    Error, GraphFormat, StoredGraph, UNDECIDED, VertexNames, write_coloring, write_graph, write_planted_graph,
};

use crate::{assert_noted, assert_refused, edges, names, read};

const NUMBERED_DIMACS_1: &str = "\
c planted-coloring graph, version 1
c vertices 4 edges 2 numbered from 0
p edge 4 2
e 1 3
e 3 4
";

const NUMBERED_EDGE_LIST_1: &str = "\
# planted-coloring graph, version 1
# vertices 4 edges 2 numbered from 0
0 2
2 3
";

const NAMED_DIMACS_1: &str = "\
c planted-coloring graph, version 1
c vertices 4 edges 2 named below
c vertex red oak
c vertex Zoë
c vertex #\"1\"
c vertex 007
p edge 4 2
e 1 3
e 3 4
";

const NAMED_EDGE_LIST_1: &str = "\
# planted-coloring graph, version 1
# vertices 4 edges 2 named below
# vertex red oak
# vertex Zoë
# vertex #\"1\"
# vertex 007
red oak\t\"#\"\"1\"\"\"
\"#\"\"1\"\"\"\t007
";

const NUMBERED_METIS_1: &str = "\
% planted-coloring graph, version 1
% vertices 4 edges 2 numbered from 0
4 2
3

1 4
3
";

const NUMBERS: [&str; 4] = ["0", "1", "2", "3"];
const NAMES: [&str; 4] = ["red oak", "Zoë", "#\"1\"", "007"];

const SAMPLES: [(&str, GraphFormat, [&str; 4]); 5] = [
    (NUMBERED_METIS_1, GraphFormat::Metis, NUMBERS),
    (NUMBERED_DIMACS_1, GraphFormat::Dimacs, NUMBERS),
    (NUMBERED_EDGE_LIST_1, GraphFormat::EdgeList, NUMBERS),
    (NAMED_DIMACS_1, GraphFormat::Dimacs, NAMES),
    (NAMED_EDGE_LIST_1, GraphFormat::EdgeList, NAMES),
];

fn sample_graph() -> StoredGraph {
    StoredGraph::from_edges(4, &[0, 2, 2, 3]).unwrap().0
}

#[test]
fn version_1_exports_are_read_also_after_an_editor_saved_them() {
    for (file, _, expected) in SAMPLES {
        for parsed in [read(file), read(format!("\u{feff}{}", file.replace('\n', " \r\n")))] {
            assert_eq!(parsed.graph, sample_graph());
            assert_eq!(names(&parsed), expected);
        }
    }
}

#[test]
fn exports_are_written_as_pinned() {
    for (file, format, _) in SAMPLES {
        let written = write_graph(&sample_graph(), &read(file).names, format).unwrap();
        assert_eq!(String::from_utf8(written).unwrap(), file);
    }
}

#[test]
fn the_export_of_a_planted_graph_says_how_many_edges_were_deleted() {
    for (file, format, _) in SAMPLES {
        let written = write_planted_graph(&sample_graph(), &read(file).names, format, 29).unwrap();
        assert!(String::from_utf8_lossy(&written).contains("deleted 29 edges"));
        let parsed = read(written);
        assert_eq!(
            (parsed.graph, parsed.names, parsed.report.doubts),
            (sample_graph(), read(file).names, vec![])
        );
    }
}

#[test]
fn an_export_without_its_comments_is_an_ordinary_file() {
    let bare =
        |file: &str| file.lines().filter(|line| !line.starts_with(['#', 'c'])).collect::<Vec<_>>().join("\n");
    assert_eq!(edges(&read(bare(NAMED_DIMACS_1))), "1~3 3~4");
    assert_eq!(edges(&read(bare(NAMED_EDGE_LIST_1))), edges(&read(NAMED_EDGE_LIST_1)));
}

#[test]
fn a_changed_export_is_not_misread() {
    assert_refused(NAMED_DIMACS_1.replace("version 1", "version 2"), Some(1), "later release");
    assert_refused(NAMED_DIMACS_1.replace("c vertex 007\n", ""), Some(6), "damaged");
    assert_refused(NAMED_DIMACS_1.replace("007", "Zoë"), Some(6), "second vertex");
    assert_refused(NAMED_DIMACS_1.replace("p edge 4", "p edge 5"), None, "name 4 vertices");
    assert_refused(NUMBERED_EDGE_LIST_1.replace("from 0", "from 18446744073709551614"), Some(2), "damaged");
    assert_refused(format!("{NUMBERED_EDGE_LIST_1}3 4\n"), Some(5), "“4” is not among");
    for lists in ["1 2\n", "1 5\n", "1 3\n", "1\n", "1 4 4\n", "1 4\n3\n"] {
        assert_refused(NUMBERED_METIS_1.replace("1 4\n", lists), None, "do not agree");
    }
    assert_noted(NUMBERED_EDGE_LIST_1.replace("2 3\n", ""), "announces 2 edges");
}

#[test]
fn names_that_look_like_syntax_read_back() {
    for name in [
        "source", "p", "//", "{}", "'a'", "(a", "(a) b", "a)", "1 # 2", "a\tb", "->", "graph [", "ustar",
        "\"",
    ] {
        let parsed = read(format!("from,to\nx,\"{0}\"\n\"{0}\",y)\n", name.replace('"', "\"\"")));
        for format in [GraphFormat::Dimacs, GraphFormat::EdgeList] {
            let again = read(write_graph(&parsed.graph, &parsed.names, format).unwrap());
            assert_eq!(edges(&again), format!("x~{name} {name}~y)"));
        }
    }
}

#[test]
fn a_coloring_has_one_row_for_each_vertex() {
    assert_eq!(write_coloring(&VertexNames::numbered(2), &[1, 0]).unwrap(), b"vertex,color\n0,1\n1,0\n");
    let csv = write_coloring(&read(NAMED_DIMACS_1).names, &[0, 1, 2, 63]).unwrap();
    let expected = "\u{feff}vertex,color\n\"red oak\",0\nZoë,1\n\"#\"\"1\"\"\",2\n007,63\n";
    assert_eq!(String::from_utf8(csv).unwrap(), expected);
}

#[test]
fn an_undecided_vertex_has_an_empty_color() {
    assert_eq!(
        write_coloring(&VertexNames::numbered(2), &[UNDECIDED, 0]).unwrap(),
        b"vertex,color\n0,\n1,0\n"
    );
}

#[test]
fn no_name_becomes_a_spreadsheet_formula() {
    let names = read("=1+1,+A1\n-A1,@SUM(A1)\n\"\t=A2\",\"a;=A1\"\n'b,\"=F(1,2)\"").names;
    let csv = String::from_utf8(write_coloring(&names, &[0; 8]).unwrap()).unwrap();
    let cells: Vec<_> = csv.lines().skip(1).map(|row| row.strip_suffix(",0").unwrap()).collect();
    assert_eq!(cells, ["'=1+1", "'+A1", "'-A1", "'@SUM(A1)", "'=A2", "\"a;=A1\"", "''b", "\"'=F(1,2)\""]);
}

#[test]
fn names_and_colors_must_match_the_graph() {
    let names = VertexNames::numbered(3);
    assert!(matches!(
        write_graph(&sample_graph(), &names, GraphFormat::Dimacs),
        Err(Error::OutOfRange { .. })
    ));
    assert!(matches!(write_coloring(&names, &[0]), Err(Error::OutOfRange { .. })));
    assert!(matches!(names.name(3), Err(Error::OutOfRange { .. })));
}

#[test]
fn a_trillion_vertices_can_be_numbered() {
    let names = VertexNames::numbered(1_000_000_000_000);
    assert_eq!(names.name(999_999_999_999).unwrap(), "999999999999");
    assert_eq!(names.find("999999999999"), Some(999_999_999_999));
    assert_eq!(["1000000000000", "07", "+7", ""].map(|name| names.find(name)), [None; 4]);
}
