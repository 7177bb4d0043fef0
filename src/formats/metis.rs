//! METIS: `<vertices> <edges> [<weights> [<constraints>]]`, then the neighbors of vertex i on line i.
//!
//! Nothing marks the format, and its lines can pass for edges. It shows by its structure alone: one line
//! a vertex, and each edge listed from both ends.

use super::cursor::{Cursor, Line, is_comment};
use super::draft::{Draft, push_edge, room_for_edges};
use super::limits::{check_vertices, grow};
use super::names::VertexNames;
use super::number::digits;
use super::report::SourceFormat;
use super::wording::{file_error, line_error};
use crate::error::{Error, Result};
use crate::graph::StoredGraph;
use crate::limits::filled;
use crate::progress::Progress;
use crate::random::Key;

#[derive(Clone, Copy)]
struct Header {
    n: u64,
    m: u64,
    /// The numbers that precede the neighbors: the size and the weights of the vertex.
    leading: usize,
    /// 2 where a weight follows each neighbor, and otherwise 1.
    stride: usize,
    /// The DIMACS10 collection uses the flags 100 not for sizes, but for a graph with loops and repeats.
    may_be_multigraph: bool,
}

/// The graph, or `None` for a text that does not have the structure of METIS.
pub(super) fn try_read(mut text: Cursor) -> Result<Option<Draft>> {
    let Some(first) = text.next_content() else { return Ok(None) };
    let Some(header) = Header::parse(first) else { return Ok(None) };
    let multigraph = header.may_be_multigraph.then_some(Header { leading: 0, ..header });
    let readings = [Some(header), multigraph].into_iter().flatten();
    let shapes = readings.filter_map(|header| Some((header, Shape::of(text.clone(), &header)?)));
    let Some((header, shape)) = shapes.min_by_key(|(_, shape)| !shape.is_symmetric) else { return Ok(None) };

    let counts_agree = shape.entries == header.m.saturating_mul(2);
    // Rows of one length are an edge list, unless all else speaks for METIS.
    let is_evident = counts_agree || shape.words > 2 || header.may_be_multigraph;
    if !shape.is_symmetric && shape.is_ragged && (counts_agree || shape.has_every_line) {
        let cause = "this looks like a METIS file, but it does not list each edge from both of its ends";
        return Err(line_error(first.number, cause));
    } else if !(shape.is_symmetric && (shape.is_ragged || is_evident)) {
        return Ok(None);
    }

    let n = check_vertices(header.n)?;
    let mut endpoints = room_for_edges(shape.entries / 2, text.rest)?;
    for u in 0..n {
        let Some(line) = text.find(|line| !is_comment(line.text)) else { break };
        for v in header.neighbors(line).flatten().filter(|&v| v >= u.into()) {
            push_edge(&mut endpoints, [u, v as u32])?;
        }
    }
    let mut draft = Draft::new(SourceFormat::Metis, VertexNames::consecutive(1, header.n), endpoints);
    if header.leading > 0 || header.stride > 1 {
        draft.remarks.note("Ignored the weights.");
    }
    Ok(Some(Draft { claimed_edges: Some(header.m), ..draft }))
}

/// Reads the lists of an export as they stand, with their order and any repeated edges.
pub(super) fn read_export(mut text: Cursor, names: VertexNames, edge_count: u64) -> Result<Draft> {
    let damaged =
        || file_error("the lists of neighbors do not agree with the opening comments, or with each other");
    let header = text.next_content().and_then(Header::parse).ok_or_else(damaged)?;
    let mut offsets = filled(0, names.vertex_count() as usize + 1)?;
    let mut targets = room_for_edges(edge_count, text.rest)?;
    for end in &mut offsets[1..] {
        for v in text.find(|line| !is_comment(line.text)).iter().flat_map(|&line| header.neighbors(line)) {
            let v = v.filter(|&v| v < names.vertex_count() && targets.len() < 2 * edge_count as usize);
            grow(&mut targets, 1)?;
            targets.push(v.ok_or_else(damaged)? as u32);
        }
        *end = targets.len() as u32;
    }
    if text.next_content().is_some() {
        return Err(damaged());
    }
    // Copying checks that each edge is listed at both ends.
    let lists = StoredGraph::copy_of(&StoredGraph::from_lists(offsets, targets), Progress::SILENT)
        .map_err(|error| if matches!(error, Error::TooLarge(_)) { error } else { damaged() })?;
    let draft = Draft::new(SourceFormat::Metis, names, Vec::new());
    Ok(Draft { lists: Some(lists), claimed_edges: Some(edge_count), ..draft })
}

impl Header {
    fn parse(line: Line) -> Option<Self> {
        let numbers: Vec<u64> = line.words().take(5).map(digits).collect::<Option<_>>()?;
        let (n, m, flags, constraints) = match numbers[..] {
            [n, m] => (n, m, 0, 1),
            [n, m, flags] => (n, m, flags, 1),
            [n, m, flags, constraints @ 0..1000] => (n, m, flags, constraints.max(1)),
            _ => return None,
        };
        let [sizes, vertex_weights, edge_weights] = [flags / 100, flags / 10 % 10, flags % 10];
        (sizes.max(vertex_weights).max(edge_weights) <= 1).then(|| Self {
            n,
            m,
            leading: (sizes + vertex_weights * constraints) as usize,
            stride: 1 + edge_weights as usize,
            may_be_multigraph: flags == 100,
        })
    }

    /// Ids from 0, with `None` for a word that is no vertex.
    fn neighbors(&self, line: Line) -> impl Iterator<Item = Option<u64>> {
        let words = line.words().skip(self.leading).step_by(self.stride);
        words.map(|word| digits(word)?.checked_sub(1).filter(|&v| v < self.n))
    }
}

struct Shape {
    entries: u64,
    /// The number of words on the first line of neighbors.
    words: usize,
    is_ragged: bool,
    is_symmetric: bool,
    has_every_line: bool,
}

impl Shape {
    /// Allocates nothing, and gives up on most edge lists within a few lines.
    fn of(text: Cursor, header: &Header) -> Option<Self> {
        let (mut entries, mut words, mut is_ragged, mut last_listed) = (0, None, false, 0);
        // The two mentions of an edge cancel. A forged sum gains nothing: the file is then read as the
        // graph of its mentions from the lower end.
        let (hash, mut balance) = (Key::new(0, "METIS edges"), 0u64);
        for (u, line) in (0..).zip(text.filter(|line| !is_comment(line.text))) {
            let count = line.words().count();
            if count == 0 {
                continue;
            }
            if u >= header.n || count.checked_sub(header.leading)? % header.stride != 0 {
                return None;
            }
            is_ragged |= *words.get_or_insert(count) != count;
            last_listed = u + 1;
            for v in header.neighbors(line) {
                let v = v?;
                let edge = hash.with(u.min(v)).with(u.max(v)).bits();
                balance = balance.wrapping_add(edge.wrapping_mul(u.cmp(&v) as u64));
                entries += u64::from(u != v);
            }
        }
        let (is_symmetric, has_every_line) = (balance == 0, last_listed == header.n);
        (entries > 0).then_some(Self { entries, words: words?, is_ragged, is_symmetric, has_every_line })
    }
}
