//! Pieces of errors and notes.

use super::cursor::Line;
use super::options::Choice;
use super::report::{DoubtKind, Remarks};
use crate::error::Error;

const EXCERPT_CHARS: usize = 40;

pub(super) const IGNORED_WEIGHTS: &str = "Ignored the weights of the edges.";

/// A fault of the file as a whole.
#[cold]
pub(super) fn file_error(cause: impl Into<String>) -> Error {
    Error::Format { line: None, cause: cause.into() }
}

/// A fault in one line.
#[cold]
pub(super) fn line_error(line: u32, cause: impl Into<String>) -> Error {
    Error::Format { line: Some(line.into()), cause: cause.into() }
}

/// The same fault, with the `choices` that mend it, if there are any.
pub(super) fn offering(error: Error, choices: Vec<Choice>) -> Error {
    match error {
        Error::Format { line, cause } if !choices.is_empty() => Error::NeedsOption { line, cause, choices },
        error => error,
    }
}

/// The same fault, in a file of an archive.
pub(super) fn within(path: Option<&String>, mut error: Error) -> Error {
    if let (Error::Format { cause, .. } | Error::NeedsOption { cause, .. }, Some(path)) = (&mut error, path) {
        *cause = format!("in “{path}”, {cause}");
    }
    error
}

/// A `line` that holds something else than what was `expected`.
#[cold]
pub(super) fn unexpected(line: Line, expected: &str) -> Error {
    line_error(line.number, format!("expected {expected}, but found {}", excerpt(line.text)))
}

/// Whether `word` is in a `list` of words between spaces.
#[inline(never)]
pub(super) fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known == word)
}

/// Text from the file, quoted, cut short, and with nothing that could restyle the message around it.
pub(super) fn excerpt(text: &str) -> String {
    format!("“{}”", shortened(text))
}

/// An excerpt without its quotes.
pub(super) fn shortened(text: &str) -> String {
    let mut chars = text.chars().map(harmless);
    let start: String = chars.by_ref().take(EXCERPT_CHARS).collect();
    format!("{start}{}", if chars.next().is_some() { "…" } else { "" })
}

fn harmless(c: char) -> char {
    match c {
        '\t' | '\n' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        c if c.is_control() => char::REPLACEMENT_CHARACTER,
        c => c,
    }
}

/// A path, or a library's message: of bounded length, and with nothing to escape between double quotes.
pub(super) fn printable(text: impl AsRef<[u8]>) -> String {
    let text = String::from_utf8_lossy(text.as_ref().rchunks(200).next().unwrap_or_default());
    text.trim_start_matches("./").replace('\\', "/").replace('"', "'").chars().map(harmless).collect()
}

/// "1 edge" or "2 edges".
pub(super) fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub(super) fn skipped_title(line: u32, text: &str) -> String {
    format!("Skipped line {line}, {}, as a title.", excerpt(text))
}

pub(super) fn doubt_further_graphs(remarks: &mut Remarks) {
    let fact = "The file holds several graphs, and only the first was read.".to_owned();
    remarks.doubt(DoubtKind::Format, fact, "To read another, save it in a file of its own.");
}

pub(super) fn doubt_repeated_id(id: &str, remarks: &mut Remarks) {
    let fact = format!("Read all vertices with the id {} as one.", excerpt(id));
    remarks.doubt(DoubtKind::Names, fact, "If they are different vertices, give each its own id.");
}
