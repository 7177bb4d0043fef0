//! Edge lists and CSV, as people and programs write them.

use planted_coloring::SourceFormat;

use crate::{assert_all_read_as, assert_noted, assert_refused, edges, names, read};

const PATH: &str = "1~2 2~3";
const TREES: &str = "ash~elm elm~oak";

#[test]
fn any_common_separator_sets_vertices_apart() {
    assert_all_read_as(
        PATH,
        &[
            "1 2\n2 3",
            "1\t2\n2\t3",
            "1,2\n2,3",
            "1;2\n2;3",
            "1|2\n2|3",
            "1, 2\n2 , 3",
            "  1   2 \n2\t\t3",
            "1,2,\n2,3,",
            "1 -> 2\n2 -> 3",
        ],
    );
    assert_all_read_as(
        TREES,
        &["ash elm\nelm oak", "ash, elm\nelm, oak", "ash\telm\nelm oak", "ash -- elm\nelm -- oak"],
    );
}

#[test]
fn comments_and_empty_rows_are_skipped() {
    assert_all_read_as(
        PATH,
        &[
            "# a, b\n% c\n\n1 2\n  # d\n// e\n2 3\n\n",
            "1 2 # first, of two\n2 3 % 4 5",
            "1,2\n# first\n,,\n2,3",
            "```text\n1 2\n2 3\n```",
        ],
    );
}

#[test]
fn a_comment_that_looks_like_an_edge_is_pointed_out() {
    assert_noted("ash,elm\n#oak,elm\n", "as a comment");
    assert_eq!(edges(&read("ash,#elm\n\"#elm\",room # 5")), "ash~#elm #elm~room # 5");
}

#[test]
fn titles_and_header_rows_are_not_edges() {
    assert_all_read_as(
        PATH,
        &[
            "left right\n1 2\n2 3",
            "My small graph\n1 2\n2 3",
            "My small graph\nleft right\n1 2\n2 3",
            "Roads, rails, and rivers\n\nleft,right\n1,2\n2,3",
            "sep=;\n1;2\n2;3",
            "3\n1 2\n2 3",
            "from,to\n1,2\nfrom,to\n2,3",
            "from node\tto node\n1\t2\n2\t3",
        ],
    );
    assert_all_read_as(
        TREES,
        &[
            "Source,Target\nash,elm\nelm,oak",
            "Trees of the park,\n,\nSource,Target\nash,elm\nelm,oak",
            "Trees of the park\nash,elm\nelm,oak",
            "Trees of the park\nash elm\nelm oak",
            "Paths from tree to tree\nash elm\nelm oak",
            "FromNodeId ToNodeId\nash elm\nelm oak",
            "tree_1,tree_2\nash,elm\nelm,oak",
            "u v\nash elm\nelm oak",
            "tree,neighbor,metres\nash,elm,3.5\nelm,oak,4",
        ],
    );
    assert_noted("Source,Target\nash,elm", "line 1, “Source,Target”, as a header");
}

#[test]
fn a_fault_in_the_first_edge_is_not_hidden_with_the_header() {
    let below_header = |first: &str| format!("left,right\n{first}\n2,3\n3,4\n4,5\n");
    assert_eq!(edges(&read(below_header("NaN,2"))), "NaN~2 2~3 3~4 4~5");
    assert_noted(below_header(",2"), "lacks an end, starting with line 2");
    assert_noted(below_header("#N/A,2"), "as a comment");
}

#[test]
fn a_first_edge_is_not_taken_for_a_header() {
    assert_eq!(edges(&read("a b\nc d")), "a~b c~d");
    assert_eq!(edges(&read("v1 v2\nv3 v4")), "v1~v2 v3~v4");
    assert_eq!(edges(&read("source target\ntarget sink")), "source~target target~sink");
    assert_eq!(edges(&read("ash,elm,NA\nfir,oak,3")), "ash~elm fir~oak");
    assert_eq!(edges(&read("hub 1\n1 2\n2 3")), "hub~1 1~2 2~3");
    assert_eq!(edges(&read("c d\np q\ne c")), "c~d c~e p~q");
}

#[test]
fn a_header_says_which_columns_hold_the_edge() {
    assert_all_read_as(
        TREES,
        &[
            "id,source,target\n1,ash,elm\n2,elm,oak",
            "day,from_tree,to_tree\n1,ash,elm\n2,elm,oak",
            "Target;Weight;Source\nelm;1;ash\noak;2;elm",
            ",0,1\n0,ash,elm\n1,elm,oak",
            "\"\",\"V1\",\"V2\"\n\"1\",\"ash\",\"elm\"\n\"2\",\"elm\",\"oak\"",
            "\"from\" \"to\"\n\"1\" \"ash\" \"elm\"\n\"2\" \"elm\" \"oak\"",
        ],
    );
}

