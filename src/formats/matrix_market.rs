//! Matrix Market in coordinate form: a banner, `<rows> <columns> <entries>`, then one entry a line.

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::limits::check_vertices;
use super::number::{digits, is_decimal, is_zero};
use super::report::{Remarks, SourceFormat};
use super::wording::{counted, excerpt, file_error, line_error};
use crate::error::Result;
use crate::progress::Progress;

/// The banner, however it is spelled, from among the comments at the top, and the text after it.
pub(super) fn banner(mut text: Cursor<'_>) -> Option<(Line<'_>, Cursor<'_>)> {
    loop {
        let line = text.next()?;
        let letters = line.text.bytes().filter(u8::is_ascii_alphabetic).map(|byte| byte.to_ascii_lowercase());
        if letters.take(18).eq(*b"matrixmarketmatrix") || line.text.starts_with("%%MatrixMarket") {
            return Some((line, text));
        }
        if !line.is_blank_or_comment() {
            return None;
        }
    }
}

/// Reads the text that follows `banner`.
pub(super) fn read(banner: Line, mut text: Cursor, progress: Progress) -> Result<Draft> {
    if banner.text.split_ascii_whitespace().any(|word| word.eq_ignore_ascii_case("array")) {
        let cause = "this is a dense Matrix Market array. Convert it to coordinate form in Python: \
                     scipy.io.mmwrite(\"sparse.mtx\", scipy.sparse.coo_array(scipy.io.mmread(path)))";
        return Err(line_error(banner.number, cause));
    }
    let mut remarks = Remarks::default();
    if !banner.text.starts_with("%%MatrixMarket ") {
        remarks.note(
            "The banner should start with “%%MatrixMarket”. The file was read as Matrix Market anyway.",
        );
    }
    let size =
        text.next_content().ok_or_else(|| file_error("the Matrix Market file ends before its size line"))?;
    let (n, claimed) = read_size(size)?;
    let mut edges = NumberedEdges::new(n, claimed, text.rest())?;
    let (mut weighted, mut zeros) = (false, 0);
    while let Some(line) = text.next_content() {
        text.report(progress)?;
        let mut words = line.text.split_ascii_whitespace();
        edges.push(line.number, words.next(), words.next())?;
        if let Some(value) = words.next().filter(|word| is_decimal(word)) {
            weighted = true;
            zeros += u64::from(is_zero(value) && words.all(is_zero));
        }
    }
    if weighted {
        remarks.note("Ignored the values of the matrix: each listed entry is an edge.");
    }
    if zeros > 0 {
        remarks.note(format!("That includes {} with the value 0.", counted(zeros, "entry", "entries")));
    }
    edges.finish(SourceFormat::MatrixMarket, Some(claimed), remarks)
}

fn read_size(line: Line) -> Result<(u32, u64)> {
    let mut counts = line.text.split_ascii_whitespace().map(digits);
    let cause = match [(); 3].map(|()| counts.next().flatten()) {
        [Some(rows), Some(columns), Some(entries)] if rows == columns => {
            return Ok((check_vertices(rows)?, entries));
        }
        [Some(rows), Some(columns), Some(_)] => {
            format!("the matrix of a graph must be square, but this one is {rows} by {columns}")
        }
        _ => format!("expected “<rows> <columns> <entries>”, but found {}", excerpt(line.text)),
    };
    Err(line_error(line.number, cause))
}
