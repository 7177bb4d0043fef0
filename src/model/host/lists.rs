//! The adjacency lists of a regular graph under construction.

use crate::error::Result;
use crate::graph::StoredGraph;
use crate::limits::{filled, reserve};
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

/// `n` lists of `d` entries each, end to end.
pub(super) struct Lists {
    pub(super) n: u32,
    pub(super) d: u32,
    pub(super) entries: Vec<u32>,
}

impl Lists {
    pub(super) fn zeroed(n: u32, d: u32) -> Result<Self> {
        Ok(Self { n, d, entries: filled(0, (n * d) as usize)? })
    }

    #[inline]
    pub(super) fn list(&self, vertex: u32) -> &[u32] {
        &self.entries[(vertex * self.d) as usize..][..self.d as usize]
    }

    #[inline]
    pub(super) fn list_mut(&mut self, vertex: u32) -> &mut [u32] {
        &mut self.entries[(vertex * self.d) as usize..][..self.d as usize]
    }

    /// Fills the list of `vertex` from the first `d` of `neighbors`.
    #[inline]
    pub(super) fn set_list(&mut self, vertex: u32, neighbors: impl Iterator<Item = u32>) {
        self.list_mut(vertex).iter_mut().zip(neighbors).for_each(|(entry, neighbor)| *entry = neighbor);
    }

    /// The graph of the edges that this simple graph lacks, in O(n²) time.
    pub(super) fn complement(&self, progress: Progress) -> Result<Self> {
        let n = self.n;
        let mut complement = Self::zeroed(n, n - 1 - self.d)?;
        let mut last_listed_by = filled(u32::MAX, n as usize)?;
        for_each_index(n, n, progress, |vertex| {
            for &taken in self.list(vertex).iter().chain([&vertex]) {
                last_listed_by[taken as usize] = vertex;
            }
            complement.set_list(vertex, (0..n).filter(|&other| last_listed_by[other as usize] != vertex));
        })?;
        Ok(complement)
    }

    /// Puts each list in random order, so that a position says nothing of how its edge was made.
    pub(super) fn into_shuffled_graph(
        mut self,
        stream: &mut Stream,
        progress: Progress,
    ) -> Result<StoredGraph> {
        for_each_index(self.n, self.d, progress, |vertex| stream.shuffle(self.list_mut(vertex)))?;
        let mut offsets = Vec::new();
        reserve(&mut offsets, self.n as usize + 1)?;
        offsets.extend((0..=self.n).map(|vertex| vertex * self.d));
        Ok(StoredGraph::from_lists(offsets, self.entries))
    }
}
