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
use crate::error::{Error, Result};

const MARK: &str = "planted-coloring graph, version ";
const VERSION: &str = "1";
const VERTEX: &str = "vertex ";

pub(super) struct Preamble {
    pub names: VertexNames,
    pub edge_count: u64,
}

impl Preamble {
    /// Hands each line to `emit` in pieces, without the comment sign and the line break.
    pub fn write(names: &VertexNames, edge_count: u64, mut emit: impl FnMut(&str, &str)) {
        emit(MARK, VERSION);
        let counts = format!("vertices {} edges {edge_count} ", names.vertex_count());
        match names.first_number() {
            Some(first) => emit(&counts, &format!("numbered from {first}")),
            None => {
                emit(&counts, "named below");
                names.iter().for_each(|name| emit(VERTEX, &name));
            }
        }
    }

    /// Moves `text` past the preamble, if it starts with one in comments that begin with `sign`.
    pub fn read<'a>(text: &mut Cursor<'a>, sign: &str) -> Result<Option<Self>> {
        let mut lines = text.clone();
        let mut next_comment = || -> (u32, &'a str) {
            let end = lines.line();
            let Some(line) = lines.find(|line| !line.text.is_empty()) else { return (end, "") };
            (line.number, trim(line.text.strip_prefix(sign).unwrap_or_default()))
        };
        let (line, mark) = next_comment();
        let Some(version) = mark.strip_prefix(MARK) else { return Ok(None) };
        if version != VERSION {
            let cause = format!("version {} of this format needs a later release", excerpt(version));
            return Err(line_error(line, cause));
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
        *text = lines;
        Ok(Some(Self { names, edge_count }))
    }

    /// Gives the vertices of a DIMACS export, which the format numbers from 1, their own names back.
    pub fn name_vertices(self, draft: Draft) -> Result<Draft> {
        let (named, n) = (self.names.vertex_count(), draft.names.vertex_count());
        if named != n {
            return Err(file_error(format!(
                "the opening comments name {named} vertices, and the “p” line counts {n}. \
                 Delete the comments to read the graph without its names"
            )));
        }
        Ok(Draft { names: self.names, ..draft })
    }
}

fn damaged(line: u32) -> Error {
    line_error(line, "the opening comments are damaged. Delete them to read the edges alone")
}
