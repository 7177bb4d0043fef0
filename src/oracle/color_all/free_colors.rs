//! The colors that each vertex may still take.

use std::ops::{BitAnd, Range};

use super::UNDECIDED;
use super::lists::BATCH;
use crate::error::Result;
use crate::graph::Vertex;
use crate::limits::{filled, reserve};
use crate::unrolled;

/// The narrowest sets in a SIMD register.
const LANES: usize = 16;

/// A set of colors as bits. The narrowest type that holds k keeps most of the sets in the cache.
pub(super) trait ColorSet: Copy + Default + Eq + Into<u64> + BitAnd<Output = Self> {
    fn from_bits(bits: u64) -> Self;
    /// Whether at most one color is in the set.
    fn is_settled(self) -> bool;
}

macro_rules! color_sets {
    ($($type:ty),*) => {$(
        impl ColorSet for $type {
            #[inline]
            fn from_bits(bits: u64) -> Self {
                bits as Self
            }

            #[inline]
            fn is_settled(self) -> bool {
                self & self.wrapping_sub(1) == 0
            }
        }
    )*};
}

color_sets!(u8, u64);

/// Calls `act` with each index below `len` whose flag is 1 rather than 0, without a branch on any flag.
#[inline(always)]
fn for_each_flagged(flags: &[u8; BATCH], len: usize, mut act: impl FnMut(usize)) {
    for (first, flags) in (0..len).step_by(64).zip(flags.as_chunks::<64>().0) {
        // The product gathers the low bits of eight bytes in its top byte.
        let gathered = |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        let mut bits = flags.as_chunks().0.iter().rev().fold(0, |bits, eight| bits << 8 | gathered(eight));
        bits &= u64::MAX >> (first + 64).saturating_sub(len);
        while bits != 0 {
            act(first + bits.trailing_zeros() as usize);
            bits &= bits - 1;
        }
    }
}

/// Leaves each of the unknown `vertices` what is `kept`, and deals them out to `settled` and `open`, without a branch.
/// Returns how many are settled. None runs out of colors, as each has two and loses at most one.
#[inline(never)]
fn settle<S: ColorSet>(
    vertices: &[Vertex],
    kept: &[S],
    free: &mut [S],
    settled: &mut [u32; BATCH],
    open: &mut [Vertex],
) -> usize {
    let mut count = 0;
    for (index, (&vertex, &kept)) in vertices.iter().zip(kept).enumerate() {
        let left = free[vertex as usize] & kept;
        free[vertex as usize] = left;
        (settled[count % BATCH], open[index - count]) = (vertex as u32, vertex);
        count += usize::from(left.is_settled());
    }
    count
}

/// A vertex is *known* once it has one color left, and stays so even if it loses that one too.
pub(super) struct FreeColors<S> {
    all: u64,
    free: Vec<S>,
    /// The known vertices, first to last. There is room for all.
    known: Vec<u32>,
    is_contradicted: bool,
    /// Scratch space for one batch. In wasm, clearing it anew would take as long as marking a short list.
    before: [S; BATCH + LANES],
    flags: [u8; BATCH],
    newly_known: [u32; BATCH],
}

impl<S: ColorSet> FreeColors<S> {
    pub(super) fn new(n: usize, k: u32) -> Result<Self> {
        let all = u64::MAX >> (u64::BITS - k);
        let (free, mut known) = (filled(S::from_bits(all), n)?, Vec::new());
        reserve(&mut known, n)?;
        Ok(Self {
            all,
            free,
            known,
            is_contradicted: false,
            before: [S::default(); BATCH + LANES],
            flags: [0; BATCH],
            newly_known: [0; BATCH],
        })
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
        self.free[vertex as usize].is_settled()
    }

    /// The color of `vertex` as a set, which is empty unless it is known.
    #[inline]
    pub(super) fn color(&self, vertex: Vertex) -> u64 {
        self.free(vertex) * u64::from(self.is_known(vertex))
    }

    /// The colors of the known ones among `vertices`.
    pub(super) fn colors_of(&self, vertices: &[Vertex]) -> u64 {
        vertices.iter().fold(0, |colors, &vertex| colors | self.color(vertex))
    }

