//! Queries about many vertices at once.
//!
//! One probe is a chain of 16 Feistel rounds, each of which waits for the last. Here the vertices are grouped
//! by class and then by link, so that a group shares its keys and takes each round as vector code.

use super::UnevenGraph;
use super::grid::{Cells, shuffle_each};
use crate::error::Result;
use crate::graph::{Vertex, check_vertex, one_way_edge};
use crate::random::scale_below;

/// The most vertices in a batch, at which a lane's number fits a byte.
pub(super) const BATCH: usize = 256;

pub(super) struct Batch<'a> {
    graph: &'a UnevenGraph,
    count: usize,
    places: [u64; BATCH],
    cells: Cells<BATCH>,
    /// The lanes of the class that is being worked on. The next two follow their order.
    members: [u8; BATCH],
    degrees: [u32; BATCH],
    /// For each of the class's links, each member's first stub and how many it has.
    stubs: Vec<([u64; BATCH], [u32; BATCH])>,
}

impl<'a> Batch<'a> {
    pub(super) fn new(graph: &'a UnevenGraph) -> Self {
        Self {
            graph,
            count: 0,
            places: [0; BATCH],
            cells: Cells::new(),
            members: [0; BATCH],
            degrees: [0; BATCH],
            stubs: vec![([0; BATCH], [0; BATCH]); graph.links_of(0).len()],
        }
    }

    pub(super) fn degrees(&mut self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        self.locate(vertices)?;
        for class in 0..self.graph.class_count() {
            let size = self.select_class(class);
            for (&lane, &degree) in self.members[..size].iter().zip(&self.degrees) {
                degrees[usize::from(lane)] = degree;
            }
        }
        Ok(())
    }

    pub(super) fn step(&mut self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        self.locate(walkers)?;
        let mut slots = [0; BATCH];
        for class in 0..self.graph.class_count() {
            let slots = &mut slots[..self.select_class(class)];
            self.choose_slots(walkers, draws, slots)?;
            self.follow_links(class, slots, walkers);
        }
        self.graph.ids.name(walkers, &mut self.cells);
        Ok(())
    }

    #[inline(never)]
    fn locate(&mut self, vertices: &[Vertex]) -> Result<()> {
        check_vertex(vertices.iter().copied().fold(0, u64::max), self.graph.n)?;
        self.count = vertices.len();
        self.places[..self.count].copy_from_slice(vertices);
        self.graph.ids.locate(&mut self.places[..self.count], &mut self.cells);
        Ok(())
    }

    /// Finds the members of `class` with their stubs, and returns how many there are.
    #[inline(never)]
    fn select_class(&mut self, class: usize) -> usize {
        let (start, end) = (self.graph.starts[class], self.graph.starts[class + 1]);
        let (mut size, mut indices) = (0, [0; BATCH]);
        // Which lanes belong cannot be predicted, so there is no branch. `% BATCH` spares the bounds checks.
        for (lane, place) in self.places[..self.count].iter().enumerate() {
            let index = place.wrapping_sub(start);
            (self.members[size % BATCH], indices[size % BATCH]) = (lane as u8, index);
            size += usize::from(index < end - start);
        }
        self.degrees[..size].fill(0);
        for (link, (firsts, counts)) in self.graph.links_of(class).iter().zip(&mut self.stubs) {
            let firsts = &mut firsts[..size];
            firsts.copy_from_slice(&indices[..size]);
            link.near.rank_each(firsts, &mut self.cells);
            link.near.counts.stubs_of_each(firsts, counts);
            self.degrees[..size].iter_mut().zip(counts).for_each(|(degree, count)| *degree += *count);
        }
        size
    }

    /// For each member, the slot of its list that its draw picks.
    #[inline(never)]
    fn choose_slots(&self, walkers: &[Vertex], draws: &[u64], slots: &mut [u32]) -> Result<()> {
        let [mut positions, mut firsts, mut lasts] = [[0; BATCH]; 3];
        for member in 0..slots.len().min(BATCH) {
            let (lane, degree) = (usize::from(self.members[member]), self.degrees[member]);
            if degree == 0 {
                return Err(one_way_edge(walkers[lane]));
            }
            let keys = self.graph.order_keys(walkers[lane]);
            (positions[member], firsts[member], lasts[member]) =
                (scale_below(draws[lane], degree), keys.first, keys.last);
        }
        shuffle_each(&self.degrees[..slots.len()], [&firsts, &lasts], &positions, slots);
        Ok(())
    }

    /// Writes the place that each member reaches through its slot.
    #[inline(never)]
    fn follow_links(&mut self, class: usize, slots: &mut [u32], places: &mut [u64]) {
        let (mut lanes, mut stubs) = ([0; BATCH], [0; BATCH]);
        for (link, (firsts, counts)) in self.graph.links_of(class).iter().zip(&self.stubs) {
            let mut size = 0;
            for (member, slot) in slots.iter_mut().enumerate().take(BATCH) {
                (lanes[size % BATCH], stubs[size % BATCH]) =
                    (self.members[member], firsts[member] + u64::from(*slot));
                size += usize::from(*slot < counts[member]);
                // Slots now count from the next link, and those of this one wrap around to beyond any count.
                *slot = slot.wrapping_sub(counts[member]);
            }
            link.follow_each(&mut stubs[..size], &lanes, places, &mut self.cells);
        }
    }
}
