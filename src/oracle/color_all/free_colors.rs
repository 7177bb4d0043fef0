//! The colors that each vertex may still take.

use super::UNDECIDED;
use crate::error::Result;
use crate::graph::Vertex;
use crate::limits::{filled, reserve};

/// A set of colors as bits. The narrowest type that holds k keeps most of the sets in the cache.
pub(super) trait ColorSet: Copy + Into<u64> {
    fn from_bits(bits: u64) -> Self;
}

impl ColorSet for u8 {
    fn from_bits(bits: u64) -> Self {
        bits as Self
    }
}

impl ColorSet for u64 {
    fn from_bits(bits: u64) -> Self {
        bits
    }
}

/// Whether at most one color is in the set.
#[inline]
fn is_settled(bits: u64) -> bool {
    bits & bits.wrapping_sub(1) == 0
}

/// A vertex is *known* once it has one color left, and stays so even if it loses that one too.
pub(super) struct FreeColors<S> {
    all: u64,
    free: Vec<S>,
    /// The known vertices, first to last, and a spare slot.
    order: Vec<u32>,
    known: usize,
    is_contradicted: bool,
}

impl<S: ColorSet> FreeColors<S> {
    pub(super) fn new(n: usize, k: u32) -> Result<Self> {
        let all = u64::MAX >> (u64::BITS - k);
        let (free, order) = (filled(S::from_bits(all), n)?, filled(0, n + 1)?);
        Ok(Self { all, free, order, known: 0, is_contradicted: false })
    }

    pub(super) fn clear(&mut self) {
        self.free.fill(S::from_bits(self.all));
        (self.known, self.is_contradicted) = (0, false);
    }

    pub(super) fn known(&self) -> &[u32] {
        &self.order[..self.known]
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.free.len()
    }

    pub(super) fn color_count(&self) -> u32 {
        self.all.count_ones()
    }

    /// Whether some vertex has no color left.
    pub(super) fn is_contradicted(&self) -> bool {
        self.is_contradicted
    }

    #[inline]
    pub(super) fn free(&self, vertex: Vertex) -> u64 {
        self.free[vertex as usize].into()
    }

    #[inline]
    pub(super) fn is_known(&self, vertex: Vertex) -> bool {
        is_settled(self.free(vertex))
    }

    /// Whether some neighbor has ruled out a color here.
    pub(super) fn is_marked(&self, vertex: Vertex) -> bool {
        self.free(vertex) != self.all
    }

    /// The color of `vertex` as a set, which is empty unless it is known.
    #[inline]
    pub(super) fn color(&self, vertex: Vertex) -> u64 {
        let free = self.free(vertex);
        if is_settled(free) { free } else { 0 }
    }

    /// The colors of the known ones among `vertices`.
    pub(super) fn colors_of(&self, vertices: &[Vertex]) -> u64 {
        vertices.iter().fold(0, |colors, &vertex| colors | self.color(vertex))
    }

    /// Takes `colors` from each of `vertices`.
    #[inline]
    pub(super) fn rule_out(&mut self, vertices: &[Vertex], colors: u64) {
        self.rule_out_each(vertices.iter().map(|&vertex| (vertex, colors)));
    }

    /// Takes its own colors from each vertex. It has no branch, as none could be predicted.
    #[inline]
    pub(super) fn rule_out_each(&mut self, losses: impl Iterator<Item = (Vertex, u64)>) {
        let (free, order) = (&mut self.free[..], &mut self.order[..]);
        let (mut known, mut is_contradicted) = (self.known, self.is_contradicted);
        for (vertex, colors) in losses {
            let before: u64 = free[vertex as usize].into();
            let after = before & !colors;
            free[vertex as usize] = S::from_bits(after);
            order[known] = vertex as u32;
            known += usize::from(is_settled(after) & !is_settled(before));
            is_contradicted |= after == 0;
        }
        (self.known, self.is_contradicted) = (known, is_contradicted);
    }

    /// Each vertex's color. None has one unless the attempt `is_trusted`.
    pub(super) fn coloring(&self, is_trusted: bool) -> Result<Vec<u8>> {
        let mut colors = Vec::new();
        reserve(&mut colors, self.free.len())?;
        colors.extend(self.free.iter().map(|&free| match free.into() {
            free if is_trusted && free.is_power_of_two() => free.trailing_zeros() as u8,
            _ => UNDECIDED,
        }));
        Ok(colors)
    }

    pub(super) fn into_order(mut self) -> Vec<u32> {
        self.order.truncate(self.known);
        self.order
    }
}
