//! Files that may not mean what they seem to. Each raises a doubt, and the option that it names settles it.

use planted_coloring::{Choice, DoubtKind, ParseOptions};

use crate::{assert_all_surely_read_as, assert_doubted, edges, offered, read, try_read, try_read_with};

/// A wheel with five spokes, each edge in the form of `row`, where U and V are its ends and I counts from 0.
fn wheel(names: [&str; 6], row: &str) -> String {
    let edges = [(0, 1), (0, 2), (0, 3), (0, 4), (0, 5), (1, 2), (1, 5), (2, 3), (3, 4), (4, 5)];
    let line = |(i, (u, v)): (u32, (usize, usize))| {
        row.replace('I', &i.to_string()).replace('U', names[u]).replace('V', names[v])
    };
    (0..).zip(edges).map(|edge| line(edge) + "\n").collect()
}

const NUMBERS: [&str; 6] = ["1", "2", "3", "4", "5", "6"];
const TREES: [&str; 6] = ["ash", "elm", "oak", "fir", "yew", "box"];

#[track_caller]
fn assert_settled(file: &str, choice: Choice) {
    assert_eq!(offered(file).first(), Some(&choice), "in {file:?}");
    let report = try_read_with(file, &ParseOptions::new().choose(choice)).unwrap().report;
    assert_eq!((report.vertex_count, report.edge_count, report.doubts), (6, 10, vec![]), "in {file:?}");
}

#[test]
fn ends_guessed_among_several_columns_are_doubted_with_the_likelier_pair() {
    for names in [NUMBERS, TREES] {
        for (top, row, u, v) in [
            ("", "I,U,V", 2, 3),
            ("", "eI\tU\tV", 2, 3),
            ("", "1000 U V 1A 2B", 2, 3),
            ("", "2020-01-01 12:0I U V", 3, 4),
            ("", "U\tnear\tV", 1, 3),
            ("", "U,0.I,V", 1, 3),
            ("id,tree,neighbor\n", "I,U,V", 2, 3),
            ("tree,neighbor,score1,score2\n", "U,V,1I,2I", 1, 2),
        ] {
            let file = top.to_owned() + &wheel(names, row);
            assert_settled(&file, Choice::Columns([u, v]));
        }
    }
    assert_doubted(&wheel(NUMBERS, "I U V"), "seems to count the rows");
}

#[test]
fn columns_are_compared_over_the_whole_of_a_long_sorted_file() {
    let file = |row: &dyn Fn(u64, u64, u64) -> String| -> String {
        (0..60_000u64).map(|i| row(i / 20, i * i % 7919 % 3000, 1 + i * 7 % 10)).collect()
    };
    assert_eq!(read(file(&|u, v, weight| format!("{u} {v} {weight}\n"))).report.doubts, [""; 0]);
    assert_doubted(&file(&|u, v, weight| format!("{u} {weight} {v}\n")), "columns: [1, 3]");
}

#[test]
fn a_doubt_that_no_columns_mend_offers_none_and_stays() {
    for file in [
        "0 1 3 5\n1 0 2 4\n2 1 3 5\n3 0 2 4\n4 1 3 5\n5 0 2 4",
        "0 1 4\n1 0 2\n2 1 3\n3 2 4\n4 3 0",
        "ash,elm,oak\nelm,oak,ash\noak,ash,elm",
        "ash;elm;oak;fir\nelm;oak;yew\noak;fir",
        "ash,elm,oak\nelm\noak",
        "0 1 2 3\n1 2 3\n2 3",
        "0 1 2\n1 2 4\n2 0 3\n3 1 4\n4 0 2\n5 1 3",
        "node,neighbor1,neighbor2\n0,1,2\n1,2,4\n2,3,0\n3,4,1\n4,0,2",
        "1: 2 3\n2: 1 3\n3: 1 2",
        "1 2 2 3 3 1 3 4",
        "1,2 2,3 3,1",
        &format!("SUID,interaction,name\n{}", wheel(TREES, "7I,pp,U (pp) V")),
    ] {
        assert_eq!(offered(file), [], "in {file:?}");
        assert!(!try_read(file).is_ok_and(|parsed| parsed.report.doubts.is_empty()), "in {file:?}");
        for (u, v) in [(1, 2), (1, 3), (2, 3)] {
            let report = try_read_with(file, &ParseOptions::new().columns(u, v)).unwrap().report;
            assert!(!report.doubts.is_empty(), "with columns {u} and {v} of {file:?}");
        }
    }
}

#[test]
fn an_error_that_an_option_mends_offers_it() {
    assert_settled(&wheel(TREES, "U:V"), Choice::Delimiter(':'));
    assert_settled(&wheel(TREES, "#U #V"), Choice::Header(false));
    assert_settled(&(wheel(NUMBERS, "U V") + "1 2 7 2020"), Choice::Columns([1, 2]));
    assert_eq!(offered("# nothing here"), []);
}

