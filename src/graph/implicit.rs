//! The even graph: computed on demand, with exactly d/k neighbors in each other class.

use std::array::from_fn;

use super::permutation::{Domain, RoundKeys};
use super::{Graph, MAX_IMPLICIT_DEGREE, MAX_IMPLICIT_VERTICES, Vertex, check_vertex, no_such_position};
use crate::error::{Result, check_range};
use crate::limits::check_color_count;
use crate::random::Key;

/// The probes of one list that are computed side by side.
const LANES: usize = 64;
/// A whole block of lanes costs about as much as this many single probes.
const FEWEST_LANES: usize = 16;

/// A planted graph of up to 10¹² vertices in constant memory, with O(1) queries.
///
/// Each pair of classes is joined by d/k keyed bijections. The edges that planting would have deleted
/// are d/k more matchings inside each class, which are never made. Keyed permutations hide the classes
/// in the ids and in the order of each list.
///
/// This is easier than a random planting: the planted eigenvectors are exact, and no vertex is bad.
/// [`UnevenGraph`](super::UnevenGraph) has the noise that this lacks.
///
/// Two bijections may agree on a vertex, so about a share d/2n of the edges repeat another.
#[derive(Clone, Debug)]
pub struct ImplicitGraph {
    k: u32,
    /// Bijections between each pair of classes.
    matchings: u32,
    ids: Domain,
    class: Domain,
    list: Domain,
    id_keys: RoundKeys,
    order_key: Key,
    matching_keys: RoundKeys,
}

/// A vertex as the construction sees it.
#[derive(Clone, Copy)]
struct Member {
    class: u32,
    index: u64,
    order_keys: RoundKeys,
}

impl ImplicitGraph {
    /// Rounds `n` down and `d` to the nearest multiple of `k`.
    pub(crate) fn new(n: u64, d: u64, k: u32, seed: u64) -> Result<Self> {
        check_color_count(k)?;
        let colors = u64::from(k);
        check_range("n", n, 2 * colors, MAX_IMPLICIT_VERTICES)?;
        check_range("d", d, 1, (n - 1).min(MAX_IMPLICIT_DEGREE))?;
        let class_size = n / colors;
        let matchings = ((d + colors / 2) / colors).clamp(1, class_size - 1);
        Ok(Self {
            k,
            matchings: matchings as u32,
            ids: Domain::new(class_size * colors),
            class: Domain::new(class_size),
            list: Domain::new(matchings * (colors - 1)),
            id_keys: RoundKeys::new(Key::new(seed, "implicit ids").bits()),
            order_key: Key::new(seed, "implicit order"),
            matching_keys: RoundKeys::new(Key::new(seed, "implicit matchings").bits()),
        })
    }

    /// The degree of the host, after rounding.
    pub(crate) fn host_degree(&self) -> u64 {
        u64::from(self.matchings) * u64::from(self.k)
    }

    pub(crate) fn planted_color(&self, vertex: Vertex) -> Result<u8> {
        Ok(self.member(vertex)?.class as u8)
    }

    fn member(&self, vertex: Vertex) -> Result<Member> {
        check_vertex(vertex, self.ids.size())?;
        let mut rank = [vertex];
        self.ids.permute(&mut rank, |_| self.id_keys.inverse_if(true));
        Ok(Member {
            class: (rank[0] / self.class.size()) as u32,
            index: rank[0] % self.class.size(),
            order_keys: RoundKeys::new(self.order_key.with(vertex).bits()),
        })
    }

    fn check_position(&self, vertex: Vertex, position: u32) -> Result<()> {
        let degree = self.list.size() as u32;
        if position < degree { Ok(()) } else { Err(no_such_position(vertex, position, degree)) }
    }

    /// Takes up to `N` positions, and costs the same for fewer.
    #[inline(never)]
    fn neighbors<const N: usize>(&self, member: Member, positions: &[u32], found: &mut [Vertex]) {
        let Self { list, class, ids, id_keys, .. } = *self;
        let mut values = [0; N];
        values.iter_mut().zip(positions).for_each(|(value, &position)| *value = position.into());
        list.permute(&mut values, |_| member.order_keys);
        let (mut others, matchings) = self.divide::<N>(from_fn(|lane| values[lane] as u32));

        // Two arrays of halves load as vectors, which one array of pairs does not.
        let (mut firsts, mut lasts) = ([0; N], [0; N]);
        for lane in 0..N {
            others[lane] += u32::from(others[lane] >= member.class);
            let keys = self.matching(member.class, others[lane], matchings[lane]);
            (firsts[lane], lasts[lane]) = (keys.first, keys.last);
        }
        values.fill(member.index);
        class.permute(&mut values, |lane| RoundKeys { first: firsts[lane], last: lasts[lane] });
        for (rank, &other) in values.iter_mut().zip(&others) {
            *rank += u64::from(other) * class.size();
        }
        ids.permute(&mut values, |_| id_keys);
        found.iter_mut().zip(&values).for_each(|(found, &value)| *found = value);
    }

    /// Which of the other classes each slot of a list leads to, and by which matching. This is long
    /// division, as no vector instruction divides integers and the quotient is below k − 1.
    #[inline(always)]
    fn divide<const N: usize>(&self, mut slots: [u32; N]) -> ([u32; N], [u32; N]) {
        let mut quotients = [0; N];
        for bit in (0..u32::BITS - (self.k - 2).leading_zeros()).rev() {
            for (slot, quotient) in slots.iter_mut().zip(&mut quotients) {
                let fits = *slot >= self.matchings << bit;
                *slot -= if fits { self.matchings << bit } else { 0 };
                *quotient |= if fits { 1 << bit } else { 0 };
            }
        }
        (quotients, slots)
    }

    /// One of the bijections from the class `own` to `other`. The way back is its inverse.
    #[inline]
    fn matching(&self, own: u32, other: u32, matching: u32) -> RoundKeys {
        let pair = own.min(other) * self.k + own.max(other);
        self.matching_keys
            .with(pair.wrapping_mul(self.matchings).wrapping_add(matching))
            .inverse_if(other < own)
    }
}

impl Graph for ImplicitGraph {
    fn vertex_count(&self) -> u64 {
        self.ids.size()
    }

    fn edge_count(&self) -> u128 {
        u128::from(self.ids.size()) * u128::from(self.list.size()) / 2
    }

    #[inline]
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        check_vertex(vertex, self.ids.size())?;
        Ok(self.list.size() as u32)
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        let (member, mut found) = (self.member(vertex)?, [0]);
        self.check_position(vertex, position)?;
        self.neighbors::<1>(member, &[position], &mut found);
        Ok(found[0])
    }

    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        let member = self.member(vertex)?;
        self.check_position(vertex, positions.iter().copied().fold(0, u32::max))?;
        for (positions, found) in positions.chunks(LANES).zip(found.chunks_mut(LANES)) {
            if positions.len() >= FEWEST_LANES {
                self.neighbors::<LANES>(member, positions, found);
                continue;
            }
            for (position, found) in positions.chunks(1).zip(found.chunks_mut(1)) {
                self.neighbors::<1>(member, position, found);
            }
        }
        Ok(())
    }
}
