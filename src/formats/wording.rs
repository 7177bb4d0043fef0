//! Pieces of errors and notes.

use crate::error::Error;

const EXCERPT_CHARS: usize = 40;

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

/// Text from the file, quoted, cut short, and with nothing that could restyle the message around it.
pub(super) fn excerpt(text: &str) -> String {
    format!("“{}”", shortened(text))
}

/// An excerpt without its quotes.
pub(super) fn shortened(text: &str) -> String {
    let mut chars = text.chars().map(|c| match c {
        '\t' | '\n' | '\r' => ' ',
        '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
        c if c.is_control() => char::REPLACEMENT_CHARACTER,
        c => c,
    });
    let start: String = chars.by_ref().take(EXCERPT_CHARS).collect();
    format!("{start}{}", if chars.next().is_some() { "…" } else { "" })
}

/// "1 edge" or "2 edges".
pub(super) fn counted(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub(super) fn skipped_title(line: u32, text: &str) -> String {
    format!("Skipped line {line}, {}, as a title.", excerpt(text))
}
