//! The adjacency list of one vertex.

use super::grid::{Cells, Grid};
use super::link::Link;
use crate::graph::permutation::RoundKeys;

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

    /// The slots of up to `N` positions.
    #[inline(always)]
    fn shuffle<const N: usize>(&self, positions: &[u32], slots: &mut [u64], cells: &mut Cells<N>) {
        slots.iter_mut().zip(positions).for_each(|(slot, &position)| *slot = position.into());
        cells.map(Grid::new(self.degree.into()), slots, |cells| cells.shuffle(self.order_keys));
    }

    /// The places of the neighbors at up to `N` positions.
    #[inline(always)]
    pub(super) fn places_singly<const N: usize>(&self, positions: &[u32], places: &mut [u64]) {
        self.shuffle::<N>(positions, places, &mut Cells::new());
        for slot in places {
            let link = self.ends[..self.links.len() - 1].partition_point(|&end| end <= *slot as u32);
            *slot = self.links[link].follow(self.offsets[link].wrapping_add(*slot));
        }
    }

    /// The same for up to `LANES` positions. Those that take one link take it together, as vector code.
    #[inline(never)]
    pub(super) fn places_by_link<const LANES: usize>(
        &self,
        positions: &[u32],
        places: &mut [u64],
        cells: &mut Cells<LANES>,
    ) {
        let (mut slots, mut stubs, mut lanes, mut start) = ([0; LANES], [0; LANES], [0; LANES], 0);
        let slots = &mut slots[..positions.len()];
        self.shuffle(positions, slots, cells);
        for ((link, &end), offset) in self.links.iter().zip(&self.ends).zip(&self.offsets) {
            // Gathers this link's lanes without a branch. `% LANES` spares the bounds checks.
            let mut count = 0;
            for (lane, &slot) in slots.iter().enumerate() {
                (lanes[count % LANES], stubs[count % LANES]) = (lane as u8, offset.wrapping_add(slot));
                count += usize::from((slot as u32).wrapping_sub(start) < end - start);
            }
            link.follow_each(&mut stubs[..count], &lanes, places, cells);
            start = end;
        }
    }
}
