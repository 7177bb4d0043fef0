//! Where a set of walks ended.

use std::cmp::Ordering;

use super::reached_degree;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};

/// Counts endpoints: in an array where walks outnumber vertices, and otherwise by sorting.
pub(crate) enum Tally {
    Dense(Vec<u32>),
    Sparse(Vec<Vertex>),
}

impl Tally {
    /// Has room for `walks` endpoints, fewer than 2³².
    pub(crate) fn new(vertex_count: u64, walks: u64) -> Result<Self> {
        if vertex_count <= 2 * walks {
            return Ok(Self::Dense(filled(0, vertex_count as usize)?));
        }
        let mut ends = Vec::new();
        reserve(&mut ends, walks as usize)?;
        Ok(Self::Sparse(ends))
    }

    #[inline(never)]
    pub(crate) fn add(&mut self, ends: &[Vertex]) {
        match self {
            Self::Dense(counts) => ends.iter().for_each(|&end| counts[end as usize] += 1),
            Self::Sparse(listed) => listed.extend_from_slice(ends),
        }
    }

    /// The distribution of the endpoints so far. Asks for the degree of each distinct one.
    pub(crate) fn distribution(&mut self, graph: &impl Graph) -> Result<Distribution> {
        let mut ends = Vec::new();
        let end = |vertex, count| End { vertex, count, scaled: 0.0 };
        match self {
            Self::Dense(counts) => {
                reserve(&mut ends, counts.iter().filter(|&&count| count > 0).count())?;
                let reached = (0..).zip(&*counts).filter(|&(_, &count)| count > 0);
                ends.extend(reached.map(|(vertex, &count)| end(vertex, count)));
            }
            Self::Sparse(listed) => {
                listed.sort_unstable();
                reserve(&mut ends, listed.len())?;
                ends.extend(listed.chunk_by(|a, b| a == b).map(|run| end(run[0], run.len() as u32)));
            }
        }
        let walks = ends.iter().map(|end| u64::from(end.count)).sum();
        for end in &mut ends {
            let degree = reached_degree(graph, end.vertex)?;
            end.scaled = f64::from(end.count) / (walks as f64 * f64::from(degree).sqrt());
        }
        Ok(Distribution { ends, walks })
    }
}

pub(crate) struct End {
    pub(crate) vertex: Vertex,
    pub(crate) count: u32,
    /// The entry of D^(−1/2) p̂.
    scaled: f64,
}

/// The sparse vector p̂, the share of the walks that ended at each vertex.
pub(crate) struct Distribution {
    /// Ascending by vertex.
    pub(crate) ends: Vec<End>,
    pub(crate) walks: u64,
}

impl Distribution {
    /// The memory that one distinct endpoint takes.
    pub(crate) const BYTES_PER_END: f64 = 24.0;

    /// The vertices at which walks of both sets ended.
    pub(crate) fn collisions<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = (&'a End, &'a End)> {
        let (mut i, mut j) = (0, 0);
        std::iter::from_fn(move || {
            loop {
                let (own, others) = (self.ends.get(i)?, other.ends.get(j)?);
                let order = own.vertex.cmp(&others.vertex);
                i += usize::from(order != Ordering::Greater);
                j += usize::from(order != Ordering::Less);
                if order == Ordering::Equal {
                    return Some((own, others));
                }
            }
        })
    }

    /// ⟨D^(−1/2) p̂, D^(−1/2) q̂⟩.
    pub(crate) fn scaled_dot(&self, other: &Self) -> f64 {
        self.collisions(other).map(|(own, others)| own.scaled * others.scaled).sum()
    }
}
