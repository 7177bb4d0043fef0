//! Pajek: `*Vertices <count>` and their labels, then sections of edges, of lists of neighbors, or of a matrix.

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::limits::check_vertices;
use super::names::VertexNames;
use super::number::{digits, is_decimal, is_zero};
use super::report::{Remarks, SourceFormat};
use super::wording::{doubt_further_graphs, file_error, unexpected};
use crate::error::Result;
use crate::limits::filled;
use crate::progress::Progress;

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    Edges,
    Lists,
    /// With the number of entries read so far.
    Matrix(u64),
    /// A partition or a vector, which has a `*Vertices` line of its own.
    Ignored,
}

/// The word after the asterisk that starts a section, in lower case.
fn keyword(line: &Line) -> Option<String> {
    let word = line.text.strip_prefix('*')?.trim_start().chars().take_while(char::is_ascii_alphabetic);
    Some(word.take(16).collect::<String>().to_ascii_lowercase())
}

/// The line `*Vertices`, if nothing but a title and the name of the network come before it, and the text after it.
pub(super) fn recognize(mut text: Cursor<'_>) -> Option<(Line<'_>, Cursor<'_>)> {
    let is_start =
        |line: &Line| keyword(line).is_some_and(|word| word == "vertices") && counts(line).next().is_some();
    let start = std::iter::from_fn(|| text.next_content()).take(4).find(is_start)?;
    Some((start, text))
}

fn counts(line: &Line) -> impl Iterator<Item = u64> {
    line.text.split_ascii_whitespace().filter_map(digits)
}

pub(super) fn read(start: Line, mut text: Cursor, progress: Progress) -> Result<Draft> {
    let n = check_vertices(counts(&start).next().unwrap_or(0))?;
    // The matrix of a two-mode network has a row for each vertex of the first mode, and a column for each other.
    let first_mode = counts(&start).nth(1).filter(|&count| count < n.into()).unwrap_or(0);
    let columns = (u64::from(n) - first_mode).max(1);
    let (mut edges, mut remarks) = (NumberedEdges::new(n, None, "")?, Remarks::default());
    let (mut section, mut labels, mut has_edges) = (Section::Vertices, Vec::new(), false);
    while let Some(line) = text.next_content() {
        text.report(progress)?;
        let mut words = line.text.split_ascii_whitespace();
        if let Some(keyword) = keyword(&line) {
            section = match (keyword.as_str(), section) {
                ("edges" | "arcs", _) => Section::Edges,
                ("edgeslist" | "arcslist", _) => Section::Lists,
                ("matrix", _) => Section::Matrix(0),
                ("vertices", Section::Ignored) => Section::Ignored,
                ("partition" | "vector" | "permutation" | "cluster", _) => Section::Ignored,
                ("network" | "vertices", _) => {
                    doubt_further_graphs(&mut remarks);
                    break;
                }
                _ => return Err(unexpected(line, "a section of Pajek, such as “*Edges”")),
            };
            has_edges |= !matches!(section, Section::Ignored);
            continue;
        }
        match &mut section {
            Section::Vertices => {
                let vertex = edges.vertex(line.number, words.next())?;
                if labels.is_empty() {
                    labels = filled("", n as usize + 1)?;
                }
                labels[vertex as usize] = label(line.text);
            }
            Section::Edges => edges.push(line.number, words)?,
            Section::Lists => {
                let vertex = words.next().unwrap_or_default();
                words.try_for_each(|neighbor| edges.push(line.number, [vertex, neighbor].into_iter()))?;
            }
            Section::Matrix(_) if !words.clone().all(is_decimal) => return Err(unexpected(line, "numbers")),
            Section::Matrix(entries) => {
                for (_, at) in words.clone().zip(*entries..).filter(|(word, _)| !is_zero(word)) {
                    let ends = [at / columns + 1, first_mode + at % columns + 1].map(|end| end.to_string());
                    edges.push(line.number, ends.iter().map(String::as_str))?;
                }
                *entries += words.count() as u64;
            }
            Section::Ignored => {}
        }
    }
    if !has_edges {
        return Err(file_error("this Pajek file has no section of edges, so it may be cut short"));
    }
    let mut draft = edges.finish(SourceFormat::Pajek, remarks)?;
    if let Some(first) = draft.names.first_number().filter(|_| !labels.is_empty()) {
        let names =
            (first..).take(n as usize).map(|number| (number.to_string().into(), labels[number as usize]));
        draft.names = VertexNames::labelled(names, &mut draft.remarks)?;
    }
    Ok(draft)
}

/// What follows the number of a vertex: a word, or text in double quotes.
fn label(line: &str) -> &str {
    let rest = line.trim_start_matches(|c: char| !c.is_ascii_whitespace()).trim_start();
    let quoted = rest.strip_prefix('"').and_then(|text| text.split('"').next());
    quoted.or(rest.split_ascii_whitespace().next()).unwrap_or_default()
}
