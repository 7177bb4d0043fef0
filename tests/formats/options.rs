//! The options that replace the reader's guesses.

use planted_coloring::{Error, ParseOptions, SourceFormat};

use crate::{edges, read, try_read_with};

fn options() -> ParseOptions {
    ParseOptions::new()
}

#[track_caller]
fn edges_with(file: &str, options: ParseOptions) -> String {
    edges(&try_read_with(file, &options).unwrap())
}

#[test]
fn columns_are_chosen_by_number_or_by_heading() {
    let file = "Trees\nsource,target,tree,bird\na,b,ash,owl\nb,c,elm,owl";
    for chosen in [options().columns(3, 4), options().columns("tree", "bird"), options().columns("tree", 4)] {
        assert_eq!(edges_with(file, chosen), "ash~owl owl~elm");
    }
    assert_eq!(edges_with("w x y z\n\"\" \"\" #a #b", options().columns("y", "z")), "#a~#b");
    assert_eq!(edges_with("x,tree,bird\ny,ash,owl", options().columns("tree", "bird")), "ash~owl");
    assert_eq!(edges_with("# day tree bird\n1 ash owl", options().columns("tree", "bird")), "ash~owl");
    assert_eq!(
        edges_with("tree bird\n1 ash owl\n2 elm owl", options().columns("tree", "bird")),
        "ash~owl owl~elm"
    );
}

#[test]
fn header_says_whether_the_first_row_is_an_edge() {
    assert_eq!(edges_with("from,to\nash,elm", options().header(false)), "from~to ash~elm");
    assert_eq!(edges_with("ash,elm\nelm,oak", options().header(true)), "elm~oak");
    assert_eq!(edges_with("3 3\n0 1\n1 2\n2 0", options().header(false)), "0~1 0~2 1~2");
    assert_eq!(try_read_with("3 3\n0 1\n1 2\n2 0", &options().header(false)).unwrap().report.vertex_count, 4);
    assert_eq!(try_read_with("5 2\n1 2\n1 3", &options().header(true)).unwrap().report.vertex_count, 5);
    assert_eq!(edges_with("#a,#b\n#b,#c", options().header(false)), "#a~#b #b~#c");
}

#[test]
fn the_delimiter_may_be_any_punctuation() {
    assert_eq!(edges_with("1:2\n2:3", options().delimiter(':')), "1~2 2~3");
    assert_eq!(edges_with("a,b  c,d", options().delimiter(' ')), "a,b~c,d");
    assert_eq!(edges_with("a;b,c;d", options().delimiter(',')), "a;b~c;d");
}

#[test]
fn with_all_three_options_no_row_of_plain_csv_has_a_meaning() {
    let given = |header| options().delimiter(',').header(header).columns(1, 2);
    assert_eq!(edges_with("# a,b\n% c,// d\n(e,f)\n{},'g'", given(false)), "# a~b % c~// d (e~f) {}~'g'");
    assert_eq!(edges_with("from,to\nash,elm\nfrom,to", given(true)), "ash~elm from~to");
    assert_eq!(edges_with("ash,elm\nsource,target", given(false)), "ash~elm source~target");
    assert_eq!(
        edges_with("p edge 2 1,*Vertices 2\n<graphml>,graph [", given(false)),
        "p edge 2 1~*Vertices 2 <graphml>~graph ["
    );
    assert_eq!(edges_with("9,1\n1,2\n2,3", given(true)), "1~2 2~3");
}

#[test]
fn the_options_in_a_report_read_the_same_graph_again() {
    for file in [
        "# A road network\n# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3",
        "# source, target\n1,2\n2,3",
        "# Trees, measured in May\nsource,target\nash,elm",
        "Trees of the park,\n,\nSource,Target\nash,elm",
        "from\tto\n1\tash\telm\n2\telm\toak",
        "5,3\n1,2,0.5\n2,3,0.5\n3,1,0.5",
    ] {
        let parsed = read(file);
        let table = parsed.report.table.as_ref().unwrap();
        let given = options().delimiter(table.delimiter).header(table.header);
        let again = try_read_with(file, &given.columns(table.columns[0], table.columns[1])).unwrap();
        assert_eq!((again.names, again.graph), (parsed.names, parsed.graph), "in {file:?}");
    }
}

#[test]
fn options_overrule_a_guessed_format_but_not_a_declared_one() {
    assert_eq!(edges_with("0 1 1\n1 0 0\n1 0 0", options().columns(1, 2)), "0~1");
    assert_eq!(edges_with("e 1 2\ne 2 3", options().columns(2, 3)), "1~2 2~3");
    assert_eq!(edges_with("4 4\n2 4\n1 3\n2 4\n1 3", options().header(true)), "1~3 2~4");
    let report = try_read_with("p edge 2 1\ne 1 2", &options().header(true)).unwrap().report;
    assert_eq!((report.format, report.table), (SourceFormat::Dimacs, None));
    assert!(report.notes[0].starts_with("Ignored columns, header and delimiter"));
}

#[test]
fn an_option_that_does_not_fit_is_refused_with_what_would() {
    for (wrong, words) in [
        (options().columns(0, 1), "from 1 to 2"),
        (options().columns(1, 3), "from 1 to 2"),
        (options().columns(2, "to"), "two different columns"),
        (options().columns("from", "To"), "“from,to”"),
        (options().columns("from", "to").header(false), "header row, which is missing"),
        (options().delimiter('"'), "punctuation"),
        (options().delimiter('→'), "ASCII"),
    ] {
        let error = try_read_with("from,to\nash,elm", &wrong).unwrap_err();
        assert!(matches!(error, Error::OutOfRange { .. }) && error.to_string().contains(words), "{error}");
    }
}

#[test]
fn the_report_shows_the_top_of_a_table_and_how_it_was_read() {
    let file: String = (1..20).map(|i| format!("{i};{};oak\n", "x".repeat(10 * i))).collect();
    let table = read(format!("# trees\nfrom;to\n{file}")).report.table.unwrap();
    assert_eq!((table.columns, table.header, table.delimiter, table.rows.len()), ([2, 3], true, ';', 6));
    assert_eq!(table.rows[..2], [["", "from", "to"], ["1", "xxxxxxxxxx", "oak"]]);
    assert!(table.rows[5][1].ends_with('…'));
}
