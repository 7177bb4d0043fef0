//! gzip, zip and tar, laid out as the public collections serve them.

use std::io::Write;

use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder};
use planted_coloring::{Choice, DoubtKind, Error, MAX_FILE_BYTES, ParseOptions};
use rawzip::{CompressionMethod, ZipArchiveWriter};

use crate::{assert_refused, edges, names, offered, read, try_read, try_read_with};

const PATH: &str = "1 2\n2 3\n";
const OTHER: &str = "7 8\n";

fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

fn zip(files: &[(&str, impl AsRef<[u8]>)]) -> Vec<u8> {
    let mut archive = ZipArchiveWriter::new(Vec::new());
    for (path, contents) in files {
        let (mut entry, config) =
            archive.new_file(*path).compression_method(CompressionMethod::DEFLATE).start().unwrap();
        let mut writer = config.wrap(DeflateEncoder::new(&mut entry, Compression::fast()));
        writer.write_all(contents.as_ref()).unwrap();
        let (encoder, descriptor) = writer.finish().unwrap();
        encoder.finish().unwrap();
        entry.finish(descriptor).unwrap();
    }
    archive.finish().unwrap()
}

fn tar(files: &[(&str, &str)]) -> Vec<u8> {
    let mut archive = tar::Builder::new(Vec::new());
    for (path, contents) in files {
        let mut header = tar::Header::new_gnu();
        header.set_size(contents.len() as u64);
        archive.append_data(&mut header, path, contents.as_bytes()).unwrap();
    }
    archive.into_inner().unwrap()
}

#[test]
fn gzip_is_unpacked_also_in_several_parts_and_within_an_archive() {
    for file in [
        gzip(PATH),
        [gzip(PATH), vec![0; 99]].concat(),
        [gzip("1 2\n"), gzip("2 3\n")].concat(),
        zip(&[("a.txt.gz", gzip(PATH))]),
    ] {
        assert_eq!(edges(&read(file)), "1~2 2~3");
    }
}

#[test]
fn the_graph_is_picked_among_the_members() {
    let long = format!("{}/a.txt", "folder".repeat(20));
    for files in [
        &[("readme.html", OTHER), ("a.edges", PATH), ("a.node_labels", OTHER)][..],
        &[("a/README.txt", OTHER), ("__MACOSX/a/._a.txt", OTHER), ("a/a.txt", PATH)],
        &[("a/a_coord.mtx", OTHER), ("a/a.mtx", PATH), ("a/a_nodename.txt", OTHER)],
        &[("a/meta.a", OTHER), ("a/out.a", PATH)],
        &[("a_target.csv", OTHER), ("a_edges.csv", PATH)],
        &[("nodes.csv", OTHER), ("trees.csv", PATH)],
        &[("CITATION", OTHER), ("citation.edges", PATH)],
        &[("CITATION.cff", OTHER), ("citation.csv", PATH)],
        &[(&long, PATH)],
    ] {
        for archive in [zip(files), tar(files), gzip(tar(files))] {
            assert_eq!(edges(&read(archive)), "1~2 2~3", "in {files:?}");
        }
    }
}

#[test]
fn netzschleuder_keeps_its_isolated_vertices() {
    let nodes = "# index, name\n0,ash\n1,\"red\noak\"\n2,elm\n3,pine\n";
    let files = [("edges.csv", "# source, target\n1,2\n"), ("nodes.csv", nodes), ("gprops.csv", "name,a\n")];
    let parsed = read(zip(&files));
    assert_eq!((parsed.report.vertex_count, edges(&parsed).as_str()), (4, "1~2"));
}

#[test]
fn a_table_of_vertices_supplies_labels_and_isolated_vertices() {
    for (path, nodes) in [
        ("nodes.csv", "Id,Label\n1,ash\n2,elm\n3,pine"),
        ("node.tsv", "id\tname\n1\tash\n2\telm\n3\tpine"),
        ("vertices.csv", ",node_id,name\n0,1,ash\n1,2,elm\n2,3,pine"),
        ("Tree Vertices.csv", ",name,id\n0,ash,1\n1,elm,2\n2,pine,3"),
    ] {
        let parsed = read(zip(&[(path, nodes), ("edges.csv", "Source,Target\n1,2")]));
        assert_eq!((names(&parsed).join(" "), edges(&parsed)), ("ash elm pine".into(), "ash~elm".into()));
        assert_eq!(parsed.report.doubts, [""; 0]);
    }
    assert_eq!(
        read(zip(&[("nodes.csv", "x\ny"), ("edges.csv", "1,2")])).report.doubt_kinds,
        [DoubtKind::Count]
    );
    let legacy = zip(&[("nodes.csv", &b"Id,Label\n1,Zo\xeb"[..]), ("edges.csv", b"1,2")]);
    assert_refused(legacy, Some(2), "in “nodes.csv”");
    let two = zip(&[
        ("a_nodes.csv", "1\n2\n9"),
        ("a_edges.csv", "1,2"),
        ("b_nodes.csv", "1\n2\n7"),
        ("b_edges.csv", "1,2"),
    ]);
    assert_eq!(
        names(&try_read_with(two, &ParseOptions::new().member("b_edges.csv")).unwrap()),
        ["1", "2", "7"]
    );
}

const EDGES: (&str, &str) = ("edges.csv", "source,target\n1,2");
const NODES: (&str, &str) = ("nodes.csv", "id,name\n1,ash\n2,elm\n3,pine");