    /// Adds to `unknown` those of up to [`BATCH`] `vertices` that are.
    #[inline(never)]
    pub(super) fn list_unknown(&mut self, vertices: Range<usize>, unknown: &mut Vec<Vertex>) {
        let free = &self.free[vertices.clone()];
        self.flags.iter_mut().zip(free).for_each(|(flag, free)| *flag = u8::from(!free.is_settled()));
        for_each_flagged(&self.flags, free.len(), |index| unknown.push((vertices.start + index) as Vertex));
    }

    /// Keeps those of `vertices` at which no neighbor has ruled out a color. Has no branch.
    #[inline(never)]
    pub(super) fn retain_unmarked(&self, vertices: &mut Vec<Vertex>) {
        let (list, free, all, mut kept) = (&mut vertices[..], &self.free[..], S::from_bits(self.all), 0);
        for index in 0..list.len() {
            let vertex = list[index];
            list[kept] = vertex;
            kept += usize::from(free[vertex as usize] == all);
        }
        vertices.truncate(kept);
    }

    /// Takes from each of up to [`BATCH`] distinct and unknown `vertices` the color of its counterpart in `neighbors`, if
    /// that is known. Adds those that are still unknown to `unknown`, and overwrites `neighbors`.
    #[inline(never)]
    pub(super) fn rule_out_colors_of(
        &mut self,
        vertices: &[Vertex],
        neighbors: &mut [Vertex],
        unknown: &mut Vec<Vertex>,
    ) {
        let (kept, free) = (&mut self.before[..vertices.len()], &mut self.free[..]);
        unrolled::zip(kept, neighbors, |kept, &neighbor| *kept = free[neighbor as usize]);
        for kept in &mut *kept {
            *kept = S::from_bits(!(if kept.is_settled() { *kept } else { S::default() }).into());
        }
        let settled = settle(vertices, kept, free, &mut self.newly_known, neighbors);
        self.known.extend_from_slice(&self.newly_known[..settled]);
        unknown.extend_from_slice(&neighbors[..vertices.len() - settled]);
    }

    /// Takes `colors` from each of up to [`BATCH`] `vertices`. The loop that waits for memory does nothing else, and the
    /// one that judges its results runs in SIMD.
    #[inline(never)]
    pub(super) fn rule_out(&mut self, vertices: &[Vertex], colors: u64) {
        let kept = S::from_bits(!colors);
        let (before, free) = (&mut self.before[..vertices.len()], &mut self.free[..]);
        unrolled::zip(before, vertices, |before, &vertex| {
            *before = free[vertex as usize];
            free[vertex as usize] = *before & kept;
        });
        // Whole registers are quicker than taking the last lanes singly. Those beyond the end keep some color.
        self.before[vertices.len()..][..LANES].fill(S::from_bits(u64::MAX));
        let padded = vertices.len().next_multiple_of(LANES).min(BATCH);
        let mut emptied = 0;
        for (flag, &before) in self.flags.iter_mut().zip(&self.before[..padded]) {
            let after = before & kept;
            emptied |= u8::from(after == S::default());
            *flag = u8::from(after.is_settled() & !before.is_settled());
        }
        self.is_contradicted |= emptied != 0;
        let mut count = 0;
        for_each_flagged(&self.flags, vertices.len(), |index| {
            self.newly_known[count % BATCH] = vertices[index] as u32;
            count += 1;
        });
        self.known.extend_from_slice(&self.newly_known[..count]);
    }

    /// Each vertex's color. None has one unless the attempt `is_trusted`.
    pub(super) fn coloring(&self, is_trusted: bool) -> Result<Vec<u8>> {
        let mut colors = filled(UNDECIDED, self.free.len())?;
        // One pass for each color runs in SIMD, which finding a set's bit does not.
        for color in (0..self.color_count() as u8).filter(|_| is_trusted) {
            let set = S::from_bits(1 << color);
            (colors.iter_mut().zip(&self.free))
                .for_each(|(own, &free)| *own = if free == set { color } else { *own });
        }
        Ok(colors)
    }

    pub(super) fn into_order(self) -> Vec<u32> {
        self.known
    }
}
