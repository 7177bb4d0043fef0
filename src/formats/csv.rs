//! The export of a coloring.

use std::borrow::Cow;

use super::limits::grow;
use super::names::VertexNames;
use crate::error::{Error, Result};
use crate::oracle::UNDECIDED;

/// What makes a spreadsheet evaluate a cell, with the full-width forms that East Asian editions accept.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Writes CSV with the columns `vertex` and `color`, one row for each vertex in the order of the ids.
/// The color [`UNDECIDED`] leaves its cell empty.
///
/// A name that a spreadsheet would take for a formula gets an apostrophe in front. So does one that
/// starts with an apostrophe, so that removing one always restores the name. Text that is not ASCII is
/// preceded by a byte-order mark, without which Excel garbles it.
///
/// ```
/// use planted_coloring::{Progress, parse_graph, write_coloring};
///
/// let names = parse_graph(b"ash =1+1\n", None, Progress::SILENT)?.names;
/// assert_eq!(write_coloring(&names, &[0, 1])?, b"vertex,color\nash,0\n'=1+1,1\n");
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// If there is not one color for each vertex.
pub fn write_coloring(names: &VertexNames, colors: &[u8]) -> Result<Vec<u8>> {
    if colors.len() as u64 != names.vertex_count() {
        let allowed = format!("the number of vertices, {}", names.vertex_count());
        return Err(Error::out_of_range("the number of colors given", colors.len(), allowed));
    }
    let is_ascii = names.first_number().is_some() || names.iter().all(|name| name.is_ascii());
    let mut file = Vec::from(if is_ascii { "vertex,color\n" } else { "\u{feff}vertex,color\n" });
    for (name, color) in names.iter().zip(colors) {
        let name = cell(name);
        let row = if *color == UNDECIDED { format!("{name},\n") } else { format!("{name},{color}\n") };
        grow(&mut file, row.len())?;
        file.extend_from_slice(row.as_bytes());
    }
    Ok(file)
}

fn cell(mut name: Cow<'_, str>) -> Cow<'_, str> {
    if name.starts_with(FORMULA_STARTS) || name.starts_with('\'') {
        name = format!("'{name}").into();
    }
    // Spreadsheets may also split at semicolons, tabs and spaces, and start a formula after them.
    if name.contains(|c: char| matches!(c, ',' | ';' | '"') || c.is_whitespace()) {
        quoted(&name).into()
    } else {
        name
    }
}

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('"', "\"\""))
}