#[test]
fn tables_that_are_no_edge_lists_are_doubted() {
    for file in ["red oak white ash\nblack elm white ash\nred oak grey fir", &wheel(TREES, "U V 0,I")] {
        assert_eq!(read(file).report.doubt_kinds[0], DoubtKind::Columns, "in {file:?}");
    }
    assert_doubted("1-2 2-3", "may hold several");
    assert_doubted("1 -> 2 3\n2 -> 3\n3 -> 1 4\n4 -> 1", "may hold several");
    assert_doubted("c no counts\ne 1 2\ne 2 3\ne 3 1", "columns: [2, 3]");
    assert_eq!(offered("1 2 2 3\n3 1 3 4\n4 5 5 6\n1 6 2 6"), []);
    assert_doubted("# ash\nelm 1\noak 2\n# elm\noak 1", "line 4, “# elm”");
    assert_doubted("0 2\n1 {}\n2 {}\n", "lack an end");
    for file in ["Id,Label\n1,ash\n2,elm\n3,oak", "id,group\n0,1\n1,2\n2,1", "ash,tall\nelm,tall\noak,old"] {
        assert_doubted(file, "table of vertices");
    }
}

#[test]
fn several_pairs_on_each_line_are_doubted() {
    for form in ["U,V;", "U,V\t", "U V, ", "U-V ", "U->V ", "U:V,", "(U,V) "] {
        for names in [NUMBERS, TREES] {
            let rows = wheel(names, form);
            let pairs: Vec<_> = rows.lines().collect();
            for (count, width) in [(4, 2), (10, 2), (6, 3), (10, 5)] {
                let file: String = pairs[..count].chunks(width).map(|row| row.concat() + "\n").collect();
                assert!(!try_read(&file).is_ok_and(|parsed| parsed.report.doubts.is_empty()), "in {file:?}");
            }
        }
    }
    assert_doubted("1,2;2,3\n3,4;4,1", "may hold several");
    assert_all_surely_read_as("0,0~0,1 0,1~1,1", &["0,0;0,1\n0,1;1,1"]);
}

#[test]
fn a_multiline_adjacency_list_is_doubted() {
    let leaves = |end: &str| (1..=70).map(|v| format!("{v}{end}")).collect::<String>();
    let star = format!("0 70\n{}{}", leaves("\n"), leaves(" 0\n"));
    for file in ["# by networkx\n0 2\n1\n2\n1 1\n2\n2 0", "0,1\n1,{}\n1,1\n2,{}\n2,0", "1 1\n2\n2 0", &star] {
        assert_doubted(file, "multiline adjacency list");
    }
    assert_all_surely_read_as("0~1 1~2", &["0 1\n1 2", "0 1\n1 2\n7\n8", "1 0\n1 2\n7"]);
}

#[test]
fn a_first_row_that_may_be_a_header_is_doubted() {
    assert_settled(&format!("tree,neighbor\n{}", wheel(TREES, "U,V")), Choice::Header(true));
    assert_settled(&format!("0,1\n{}", wheel(["2", "3", "4", "5", "6", "7"], "U,V")), Choice::Header(true));
    assert_settled(&format!("0,1\n{}", wheel(NUMBERS, "U,V")), Choice::Header(true));
    assert_settled(&format!("0,1,2\n{}", wheel(NUMBERS, "U,V,7")), Choice::Header(true));
    assert_eq!(read("0,1\n1,2\n2,3\n3,4").report.doubts, [""; 0]);
    assert_doubted(&format!("0,1,2\n{}", wheel(NUMBERS, "I,U,V")), "header: true");
    let targets = wheel(["ash", "target", "oak", "fir", "yew", "box"], "U,V");
    assert_settled(&format!("source,target\n{targets}"), Choice::Header(true));
    assert_settled(&format!("6 10\n{}", wheel(TREES, "U V")), Choice::Header(true));
    assert_settled(
        &format!("bob1,bob2\n{}", wheel(["ann3", "ann4", "ann5", "ann6", "ann7", "ann8"], "U,V")),
        Choice::Header(true),
    );
    assert_doubted("pine\nash elm\nelm oak", "or a title");
}

#[test]
fn a_header_or_title_that_may_be_an_edge_is_doubted() {
    let genes = "BRCA1,BRCA2\nTP53,MDM2\nMDM2,ATM";
    assert_doubted(genes, "header: false");
    assert_eq!(try_read_with(genes, &ParseOptions::new().header(false)).unwrap().report.edge_count, 3);
    assert_doubted(&format!("from,to\n{}from,ash", "ash,elm\n".repeat(100)), "may be an edge");
    assert_doubted("ash elm oak\nelm fir\noak ash", "or a title");
}

