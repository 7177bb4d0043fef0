//! The table that queries look their endpoints up in: where the walks of each color ended.

use super::entry::Entry;
use super::slots::Slots;
use super::sparse_pool::SparsePool;
use super::{Batch, reached_degrees};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::reserve;

/// The groups whose weights are added in one instruction.
const LANES: usize = 4;
/// A dense pool is built beside the table, so its memory is limited: to 128 MB, and to 4 times the table's.
const MAX_DENSE_CELLS: u64 = 1 << 25;
const MAX_CELLS_PER_ENTRY: u64 = 8;
/// A dense pool is made if a lookup is expected for every so many entries. It changes the time only.
const ENTRIES_PER_DENSE_LOOKUP: f64 = 16.0;

/// For each group and vertex, the share of the group's walks that ended there, over the share that
/// chance would send.
pub(crate) enum Pool {
    /// A row for every vertex, with a weight for every group. A lookup is one read and no branch. It may
    /// reach past its row, so [`LANES`] zeros follow the last.
    Dense(Vec<f32>),
    /// The two parts of the table, as they are.
    Sparse(SparsePool, Option<Slots>),
}

impl Pool {
    /// A dense pool is slower to make and quicker to read, so it must expect enough `lookups`.
    pub(super) fn dense_pays(vertex_count: u64, entries: usize, groups: usize, lookups: f64) -> bool {
        let most_cells = MAX_DENSE_CELLS.min(MAX_CELLS_PER_ENTRY * entries as u64);
        (1..=most_cells).contains(&(vertex_count * groups as u64))
            && ENTRIES_PER_DENSE_LOOKUP * lookups >= entries as f64
    }

    /// From sorted `shards`, and the degrees of their vertices with several entries. `shares` holds each owner's
    /// group, and the factor that makes that group's weights average 1.
    pub(super) fn dense_rows(
        graph: &impl Graph,
        id_bits: u32,
        shards: &[Vec<Entry>],
        met_degrees: &[Vec<u32>],
        shares: &[(usize, f64)],
        groups: usize,
    ) -> Result<Vec<f32>> {
        let (mut weights, cells) = (Vec::new(), graph.vertex_count() as usize * groups);
        reserve(&mut weights, cells + LANES)?;
        let shares = Vec::from_iter(shares.iter().map(|&(group, scale)| (group, scale as f32)));
        for (number, shard) in shards.iter().enumerate() {
            // Cleared only now, the rows are still in the cache when they are filled.
            let first = weights.len();
            weights.resize(cells.min(first + (groups << id_bits)), 0.0);
            let rows = &mut weights[first..];
            add_to_rows(
                graph,
                (number as Vertex) << id_bits,
                shard,
                &met_degrees[number],
                &shares,
                rows,
                groups,
            )?;
        }
        weights.extend([0.0; LANES]);
        Ok(weights)
    }

    /// Adds each group's weights at the ends of each bundle to its row of `scores`, which has `groups` columns.
    #[inline(never)]
    pub(crate) fn score(
        &self,
        graph: &impl Graph,
        batch: Batch,
        groups: usize,
        scores: &mut [f64],
    ) -> Result<()> {
        match self {
            Self::Dense(weights) => {
                for ((_, ends), row) in batch.split().zip(scores.chunks_exact_mut(groups)) {
                    for (first, scores) in (0..).step_by(LANES).zip(row.chunks_mut(LANES)) {
                        let sums = sum_rows(&weights[first..], groups, ends);
                        scores.iter_mut().zip(sums).for_each(|(score, sum)| *score += f64::from(sum));
                    }
                }
                Ok(())
            }
            Self::Sparse(pool, slots) => {
                if let Some(slots) = slots {
                    for ((_, ends), row) in batch.split().zip(scores.chunks_exact_mut(groups)) {
                        slots.score(graph, &pool.shares, ends, row)?;
                    }
                }
                let (mut row, mut row_start) = (0, 0);
                pool.hits(graph, batch.ends, |index, group, weight| {
                    while index >= row_start + batch.bundles[row].len {
                        (row, row_start) = (row + 1, row_start + batch.bundles[row].len);
                    }
                    scores[row * groups + group] += weight;
                })
            }
        }
    }
}

#[inline(never)]
fn add_to_rows(
    graph: &impl Graph,
    first_vertex: Vertex,
    shard: &[Entry],
    met_degrees: &[u32],
    shares: &[(usize, f32)],
    rows: &mut [f32],
    groups: usize,
) -> Result<()> {
    const BATCH: usize = 256;
    // The degrees of a batch: first those that are asked now, and from `BATCH` on those that are known.
    let (mut vertices, mut degrees, mut places) = ([0; BATCH], [0; 2 * BATCH], [0u16; BATCH]);
    let (mut was_in_run, mut runs_done) = (false, 0);
    for (first, entries) in (0..).step_by(BATCH).zip(shard.chunks(BATCH)) {
        // Without a branch, as it cannot be predicted which entries are alone at their vertex.
        let (mut alone, mut ended) = (0, 0);
        for (index, (place, entry)) in places.iter_mut().zip(entries).enumerate() {
            let goes_on = shard.get(first + index + 1).is_some_and(|next| next.id() == entry.id());
            let is_alone = !(goes_on | was_in_run);
            vertices[alone % BATCH] = first_vertex | Vertex::from(entry.id());
            *place = std::hint::select_unpredictable(is_alone, alone, BATCH + ended) as u16;
            alone += usize::from(is_alone);
            ended += usize::from(was_in_run & !goes_on);
            was_in_run = goes_on;
        }
        reached_degrees(graph, &vertices[..alone], &mut degrees[..alone])?;
        let known = &met_degrees[runs_done..][..ended + usize::from(was_in_run)];
        degrees[BATCH..][..known.len()].copy_from_slice(known);
        runs_done += ended;
        for (entry, &place) in entries.iter().zip(&places) {
            let (group, scale) = shares[entry.owner()];
            rows[entry.id() as usize * groups + group] +=
                entry.weight() * scale / degrees[usize::from(place) % (2 * BATCH)] as f32;
        }
    }
    Ok(())
}

/// The sums of the first [`LANES`] weights from the row of each of `ends` on.
#[inline(never)]
fn sum_rows(weights: &[f32], groups: usize, ends: &[Vertex]) -> [f32; LANES] {
    let rows = ends.iter().map(|&end| &weights[end as usize * groups..][..LANES]);
    rows.fold([0.0; LANES], |sums, row| std::array::from_fn(|lane| sums[lane] + row[lane]))
}
