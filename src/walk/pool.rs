//! What queries look their endpoints up in: where the walks of each color ended.

use super::bloom::{Bloom, TOGETHER};
use super::{Bundles, EndpointTable};
use crate::error::Result;
use crate::graph::{Graph, reached_degree};
use crate::limits::filled;

/// Rows are built beside the table, so their memory is limited: to 128 MB, and to 4 times the table's.
const MAX_CELLS: u64 = 1 << 25;
const MAX_CELLS_PER_ENTRY: u64 = 8;
/// Rows are made if a lookup is expected for every so many entries. It changes the time only.
const ENTRIES_PER_LOOKUP: f64 = 16.0;

/// For each group and vertex, a *weight*: the share of the group's walks that ended there, over the share that chance
/// would send.
pub(crate) enum Pool {
    /// With each owner's group, and the factor that makes that group's weights average 1.
    Table(EndpointTable, Bloom, Vec<(usize, f64)>),
    /// All weights, computed ahead. They are slower to make and quicker to read.
    Rows(Vec<f32>),
}

impl Pool {
    /// Merges the owners of each group, and leaves out those that have none. It expects so many `lookups`.
    pub(crate) fn new(
        graph: &impl Graph,
        table: EndpointTable,
        groups: &[Option<usize>],
        lookups: f64,
    ) -> Result<Self> {
        let count = groups.iter().flatten().max().map_or(0, |&last| last + 1);
        let mut masses = vec![0.0; count];
        for (group, mass) in groups.iter().zip(&table.masses) {
            group.inspect(|&group| masses[group] += mass);
        }
        let share = |group: usize| (group, 2.0 * graph.edge_count() as f64 / masses[group]);
        let shares = Vec::from_iter(groups.iter().map(|group| group.map_or((0, 0.0), share)));

        let (cells, entries) = (graph.vertex_count() * count as u64, table.len());
        let most_cells = MAX_CELLS.min(MAX_CELLS_PER_ENTRY * entries as u64);
        // A lookup in the table passes all entries at its vertex, which are many where the graph is small.
        let scanned = lookups * (entries as f64 / graph.vertex_count() as f64).max(1.0);
        if !(1..=most_cells).contains(&cells) || ENTRIES_PER_LOOKUP * scanned < entries as f64 {
            let filter = Bloom::new(graph.vertex_count(), entries, table.vertices())?;
            return Ok(Self::Table(table, filter, shares));
        }
        let mut rows = filled(0.0, cells as usize)?;
        table.visit(graph, |vertex, degree, entries| {
            for entry in entries {
                let (group, scale) = shares[entry.owner()];
                rows[vertex as usize * count + group] += (entry.weight() * scale / degree) as f32;
            }
        })?;
        Ok(Self::Rows(rows))
    }

