//! Limits, progress, and input made to be slow.

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;

use planted_coloring::{Error, MAX_FILE_BYTES, MAX_FILE_VERTICES, ParseOptions, Progress, parse_graph};

use crate::{read, try_read, try_read_with};

#[test]
fn a_header_beyond_the_limits_is_refused() {
    let one_too_many = format!("p edge {} 0", MAX_FILE_VERTICES + 1);
    for (file, limit) in [
        (one_too_many.as_str(), "20000000 vertices"),
        ("p edge 1000000000000 1\ne 1 2", "20000000 vertices"),
        ("p edge 99999999999999999999999999 1\ne 1 2", "20000000 vertices"),
        ("p edge 5 1000000000000\ne 1 2", "50000000 edges"),
        ("%%MatrixMarket matrix coordinate\n4294967298 4294967298 1\n1 2", "20000000 vertices"),
        ("1000000000000 2\n2\n1 3\n2", "20000000 vertices"),
        (
            "# planted-coloring graph, version 1\n# vertices 1000000000000 edges 0 named below",
            "20000000 vertices",
        ),
    ] {
        let error = try_read(file).unwrap_err();
        assert!(
            matches!(&error, Error::TooLarge(message) if message.to_string().contains(limit)),
            "{error}, in {file:?}"
        );
    }
}

#[native_test]
fn a_file_beyond_the_limit_is_refused_unread() {
    // Zeroed pages cost no memory until they are touched.
    assert!(matches!(try_read(vec![0; MAX_FILE_BYTES + 1]), Err(Error::TooLarge(_))));
}

/// A search that began afresh at each opening would take hours on these.
#[native_test]
fn millions_of_unclosed_quotes_and_brackets_are_read() {
    for filler in ["( ", "'x ", "\"x ", "\"\"x ", "{ "] {
        assert_eq!(read(format!("1 2 {}", filler.repeat(1_000_000))).report.edge_count, 1);
    }
    assert_eq!(read("1,2,\"x\"y\n".repeat(500_000)).report.repeated_edges, 499_999);
}

/// Work for each row that grew with the first rows, or for each cell with the other row, would take hours too.
#[native_test]
fn huge_first_rows_do_not_slow_the_others() {
    let commas = ParseOptions::new().delimiter(',');
    let long = "x".repeat(5_000_000);
    let file = format!("from,to\n{long},a\na,b c\n{}", "d e\n".repeat(500_000));
    assert_eq!(try_read_with(file, &commas).unwrap().report.vertex_count, 4);
    let tabs = |number: &str| format!("{number}\t").repeat(500_000);
    let file = format!("1,2,{}1\n3,4,{}3\n", tabs("1"), tabs("3"));
    assert_eq!(try_read_with(file, &commas).unwrap().report.edge_count, 2);
}

fn long_files() -> [String; 2] {
    let lines = |prefix| (1..400_000).map(|v| format!("{prefix}{v} {}\n", v + 1)).collect::<String>();
    [lines(""), format!("p edge 400000 399999\n{}", lines("e "))]
}

#[native_test]
fn progress_rises_to_one() {
    for file in long_files() {
        let shares = RefCell::new(Vec::new());
        let listener = |share| {
            shares.borrow_mut().push(share);
            ControlFlow::Continue(())
        };
        parse_graph(file.as_bytes(), None, Progress::new(&listener)).unwrap();
        let shares = shares.into_inner();
        assert!(shares.len() > 5 && shares.is_sorted() && shares.ends_with(&[1.0]), "{shares:?}");
    }
}

/// Searches ahead, which pass over blank lines and comments, can be cancelled too.
#[native_test]
fn a_read_can_be_cancelled_at_each_report() {
    let long = |filler: &str| filler.repeat(1_200_000 / filler.len());
    for file in [
        long("\n") + "1 2",
        format!("a,b\n{}c,d\n", long("# a remark\n")),
        format!("p edge 2 1\n{}", long("e 1 2\n")),
        format!("<gexf><graph>{}</graph></gexf>", long("<edge source='a' target='b'/>")),
        format!("graph [ {} ]", long("edge [ source 1 target 2 ]")),
        format!("{{\"links\": {}", long("[")),
    ] {
        let outcomes = (0..).map(|allowed| {
            let reports = Cell::new(0);
            let listener = |_| match reports.replace(reports.get() + 1) < allowed {
                true => ControlFlow::Continue(()),
                false => ControlFlow::Break(()),
            };
            let outcome = parse_graph(file.as_bytes(), None, Progress::new(&listener));
            (reports.get() > allowed).then(|| assert_eq!(outcome.err(), Some(Error::Cancelled)))
        });
        // Any read that succeeds makes three reports.
        let reports = outcomes.map_while(|cancelled| cancelled).count();
        assert!(reports > if try_read(&file).is_ok() { 3 } else { 1 }, "in {:?}", &file[..20]);
    }
}
