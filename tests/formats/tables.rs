//! Tables that are unusual but not ambiguous. Each is read as meant, and raises no doubt.

use crate::{assert_all_surely_read_as, edges, names, read};

const TREES: &str = "ash~elm ash~oak elm~oak oak~yew";
const NUMBERS: &str = "1~2 1~3 2~3 3~4";

/// The trees below `top`, each edge in the form of `row`, where U and V are its ends and I counts from 1.
fn trees(top: &str, row: &str) -> String {
    table(top, row, [["ash", "elm"], ["ash", "oak"], ["elm", "oak"], ["oak", "yew"]])
}

fn numbers(top: &str, row: &str) -> String {
    table(top, row, [["1", "2"], ["1", "3"], ["2", "3"], ["3", "4"]])
}

fn table(top: &str, row: &str, edges: [[&str; 2]; 4]) -> String {
    let line =
        |(i, [u, v]): (u32, [&str; 2])| row.replace('I', &i.to_string()).replace('U', u).replace('V', v);
    (1..).zip(edges).map(line).fold(top.to_owned(), |file, line| file + "\n" + &line)
}

#[track_caller]
fn assert_read_with_names_and_numbers(forms: &[(&str, &str)]) {
    for (top, row) in forms {
        assert_all_surely_read_as(TREES, &[&trees(top, row)]);
        assert_all_surely_read_as(NUMBERS, &[&numbers(top, row)]);
    }
}

#[test]
fn ordinary_edge_lists_raise_no_doubt() {
    assert_read_with_names_and_numbers(&[
        ("", "U V"),
        ("", "U,V,0.I"),
        ("", ",,U,V"),
        ("", "U V I0"),
        ("", "U V 1 150000000I"),
        ("", "U\tV\tnear"),
        ("#my graph", "U V {'weight': I}"),
        ("# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId", "U\tV"),
        ("#source,target", "U,V"),
        ("% sym unweighted\n% 4 4 4", "U V"),
        ("Trees of the park", "U,V"),
        ("tree,neighbor,weight", "U,V,I"),
    ]);
}

#[test]
fn row_names_from_r_and_pandas_are_not_vertices() {
    assert_read_with_names_and_numbers(&[
        (",tree,neighbor", "I,U,V"),
        (",0,1", "I,U,V"),
        ("Unnamed: 0,tree,neighbor", "I,U,V"),
        (",Unnamed: 0,tree,neighbor", "I,I,U,V"),
        ("index,tree,neighbor", "I,U,V"),
        ("\"\",\"X\",\"tree\",\"neighbor\"", "\"I\",I,U,V"),
        ("\"V1\" \"V2\"", "\"I\" U V"),
        ("\"V1\" \"V2\" \"V3\"", "\"I7\" U V 0.5"),
        ("\"from\" \"to\"", "\"eI\" \"U\" \"V\""),
        ("from\tto\tweight", "I\tU\tV\t2"),
    ]);
}

#[test]
fn numbered_rows_do_not_make_a_path_an_adjacency_list() {
    for first in [0, 1] {
        let rows: String = (0..20).map(|i| format!("{i},{},{}\n", first + i, first + i + 1)).collect();
        let report = read(format!(",0,1\n{rows}")).report;
        assert_eq!((report.vertex_count, report.edge_count, report.doubts), (21, 20, vec![]));
    }
}

#[test]
fn a_weight_without_a_heading_does_not_shift_the_columns() {
    assert_read_with_names_and_numbers(&[("source target", "U V 7"), ("source,target", "U,V,0.I")]);
    assert_all_surely_read_as("1~2 2~3 3~4", &["source,target\n1,2,\n2,3,\n3,4,"]);
}

