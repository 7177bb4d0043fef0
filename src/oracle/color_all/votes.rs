//! What is known about each vertex: its color, and how often each color was seen among its neighbors.

use super::UNDECIDED;
use crate::error::Result;
use crate::graph::Vertex;
use crate::limits::{filled, reserve};

/// Something that holds of a vertex.
#[derive(Clone, Copy)]
pub(super) enum Flag {
    /// It has given its vote to its neighbors, so that they must not count it again.
    Voted = 1,
    /// Samples gave it no margin, so its votes are those of its whole list.
    Doubtful = 2,
    /// Its neighbors do not force its color.
    Ambiguous = 4,
    /// Its color is an arbitrary choice, or follows from one.
    Chosen = 8,
}

/// The places in a vertex's row. The votes for each color follow.
const COLOR: usize = 0;
const FLAGS: usize = 1;
const VOTES: usize = 2;

/// The color with the fewest votes, and by how many it trails the next.
#[derive(Clone, Copy)]
pub(super) struct Rarest {
    pub(super) color: u8,
    pub(super) lead: u8,
}

pub(super) struct Votes {
    /// A row for each vertex, so that one wait for memory brings all about it.
    rows: Vec<u8>,
    width: usize,
    /// The vertices that have a color, in the order in which they got their first.
    order: Vec<u32>,
}

impl Votes {
    pub(super) fn new(n: usize, k: usize) -> Result<Self> {
        let (width, mut order) = (VOTES + k, Vec::new());
        let mut rows = filled(0, n * width)?;
        rows.chunks_exact_mut(width).for_each(|row| row[COLOR] = UNDECIDED);
        reserve(&mut order, n)?;
        Ok(Self { rows, width, order })
    }

    pub(super) fn order(&self) -> &[u32] {
        &self.order
    }

    #[inline]
    pub(super) fn color(&self, vertex: Vertex) -> Option<u8> {
        Some(self.rows[vertex as usize * self.width + COLOR]).filter(|&color| color != UNDECIDED)
    }

    /// Its color, or [`UNDECIDED`] if it has none or has voted.
    #[inline]
    pub(super) fn uncast_vote(&self, vertex: Vertex) -> u8 {
        self.rows[vertex as usize * self.width + COLOR] | (UNDECIDED * u8::from(self.is(vertex, Flag::Voted)))
    }

    /// Returns the color that it had.
    #[inline]
    pub(super) fn set_color(&mut self, vertex: Vertex, color: u8) -> Option<u8> {
        let old = self.color(vertex);
        if old.is_none() {
            self.order.push(vertex as u32);
        }
        self.rows[vertex as usize * self.width + COLOR] = color;
        old
    }

    #[inline]
    pub(super) fn is(&self, vertex: Vertex, flag: Flag) -> bool {
        self.rows[vertex as usize * self.width + FLAGS] & flag as u8 != 0
    }

    pub(super) fn flag(&mut self, vertex: Vertex, flag: Flag) {
        self.rows[vertex as usize * self.width + FLAGS] |= flag as u8;
    }

    /// Counts a neighbor of `color`, in place of one of the color that it `had`.
    #[inline]
    pub(super) fn add(&mut self, vertex: Vertex, color: u8, had: Option<u8>) {
        let votes = self.of_mut(vertex);
        votes[usize::from(color)] = votes[usize::from(color)].saturating_add(1);
        if let Some(had) = had {
            votes[usize::from(had)] = votes[usize::from(had)].saturating_sub(1);
        }
    }

    /// Only the differences matter, and only the small ones, so `counts` of any size fit.
    pub(super) fn replace(&mut self, vertex: Vertex, counts: &[u32]) {
        let least = counts.iter().copied().min().unwrap_or(0);
        for (votes, count) in self.of_mut(vertex).iter_mut().zip(counts) {
            *votes = u8::try_from(count - least).unwrap_or(u8::MAX);
        }
    }

    #[inline]
    pub(super) fn rarest(&self, vertex: Vertex) -> Rarest {
        // With the color in the low byte, the two least are found without a branch.
        let (mut least, mut second) = (u32::MAX, u32::MAX);
        for (&votes, color) in self.of(vertex).iter().zip(0..) {
            let ranked = u32::from(votes) << 8 | color;
            (least, second) = (least.min(ranked), second.min(least.max(ranked)));
        }
        Rarest { color: least as u8, lead: ((second >> 8) - (least >> 8)) as u8 }
    }

    /// Whether it has a color, and no other has fewer votes.
    pub(super) fn fits(&self, vertex: Vertex) -> bool {
        let votes = self.of(vertex);
        self.color(vertex).is_some_and(|color| votes.iter().all(|&other| votes[usize::from(color)] <= other))
    }

    /// The color of each vertex, and the order.
    pub(super) fn finish(self) -> Result<(Vec<u8>, Vec<u32>)> {
        let mut colors = Vec::new();
        reserve(&mut colors, self.rows.len() / self.width)?;
        colors.extend(self.rows.chunks_exact(self.width).map(|row| row[COLOR]));
        Ok((colors, self.order))
    }

    #[inline]
    fn of(&self, vertex: Vertex) -> &[u8] {
        &self.rows[vertex as usize * self.width..][VOTES..self.width]
    }

    #[inline]
    fn of_mut(&mut self, vertex: Vertex) -> &mut [u8] {
        &mut self.rows[vertex as usize * self.width..][VOTES..self.width]
    }
}
