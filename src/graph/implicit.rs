//! A planted graph that is computed on demand instead of stored.

use super::permutation::Domain;
use super::{Graph, Vertex, check_vertex, no_such_position};
use crate::error::{Result, check_range};
use crate::limits::check_color_count;
use crate::random::Key;

/// A planted graph of up to 10¹² vertices in constant memory, with O(1) queries.
///
/// Each pair of classes is joined by d/k keyed bijections. The edges that planting would have deleted
/// are d/k more matchings inside each class, which are never made. Keyed permutations hide the classes
/// in the ids and in the order of each list.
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
    id_key: Key,
    order_key: Key,
    matching_key: Key,
}

/// A vertex as the construction sees it.
#[derive(Clone, Copy)]
struct Member {
    class: u32,
    index: u64,
    order_key: Key,
}

impl ImplicitGraph {
    /// The largest n.
    pub(crate) const MAX_VERTICES: u64 = 1_000_000_000_000;

    /// Rounds `n` down and `d` to the nearest multiple of `k`.
    pub(crate) fn new(n: u64, d: u64, k: u32, seed: u64) -> Result<Self> {
        check_color_count(k)?;
        let colors = u64::from(k);
        check_range("n", n, 2 * colors, Self::MAX_VERTICES)?;
        check_range("d", d, 1, (n - 1).min(2_000_000_000))?;
        let class_size = n / colors;
        let matchings = ((d + colors / 2) / colors).clamp(1, class_size - 1);
        Ok(Self {
            k,
            matchings: matchings as u32,
            ids: Domain::new(class_size * colors),
            class: Domain::new(class_size),
            list: Domain::new(matchings * (colors - 1)),
            id_key: Key::new(seed, "implicit ids"),
            order_key: Key::new(seed, "implicit order"),
            matching_key: Key::new(seed, "implicit matchings"),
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
        let rank = self.ids.apply(self.id_key, vertex, true);
        Ok(Member {
            class: (rank / self.class.size()) as u32,
            index: rank % self.class.size(),
            order_key: self.order_key.with(vertex),
        })
    }

    /// The rank, before ids are hidden, of the vertex that `member` meets in one of its matchings.
    #[inline]
    fn partner(&self, member: Member, slot: u32) -> u64 {
        let (nth_other, matching) = (slot / self.matchings, slot % self.matchings);
        let other = nth_other + u32::from(nth_other >= member.class);
        let pair = member.class.min(other) * self.k + member.class.max(other);
        let key = self.matching_key.with(u64::from(pair) << 32 | u64::from(matching));
        u64::from(other) * self.class.size() + self.class.apply(key, member.index, other < member.class)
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
        let mut found = [0];
        self.neighbors_at(vertex, &[position], &mut found)?;
        Ok(found[0])
    }

    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        let member = self.member(vertex)?;
        let degree = self.list.size() as u32;
        if let Some(&position) = positions.iter().find(|&&position| position >= degree) {
            return Err(no_such_position(vertex, position, degree));
        }
        // Three short loops instead of one long one let the processor overlap several probes.
        let count = positions.len().min(found.len());
        let found = &mut found[..count];
        for (slot, &position) in found.iter_mut().zip(positions) {
            *slot = self.list.permute(member.order_key, position.into());
        }
        for slot in found.iter_mut() {
            *slot = self.partner(member, *slot as u32);
        }
        for slot in found {
            *slot = self.ids.permute(self.id_key, *slot);
        }
        Ok(())
    }
}