#[test]
fn a_header_may_name_the_ends_in_many_ways_and_places() {
    assert_read_with_names_and_numbers(&[
        ("id,node1,node2", "I,U,V"),
        ("time node_a node_b", "100I U V"),
        ("t i j", "I0 U V"),
        ("subject\tpredicate\tobject", "U\tnear\tV"),
        ("head,relation,tail", "U,rI,V"),
        (":START_ID(Tree),role,:END_ID(Tree),:TYPE", "U,rI,V,NEAR"),
        ("day,Sender,Recipient", "I,U,V"),
        ("id,Gene A,Gene B", "I,U,V"),
        ("lat1,lat2,user1_id,user2_id", "0.I,1.I,U,V"),
        ("start,end,source,target", "I,I0,U,V"),
        ("source_type,target_type,source,target", "aI,bI,U,V"),
        ("source_name,target_name,source_id,target_id", "U,V,xU,xV"),
        ("source_id,target_name,target_id", "U,xV,V"),
        ("edge,srcId,dstId", "eI,U,V"),
        ("# time src dst", "100I U V"),
    ]);
    assert_all_surely_read_as(TREES, &[&trees("0,1", "U,V"), &trees("0,1,2", "U,V,I.5")]);
}

#[test]
fn the_two_sides_of_a_konect_file_are_separate_vertices() {
    assert_all_surely_read_as(
        "L1~R1 L1~R2 L2~R1 L3~R2",
        &[
            "% bip unweighted\n% 4 3 2\n1 1\n1 2\n2 1\n3 2",
            "%bip posweighted\n3 2 5 77\n1 1 2 78\n1 2 1 79\n2 1 3 80",
        ],
    );
}

#[test]
fn an_edge_index_has_an_edge_in_each_column() {
    assert_all_surely_read_as(
        NUMBERS,
        &[
            "1 1 2 3 4\n2 3 3 4 3",
            "1.0e+00,1.0e+00,2.0e+00,3.0e+00,3\n2,3,3,4,1",
            ",0,1,2,3,4\n0,1,1,2,3,4\n1,2,3,3,4,3",
        ],
    );
    let row = |from: u32| (from..from + 1000).map(|v| format!("{v} ")).collect::<String>();
    assert_eq!(read(row(0) + "\n" + &row(1)).report.edge_count, 1000);
    assert_all_surely_read_as("1~2 2~3", &["1 2 2 3\n2 1 3 2", "1 2 1\n2 3 1", "1 2 7 1000\n2 3 9 1001"]);
}

#[test]
fn a_lone_name_is_a_vertex_without_neighbors() {
    for (file, lone) in [
        (trees("", "U V") + "\npine", "pine"),
        (trees("source,target", "U,V") + "\npine,", "pine"),
        (trees("id,source,target", "I,U,V") + "\n5,pine,", "pine"),
        (trees("", "U,V") + "\n\"Scots pine\"", "Scots pine"),
        (numbers("", "U V 0.5") + "\n9", "9"),
    ] {
        let parsed = read(&file);
        let report = &parsed.report;
        assert_eq!((report.vertex_count, report.edge_count, report.self_loops), (5, 4, 0), "in {file:?}");
        assert_eq!((names(&parsed)[4].as_str(), report.doubts.len()), (lone, 0), "in {file:?}");
    }
    assert_eq!(read("ash\nelm\noak\npine\nfir\nash,elm\nelm,oak\noak,oak").report.self_loops, 1);
}

#[test]
fn a_line_break_in_a_quoted_name_is_a_space() {
    assert_all_surely_read_as(
        "ash~red oak red oak~elm",
        &["from,to\nash,\"red\noak\"\n\"red \r\noak\",elm", "\"ash\" \"red\noak\"\n\"red\noak\" \"elm\""],
    );
}

#[test]
fn below_a_header_a_hashtag_is_a_name() {
    assert_eq!(
        edges(&read("source,target\n#ash,elm\n# a remark, in passing\nelm,#oak")),
        "#ash~elm elm~#oak"
    );
    assert_all_surely_read_as("#ash~#elm #elm~#oak", &["from to\n#ash #elm\n#elm #oak"]);
    assert_all_surely_read_as("#ash~#elm", &["weight from to\n3 #ash #elm"]);
}
