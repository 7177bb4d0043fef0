//! A position in a text whose lines end in LF, CRLF or CR.

use crate::error::Result;
use crate::progress::Progress;

const BYTES_PER_REPORT: usize = 1 << 20;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Counted from 1. The limit on file size keeps it in range.
    pub number: u32,
    /// Without the blanks around it.
    pub text: &'a str,
}

impl Line<'_> {
    pub fn is_blank_or_comment(&self) -> bool {
        self.text.is_empty() || is_comment(self.text)
    }
}

/// A Markdown fence counts too, since it comes along with pasted text.
#[inline]
pub(super) fn is_comment(text: &str) -> bool {
    matches!(text.as_bytes(), [b'#' | b'%', ..] | [b'/', b'/', ..] | [b'`', b'`', b'`', ..])
}

/// Removes blanks of any script, and the byte-order marks left in files that were joined together.
#[inline]
pub(super) fn trim(text: &str) -> &str {
    match text.as_bytes() {
        [first, .., last] if first.is_ascii_graphic() && last.is_ascii_graphic() => text,
        _ => text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')),
    }
}

#[inline]
pub(super) fn is_line_break(byte: u8) -> bool {
    byte == b'\n' || byte == b'\r'
}

pub(super) fn count_line_breaks(bytes: &[u8]) -> u32 {
    let mut previous = 0;
    let starts_break = |&&byte: &&u8| {
        let after_cr = std::mem::replace(&mut previous, byte) == b'\r';
        byte == b'\r' || (byte == b'\n' && !after_cr)
    };
    bytes.iter().filter(starts_break).count() as u32
}

/// Iterates over lines. A copy is a bookmark, from which the text can be read again.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    rest: &'a str,
    line: u32,
    total: usize,
    /// The length of `rest` when progress was last reported.
    reported: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, total: text.len(), reported: text.len() }
    }

    /// The text not yet read.
    pub fn rest(&self) -> &'a str {
        self.rest
    }

    /// The number of the next line.
    pub fn line(&self) -> u32 {
        self.line
    }

    /// Moves past `length` bytes, which hold `line_breaks`, and past the line break after them.
    #[inline]
    pub fn advance(&mut self, length: usize, line_breaks: u32) {
        let ending = match self.rest.as_bytes()[length..] {
            [b'\r', b'\n', ..] => 2,
            [] => 0,
            _ => 1,
        };
        self.rest = &self.rest[length + ending..];
        self.line += line_breaks + 1;
    }

    /// The next line that is neither blank nor a comment.
    #[inline]
    pub fn next_content(&mut self) -> Option<Line<'a>> {
        self.find(|line| !line.is_blank_or_comment())
    }

    /// The comments before the first line of content.
    pub fn opening_comments(&self) -> impl Iterator<Item = Line<'a>> + use<'a> {
        self.clone().filter(|line| !line.text.is_empty()).take_while(|line| is_comment(line.text))
    }

    /// Reports the share read, about once a megabyte.
    #[inline]
    pub fn report(&mut self, progress: Progress) -> Result<()> {
        if self.reported - self.rest.len() < BYTES_PER_REPORT {
            return Ok(());
        }
        self.reported = self.rest.len();
        progress.report(1.0 - self.rest.len() as f64 / self.total as f64)
    }
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Line<'a>;

    #[inline]
    fn next(&mut self) -> Option<Line<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let length = self.rest.bytes().position(is_line_break).unwrap_or(self.rest.len());
        let line = Line { number: self.line, text: trim(&self.rest[..length]) };
        self.advance(length, 0);
        Some(line)
    }
}
