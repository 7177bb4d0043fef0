//! Pajek: `*Vertices <count>` and their labels, then sections of edges, of lists of neighbors, or of a matrix.

use std::array::from_fn;

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::escapes::unescaped;
use super::limits::check_vertices;
use super::names::VertexNames;
use super::number::{digits, is_decimal, is_zero};
use super::report::{DoubtKind, Remarks, SourceFormat};
use super::wording::{doubt_further_graphs, doubt_repeated_id, file_error, is_among, unexpected};
use crate::error::Result;
use crate::limits::filled;

/// What a project holds beside networks. All but the last have a `*Vertices` line of their own.
const OTHER_DATA: &str = "partition vector permutation cluster";

/// The shapes, and the settings that take a word, which may follow a label.
const STYLES: &str = "ellipse box diamond triangle cross empty house man woman ic bc lc font url";

#[derive(Clone, Copy, PartialEq)]
enum Section {
    Vertices,
    Edges,
    Lists,
    Matrix,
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
    line.words().filter_map(digits)
}

pub(super) fn read(start: Line, mut text: Cursor) -> Result<Draft> {
    let n = check_vertices(counts(&start).next().unwrap_or_else(|| last_listed(text.clone())))?;
    let (mut edges, mut remarks) = (NumberedEdges::new(n, None, "")?, Remarks::default());
    let mut matrix = Matrix::new(n.into(), counts(&start).nth(1));
    let (mut section, mut has_edges) = (Section::Vertices, false);
    let (mut labels, mut repeated) = (Vec::new(), None);
    while let Some(line) = text.next_content() {
        if let Some(keyword) = keyword(&line) {
            section = match keyword.as_str() {
                "edges" | "arcs" => Section::Edges,
                "edgeslist" | "arcslist" => Section::Lists,
                "matrix" => matrix.start(),
                "description" => continue,
                "vertices" if section == Section::Ignored => continue,
                "network" | "vertices" => {
                    doubt_further_graphs(&mut remarks);
                    break;
                }
                word if is_among(OTHER_DATA, word) => Section::Ignored,
                _ => return Err(unexpected(line, "a section of Pajek, such as “*Edges”")),
            };
            has_edges |= section != Section::Ignored;
            continue;
        }
        let mut words = words(&line);
        match section {
            Section::Vertices => {
                let vertex = edges.vertex(line.number, words.next())?;
                if labels.is_empty() {
                    labels = filled(None, n as usize + 1)?;
                }
                if labels[vertex as usize].replace(label(line.text)).is_some() {
                    repeated = Some(vertex);
                }
            }
            Section::Edges => edges.push(line.number, from_fn(|_| words.next()))?,
            Section::Lists => {
                let vertex = words.next();
                words.try_for_each(|neighbor| edges.push(line.number, [vertex, Some(neighbor), None]))?;
            }
            Section::Matrix => matrix.read(line, &mut edges)?,
            Section::Ignored => {}
        }
    }
    if !has_edges {
        return Err(file_error("this Pajek file has no section of edges, such as “*Edges”"));
    }
    if let Some(vertex) = repeated {
        doubt_repeated_id(&vertex.to_string(), &mut remarks);
    }
    matrix.question(&mut remarks);
    let mut draft = edges.finish(SourceFormat::Pajek, remarks)?;
    if let Some(first) = draft.names.first_number().filter(|_| !labels.is_empty()) {
        let name =
            |number: u64| (number.to_string().into(), unescaped(labels[number as usize].unwrap_or("")));
        draft.names =
            VertexNames::labelled(&mut (first..first + u64::from(n)).map(name), &mut draft.remarks)?;
    }
    Ok(draft)
}

/// The greatest number among the vertices, for a file that does not count them.
fn last_listed(text: Cursor) -> u64 {
    let lines = text.take_while(|line| keyword(line).is_none());
    lines.filter_map(|line| digits(words(&line).next()?)).max().unwrap_or(0)
}

/// An edge may start with the number of its relation, as in `2: 1 3`, which is left out.
fn words<'a>(line: &Line<'a>) -> impl Iterator<Item = &'a str> + use<'a> {
    line.words().skip_while(|word| word.ends_with(':'))
}

/// The matrices of a network, whose rows may run over several lines.
#[derive(Default)]
struct Matrix {
    rows: u64,
    columns: u64,
    /// With two modes, the rows are the vertices of the first, and the columns are those after them.
    first_mode: u64,
    /// The entries read of this matrix, and those that all matrices still lack.
    entries: u64,
    missing: u64,
    /// The first line that goes on past the end of a row.
    long_line: Option<u32>,
}

impl Matrix {
    fn new(n: u64, first_mode: Option<u64>) -> Self {
        let first_mode = first_mode.filter(|&count| count < n).unwrap_or(0);
        let rows = if first_mode > 0 { first_mode } else { n };
        Self { rows, columns: (n - first_mode).max(1), first_mode, ..Self::default() }
    }

    fn start(&mut self) -> Section {
        (self.entries, self.missing) = (0, self.missing.saturating_add(self.rows * self.columns));
        Section::Matrix
    }

    fn read(&mut self, line: Line, edges: &mut NumberedEdges) -> Result<()> {
        let row = self.entries / self.columns;
        for word in words(&line) {
            if !is_decimal(word) {
                return Err(unexpected(line, "numbers"));
            } else if row == self.rows || self.entries / self.columns > row {
                self.long_line.get_or_insert(line.number);
                continue;
            } else if !is_zero(word) {
                let [u, v] =
                    [row, self.first_mode + self.entries % self.columns].map(|end| (end + 1).to_string());
                edges.push(line.number, [Some(&u), Some(&v), None])?;
            }
            (self.entries, self.missing) = (self.entries + 1, self.missing - 1);
        }
        Ok(())
    }

    fn question(&self, remarks: &mut Remarks) {
        let fault = match self.long_line {
            Some(line) => &format!("line {line} has numbers beyond that, which were ignored"),
            None if self.missing > 0 => "it ends early",
            None => return,
        };
        let fact =
            format!("The matrix should have {} rows of {} numbers, but {fault}.", self.rows, self.columns);
        remarks.doubt(DoubtKind::Count, fact, "Correct the matrix, or the line “*Vertices”.");
    }
}

/// What follows the number of a vertex: text in quotes, or a word, or several that are no settings.
fn label(line: &str) -> &str {
    let rest = line.trim_start_matches(|c: char| !c.is_ascii_whitespace()).trim_start();
    if let Some(inside) = rest.strip_prefix('"') {
        // A backslash escapes any quote but the last.
        let closer = inside.match_indices('"').map(|(at, _)| at).find(|&at| !inside[..at].ends_with('\\'));
        return &inside[..closer.or(inside.rfind('"')).unwrap_or(inside.len())];
    }
    // An apostrophe closes only at the end of a word, unlike that in O'Brien.
    let closes = |&at: &usize| at > 0 && rest.as_bytes().get(at + 1).is_none_or(u8::is_ascii_whitespace);
    let closer = rest.match_indices('\'').map(|(at, _)| at).find(closes);
    if let Some(at) = closer.filter(|_| rest.starts_with('\'')) {
        return &rest[1..at];
    }
    let mut words = rest.split_ascii_whitespace();
    let first = words.next().unwrap_or_default();
    let is_setting = |word: &str| {
        is_decimal(word) || word.starts_with(['[', '%', '"']) || is_among(STYLES, &word.to_ascii_lowercase())
    };
    if words.any(is_setting) { first } else { rest }
}
