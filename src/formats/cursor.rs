//! A position in a text whose lines end in LF, CRLF or CR.

use std::cell::Cell;
use std::str::SplitAsciiWhitespace;

use super::wording::line_error;
use crate::error::{Error, Result};
use crate::progress::Progress;

const BYTES_PER_REPORT: usize = 1 << 20;

#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    /// Counted from 1. The limit on file size keeps it in range.
    pub number: u32,
    /// Without the blanks around it.
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn words(&self) -> Words<'a> {
        Words(self.text.split_ascii_whitespace())
    }

    pub fn is_blank_or_comment(&self) -> bool {
        self.text.is_empty() || is_comment(self.text)
    }
}

pub(super) struct Words<'a>(SplitAsciiWhitespace<'a>);

impl<'a> Iterator for Words<'a> {
    type Item = &'a str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'a str> {
        self.0.next()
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
        _ => trim_slowly(text),
    }
}

#[inline(never)]
fn trim_slowly(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}'))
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

/// Reports progress for all cursors in one text, so that a search ahead can be cancelled like the reading itself.
pub(super) struct Meter<'a> {
    text: &'a str,
    progress: Progress<'a>,
    unreported: Cell<usize>,
    furthest: Cell<usize>,
    is_cancelled: Cell<bool>,
}

impl Meter<'_> {
    /// Once cancelled, every cursor finds the text at its end, and whatever `read` makes of that is dropped.
    pub fn run<T>(text: &str, progress: Progress, read: impl FnOnce(Cursor) -> Result<T>) -> Result<T> {
        let meter =
            Meter { text, progress, unreported: 0.into(), furthest: 0.into(), is_cancelled: false.into() };
        let outcome = read(Cursor { meter: Some(&meter), ..Cursor::new(text) });
        if meter.is_cancelled.get() { Err(Error::Cancelled) } else { outcome }
    }

    #[cold]
    fn report(&self, place: &str) -> Result<()> {
        self.furthest.set(self.furthest.get().max(offset_in(self.text, place)));
        if self.is_cancelled.get()
            || self.progress.report(self.furthest.get() as f64 / self.text.len() as f64).is_err()
        {
            self.is_cancelled.set(true);
            return Err(Error::Cancelled);
        }
        self.unreported.set(0);
        Ok(())
    }
}

fn offset_in(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}

/// Iterates over lines. A copy is a bookmark, from which the text can be read again.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    /// The text not yet read.
    pub rest: &'a str,
    /// The number of the next line.
    pub line: u32,
    meter: Option<&'a Meter<'a>>,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1, meter: None }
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
        if self.report(length + ending, self.rest).is_err() {
            self.rest = &self.rest[self.rest.len()..];
        }
    }

    /// The next line that is neither blank nor a comment.
    pub fn next_content(&mut self) -> Option<Line<'a>> {
        self.find(|line| !line.is_blank_or_comment())
    }

    /// The comments before the first line of content.
    pub fn opening_comments(&self) -> impl Iterator<Item = Line<'a>> + use<'a> {
        self.clone().filter(|line| !line.text.is_empty()).take_while(|line| is_comment(line.text))
    }

    /// Counts `length` bytes of work at a `place` in the text, and reports about once a megabyte.
    #[inline]
    pub fn report(&self, length: usize, place: &str) -> Result<()> {
        let Some(meter) = self.meter else { return Ok(()) };
        meter.unreported.set(meter.unreported.get().saturating_add(length));
        if meter.unreported.get() < BYTES_PER_REPORT { Ok(()) } else { meter.report(place) }
    }

    /// A fault in the line where this `place` in the rest of the text starts.
    #[cold]
    pub fn fault(&self, place: &str, cause: impl Into<String>) -> Error {
        line_error(self.line + count_line_breaks(&self.rest.as_bytes()[..offset_in(self.rest, place)]), cause)
    }
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Line<'a>;

    #[inline(never)]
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
