//! Pajek: `*Vertices <count>` and their labels, then sections of edges, of lists of neighbors, or of a matrix.

use std::array::from_fn;

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::escapes::unescaped;
use super::limits::check_vertices;
use super::names::VertexNames;
use super::number::{digits, is_decimal, is_zero};
use super::report::{DoubtKind, Remarks, SourceFormat};
use super::wording::{doubt_further_graphs, file_error, is_among, unexpected};
use crate::error::Result;
use crate::limits::filled;

/// What a project holds beside networks. All but the last have a `*Vertices` line of their own.
const OTHER_DATA: &str = "partition vector permutation cluster";

#[derive(Clone, Copy)]
enum Section {
    Vertices,
    Edges,
    Lists,
    /// With the number of entries read so far.
    Matrix(u64),
    Ignored,
}

/// The word after the asterisk that starts a section, in lower case.
fn keyword(line: &Line) -> Option<String> {
    let word = line.text.strip_prefix('*')?.trim_start().chars().take_while(char::is_ascii_alphabetic);
    Some(word.take(16).collect::<String>().to_ascii_lowercase())
}

/// The line `*Vertices` of the first network, if only titles and other data come before it, and the text after it.
pub(super) fn recognize(mut text: Cursor<'_>) -> Option<(Line<'_>, Cursor<'_>)> {
    let (mut found, mut titles, mut is_other_data) = (None, 0, false);
    while let Some(line) = text.next_content().filter(|_| titles < 4) {
        match keyword(&line).as_deref() {
            Some("vertices") if counts(&line).next().is_some() || line.text.len() == "*vertices".len() => {
                found = Some((line, text.clone()));
                if !std::mem::take(&mut is_other_data) {
                    break;
                }
            }
            Some(word) => is_other_data = is_among(OTHER_DATA, word),
            None => titles += u32::from(found.is_none() && !is_other_data),
        }
    }
    found
}

fn counts(line: &Line) -> impl Iterator<Item = u64> {
    line.text.split_ascii_whitespace().filter_map(digits)
}

pub(super) fn read(start: Line, mut text: Cursor) -> Result<Draft> {
    let listed = || {
        text.clone()
            .take_while(|line| keyword(line).is_none())
            .filter_map(|line| digits(line.text.split_ascii_whitespace().next()?))
            .max()
    };
    let n = check_vertices(counts(&start).next().or_else(listed).unwrap_or(0))?;
    // The matrix of a two-mode network has a row for each vertex of the first mode, and a column for each other.
    let first_mode = counts(&start).nth(1).filter(|&count| count < n.into()).unwrap_or(0);
    let columns = (u64::from(n) - first_mode).max(1);
    let (mut edges, mut remarks) = (NumberedEdges::new(n, None, "")?, Remarks::default());
    let (mut section, mut labels, mut has_edges) = (Section::Vertices, Vec::new(), false);
    let size = columns * if first_mode > 0 { first_mode } else { n.into() };
    // The entries that the matrices lack, and the first line that goes on past the end of a row.
    let (mut missing, mut long_line) = (0, None);
    while let Some(line) = text.next_content() {
        // An edge may start with the number of its relation, as in `2: 1 3`.
        let mut words = line.text.split_ascii_whitespace().skip_while(|word| word.ends_with(':'));
        if let Some(keyword) = keyword(&line) {
            section = match (keyword.as_str(), section) {
                ("edges" | "arcs", _) => Section::Edges,
                ("edgeslist" | "arcslist", _) => Section::Lists,
                ("matrix", _) => {
                    missing += size;
                    Section::Matrix(0)
                }
                ("description", _) => continue,
                ("vertices", Section::Ignored) => Section::Ignored,
                (word, _) if is_among(OTHER_DATA, word) => Section::Ignored,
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
            Section::Edges => edges.push(line.number, from_fn(|_| words.next()))?,
            Section::Lists => {
                let vertex = words.next();
                words.try_for_each(|neighbor| edges.push(line.number, [vertex, Some(neighbor), None]))?;
            }
            Section::Matrix(_) if !words.clone().all(is_decimal) => return Err(unexpected(line, "numbers")),
            Section::Matrix(entries) => {
                let end = size.min(*entries - *entries % columns + columns);
                let count = (words.clone().count() as u64).min(end - *entries);
                for (_, at) in words.clone().zip(*entries..end).filter(|(word, _)| !is_zero(word)) {
                    let [u, v] = [at / columns + 1, first_mode + at % columns + 1].map(|end| end.to_string());
                    edges.push(line.number, [Some(&u), Some(&v), None])?;
                }
                long_line = long_line.or(words.nth(count as usize).map(|_| line.number));
                (*entries, missing) = (*entries + count, missing - count);
            }
            Section::Ignored => {}
        }
    }
    if !has_edges {
        return Err(file_error("this Pajek file has no section of edges, such as “*Edges”"));
    }
    if missing > 0 || long_line.is_some() {
        let fault = long_line.map_or("it ends early".into(), |line| {
            format!("line {line} has numbers beyond that, which were ignored")
        });
        let fact =
            format!("The matrix should have {} rows of {columns} numbers, but {fault}.", size / columns);
        remarks.doubt(DoubtKind::Count, fact, "Correct the matrix, or the line “*Vertices”.");
    }
    let mut draft = edges.finish(SourceFormat::Pajek, remarks)?;
    if let Some(first) = draft.names.first_number().filter(|_| !labels.is_empty()) {
        let names = (first..)
            .take(n as usize)
            .map(|number| (number.to_string().into(), unescaped(labels[number as usize])));
        draft.names = VertexNames::labelled(names, &mut draft.remarks)?;
    }
    Ok(draft)
}

/// What follows the number of a vertex: a word, or text in double quotes.
fn label(line: &str) -> &str {
    let rest = line.trim_start_matches(|c: char| !c.is_ascii_whitespace()).trim_start();
    let Some(inside) = rest.strip_prefix('"') else {
        return rest.split_ascii_whitespace().next().unwrap_or_default();
    };
    // A backslash escapes any quote but the last.
    let closer = inside.match_indices('"').map(|(at, _)| at).find(|&at| !inside[..at].ends_with('\\'));
    &inside[..closer.or(inside.rfind('"')).unwrap_or(inside.len())]
}
