//! Where a set of walks ended.

use std::iter::from_fn;

use crate::error::Result;
use crate::graph::{Graph, Vertex, one_way_edge};
use crate::limits::{filled, reserve};

/// The consecutive ids that one [`Block`] covers.
const BLOCK: u64 = 64;
/// The endpoints whose degrees are asked in one call.
const ASKED: usize = 1024;

/// Counts endpoints: in an array where walks are not much fewer than vertices, and otherwise by sorting.
pub(crate) enum Tally {
    Dense(Vec<u32>),
    Sparse(Vec<Vertex>),
}

impl Tally {
    /// Has room for `walks` endpoints, fewer than 2³².
    pub(crate) fn new(vertex_count: u64, walks: u64) -> Result<Self> {
        if vertex_count <= 8 * walks {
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
        let (mut blocks, mut counts, mut scaled) = (Vec::new(), Vec::new(), Vec::new());
        match self {
            Self::Dense(all) => {
                reserve(&mut blocks, all.len().div_ceil(BLOCK as usize))?;
                let mark = |reached, &count| reached << 1 | u64::from(count > 0);
                let marks = all.chunks(BLOCK as usize).map(|counts| counts.iter().rfold(0, mark));
                blocks.extend((0..).zip(marks).map(|(index, reached)| Block { index, reached }));
                reserve(&mut counts, blocks.iter().map(|block| block.len()).sum())?;
                counts.extend(vertices(&blocks).map(|vertex| all[vertex as usize]));
            }
            Self::Sparse(listed) => {
                listed.sort_unstable();
                let runs = || listed.chunk_by(|a, b| a / BLOCK == b / BLOCK);
                reserve(&mut blocks, runs().count())?;
                let marks = |run: &[Vertex]| run.iter().fold(0, |reached, end| reached | 1 << (end % BLOCK));
                blocks.extend(runs().map(|run| Block { index: run[0] / BLOCK, reached: marks(run) }));
                reserve(&mut counts, listed.len())?;
                counts.extend(listed.chunk_by(|a, b| a == b).map(|run| run.len() as u32));
            }
        }
        let walks = counts.iter().copied().map(u64::from).sum();
        reserve(&mut scaled, counts.len())?;
        let (mut reached, mut asked, mut degrees) = (vertices(&blocks), [0; ASKED], [0; ASKED]);
        for counts in counts.chunks(ASKED) {
            let (asked, degrees) = (&mut asked[..counts.len()], &mut degrees[..counts.len()]);
            asked.iter_mut().zip(&mut reached).for_each(|(slot, vertex)| *slot = vertex);
            graph.degrees_of(asked, degrees)?;
            if let Some(lane) = degrees.iter().position(|&degree| degree == 0) {
                return Err(one_way_edge(asked[lane]));
            }
            let entry = |(&count, &mut degree)| f64::from(count) / (walks as f64 * f64::from(degree).sqrt());
            scaled.extend(counts.iter().zip(degrees).map(entry));
        }
        drop(reached);
        Ok(Distribution { blocks, counts, scaled, walks })
    }
}

/// Which of 64 consecutive ids were reached, a bit for each. One AND finds all the collisions among them.
#[derive(Clone, Copy)]
struct Block {
    index: u64,
    reached: u64,
}

impl Block {
    fn len(self) -> usize {
        self.reached.count_ones() as usize
    }

    /// How many reached vertices come before the one at `bit`.
    fn rank(self, bit: u32) -> usize {
        (self.reached & ((1 << bit) - 1)).count_ones() as usize
    }

    fn vertex(self, bit: u32) -> Vertex {
        self.index * BLOCK + u64::from(bit)
    }
}

fn set_bits(mut word: u64) -> impl Iterator<Item = u32> {
    from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros());
        word &= word.wrapping_sub(1);
        lowest
    })
}

fn vertices(blocks: &[Block]) -> impl Iterator<Item = Vertex> {
    blocks.iter().flat_map(|block| set_bits(block.reached).map(|bit| block.vertex(bit)))
}

/// The sparse vector p̂, the share of the walks that ended at each vertex.
pub(crate) struct Distribution {
    /// Ascending.
    blocks: Vec<Block>,
    /// The walks that ended at each vertex reached, in ascending order of the vertices.
    counts: Vec<u32>,
    /// The entries of D^(−1/2) p̂, in the same order.
    scaled: Vec<f64>,
    pub(crate) walks: u64,
}

impl Distribution {
    /// The most memory that the endpoints of `walks` walks among `n` vertices take.
    pub(crate) fn bytes(n: f64, walks: f64) -> f64 {
        12.0 * walks.min(n) + 16.0 * walks.min(n / BLOCK as f64)
    }

    /// Each vertex reached with its number of walks, ascending.
    pub(crate) fn ends(&self) -> impl Iterator<Item = (Vertex, u32)> {
        vertices(&self.blocks).zip(self.counts.iter().copied())
    }

    /// Each vertex at which walks of both sets ended, ascending, with the number of such pairs of walks.
    pub(crate) fn collisions(&self, other: &Self, mut visit: impl FnMut(Vertex, u64)) {
        self.shared(other, |vertex, i, j| {
            visit(vertex, u64::from(self.counts[i]) * u64::from(other.counts[j]))
        });
    }

    /// ⟨D^(−1/2) p̂, D^(−1/2) q̂⟩.
    pub(crate) fn scaled_dot(&self, other: &Self) -> f64 {
        let mut sum = 0.0;
        self.shared(other, |_, i, j| sum += self.scaled[i] * other.scaled[j]);
        sum
    }

    /// Merges the two lists of blocks, and visits each vertex of both with its place in either.
    #[inline]
    fn shared(&self, other: &Self, mut visit: impl FnMut(Vertex, usize, usize)) {
        let (mut i, mut j, mut own_passed, mut others_passed) = (0, 0, 0, 0);
        while let (Some(&own), Some(&others)) = (self.blocks.get(i), other.blocks.get(j)) {
            let both = if own.index == others.index { own.reached & others.reached } else { 0 };
            for bit in set_bits(both) {
                visit(own.vertex(bit), own_passed + own.rank(bit), others_passed + others.rank(bit));
            }
            // No branch here, since which list is behind cannot be predicted.
            let (own_step, others_step) =
                (usize::from(own.index <= others.index), usize::from(others.index <= own.index));
            (i, own_passed) = (i + own_step, own_passed + own_step * own.len());
            (j, others_passed) = (j + others_step, others_passed + others_step * others.len());
        }
    }
}