#[test]
fn every_list_of_vertices_is_read_in_either_format() {
    let links = ("edges.json", r#"[{"source": 1, "target": 2}]"#);
    let nodes = r#"[{"id": 1, "name": "ash"}, {"id": 2, "name": "elm"}, {"id": 3, "name": "pine"}]"#;
    for files in [
        &[("nodes.json", nodes), links][..],
        &[("nodes.json", &format!(r#"{{"nodes": {nodes}}}"#)), EDGES],
        &[("nodes.json", r#"["ash", "elm", "pine"]"#), ("links.json", r#"{"links": [[0, 1]]}"#)],
        &[NODES, links],
        &[NODES, ("nodes.json", nodes), EDGES],
        &[NODES, ("node_labels.csv", "1,7\n2,7\n3,8"), EDGES],
        &[("old_nodes.csv", "id,name\n1,ash"), ("young_nodes.csv", "id,name\n2,elm\n3,pine"), EDGES],
        &[("nodes.csv", "id,name\n1,ash\n2,elm"), ("isolated_nodes.csv", "id,name\n3,pine"), EDGES],
        &[("Nodes1.csv", NODES.1), ("Edges1.csv", EDGES.1)],
        &[("node_list.csv", NODES.1), ("edge_list.csv", EDGES.1)],
    ] {
        let parsed = read(zip(files));
        let found = (names(&parsed).join(" "), edges(&parsed), parsed.report.doubts);
        assert_eq!(found, ("ash elm pine".into(), "ash~elm".into(), vec![]), "in {files:?}");
    }
    let whole = read(zip(&[NODES, ("graph.gml", "graph [ node [ id 7 ] ]")]));
    assert_eq!((names(&whole), whole.report.doubts), (vec!["7".into()], vec![]));
}

#[test]
fn a_list_of_vertices_that_is_not_read_or_disagrees_is_doubted() {
    for (files, words) in [
        (&[("nodes.parquet", "PAR1\x15"), EDGES][..], "“nodes.parquet” may list vertices"),
        (&[NODES, ("more_nodes.csv", "x\ny"), EDGES], "“more_nodes.csv” may list vertices"),
        (&[("user_nodes.csv", NODES.1), ("notes.txt", "a"), EDGES], "“user_nodes.csv” may list vertices"),
        (&[NODES, ("old_nodes.csv", "id\n1\n2"), EDGES], "the id “2”"),
        (&[NODES, ("film_nodes.csv", "id,name\n1,Up\n2,Jaws\n3,Big"), EDGES], "the id “3”"),
    ] {
        let doubts = read(zip(files)).report.doubts;
        assert!(doubts.iter().any(|doubt| doubt.contains(words)), "{doubts:?} in {files:?}");
    }
}

#[test]
fn a_second_plausible_member_is_a_doubt_until_one_is_chosen() {
    let archive =
        zip(&[("friends.csv", PATH), ("labels.csv", "a"), ("README", "b"), ("sample_edges.csv", OTHER)]);
    let report = read(&archive).report;
    assert_eq!(report.member.as_deref(), Some("sample_edges.csv"));
    assert_eq!(report.members, ["sample_edges.csv", "friends.csv", "labels.csv"]);
    let nested = zip(&[("a.zip", &archive)]);
    let unreadable = zip(&[("friends.csv", PATH), ("edges.txt", "")]);
    for (archive, path) in
        [(archive, "friends.csv"), (nested, "a.zip/friends.csv"), (unreadable, "friends.csv")]
    {
        assert_eq!(offered(&archive)[0], Choice::Member(path.into()));
        let chosen = try_read_with(archive, &ParseOptions::new().member(path)).unwrap();
        assert_eq!((edges(&chosen).as_str(), chosen.report.doubts), ("1~2 2~3", vec![]));
    }
}

#[test]
fn several_candidates_are_named_and_the_member_option_chooses() {
    let archive = zip(&[("a.col", OTHER), ("b.col", PATH), ("notes.txt", OTHER)]);
    assert_refused(&archive, None, "2 files in the archive may be the graph");
    assert_eq!(offered(&archive), ["a.col", "b.col", "notes.txt"].map(|path| Choice::Member(path.into())));
    let choose = |path| try_read_with(&archive, &ParseOptions::new().member(path));
    assert_eq!(
        [choose("b.col"), choose("notes.txt")].map(|parsed| edges(&parsed.unwrap())),
        ["1~2 2~3", "7~8"]
    );
    assert!(matches!(choose("c.col"), Err(Error::OutOfRange { .. })));
}

#[test]
fn what_is_wrong_with_an_archive_is_named() {
    assert_refused(zip(&[("readme.html", PATH)]), None, "no graph file");
    assert_refused(zip(&[("[Content_Types].xml", PATH)]), None, "Excel");
    assert_refused(zip(&[("a.col", "p edge 2 1\ne 1 3")]), Some(2), "in “a.col”");
    assert_refused((0..9).fold(PATH.into(), |file, _| gzip(file)), None, "too many times");
    let mut altered = gzip(PATH);
    *altered.iter_mut().nth_back(5).unwrap() ^= 1;
    let files = [("a.txt", PATH)];
    for damaged in [&altered[..], &gzip(PATH)[..20], &zip(&files)[..60], &tar(&files)[..515]] {
        assert_refused(damaged, None, "damaged or cut short");
    }
}

#[native_test]
fn a_small_file_that_expands_past_the_limit_is_refused() {
    let part = 1 << 22;
    let file = gzip(vec![b'\n'; part]).repeat(2 * MAX_FILE_BYTES / part);
    assert!(matches!(try_read(file), Err(Error::TooLarge(_))));
}
