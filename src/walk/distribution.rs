//! Where a set of walks ended.

use super::reached_degrees;
use super::set_bits::set_bits;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};

/// The consecutive ids that one [`Block`] covers.
const BLOCK: u64 = 64;

/// A limit of 512 MB on the array, which no plan counts.
const LONGEST_ARRAY: u64 = 1 << 27;

/// Whether an array with a word for each vertex pays for so many `walks`. One that fits the cache pays much sooner.
fn suits_array(vertex_count: u64, walks: u64) -> bool {
    vertex_count <= walks.saturating_mul(if vertex_count <= 1 << 20 { 128 } else { 8 }).min(LONGEST_ARRAY)
}

/// Counts endpoints: in an array where walks are not much fewer than vertices, and otherwise by sorting.
pub(crate) enum Tally {
    Dense { counts: Vec<u32>, reached: Vec<u64> },
    Sparse(Vec<Vertex>),
}

impl Tally {
    /// Has room for `walks` endpoints, fewer than 2³².
    pub(crate) fn new(vertex_count: u64, walks: u64) -> Result<Self> {
        if suits_array(vertex_count, walks) {
            let blocks = vertex_count.div_ceil(BLOCK) as usize;
            return Ok(Self::Dense {
                counts: filled(0, vertex_count as usize)?,
                reached: filled(0, blocks)?,
            });
        }
        let mut ends = Vec::new();
        reserve(&mut ends, walks as usize)?;
        Ok(Self::Sparse(ends))
    }

    #[inline(never)]
    pub(crate) fn add(&mut self, ends: &[Vertex]) {
        match self {
            Self::Dense { counts, reached } => {
                let (counts, reached) = (&mut counts[..], &mut reached[..]);
                for &end in ends {
                    counts[end as usize] += 1;
                    reached[(end / BLOCK) as usize] |= 1 << (end % BLOCK);
                }
            }
            Self::Sparse(listed) => listed.extend_from_slice(ends),
        }
    }

    /// The distribution of the endpoints so far.
    #[inline(never)]
    pub(crate) fn distribution(&mut self) -> Result<Distribution> {
        let (mut blocks, mut counts) = (Vec::new(), Vec::new());
        match self {
            Self::Dense { counts: all, reached } => {
                reserve(&mut blocks, reached.len())?;
                counts = filled(0, reached.iter().map(|word| word.count_ones() as usize).sum())?;
                let mut kept = 0;
                for ((index, &reached), chunk) in (0..).zip(&*reached).zip(all.chunks(BLOCK as usize)) {
                    blocks.push(Block { index, reached, first: kept as u32 });
                    for bit in set_bits(reached) {
                        counts[kept] = chunk[bit as usize].into();
                        kept += 1;
                    }
                }
                if blocks.len() > counts.len() {
                    blocks.retain(|block| block.reached != 0);
                    blocks.shrink_to_fit();
                }
            }
            Self::Sparse(listed) => {
                listed.sort_unstable();
                let runs = || listed.chunk_by(|a, b| a / BLOCK == b / BLOCK);
                reserve(&mut blocks, runs().count())?;
                reserve(&mut counts, listed.len())?;
                for run in runs() {
                    let reached = run.iter().fold(0, |reached, end| reached | 1 << (end % BLOCK));
                    blocks.push(Block { index: run[0] / BLOCK, reached, first: counts.len() as u32 });
                    counts.extend(run.chunk_by(|a, b| a == b).map(|same| same.len() as u64));
                }
            }
        }
        let walks = counts.iter().sum();
        Ok(Distribution { blocks, counts, walks })
    }
}

/// Which of 64 consecutive ids were reached, a bit for each. One AND finds all the collisions among them.
#[derive(Clone, Copy)]
struct Block {
    index: u64,
    reached: u64,
    /// How many vertices were reached in earlier blocks.
    first: u32,
}

impl Block {
    /// How many reached vertices, in all blocks, come before the one at `bit`.
    fn rank(self, bit: u32) -> usize {
        (self.first + (self.reached & ((1 << bit) - 1)).count_ones()) as usize
    }

    fn vertex(self, bit: u32) -> Vertex {
        self.index * BLOCK + u64::from(bit)
    }
}

/// The sparse vector p̂, the share of the walks that ended at each vertex.
pub(crate) struct Distribution {
    /// Ascending.
    blocks: Vec<Block>,
    /// The walks that ended at each vertex reached, in ascending order of the vertices.
    counts: Vec<u64>,
    pub(crate) walks: u64,
}

/// The vector D⁻¹ p̂.
pub(crate) struct OverDegrees {
    blocks: Vec<Block>,
    /// In ascending order of the vertices reached.
    entries: Vec<f64>,
}

impl Distribution {
    /// The most memory that the endpoints of `walks` walks among `n` vertices take.
    pub(crate) fn bytes(n: f64, walks: f64) -> f64 {
        8.0 * walks.min(n) + size_of::<Block>() as f64 * walks.min(n / BLOCK as f64)
    }