#[test]
fn comments_that_look_like_edges_are_doubted() {
    let hashtags = wheel(["#ash", "elm", "#oak", "fir", "yew", "box"], "U V");
    assert_settled(&hashtags, Choice::Header(false));
    assert_doubted("1 2\n#2 3\n3 4", "line 2, “#2 3”");
    assert_doubted("from,to\nash,elm\n# of trees,oak", "line 3");
}

#[test]
fn a_declared_count_that_disagrees_is_doubted() {
    for row in ["U V", "U V 2"] {
        assert_settled(&format!("6 13\n{}", wheel(NUMBERS, row)), Choice::Header(true));
    }
    assert_doubted("# Nodes: 5 Edges: 2\n0 1\n1 2", "announces 5 vertices");
    assert_doubted("# Nodes: 3 Edges: 7\n0 1\n1 2", "announces 7 edges");
    assert_doubted("7\n0 1\n1 2", "announces 7 vertices");
    assert_doubted("p edge 3 9\ne 1 2\ne 2 3", "cut short");
    for fair in ["p edge 3 4\ne 1 2\ne 2 3", "# Nodes: 2 Edges: 1\n0 1\n1 0\n1 1", "3\n0 1\n1 2"] {
        assert_eq!(read(fair).report.doubts, [""; 0], "in {fair:?}");
    }
}

#[test]
fn names_that_look_alike_are_doubted_but_kept_apart() {
    for (first, second, difference) in [
        ("Zoë", "Zoe\u{308}", "accents"),
        ("한", "\u{1112}\u{1161}\u{11ab}", "accents"),
        ("red oak", "red\u{a0}oak", "blanks"),
        ("red oak", "red  oak", "blanks"),
        ("Oak", "oak", "letter case"),
        ("Émile", "e\u{301}mile", "letter case"),
    ] {
        let file = format!("from,to\n{first},ash\nash,{second}");
        assert_doubted(&file, difference);
        assert_eq!(read(file).report.vertex_count, 3);
    }
    assert_eq!(read("from,to\nZoë,Zoe\nZoé,red oak\nredoak,Zoe").report.doubts, [""; 0]);
}

#[test]
fn rows_unlike_the_others_are_doubted() {
    let total = "source,target,weight\nash,elm,1\nelm,oak,2\nTotal,,3";
    assert_doubted(total, "line 4, “Total,,3”");
    assert_eq!(edges(&read(total)), "ash~elm elm~oak");
    assert_doubted("id,from,to\n1,4,5\n2,5,6\nTotal,9,11\n", "a total");
    assert_doubted("from,to,weight\nash,elm,1.5\nelm,oak,2\nAll,trees,3.5", "a total");
    assert_doubted("1\t2\t9\n2\t\t9\n", "lacks an end");
    assert_doubted("1 2\n2 3\n3 4\nend", "line 4, “end”");
    assert_doubted("1,2 # first\n2,3\n3,4", "line 1");
    assert_doubted("a,b\nb,c\nc d\n", "line 3, “c d”");
    assert_doubted("% bip unweighted\n1 1\n2\n", "lacks an end");
    assert_doubted("from,to\nash,NA\nelm,NA", "missing value");
}

#[test]
fn a_second_table_is_doubted() {
    assert_doubted("1 ash\n2 elm\n3 oak\n#\n1 2\n2 3", "line 5, “1 2”");
    assert_doubted("source,target\nash,elm\nelm,oak\n\nname,kind\nash,tree\nelm,tree", "line 5, “name,kind”");
    assert_eq!(read("ash,elm\nelm,oak\noak,ash\n\nfir,yew\nyew,box").report.doubts, [""; 0]);
}

#[test]
fn a_cell_that_lists_several_names_is_doubted() {
    for list in ["elm,oak", "elm; oak", "['elm', 'oak']", "elm;"] {
        assert_doubted(&format!("from\tto\nash\t{list}\nelm\toak"), "made of other names");
    }
    assert_eq!(read("from\tto\noak\toak'\noak, red\t,").report.doubts, [""; 0]);
}

#[test]
fn brackets_around_each_edge_are_doubted() {
    for row in ["[U, V]", "[U V]"] {
        assert_doubted(&wheel(TREES, row), "brackets");
    }
    assert_eq!(read(wheel(TREES, "[U],[V]")).report.doubts, [""; 0]);
}

#[test]
fn each_doubt_starts_with_a_note_and_has_a_kind() {
    let report = read("tree,neighbor\nash,elm\nelm,Ash\n#oak,elm").report;
    assert_eq!(report.doubt_kinds, [DoubtKind::Header, DoubtKind::SkippedLine, DoubtKind::Names]);
    assert_eq!((report.doubts.len(), report.doubt_choices.len()), (3, 3));
    assert!(report.doubts.iter().all(|doubt| report.notes.iter().any(|note| doubt.starts_with(note))));
}
