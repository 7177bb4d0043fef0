//! A planted graph that is computed on demand, and has the noise of a random one.

mod batch;
mod counts;
mod grid;
mod ids;
mod link;
mod list;

use std::sync::OnceLock;

use batch::{BATCH, Batch};
use grid::Cells;
use ids::Ids;
use link::Link;
use list::List;

use super::permutation::RoundKeys;
use super::{Graph, MAX_IMPLICIT_DEGREE, Vertex, check_vertex, no_such_position};
use crate::error::{Result, check_range};
use crate::limits::{MAX_COLORS, filled};
use crate::random::{Key, Stream};

/// The probes that are computed side by side in a small batch, and in a middling one.
/// Clearing more room would cost more than it saves.
const FEW_LANES: usize = 8;
const SOME_LANES: usize = 64;
/// Room for the links of a class. Clearing the larger room would take as long as a probe.
const FEW_LINKS: usize = 7;
const MAX_LINKS: usize = MAX_COLORS as usize - 1;
/// The counts that the search for the smallest degree may look up: a tenth of a second's work.
const SEARCH_BUDGET: u64 = 1 << 23;

/// A planted graph of up to 10¹² vertices, in memory that does not grow with n unless the classes are given.
///
/// A vertex has a Poisson number of neighbors in each other class b, with mean d·|b|/n, as it would if the
/// host were G(n, d/n). Each two classes are joined by a [`Link`]. A list is the vertex's stubs in all its
/// links, in a keyed order. A query takes O(k) time to find those stubs, and O(log k) for each probe.
///
/// About a share d/2n of the edges repeat another.
#[derive(Clone, Debug)]
pub(crate) struct UnevenGraph {
    n: u64,
    /// The first place of each class, and then n.
    starts: Vec<u64>,
    ids: Ids,
    /// The k − 1 links of each class in turn.
    links: Vec<Link>,
    edge_count: u128,
    order_key: Key,
    smallest_degree: OnceLock<u32>,
}

impl UnevenGraph {
    /// Has classes of these `sizes`: those of `colors`, or else random ones.
    pub(crate) fn new(sizes: &[u64], colors: Option<&[u8]>, d: u64, seed: u64) -> Result<Self> {
        let starts: Vec<u64> = (0..=sizes.len()).map(|class| sizes[..class].iter().sum()).collect();
        let n = starts[sizes.len()];
        check_range("d", d, 1, (n - 1).min(MAX_IMPLICIT_DEGREE).min(Link::max_degree(sizes)))?;
        let ids = colors.map_or_else(|| Ok(Ids::permuted(n, seed)), |colors| Ids::listed(colors, &starts))?;
        let links = Link::all(&starts, d, seed);
        let edge_count = links.iter().map(|link| u128::from(link.edges)).sum::<u128>() / 2;
        let order_key = Key::new(seed, "uneven order");
        Ok(Self { n, starts, ids, links, edge_count, order_key, smallest_degree: OnceLock::new() })
    }

    pub(crate) fn planted_color(&self, vertex: Vertex) -> Result<u8> {
        Ok(self.member(vertex)?.0 as u8)
    }

    /// The smallest degree, or a lower bound where a search of fixed length cannot settle it.
    pub(crate) fn smallest_degree(&self) -> u32 {
        let k = self.class_count();
        let depth = SEARCH_BUDGET / (k * (k - 1) * (k - 1)) as u64;
        let of_class = |class: usize| {
            link::smallest_degree(self.links_of(class), self.starts[class + 1] - self.starts[class], depth)
        };
        *self.smallest_degree.get_or_init(|| (0..k).map(of_class).fold(u32::MAX, u32::min))
    }

    /// Two different vertices of one class, uniform over all such pairs if there are any. Needs n < 2³².
    pub(crate) fn random_classmates(&self, stream: &mut Stream) -> Option<[Vertex; 2]> {
        let classes = || self.starts.windows(2).map(|ends| (ends[0], ends[1] - ends[0]));
        let pairs = |size: u64| size * size.saturating_sub(1);
        let mut draw = stream.below_wide(classes().map(|(_, size)| pairs(size)).sum());
        for (start, size) in classes() {
            if draw < pairs(size) {
                let (first, step) = (draw % size, 1 + draw / size);
                let mut ends = [start + first, start + (first + step) % size];
                self.ids.name::<2>(&mut ends, &mut Cells::new());
                return Some(ends);
            }
            draw -= pairs(size);
        }
        None
    }

    /// The class of `vertex`, and its index there.
    #[inline(always)]
    fn member(&self, vertex: Vertex) -> Result<(usize, u64)> {
        check_vertex(vertex, self.n)?;
        let mut places = [vertex];
        self.ids.locate::<1>(&mut places, &mut Cells::new());
        let [place] = places;
        let class = self.starts[1..self.starts.len() - 1].partition_point(|&start| start <= place);
        Ok((class, place - self.starts[class]))
    }