    /// From the number of walks that ended at each vertex.
    pub(crate) fn from_counts(all: &[u64]) -> Result<Self> {
        let (mut blocks, mut counts) = (Vec::new(), Vec::new());
        reserve(&mut blocks, all.len().div_ceil(BLOCK as usize))?;
        reserve(&mut counts, all.iter().filter(|&&count| count > 0).count())?;
        for (index, chunk) in (0..).zip(all.chunks(BLOCK as usize)) {
            let reached = chunk.iter().rev().fold(0, |reached, &count| reached << 1 | u64::from(count > 0));
            if reached != 0 {
                blocks.push(Block { index, reached, first: counts.len() as u32 });
                counts.extend(set_bits(reached).map(|bit| chunk[bit as usize]));
            }
        }
        blocks.shrink_to_fit();
        Ok(Self { blocks, walks: counts.iter().sum(), counts })
    }

    /// Each vertex reached with its number of walks, ascending. Real walks are fewer than 2³².
    pub(crate) fn ends(&self) -> impl Iterator<Item = (Vertex, u32)> {
        let vertices =
            self.blocks.iter().flat_map(|block| set_bits(block.reached).map(|bit| block.vertex(bit)));
        vertices.zip(self.counts.iter().map(|&count| count as u32))
    }

    /// Each vertex at which walks of both sets ended, ascending, with the number of such pairs of walks.
    pub(crate) fn collisions(&self, other: &Self, mut visit: impl FnMut(Vertex, u64)) {
        self.shared(&other.blocks, |vertex, i, j| visit(vertex, self.counts[i] * other.counts[j]));
    }

    /// Asks for the degree of each distinct endpoint.
    #[inline(never)]
    pub(crate) fn over_degrees(self, graph: &impl Graph) -> Result<OverDegrees> {
        let (mut reached, mut entries) = (Vec::new(), Vec::new());
        reserve(&mut reached, self.counts.len())?;
        reserve(&mut entries, self.counts.len())?;
        for block in &self.blocks {
            reached.extend(set_bits(block.reached).map(|bit| block.vertex(bit)));
        }
        let degrees = reached_degrees(graph, &reached)?;
        let entry = |(&count, degree)| count as f64 / (self.walks as f64 * f64::from(degree));
        entries.extend(self.counts.iter().zip(degrees).map(entry));
        Ok(OverDegrees { blocks: self.blocks, entries })
    }

    /// ⟨p̂, D⁻¹ q̂⟩.
    #[inline(never)]
    pub(crate) fn dot(&self, other: &OverDegrees) -> f64 {
        let mut sum = 0.0;
        self.shared(&other.blocks, |_, i, j| sum += self.counts[i] as f64 * other.entries[j]);
        sum / self.walks.max(1) as f64
    }

    /// Visits each vertex of both, ascending, with its place in either.
    #[inline]
    fn shared(&self, other: &[Block], mut visit: impl FnMut(Vertex, usize, usize)) {
        let mut meet = |own: Block, others: Block| {
            let both = if own.index == others.index { own.reached & others.reached } else { 0 };
            set_bits(both).for_each(|bit| visit(own.vertex(bit), own.rank(bit), others.rank(bit)));
        };
        // Where no block is missing, each is found by its index.
        if other.last().is_some_and(|last| last.index + 1 == other.len() as u64) {
            let covered = self.blocks.iter().take_while(|own| own.index < other.len() as u64);
            return covered.for_each(|&own| meet(own, other[own.index as usize]));
        }
        let (mut i, mut j) = (0, 0);
        while let (Some(&own), Some(&others)) = (self.blocks.get(i), other.get(j)) {
            meet(own, others);
            // No branch here, since which list is behind cannot be predicted.
            i += usize::from(own.index <= others.index);
            j += usize::from(others.index <= own.index);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::graph::StoredGraph;
    use crate::random::Key;

    #[test]
    fn ends_and_dot_products_equal_those_of_a_plain_map_however_they_were_counted() {
        let (n, mut stream) = (20_000, Key::new(1, "test").stream());
        let endpoints: Vec<u32> = (0..3 * n).flat_map(|edge| [edge % n, stream.below(n)]).collect();
        let graph = StoredGraph::from_edges(n.into(), &endpoints).unwrap().0;
        // Sorted, in an array with blocks missing, and in an array with none missing.
        let mut walk = |walks: u64| {
            let ends =
                Vec::from_iter((0..walks).map(|_| u64::from(stream.below(n).min(stream.below(n)) / 16 * 16)));
            let (mut tally, mut map) = (Tally::new(n.into(), walks).unwrap(), BTreeMap::new());
            tally.add(&ends);
            ends.iter().for_each(|&end| *map.entry(end).or_insert(0) += 1);
            (tally.distribution().unwrap(), map)
        };
        for (left, right) in
            [150, 400, 50_000].into_iter().flat_map(|left| [(left, 150), (left, 400), (left, 50_000)])
        {
            let ((p, p_map), (q, q_map)) = (walk(left), walk(right));
            assert!(p.ends().eq(p_map.clone()));
            let pairs = |(end, count): (&Vertex, &u32)| {
                Some(f64::from(count * q_map.get(end)?) / graph.list(*end as u32).len() as f64)
            };
            let expected = p_map.iter().filter_map(pairs).sum::<f64>() / (left * right) as f64;
            assert!(
                expected > 0.0 && (p.dot(&q.over_degrees(&graph).unwrap()) / expected - 1.0).abs() < 1e-9
            );
        }
    }
}