#[test]
fn further_columns_are_ignored_with_a_note() {
    assert_all_read_as(
        PATH,
        &[
            "1 2 0.5\n2 3 -1e-3",
            "1 2 0,5\n2 3 1,5",
            "1;2;0,5\n2;3;1,5",
            "1 2 7\n2 3",
            "1 2 {}\n2 3 {'weight': 1, 'kind': 'a, b'}",
            "1,2,\"two\nlines\"\n2,3,\"so\" called",
        ],
    );
    assert_all_read_as(
        TREES,
        &["ash elm {'a': 1, 'b': 2}\nelm oak {'a': 3, 'b': 4}", "ash,elm,{}\nelm,oak,{'a': 1, 'b': 2}"],
    );
    assert_noted("1 2 0.5 x\n2 3 1.5 y", "ignored 2 other columns");
    assert_noted("1 2 {'weight': 1}", "attributes");
}

#[test]
fn names_may_hold_spaces_separators_and_quotes() {
    assert_all_read_as(
        "red oak~white ash",
        &[
            "red oak,white ash",
            "red oak\twhite ash",
            "\"red oak\" \"white ash\"",
            "\"red oak\", \"white ash\"",
            "'red oak' 'white ash'",
        ],
    );
    assert_all_read_as("ash~oak, red", &["ash \"oak, red\"", "ash,\"oak, red\"", "ash;oak, red"]);
    assert_eq!(names(&read("\"6\"\" nail\",'t Hooft")), ["6\" nail", "'t Hooft"]);
    assert_eq!(names(&read("(0, 0) (0, 1) {}\n")), ["(0, 0)", "(0, 1)"]);
    assert_eq!(names(&read("<script>alert(1)</script>,<b>")), ["<script>alert(1)</script>", "<b>"]);
}

#[test]
fn numbered_vertices_keep_their_numbers_and_their_order() {
    assert_eq!(names(&read("2 0\n1 0")), ["0", "1", "2"]);
    assert_eq!(names(&read("5 1\n2 1\n2 5")), ["1", "2", "5"]);
    let far_apart = read("1000000000000 7\n18446744073709551614 7.0");
    assert_eq!(edges(&far_apart), "7~1000000000000 7~18446744073709551614");
    assert_eq!(far_apart.names.find("1000000000000"), Some(1));
}

#[test]
fn whole_numbers_written_as_floats_are_the_same_vertices() {
    assert_all_read_as(PATH, &["1,2.0\n2,3.0", "1.000e+00 2.000e+00\n2.000e+00 3.000e+00"]);
    assert_eq!(edges(&read("1e+05 1\n100000 2")), "1~100000 2~100000");
}

#[test]
fn other_spellings_of_numbers_are_names() {
    assert_eq!(names(&read("007 7\n1.1 1.10\n-1 1e5")), ["007", "7", "1.1", "1.10", "-1", "1e5"]);
    assert_noted("1 2\n2 3\n3 NA\n", "line 3, “3 NA”");
}

#[test]
fn a_first_row_of_counts_is_believed_when_the_rest_bears_it_out() {
    for file in ["5 5 2\n1 2\n2 3", "5 2\n1 2 9\n2 3 9"] {
        let parsed = read(file);
        assert_eq!((parsed.report.vertex_count, edges(&parsed).as_str()), (5, PATH), "in {file:?}");
    }
    assert_eq!(edges(&read("3 3\n0 1\n1 2\n2 0")), "0~1 0~2 1~2");
    assert_eq!(edges(&read("3 2\n2 1\n1 0")), "0~1 1~2 2~3");
    assert_eq!(read(format!("500 100\n{}", "1 2\n".repeat(100))).report.vertex_count, 500);
    assert_eq!(edges(&read("3 2\n1 2\n1 3")), "1~2 1~3 2~3");
    assert_noted("3 2\n1 2\n1 3", "as an edge");
}

#[test]
fn the_report_counts_what_was_dropped() {
    let report = read("1 2\n2 1\n1 2\n3 3\n").report;
    assert_eq!(report.format, SourceFormat::EdgeList);
    let json = serde_json::to_value(&report).unwrap();
    let expected = serde_json::json!({
        "name": null, "format": "edgeList", "encoding": "UTF-8", "vertexCount": 3, "edgeCount": 1,
        "selfLoops": 1, "repeatedEdges": 2, "isolatedVertices": 1, "notes": report.notes, "doubts": [], "doubtKinds": [],
        "doubtChoices": [], "member": null, "members": [],
        "table": {
            "rows": [["1", "2"], ["2", "1"], ["1", "2"], ["3", "3"]], "columns": [1, 2], "header": false, "delimiter": " ",
        },
    });
    assert_eq!(json, expected);
    assert_eq!(report.notes.len(), 3);
}

#[test]
fn a_bad_row_is_refused_with_its_line() {
    assert_refused("a:b\nb:c\n", Some(1), "set delimiter");
    assert_refused("a,b,\"x\r\ny\"\r\n\"b,c\r\n", Some(3), "quote");
    assert_refused("a,b\n\"b\nc\",d\n\"e,f", Some(4), "quote");
    assert_refused("ash elm\nred oak elm\n", Some(2), "double quotes");
}

#[test]
fn a_file_without_edges_is_refused() {
    for file in ["", " \n\n", "# nothing\n", "source,target\n"] {
        assert_refused(file, None, "no edges");
    }
}
