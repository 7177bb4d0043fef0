//! Formats that are not read. Many would pass for an edge list, so each is refused by name.

use super::cursor::Cursor;
use super::number::digits;
use super::wording::file_error;
use crate::error::{Error, Result};

/// How much of a file is searched for the signs of a format.
const HEAD_BYTES: usize = 4096;

#[derive(Clone, Copy)]
pub(super) enum Remedy {
    /// A Python expression for the graph, with networkx as `nx`.
    Networkx(&'static str),
    Other(&'static str),
}

use Remedy::{Networkx, Other};

const UNPACK: Remedy = Other("Unpack it first, and choose the graph file inside");
const SAVE_AS_CSV: Remedy = Other("Save it as CSV, with one edge a row");
const EXPORT: Remedy = Other("Export it as an edge list or CSV, with one edge a line");
const NOT_A_GRAPH: Remedy = Other("Choose a plain-text edge list, DIMACS, Matrix Market or METIS file");
const FROM_GRAPH6: Remedy = Networkx("nx.read_graph6(path)");

const SIGNATURES: [(&[u8], &str, Remedy); 21] = [
    (b"\x1f\x8b", "compressed with gzip", Other("Unpack it first, for example with gunzip")),
    (b"\x1f\x9d", "compressed with compress", UNPACK),
    (b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard (zstd)", UNPACK),
    (b"\x04\x22\x4d\x18", "compressed with LZ4", UNPACK),
    (b"7z\xbc\xaf\x27\x1c", "a compressed 7-Zip archive", UNPACK),
    (b"Rar!\x1a\x07", "a compressed RAR archive", UNPACK),
    (b"PK\x03\x04", "a compressed ZIP archive", UNPACK),
    (b"\xd0\xcf\x11\xe0", "an Excel spreadsheet or another office document", SAVE_AS_CSV),
    (b"PAR1\x15", "a Parquet table", SAVE_AS_CSV),
    (b"SQLite format 3\0", "an SQLite database", SAVE_AS_CSV),
    (b"\x93NUMPY", "a NumPy array", EXPORT),
    (b"\x89HDF", "an HDF5 file", EXPORT),
    (b"MATLAB 5.0 MAT", "a MATLAB file", EXPORT),
    (b"\x80\x04\x95", "a Python pickle", EXPORT),
    (b"\x80\x05\x95", "a Python pickle", EXPORT),
    (b"%PDF-", "a PDF document", NOT_A_GRAPH),
    (b"\x89PNG", "a PNG image", NOT_A_GRAPH),
    (b"\xff\xd8\xff", "a JPEG image", NOT_A_GRAPH),
    (b"{\\rtf", "in rich text format (RTF)", Other("Save it as plain text")),
    (b"version https://git-lfs", "a Git LFS pointer", Other("Fetch the real file with git lfs pull")),
];

/// What shows a ZIP archive to be an office document.
const OFFICE_PARTS: [&[u8]; 4] = [b"[Content_Types].xml", b"docProps/", b"xl/w", b"vnd.oasis.opendocument"];

/// How the first line that is no comment starts, in lower case.
const OPENINGS: [(&str, &str, Remedy); 12] = [
    ("*vertices", "in Pajek format", Networkx("nx.read_pajek(path)")),
    ("*network", "in Pajek format", Networkx("nx.read_pajek(path)")),
    ("leda.graph", "in LEDA format", Networkx("nx.read_leda(path)")),
    (">>graph6<<", "in graph6 format", FROM_GRAPH6),
    (">>sparse6<<", "in sparse6 format", Networkx("nx.read_sparse6(path)")),
    ("nodedef>", "in GDF format", EXPORT),
    ("(tlp ", "in Tulip format", EXPORT),
    ("dl n=", "in UCINET DL format", EXPORT),
    ("dl n =", "in UCINET DL format", EXPORT),
    ("name :", "in TSPLIB format", EXPORT),
    ("name: ", "in YAML or TSPLIB format", EXPORT),
    ("| ", "a Markdown table", SAVE_AS_CSV),
];

/// Formats whose content alone may not tell them from an edge list.
const EXTENSIONS: [(&str, &str, Remedy); 5] = [
    ("adjlist", "an adjacency list", Networkx("nx.read_adjlist(path)")),
    ("g6", "in graph6 format", FROM_GRAPH6),
    ("sif", "in Cytoscape's SIF format", EXPORT),
    ("tgf", "in Trivial Graph Format (TGF)", EXPORT),
    ("nt", "in RDF N-Triples format", EXPORT),
];

/// `what` follows "this file is".
pub(super) fn refusal(what: &str, remedy: Remedy) -> Error {
    let advice = match remedy {
        Networkx(graph) => networkx_advice(graph),
        Other(advice) => advice.into(),
    };
    file_error(format!("this file is {what}. {advice}"))
}

/// `graph` is a Python expression, with networkx as `nx` and the file's place as `path`.
pub(super) fn networkx_advice(graph: &str) -> String {
    format!(
        "Convert it to an edge list with Python's networkx: \
         nx.write_edgelist({graph}, \"edges.txt\", delimiter=\"\\t\", data=False)"
    )
}

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let holds_at = |at: usize, part: &[u8]| head.get(at..).is_some_and(|rest| rest.starts_with(part));
    if holds_at(0, b"PK\x03\x04") && OFFICE_PARTS.iter().any(|part| holds(head, part)) {
        return Err(refusal("an Excel spreadsheet or another office document", SAVE_AS_CSV));
    }
    if holds_at(0, b"BZh") && holds_at(4, b"1AY&SY") {
        return Err(refusal("compressed with bzip2", UNPACK));
    }
    if holds_at(257, b"ustar\0") || holds_at(257, b"ustar  \0") {
        return Err(refusal("a tar archive", UNPACK));
    }
    if is_binary_dimacs(bytes) {
        let remedy = Other("Convert it to DIMACS text with bin2asc, from the DIMACS challenge's tools");
        return Err(refusal("in binary DIMACS format (.b)", remedy));
    }
    refuse_first(&SIGNATURES, |signature| holds_at(0, signature))
}

pub(super) fn refuse_text(mut text: Cursor) -> Result<()> {
    let (whole, mut head) = (text.rest(), String::new());
    while let Some(line) = text.next_content().filter(|_| head.len() < HEAD_BYTES) {
        head.extend(line.text.chars().take(HEAD_BYTES).map(|c| c.to_ascii_lowercase()));
        head.push('\n');
    }
    if let Some((what, remedy)) = markup(&head) {
        return Err(refusal(what, remedy));
    }
    if is_json(&head) {
        // networkx has changed its mind about the default name of the edges, so both are spelled out.
        let has = |key: &str| whole.contains(key);
        let remedy = match has("\"nodes\"") && has("\"source\"") && has("\"id\"") && !has("\"data\"") {
            true if has("\"links\"") => {
                Networkx("nx.node_link_graph(json.load(open(path)), edges=\"links\")")
            }
            true if has("\"edges\"") => {
                Networkx("nx.node_link_graph(json.load(open(path)), edges=\"edges\")")
            }
            _ => EXPORT,
        };
        return Err(refusal("in JSON or a similar bracketed format", remedy));
    }
    if is_dot(&head) {
        return Err(refusal("in Graphviz DOT format", Networkx("nx.nx_pydot.read_dot(path)")));
    }
    if is_gml(&head) {
        return Err(refusal("in GML format", Networkx("nx.read_gml(path, label=\"id\")")));
    }
    refuse_first(&OPENINGS, |opening| head.starts_with(opening))
}

pub(super) fn refuse_extension(name: &str) -> Result<()> {
    let extension = name.rsplit_once('.').unwrap_or_default().1;
    refuse_first(&EXTENSIONS, |known| extension.eq_ignore_ascii_case(known))
}

fn refuse_first<Sign: Copy>(table: &[(Sign, &str, Remedy)], shows: impl Fn(Sign) -> bool) -> Result<()> {
    match table.iter().find(|(sign, ..)| shows(*sign)) {
        Some(&(_, what, remedy)) => Err(refusal(what, remedy)),
        None => Ok(()),
    }
}

fn holds(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window == part)
}

/// The length of a DIMACS header on a line of its own, then that header, then a bit matrix.
fn is_binary_dimacs(bytes: &[u8]) -> bool {
    let Some(end) = bytes.iter().take(12).position(|&byte| byte == b'\n') else { return false };
    let length = std::str::from_utf8(bytes[..end].trim_ascii()).ok().and_then(digits);
    let header = length.and_then(|length| bytes[end + 1..].get(..usize::try_from(length).ok()?));
    header.is_some_and(|header| {
        matches!(header, [b'c' | b'p', ..]) && (holds(header, b"p edge ") || holds(header, b"p col "))
    })
}

/// Only real openings count: an edge list may well have a vertex called `<b>`.
fn markup(head: &str) -> Option<(&'static str, Remedy)> {
    let openings = ["<?xml", "<!", "<graph", "<gexf", "<gxl", "<html"];
    if !openings.iter().any(|opening| head.starts_with(opening)) {
        return None;
    }
    let has = |tag: &str| holds(head.as_bytes(), tag.as_bytes());
    Some(if has("<graphml") {
        ("in GraphML format", Networkx("nx.read_graphml(path)"))
    } else if has("<gexf") {
        ("in GEXF format", Networkx("nx.read_gexf(path)"))
    } else if has("<html") || has("<!doctype html") {
        ("a web page (HTML)", Other("Download the raw graph file, not the page that shows it"))
    } else {
        ("in an XML format", EXPORT)
    })
}

fn is_json(head: &str) -> bool {
    let Some(inside) = head.strip_prefix(['{', '[']) else { return false };
    let after_number = inside.trim_ascii_start().trim_start_matches(|c: char| c.is_ascii_digit());
    inside.starts_with('\n') || after_number.starts_with(['"', '\'', '[', '(', '{', ',', ':'])
}

/// `[strict] (graph | digraph) [name] {`, but not networkx's `graph name {}`, which is an edge.
fn is_dot(head: &str) -> bool {
    let head = match head.strip_prefix("/*") {
        Some(comment) => comment.split_once("*/").unwrap_or_default().1.trim_ascii_start(),
        None => head,
    };
    let head = head.strip_prefix("strict ").unwrap_or(head);
    let rest = head.strip_prefix("di").unwrap_or(head).strip_prefix("graph");
    rest.and_then(|rest| rest.split_once('{'))
        .is_some_and(|(name, body)| !name.trim_ascii().contains('\n') && !body.starts_with(['}', '\'']))
}

/// `graph [`, perhaps after a creator and a version.
fn is_gml(head: &str) -> bool {
    head.match_indices("graph").any(|(at, word)| {
        let starts_word = at == 0 || head.as_bytes()[at - 1].is_ascii_whitespace();
        starts_word && head[at + word.len()..].trim_ascii_start().starts_with('[')
    })
}
