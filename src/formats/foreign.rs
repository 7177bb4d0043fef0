//! Formats that are not read. Many would pass for an edge list, so each is refused by name.

use super::cursor::Cursor;
use super::wording::{file_error, is_among};
use crate::error::{Error, Result};

/// How much of a file is searched for the signs of a format.
const HEAD_BYTES: usize = 4096;

pub(super) const OFFICE_DOCUMENT: &str = "an Excel spreadsheet or another office document";
pub(super) const SAVE_AS_CSV: &str = "Save it as CSV, with one edge a row";
pub(super) const CONVERT: &str = "Export the graph as GraphML, GML, or a list with one edge a line";
pub(super) const UNPACK: &str = "Unpack it first";
const DOWNLOAD: &str = "Download the raw graph file that it points to";

const SIGNATURES: [(&[u8], &str, &str); 12] = [
    (b"\xfd7zXZ\0", "compressed with xz", UNPACK),
    (b"\x28\xb5\x2f\xfd", "compressed with Zstandard (zstd)", UNPACK),
    (b"7z\xbc\xaf\x27\x1c", "a compressed 7-Zip archive", UNPACK),
    (b"Rar!\x1a\x07", "a compressed RAR archive", UNPACK),
    (b"\xd0\xcf\x11\xe0", OFFICE_DOCUMENT, SAVE_AS_CSV),
    (b"%PDF-", "a PDF document", CONVERT),
    (b"%!PS", "a PostScript document", CONVERT),
    (b"\xff\xfe\0\0", "UTF-32 text", "Save it as UTF-8"),
    (b"PAR1\x15", "a Parquet table", SAVE_AS_CSV),
    (b"\x93NUMPY", "a NumPy array", CONVERT),
    (b"MATLAB 5.0 MAT", "a MATLAB file", CONVERT),
    (b"\x80\x04\x95", "a Python pickle", CONVERT),
];

/// How the first line that is no comment starts, in lower case. An edge list may have a vertex called `<b>`.
const OPENINGS: [(&[&str], &str, &str); 11] = [
    (&["<!doctype html", "<html"], "a web page (HTML)", DOWNLOAD),
    (&["version https://git-lfs"], "a Git LFS pointer", DOWNLOAD),
    (&["<?xml", "<!", "<graph", "<gexf", "<gxl"], "XML, but no well-formed GraphML or GEXF", CONVERT),
    (&["{\\rtf"], "in rich text format (RTF)", "Save it as plain text"),
    (&["leda.graph"], "in LEDA format", CONVERT),
    (&[">>graph6<<", ">>sparse6<<"], "in graph6 or sparse6 format", CONVERT),
    (&["nodedef>"], "in GDF format", CONVERT),
    (&["(tlp "], "in Tulip format", CONVERT),
    (&["dl n=", "dl n =", "dl\nn=", "dl\nn ="], "in UCINET DL format", CONVERT),
    (&["name :", "name: "], "in YAML or TSPLIB format", CONVERT),
    (&["| "], "a Markdown table", SAVE_AS_CSV),
];

/// Formats whose content alone may not tell them from an edge list.
const EXTENSIONS: &str = "adjlist g6 sif tgf nt";

/// `what` follows "this file is".
pub(super) fn refusal(what: &str, advice: &str) -> Error {
    file_error(format!("this file is {what}. {advice}"))
}

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    if bytes.starts_with(b"BZh") && bytes.get(4..10) == Some(b"1AY&SY") {
        return Err(refusal("compressed with bzip2", UNPACK));
    }
    // The length of a DIMACS header on a line of its own, then that header, then a bit matrix.
    let head = &bytes[..bytes.len().min(HEAD_BYTES)];
    let has_problem = || head.windows(7).any(|part| part == b"\np edge" || part == b"\np col ");
    if head.first().is_some_and(u8::is_ascii_digit) && has_problem() && bytes.contains(&0) {
        return Err(refusal("in binary DIMACS format (.b)", "Use its text form (.col or .clq)"));
    }
    let known = SIGNATURES.iter().find(|(signature, ..)| bytes.starts_with(signature));
    known.map_or(Ok(()), |(_, what, advice)| Err(refusal(what, advice)))
}

pub(super) fn refuse_text(mut text: Cursor) -> Result<()> {
    let mut head = String::new();
    while let Some(line) = text.next_content().filter(|_| head.len() < HEAD_BYTES) {
        head.extend(line.text.chars().take(HEAD_BYTES).map(|c| c.to_ascii_lowercase()));
        head.push('\n');
    }
    if is_bracketed(&head) {
        return Err(refusal("in a bracketed format other than node-link JSON", CONVERT));
    }
    if is_dot(&head) {
        return Err(refusal("in Graphviz DOT format", CONVERT));
    }
    let known = OPENINGS.iter().find(|(openings, ..)| openings.iter().any(|&start| head.starts_with(start)));
    known.map_or(Ok(()), |(_, what, advice)| Err(refusal(what, advice)))
}

pub(super) fn refuse_extension(name: &str) -> Result<()> {
    let extension = name.trim_end_matches(".gz").rsplit_once('.').unwrap_or_default().1.to_ascii_lowercase();
    let what = format!("in {} format, by its name", extension.to_ascii_uppercase());
    if is_among(EXTENSIONS, &extension) { Err(refusal(&what, CONVERT)) } else { Ok(()) }
}

fn is_bracketed(head: &str) -> bool {
    let Some(inside) = head.strip_prefix(['{', '[']) else { return false };
    let after_number = inside.trim_ascii_start().trim_start_matches(|c: char| c.is_ascii_digit());
    inside.starts_with('\n') || after_number.starts_with(['"', '\'', '[', '(', '{', ',', ':'])
}

/// `[strict] (graph | digraph) [name] {`, but not networkx's `graph name {}`, which is an edge.
fn is_dot(head: &str) -> bool {
    let after_comment = head.strip_prefix("/*").and_then(|comment| comment.split_once("*/"));
    let head = after_comment.map_or(head, |(_, rest)| rest.trim_ascii_start());
    let head = head.strip_prefix("strict ").unwrap_or(head);
    let rest = head.strip_prefix("di").unwrap_or(head).strip_prefix("graph");
    rest.and_then(|rest| rest.split_once('{'))
        .is_some_and(|(name, body)| !name.trim_ascii().contains('\n') && !body.starts_with(['}', '\'']))
}
