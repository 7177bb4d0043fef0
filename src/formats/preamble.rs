//! The comments that open an export. They carry what its format cannot: isolated vertices, ids and names.
//!
//! ```text
//! # planted-coloring graph, version 1        # planted-coloring graph, version 1
//! # vertices 3 edges 1 numbered from 0       # vertices 2 edges 1 named below
//!                                            # vertex ash
//!                                            # vertex red oak
//! ```
//!
//! Users keep these files, so every later release must read version 1.

use super::cursor::{Cursor, trim};
use super::draft::Draft;
use super::limits::{check_edges, check_vertices};
use super::name_table::NameTable;
use super::names::VertexNames;
use super::number::digits;
use super::wording::{excerpt, file_error, line_error};
use super::{dimacs, metis, table};
use crate::error::{Error, Result};

const MARK: &str = "planted-coloring graph, version ";
const VERSION: &str = "1";
const VERTEX: &str = "vertex ";

/// The lines, without the comment sign and the line break.
pub(super) fn lines(names: &VertexNames, edge_count: u64) -> impl Iterator<Item = String> {
    let first = names.first_number();
    let naming = first.map_or("named below".into(), |first| format!("numbered from {first}"));
    let counts = format!("vertices {} edges {edge_count} {naming}", names.vertex_count());
    let listed = names.iter().take_while(move |_| first.is_none()).map(|name| format!("{VERTEX}{name}"));
    [format!("{MARK}{VERSION}"), counts].into_iter().chain(listed)
}

/// Reads an export, whose format shows by its comment sign. `None` for any other text.
pub(super) fn read_export<'a>(mut text: Cursor<'a>) -> Result<Option<Draft>> {
    let Some(sign) = trim(text.rest).chars().next().filter(|&sign| "#c%".contains(sign)) else {
        return Ok(None);
    };
    let mut next_comment = || -> (u32, &'a str) {
        let end = text.line;
        let Some(line) = text.find(|line| !line.text.is_empty()) else { return (end, "") };
        (line.number, trim(line.text.strip_prefix(sign).unwrap_or_default()))
    };
    let (line, mark) = next_comment();
    let Some(version) = mark.strip_prefix(MARK) else { return Ok(None) };
    if version != VERSION {
        return Err(line_error(
            line,
            format!("version {} of this format needs a later release", excerpt(version)),
        ));
    }

    let (line, counts) = next_comment();
    let words: Vec<_> = counts.split_ascii_whitespace().take(8).collect();
    let ["vertices", n, "edges", m, ref naming @ ..] = words[..] else { return Err(damaged(line)) };
    let number = |word| digits(word).ok_or_else(|| damaged(line));
    let (n, edge_count) = (check_vertices(number(n)?)?, check_edges(number(m)?)?.into());
    let names = match *naming {
        ["numbered", "from", first] => {
            let first = number(first)?;
            first.checked_add(n.into()).ok_or_else(|| damaged(line))?;
            VertexNames::consecutive(first, n.into())
        }
        ["named", "below"] => {
            let mut table = NameTable::default();
            for vertex in 0..n {
                let (line, comment) = next_comment();
                let name = comment.strip_prefix(VERTEX).ok_or_else(|| damaged(line))?;
                if table.intern(trim(name))? != vertex {
                    return Err(line_error(line, format!("a second vertex is called {}", excerpt(name))));
                }
            }
            VertexNames::listed(table)
        }
        _ => return Err(damaged(line)),
    };
    match sign {
        '#' => table::read_export(text, names, edge_count).map(Some),
        '%' => metis::read_export(text, names, edge_count).map(Some),
        _ => match dimacs::read(text)? {
            // DIMACS numbers the vertices from 1, and they get their own names back.
            draft if draft.names.vertex_count() == u64::from(n) => Ok(Some(Draft { names, ..draft })),
            _ => Err(file_error(format!(
                "the opening comments name {n} vertices, unlike the “p” line. Delete them to read the edges alone"
            ))),
        },
    }
}

fn damaged(line: u32) -> Error {
    line_error(line, "the opening comments are damaged. Delete them to read the edges alone")
}
