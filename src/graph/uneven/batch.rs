//! Queries about many vertices at once.
//!
//! One probe is a chain of 16 Feistel rounds, each of which waits for the last. Here the vertices are grouped
//! by class and then by link, so that a group shares its keys and takes each round as vector code.

use super::UnevenGraph;
use super::grid::{Cells, Grid};
use super::link::Link;
use crate::error::Result;
use crate::graph::{Vertex, check_vertex, one_way_edge};
use crate::random::scale_below;

/// The most vertices in a batch, at which a lane's number fits a byte.
pub(super) const BATCH: usize = 256;

pub(super) struct Batch<'a> {
    graph: &'a UnevenGraph,
    count: usize,
    places: [u64; BATCH],
    cells: [Cells<BATCH>; 2],
    /// The lanes of the class that is being worked on. The next two follow their order.
    members: [u8; BATCH],
    degrees: [u32; BATCH],
    /// For each of the class's links, each member's first stub and how many it has.
    stubs: Vec<[(u64, u32); BATCH]>,
}

impl<'a> Batch<'a> {
    pub(super) fn new(graph: &'a UnevenGraph) -> Self {
        Self {
            graph,
            count: 0,
            places: [0; BATCH],
            cells: [Cells::new(), Cells::new()],
            members: [0; BATCH],
            degrees: [0; BATCH],
            stubs: vec![[(0, 0); BATCH]; graph.links_of(0).len()],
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
            for (index, link) in self.graph.links_of(class).iter().enumerate() {
                self.follow(link, index, slots, walkers);
            }
        }
        self.graph.ids.name(walkers, &mut self.cells[0]);
        Ok(())
    }

    #[inline(never)]
    fn locate(&mut self, vertices: &[Vertex]) -> Result<()> {
        vertices.iter().try_for_each(|&vertex| check_vertex(vertex, self.graph.n))?;
        self.count = vertices.len();
        self.graph.ids.places(vertices, &mut self.places, &mut self.cells[0]);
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
        for (link, stubs) in self.graph.links_of(class).iter().zip(&mut self.stubs) {
            let ranks = link.near.ranks(&indices[..size], &mut self.cells[0]);
            for ((rank, stubs), degree) in ranks.zip(stubs).zip(&mut self.degrees) {
                *stubs = link.near.counts.stubs_of(rank);
                *degree += stubs.1;
            }
        }
        size
    }

    /// For each member, the slot of its list that its draw picks.
    #[inline(never)]
    fn choose_slots(&self, walkers: &[Vertex], draws: &[u64], slots: &mut [u32]) -> Result<()> {
        for ((slot, &lane), &degree) in slots.iter_mut().zip(&self.members).zip(&self.degrees) {
            let (vertex, draw) = (walkers[usize::from(lane)], draws[usize::from(lane)]);
            if degree == 0 {
                return Err(one_way_edge(vertex));
            }
            let (position, keys) = (scale_below(draw, degree), self.graph.order_keys(vertex));
            *slot = Grid::new(degree.into()).map(position.into(), |cells| cells.shuffle(keys)) as u32;
        }
        Ok(())
    }

    /// Writes the place that each member reaches if its slot lies in this link. Slots then count from the next
    /// link's first stub, and those that were followed wrap around to beyond any degree.
    #[inline(never)]
    fn follow(&mut self, link: &Link, index: usize, slots: &mut [u32], places: &mut [u64]) {
        let (mut size, mut lanes, mut stubs) = (0, [0; BATCH], [0; BATCH]);
        for ((slot, &(first, count)), &lane) in slots.iter_mut().zip(&self.stubs[index]).zip(&self.members) {
            (lanes[size % BATCH], stubs[size % BATCH]) = (lane, first + u64::from(*slot));
            size += usize::from(*slot < count);
            *slot = slot.wrapping_sub(count);
        }
        for (place, &lane) in link.follow(stubs[..size].iter().copied(), &mut self.cells).zip(&lanes) {
            places[usize::from(lane)] = place;
        }
    }
}
