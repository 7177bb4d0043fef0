//! The edges between two classes: a configuration model whose pairing is a keyed permutation.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::counts::Counts;
use super::grid::{Cells, Grid};
use crate::graph::permutation::RoundKeys;
use crate::random::Key;

/// One class's side of the edges that join it to another.
#[derive(Clone, Debug)]
pub(super) struct Side {
    pub(super) counts: Arc<Counts>,
    members: Grid,
    rank_key: u32,
    first_place: u64,
}

impl Side {
    /// The rank of the class's member with this `index`, and the index of that rank too. Each side ranks
    /// its class anew, so a vertex's counts are independent.
    #[inline(always)]
    pub(super) fn rank(&self, index: u64) -> u64 {
        self.members.map(index, |cells| cells.reflect_rows(self.rank_key))
    }

    /// The same for up to `N` members, in place.
    #[inline(always)]
    pub(super) fn rank_each<const N: usize>(&self, indices: &mut [u64], cells: &mut Cells<N>) {
        cells.map(self.members, indices, |cells| cells.reflect_rows(self.rank_key));
    }

    /// The first stub of the member with this `index`, and how many it has.
    #[inline(always)]
    pub(super) fn stubs_of(&self, index: u64) -> (u64, u32) {
        self.counts.stubs_of(self.rank(index))
    }
}

/// The way from one class to another.
#[derive(Clone, Debug)]
pub(super) struct Link {
    pub(super) near: Side,
    far: Side,
    pub(super) edges: u64,
    stubs: Grid,
    keys: RoundKeys,
}

impl Link {
    /// For each class in turn, its links to the k − 1 others. Class c has the places from `starts[c]` to
    /// `starts[c + 1]`, and two classes a and b share ⌊d·|a|·|b|/n⌋ edges.
    pub(super) fn all(starts: &[u64], d: u64, seed: u64) -> Vec<Self> {
        let k = starts.len() - 1;
        let size = |class: usize| starts[class + 1] - starts[class];
        let key = |purpose, a: usize, b: usize| Key::new(seed, purpose).with(a as u64).with(b as u64).bits();
        let mut tables = BTreeMap::new();
        let mut side = |own: usize, other: usize, edges: u64| Side {
            counts: Arc::clone(
                tables.entry((size(own), edges)).or_insert_with(|| Arc::new(Counts::new(size(own), edges))),
            ),
            members: Grid::new(size(own)),
            rank_key: key("uneven ranks", own, other) as u32,
            first_place: starts[own],
        };
        let pairs = (0..k).flat_map(|a| (0..k).filter(move |&b| b != a).map(move |b| (a, b)));
        let link = |(a, b)| {
            let edges =
                (u128::from(d) * u128::from(size(a)) * u128::from(size(b)) / u128::from(starts[k])) as u64;
            let keys = RoundKeys::new(key("uneven stubs", a.min(b), a.max(b))).inverse_if(b < a);
            Self { near: side(a, b, edges), far: side(b, a, edges), edges, stubs: Grid::new(edges), keys }
        };
        pairs.map(link).collect()
    }

    /// The largest d at which the two largest classes' stubs can still be permuted.
    pub(super) fn max_degree(sizes: &[u64]) -> u64 {
        let mut sizes = sizes.to_vec();
        sizes.sort_unstable();
        let pairs: u128 = sizes.iter().rev().take(2).map(|&size| u128::from(size.max(1))).product();
        let n = u128::from(sizes.iter().sum::<u64>());
        u64::try_from(u128::from(Grid::MAX_SIZE) * n / pairs).unwrap_or(u64::MAX)
    }

    /// The place of the vertex at the far end of a near `stub`.
    #[inline(always)]
    pub(super) fn follow(&self, stub: u64) -> u64 {
        let mate = self.stubs.map(stub, |cells| cells.permute(self.keys));
        self.far.first_place + self.far.rank(self.far.counts.owner(mate))
    }

    /// The same for up to `N` stubs, each of which has a lane in `places`.
    #[inline(never)]
    pub(super) fn follow_each<const N: usize>(
        &self,
        stubs: &mut [u64],
        lanes: &[u8],
        places: &mut [u64],
        cells: &mut Cells<N>,
    ) {
        cells.map(self.stubs, stubs, |cells| cells.permute(self.keys));
        self.far.counts.owner_of_each(stubs);
        self.far.rank_each(stubs, cells);
        for (index, &lane) in stubs.iter().zip(lanes) {
            places[usize::from(lane)] = self.far.first_place + index;
        }
    }
}

/// The degree of the member with this `index` in the class that has these `links`.
#[inline(always)]
pub(super) fn degree(links: &[Link], index: u64) -> u32 {
    links.iter().map(|link| link.near.stubs_of(index).1).sum()
}

/// The smallest degree in a class of `size`, or a lower bound if the first `depth` ranks do not settle it.
///
/// This is Fagin's threshold algorithm. It visits the ranks of all links in step, and no vertex that it has
/// yet to meet can have less than the sum of the counts that it has reached.
pub(super) fn smallest_degree(links: &[Link], size: u64, depth: u64) -> u32 {
    let mut smallest = u32::MAX;
    for rank in 0..size {
        let threshold = links.iter().map(|link| link.near.counts.stubs_of(rank).1).sum();
        if smallest <= threshold || rank == depth {
            return smallest.min(threshold);
        }
        smallest = links.iter().map(|link| degree(links, link.near.rank(rank))).fold(smallest, u32::min);
    }
    smallest
}
