//! The adjacency list of one vertex.

use super::grid::{Cells, Grid};
use super::link::Link;
use crate::graph::permutation::RoundKeys;

/// The probes that are computed side by side in a large batch.
pub(super) const LANES: usize = 64;

/// Has room for `LINKS` links. Before the list is shuffled, its *slots* hold the stubs of each link in turn.
pub(super) struct List<'a, const LINKS: usize> {
    links: &'a [Link],
    /// The slot after the last of each link.
    ends: [u32; LINKS],
    /// What turns a slot of each link into its stub, by wrapping addition.
    offsets: [u64; LINKS],
    pub(super) degree: u32,
    order_keys: RoundKeys,
}

impl<'a, const LINKS: usize> List<'a, LINKS> {
    #[inline(always)]
    pub(super) fn empty(links: &'a [Link], order_keys: RoundKeys) -> Self {
        Self { links, ends: [0; LINKS], offsets: [0; LINKS], degree: 0, order_keys }
    }

    /// Finds the stubs of the class's member with this `index`.
    #[inline(always)]
    pub(super) fn fill(&mut self, index: u64) {
        for ((link, end), offset) in self.links.iter().zip(&mut self.ends).zip(&mut self.offsets) {
            let (first_stub, count) = link.near.stubs_of(index);
            *offset = first_stub.wrapping_sub(self.degree.into());
            self.degree += count;
            *end = self.degree;
        }
    }

    /// Puts the slots of `positions` in `cells`.
    #[inline(always)]
    fn shuffle<const N: usize>(&self, positions: &[u32], cells: &mut Cells<N>) {
        cells.load(Grid::new(self.degree.into()), positions.iter().map(|&position| position.into()));
        cells.shuffle(self.order_keys);
    }

    /// The places of the neighbors at up to `N` positions.
    #[inline(always)]
    pub(super) fn places_singly<const N: usize>(&self, positions: &[u32], places: &mut [u64]) {
        let mut slots = Cells::<N>::new();
        self.shuffle(positions, &mut slots);
        for (place, slot) in places.iter_mut().zip(slots.values()) {
            let link = self.ends[..self.links.len() - 1].partition_point(|&end| end <= slot as u32);
            let stub = self.offsets[link].wrapping_add(slot);
            let cells = &mut [Cells::<1>::new(), Cells::new()];
            self.links[link].follow([stub].into_iter(), cells).for_each(|far| *place = far);
        }
    }

    /// The same for up to [`LANES`] positions. Those that take one link take it together, as vector code.
    #[inline(never)]
    pub(super) fn places_by_link(
        &self,
        positions: &[u32],
        places: &mut [u64],
        cells: &mut [Cells<LANES>; 2],
    ) {
        self.shuffle(positions, &mut cells[0]);
        let (mut slots, mut lanes, mut start) = ([0u32; LANES], [0u8; LANES], 0);
        slots.iter_mut().zip(cells[0].values()).for_each(|(slot, value)| *slot = value as u32);
        for ((link, &end), offset) in self.links.iter().zip(&self.ends).zip(&self.offsets) {
            // Gathers this link's lanes without a branch. `% LANES` spares the bounds checks.
            let mut count = 0;
            for (lane, slot) in slots[..positions.len()].iter().enumerate() {
                lanes[count % LANES] = lane as u8;
                count += usize::from(slot.wrapping_sub(start) < end - start);
            }
            let stubs = lanes[..count]
                .iter()
                .map(|&lane| offset.wrapping_add(slots[usize::from(lane) % LANES].into()));
            link.follow(stubs, cells)
                .zip(&lanes)
                .for_each(|(place, &lane)| places[usize::from(lane)] = place);
            start = end;
        }
    }
}
