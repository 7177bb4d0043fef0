//! What the reader of one format hands back, and the parts that readers share.

use super::limits::{check_edges, check_vertices, grow};
use super::names::VertexNames;
use super::number::{digits, is_decimal, vertex_id};
use super::report::{Remarks, SourceFormat, TablePreview};
use super::wording::{IGNORED_WEIGHTS, excerpt, line_error};
use crate::error::Result;
use crate::graph::StoredGraph;
use crate::limits::reserve;

/// A graph as its file lists it, with self-loops and repeats.
pub(super) struct Draft {
    pub format: SourceFormat,
    pub names: VertexNames,
    pub endpoints: Vec<u32>,
    /// In place of the endpoints, where an export has the lists themselves.
    pub lists: Option<StoredGraph>,
    /// The numbers according to a header.
    pub claimed_vertices: Option<u64>,
    pub claimed_edges: Option<u64>,
    pub remarks: Remarks,
    /// How many of the self-loops only stand for a name alone in its row.
    pub lone_names: u64,
    pub table: Option<TablePreview>,
    /// Whether the vertices are known from the edges alone, so that another file may list them.
    pub has_only_edges: bool,
}

impl Draft {
    #[inline(never)]
    pub fn new(format: SourceFormat, names: VertexNames, endpoints: Vec<u32>) -> Self {
        Self {
            format,
            names,
            endpoints,
            lists: None,
            claimed_vertices: None,
            claimed_edges: None,
            remarks: Remarks::default(),
            lone_names: 0,
            table: None,
            has_only_edges: false,
        }
    }

    /// Makes the vertices `n` consecutive numbers from 0, or from 1 if the edges allow it.
    /// False, with no change, if they do not fit.
    pub fn add_isolated_vertices(&mut self, n: u64) -> Result<bool> {
        let Some((least, greatest)) = self.names.range_of(&self.endpoints) else { return Ok(false) };
        let first = least.min(1);
        if greatest - first >= n {
            return Ok(false);
        }
        check_vertices(n)?;
        for end in &mut self.endpoints {
            *end = (self.names.number(*end).unwrap_or(first) - first) as u32;
        }
        self.names = VertexNames::consecutive(first, n);
        Ok(true)
    }
}

/// Room for the edges that a header claims, as far as `text` is long enough to hold them.
pub(super) fn room_for_edges(claimed: u64, text: &str) -> Result<Vec<u32>> {
    let mut endpoints = Vec::new();
    reserve(&mut endpoints, 2 * (check_edges(claimed)? as usize).min(text.len().div_ceil(4)))?;
    Ok(endpoints)
}

#[inline]
pub(super) fn push_edge(endpoints: &mut Vec<u32>, ends: [u32; 2]) -> Result<()> {
    check_edges(endpoints.len() as u64 / 2 + 1)?;
    grow(endpoints, 2)?;
    endpoints.extend(ends);
    Ok(())
}

/// Collects edges between vertices that should be numbered from 1 to n, and may be from 0 to n − 1.
pub(super) struct NumberedEdges {
    n: u32,
    claimed: Option<u64>,
    endpoints: Vec<u32>,
    first_line_with_zero: Option<u32>,
    uses_n: bool,
    has_weights: bool,
}

impl NumberedEdges {
    pub fn new(n: u32, claimed: Option<u64>, text: &str) -> Result<Self> {
        let endpoints = room_for_edges(claimed.unwrap_or(0), text)?;
        Ok(Self { n, claimed, endpoints, first_line_with_zero: None, uses_n: false, has_weights: false })
    }

    /// Adds the edge between the first two words of a line. A third may be its weight.
    pub fn push(&mut self, line: u32, [u, v, weight]: [Option<&str>; 3]) -> Result<()> {
        let ends = [self.vertex(line, u)?, self.vertex(line, v)?];
        self.has_weights |= weight.is_some_and(is_decimal);
        push_edge(&mut self.endpoints, ends)
    }

    #[inline]
    pub fn vertex(&mut self, line: u32, word: Option<&str>) -> Result<u32> {
        let word = word.ok_or_else(|| line_error(line, "an edge needs two vertices"))?;
        let n = self.n;
        let Some(id) = digits(word).or_else(|| vertex_id(word)).filter(|&id| id <= n.into()) else {
            let cause = format!("a vertex must be a whole number from 1 to {n}, but is {}", excerpt(word));
            return Err(line_error(line, cause));
        };
        if id == 0 {
            self.first_line_with_zero.get_or_insert(line);
        }
        self.uses_n |= id == u64::from(n);
        Ok(id as u32)
    }

    pub fn finish(mut self, format: SourceFormat, mut remarks: Remarks) -> Result<Draft> {
        let first = match self.first_line_with_zero {
            Some(line) if self.uses_n => {
                let cause = format!("a vertex must be a whole number from 1 to {}, but is 0", self.n);
                return Err(line_error(line, cause));
            }
            Some(line) => {
                remarks.note(format!("Line {line} has a vertex 0, so vertices were counted from 0."));
                0
            }
            None => 1,
        };
        if self.has_weights {
            remarks.note(IGNORED_WEIGHTS);
        }
        self.endpoints.iter_mut().for_each(|end| *end -= first);
        let names = VertexNames::consecutive(first.into(), self.n.into());
        Ok(Draft { claimed_edges: self.claimed, remarks, ..Draft::new(format, names, self.endpoints) })
    }
}
