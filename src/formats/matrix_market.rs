//! Matrix Market in coordinate form: a banner, `<rows> <columns> <entries>`, then one entry a line.

use std::array::from_fn;

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::limits::check_vertices;
use super::number::{digits, is_zero};
use super::report::{Remarks, SourceFormat};
use super::wording::{counted, file_error, line_error, unexpected};
use crate::error::Result;

/// The banner, however it is spelled, from among the comments at the top, and the text after it.
pub(super) fn banner(mut text: Cursor<'_>) -> Option<(Line<'_>, Cursor<'_>)> {
    let is_banner = |line: &Line| {
        let letters = line.text.bytes().filter(u8::is_ascii_alphabetic).map(|byte| byte.to_ascii_lowercase());
        letters.take(18).eq(*b"matrixmarketmatrix") || line.text.starts_with("%%MatrixMarket")
    };
    let line = text.find(|line| is_banner(line) || !line.is_blank_or_comment())?;
    is_banner(&line).then_some((line, text))
}

/// Reads the text that follows `banner`.
pub(super) fn read(banner: Line, mut text: Cursor) -> Result<Draft> {
    if banner.words().any(|word| word.eq_ignore_ascii_case("array")) {
        let cause = "this is a dense Matrix Market array. Save it in coordinate form, as a sparse matrix";
        return Err(line_error(banner.number, cause));
    }
    let mut remarks = Remarks::default();
    if !banner.text.starts_with("%%MatrixMarket ") {
        remarks.note("The banner should start with “%%MatrixMarket”, but was accepted.");
    }
    let size = commented_size(&text).or_else(|| text.next_content());
    let (n, claimed) = read_size(size.ok_or_else(|| file_error("the file ends before its size line"))?)?;
    let (mut edges, mut zeros) = (NumberedEdges::new(n, Some(claimed), text.rest)?, 0);
    while let Some(line) = text.next_content() {
        let mut words = line.words();
        let entry @ [_, _, value] = from_fn(|_| words.next());
        edges.push(line.number, entry)?;
        zeros += u64::from(value.is_some_and(is_zero) && words.all(is_zero));
    }
    if zeros > 0 {
        remarks.note(format!("Read {} with the value 0 like any other.", counted(zeros, "entry", "entries")));
    }
    edges.finish(SourceFormat::MatrixMarket, remarks)
}

/// Network Repository puts the size line into the last comment. It counts unless a size line follows it.
fn commented_size<'a>(text: &Cursor<'a>) -> Option<Line<'a>> {
    let comment = text.opening_comments().last()?;
    let size = Line { text: comment.text.trim_start_matches('%'), ..comment };
    let (entries, lines) = (read_size(size).ok()?.1, text.clone().filter(|line| !line.is_blank_or_comment()));
    // An entry on the diagonal with a whole value looks like a size line, and shows only by the count.
    (read_size(lines.clone().next()?).is_err() || lines.count() as u64 == entries).then_some(size)
}

fn read_size(line: Line) -> Result<(u32, u64)> {
    let mut counts = line.words().map(digits);
    match [(); 3].map(|()| counts.next().flatten()) {
        [Some(rows), Some(columns), Some(entries)] if rows == columns => Ok((check_vertices(rows)?, entries)),
        [Some(_), Some(_), Some(_)] => Err(unexpected(line, "the size of a square matrix")),
        _ => Err(unexpected(line, "“<rows> <columns> <entries>”")),
    }
}