    /// Adds the weights at the ends of each of the `bundles` to its row of `scores`, which has a column for each of
    /// `count` groups.
    #[inline(never)]
    pub(crate) fn score(
        &self,
        graph: &impl Graph,
        bundles: Bundles,
        count: usize,
        scores: &mut [f64],
    ) -> Result<()> {
        match self {
            Self::Rows(rows) => {
                for group in 0..count {
                    for (ends, scores) in bundles.each().zip(scores.chunks_exact_mut(count)) {
                        let weights = ends.iter().map(|&end| rows[end as usize * count + group]);
                        scores[group] += f64::from(weights.sum::<f32>());
                    }
                }
            }
            Self::Table(table, filter, shares) => {
                for (first, ends) in (0..).step_by(TOGETHER).zip(bundles.ends.chunks(TOGETHER)) {
                    for place in filter.passing(ends) {
                        let mut entries = table.at(ends[place]).peekable();
                        let degree = entries.peek().map_or(Ok(0), |_| reached_degree(graph, ends[place]))?;
                        let row = (first + place) / bundles.divisor as usize * count;
                        for entry in entries {
                            let (group, scale) = shares[entry.owner()];
                            scores[row + group] += entry.weight() * scale / f64::from(degree);
                        }
                    }
                }
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::{StoredGraph, Vertex};
    use crate::progress::Progress;
    use crate::random::Key;

    fn scores(pool: &Pool, graph: &StoredGraph, ends: &[Vertex]) -> [f64; 2] {
        let mut scores = [0.0; 2];
        pool.score(graph, Bundles { ends, divisor: ends.len() as u32 }, 2, &mut scores).unwrap();
        scores
    }

    #[test]
    fn collisions_and_scores_equal_the_plain_sums_after_growth() {
        // Many entries at each vertex, a table that outgrows its plan, and hardly any meetings.
        for (planned, walks) in [(20_000, 20_000), (400, 20_000), (400, 400), (150, 150)] {
            assert_eq!(matches!(checked_pool(planned, walks, 1e6), Pool::Rows(_)), walks > 150);
            assert!(matches!(checked_pool(planned, walks, 1.0), Pool::Table(..)));
        }
    }

    #[test]
    fn a_group_whose_walks_all_stepped_back_scores_nothing() {
        let graph = StoredGraph::from_edges(2, &[0, 1]).unwrap().0;
        let mut table = EndpointTable::new(2, 2.0).unwrap();
        table.insert(1, Bundles { ends: &[1, 1], divisor: 2 }).unwrap();
        table.excess_collisions(&graph, 2, Progress::SILENT).unwrap();
        assert_eq!(
            scores(&Pool::new(&graph, table, &[Some(0), Some(1)], 1e6).unwrap(), &graph, &[1]),
            [0.0, 2.0]
        );
    }

    /// Four owners take `walks` walks, twice, where the table expects `planned`. The last is in no group.
    fn checked_pool(planned: usize, walks: usize, lookups: f64) -> Pool {
        let (n, mut stream) = (5000u32, Key::new(1, "test").stream());
        let endpoints: Vec<u32> = (0..8 * n).flat_map(|edge| [edge % n, stream.below(n)]).collect();
        let graph = StoredGraph::from_edges(n.into(), &endpoints).unwrap().0;
        let mut table = EndpointTable::new(n.into(), 8.0 * planned as f64).unwrap();
        let (mut shares, mut excess) = (vec![vec![0.0; n as usize]; 4], Vec::new());
        for divisor in [3, 64] {
            for (owner, share) in shares.iter_mut().enumerate() {
                let ends: Vec<Vertex> = (0..walks).map(|_| stream.below(n).into()).collect();
                ends.iter().for_each(|&end| share[end as usize] += 1.0 / f64::from(divisor));
                table.insert(owner, Bundles { ends: &ends, divisor }).unwrap();
            }
            excess = table.excess_collisions(&graph, 4, Progress::SILENT).unwrap();
        }
        let mass: f64 = shares[0].iter().sum();
        let weight = |owner: usize, w: Vertex| {
            2.0 * graph.edge_count() as f64 * shares[owner][w as usize]
                / mass
                / graph.list(w as u32).len() as f64
        };
        // Weights are kept to 13 bits.
        let is_close = |found: f64, expected: f64| (found - expected).abs() <= expected / 4096.0;
        let all = Vec::from_iter(0..n.into());
        assert!(is_close(
            excess[2] + 1.0,
            all.iter().map(|&w| weight(0, w) * shares[2][w as usize] / mass).sum()
        ));
        assert_eq!(excess[2], excess[8]);

        let pool = Pool::new(&graph, table, &[Some(1), Some(0), Some(1), None], lookups).unwrap();
        for ends in all.chunks(1).chain(all.chunks(96)) {
            let (found, sum) =
                (scores(&pool, &graph, ends), |owner| ends.iter().map(|&w| weight(owner, w)).sum::<f64>());
            assert!(is_close(found[0], sum(1)) && is_close(found[1], (sum(0) + sum(2)) / 2.0));
        }
        pool
    }
}
