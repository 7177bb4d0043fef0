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

/// Calls `act` with each index below `len` that passes `test`. It tests 64 before it acts on any, so that no
/// test, which waits for memory, has to wait for the outcome of the one before.
#[inline(always)]
pub(super) fn for_each_passing(len: usize, mut test: impl FnMut(usize) -> bool, mut act: impl FnMut(usize)) {
    for first in (0..len).step_by(64) {
        let mut passed = 0u64;
        for index in first..len.min(first + 64) {
            passed |= u64::from(test(index)) << (index - first);
        }
        while passed != 0 {
            act(first + passed.trailing_zeros() as usize);
            passed &= passed - 1;
        }
    }
}

/// A vertex is *known* once it has one color left, and stays so even if it loses that one too.
pub(super) struct FreeColors<S> {
    all: u64,
    free: Vec<S>,
    /// The known vertices, first to last. There is room for all.
    known: Vec<u32>,
    is_contradicted: bool,
}

impl<S: ColorSet> FreeColors<S> {
    pub(super) fn new(n: usize, k: u32) -> Result<Self> {
        let all = u64::MAX >> (u64::BITS - k);
        let (free, mut known) = (filled(S::from_bits(all), n)?, Vec::new());
        reserve(&mut known, n)?;
        Ok(Self { all, free, known, is_contradicted: false })
    }

    pub(super) fn clear(&mut self) {
        self.free.fill(S::from_bits(self.all));
        self.known.clear();
        self.is_contradicted = false;
    }

    pub(super) fn known(&self) -> &[u32] {
        &self.known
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
    pub(super) fn rule_out(&mut self, vertices: &[Vertex], colors: u64) {
        self.rule_out_each(vertices, |_| colors);
    }

    /// Takes from each of `vertices` the `colors` for its index.
    #[inline(never)]
    pub(super) fn rule_out_each(&mut self, vertices: &[Vertex], colors: impl Fn(usize) -> u64) {
        let (free, mut is_contradicted) = (&mut self.free[..], false);
        let becomes_known = |index: usize| {
            let free = &mut free[vertices[index] as usize];
            let before: u64 = (*free).into();
            let after = before & !colors(index);
            *free = S::from_bits(after);
            is_contradicted |= after == 0;
            is_settled(after) & !is_settled(before)
        };
        for_each_passing(vertices.len(), becomes_known, |index| self.known.push(vertices[index] as u32));
        self.is_contradicted |= is_contradicted;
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

    pub(super) fn into_order(self) -> Vec<u32> {
        self.known
    }
}