    fn class_count(&self) -> usize {
        self.starts.len() - 1
    }

    /// What shuffles the list of `vertex`.
    #[inline(always)]
    fn order_keys(&self, vertex: Vertex) -> RoundKeys {
        RoundKeys::new(self.order_key.with(vertex).bits())
    }

    #[inline(always)]
    fn links_of(&self, class: usize) -> &[Link] {
        let others = self.starts.len() - 2;
        &self.links[class * others..][..others]
    }

    /// Calls `work` with the list of `vertex`, which is too large to be returned cheaply.
    #[inline(always)]
    fn with_list<const LINKS: usize, T>(
        &self,
        vertex: Vertex,
        work: impl FnOnce(&List<LINKS>) -> Result<T>,
    ) -> Result<T> {
        let (class, index) = self.member(vertex)?;
        let mut list = List::empty(self.links_of(class), self.order_keys(vertex));
        list.fill(index);
        work(&list)
    }

    fn one<const LINKS: usize>(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        self.with_list(vertex, |list: &List<LINKS>| {
            let mut found = [0];
            list.places_singly::<1>(&[check_position(vertex, position, list.degree)?], &mut found);
            self.ids.name::<1>(&mut found, &mut Cells::new());
            Ok(found[0])
        })
    }

    fn many<const LINKS: usize>(
        &self,
        vertex: Vertex,
        positions: &[u32],
        found: &mut [Vertex],
    ) -> Result<()> {
        self.with_list(vertex, |list: &List<LINKS>| {
            if !positions.is_empty() {
                check_position(vertex, positions.iter().copied().fold(0, u32::max), list.degree)?;
            }
            let count = positions.len().min(found.len());
            let (positions, found) = (&positions[..count], &mut found[..count]);
            if count / 2 > list.degree as usize {
                // Most positions repeat another, so it is quicker to compute each neighbor once.
                let (mut each, mut neighbors) =
                    (filled(0, list.degree as usize)?, filled(0, list.degree as usize)?);
                each.iter_mut().zip(0..).for_each(|(position, index)| *position = index);
                self.many::<LINKS>(vertex, &each, &mut neighbors)?;
                found.iter_mut().zip(positions).for_each(|(slot, &at)| *slot = neighbors[at as usize]);
                return Ok(());
            }
            if LINKS == FEW_LINKS && count >= BATCH {
                self.by_link::<LINKS, BATCH>(list, positions, found);
                return Ok(());
            }
            if LINKS == FEW_LINKS && count >= FEW_LANES + 3 * self.links_of(0).len() {
                self.by_link::<LINKS, SOME_LANES>(list, positions, found);
                return Ok(());
            }
            for (positions, found) in positions.chunks(FEW_LANES).zip(found.chunks_mut(FEW_LANES)) {
                list.places_singly::<FEW_LANES>(positions, found);
                self.ids.name::<FEW_LANES>(found, &mut Cells::new());
            }
            Ok(())
        })
    }

    fn by_link<const LINKS: usize, const LANES: usize>(
        &self,
        list: &List<LINKS>,
        positions: &[u32],
        found: &mut [Vertex],
    ) {
        let mut cells = Cells::<LANES>::new();
        for (positions, found) in positions.chunks(LANES).zip(found.chunks_mut(LANES)) {
            list.places_by_link(positions, found, &mut cells);
            self.ids.name(found, &mut cells);
        }
    }
}

#[inline]
fn check_position(vertex: Vertex, position: u32, degree: u32) -> Result<u32> {
    if position < degree { Ok(position) } else { Err(no_such_position(vertex, position, degree)) }
}

/// Calls a method with room for as many links as the graph has.
macro_rules! with_room {
    ($graph:ident.$method:ident($($argument:expr),*)) => {
        if $graph.links_of(0).len() <= FEW_LINKS {
            $graph.$method::<FEW_LINKS>($($argument),*)
        } else {
            $graph.$method::<MAX_LINKS>($($argument),*)
        }
    };
}

impl Graph for UnevenGraph {
    fn vertex_count(&self) -> u64 {
        self.n
    }

    fn edge_count(&self) -> u128 {
        self.edge_count
    }

    fn degree(&self, vertex: Vertex) -> Result<u32> {
        let (class, index) = self.member(vertex)?;
        Ok(link::degree(self.links_of(class), index))
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        with_room!(self.one(vertex, position))
    }

    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        with_room!(self.many(vertex, positions, found))
    }

    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        let mut batch = Batch::new(self);
        (vertices.chunks(BATCH).zip(degrees.chunks_mut(BATCH)))
            .try_for_each(|(vertices, degrees)| batch.degrees(vertices, degrees))
    }

    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        let mut batch = Batch::new(self);
        (walkers.chunks_mut(BATCH).zip(draws.chunks(BATCH)))
            .try_for_each(|(walkers, draws)| batch.step(walkers, draws))
    }
}
