//! Formats that must never pass for an edge list.

use planted_coloring::{Progress, parse_graph};

use crate::{assert_refused, edges, read, try_read};

#[test]
fn other_formats_are_refused_by_name() {
    for (file, name) in [
        ("<?xml version=\"1.0\"?>\n<gxl>", "XML"),
        ("<!DOCTYPE html>\n<html lang=\"en\">", "HTML"),
        ("graph {\n a -- b\n}", "DOT"),
        ("/* x */\nstrict digraph G\n{\n graph [a=b]\n}", "DOT"),
        ("{\"nodes\": [1, 2], \"adjacency\": [[2], [1]]}", "JSON"),
        ("[[1, 2], [2, 3]]", "JSON"),
        ("[\n [1, 2]\n]", "JSON"),
        ("| a | b |\n|---|---|\n| 1 | 2 |", "Markdown"),
        ("%PDF-1.4\n1 0 obj", "PDF"),
        ("11\np edge 2 1\n\0\u{1}", "binary DIMACS"),
    ] {
        assert_refused(file, None, name);
    }
}

#[test]
fn other_compressed_files_and_spreadsheets_are_refused_by_name() {
    for (file, name) in [
        (&b"BZh91AY&SY"[..], "bzip2"),
        (b"\xfd7zXZ\0", "xz"),
        (b"\x28\xb5\x2f\xfd", "zstd"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "Excel"),
    ] {
        assert_refused(file, None, name);
    }
}

#[test]
fn adjacency_matrices_are_refused() {
    let ring = |n: usize| -> String {
        let row = |i| (0..n).map(|j| if (i + 1) % n == j { "2.5 " } else { "0 " }).collect::<String>() + "\n";
        (0..n).map(row).collect()
    };
    for file in [
        "0 1 1\n1 0 0\n1 0 0",
        "0,2.5,3\n2.5,0,0\n3,0,0",
        ",a,b,c\na,0,1,1\nb,1,0,0\nc,1,0,0",
        "a b c\na 0 1 1\nb 1 0 0\nc 1 0 0",
        "a,b,c\n0,1,1\n1,0,0\n1,0,0",
        ",a,b,c\na,,1,1\nb,1,,\nc,1,,",
        "tree;a;b;c\na;;2,5;\nb;;;1\nc;;;",
        &ring(7),
        &ring(45),
        &ring(100),
    ] {
        assert_refused(file, None, "adjacency matrix");
    }
}

#[test]
fn adjacency_lists_are_refused() {
    assert_refused("0 1 2\n1 2\n2\n", Some(1), "adjacency list");
    assert_refused("0 1 2 3\n1 2\n", Some(1), "adjacency list");
    assert_refused("a,b,c,d\nb,c\n", Some(1), "adjacency list");
}

#[test]
fn edge_lists_that_resemble_other_formats_are_read() {
    assert_eq!(edges(&read("1 2 3\n2 3 4\n3 4 5")), "1~2 2~3 3~4");
    assert_eq!(edges(&read("graph tree {}\ntree path {}")), "graph~tree tree~path");
    assert_eq!(edges(&read("graph [a]\n[a] [b]")), "graph~[a] [a]~[b]");
    assert_eq!(edges(&read("[a] [b]")), "[a]~[b]");
    assert_eq!(edges(&read("1 0\n\n")), "0~1");
    let wide = "1 2 3 4 5 6 7 8 9 10\n".repeat(100);
    assert_eq!(edges(&read(wide)), "1~2");
}

#[test]
fn a_name_refuses_only_what_content_cannot_tell() {
    let named = |file: &str, name| parse_graph(file.as_bytes(), Some(name), Progress::SILENT);
    assert!(named("a binds b", "cell.SIF").unwrap_err().to_string().contains("SIF"));
    for name in ["edges.gml", "edges.col", "edges.mtx.gz"] {
        assert_eq!(named("a b", name).unwrap().report.name.as_deref(), Some(name));
    }
}

#[test]
fn an_error_quotes_only_a_short_and_harmless_part_of_the_file() {
    let message = try_read(format!("1 2\n2 3\n\"\u{202e},{}", "é".repeat(10_000))).unwrap_err().to_string();
    assert!(
        message.starts_with("line 3: ") && message.len() < 400 && !message.contains('\u{202e}'),
        "{message}"
    );
}
