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
    places: [u64; BATCH],
    cells: Cells<BATCH>,
    /// Each lane's class, or each member's link, on its way into one of the two below.
    labels: [u32; BATCH],
    by_class: Groups,
    /// Of the members of the class that is being worked on, whose order the rest follow.
    by_link: Groups,
    degrees: [u32; BATCH],
    /// For each of the class's links, each member's first stub and how many it has.
    stubs: Vec<([u64; BATCH], [u32; BATCH])>,
    positions: [u32; BATCH],
    order_keys: [[u32; BATCH]; 2],
    slots: [u32; BATCH],
    /// A class's indices, or a link's stubs, with their lanes.
    values: [u64; BATCH],
    lanes: [u8; BATCH],
}

impl<'a> Batch<'a> {
    pub(super) fn new(graph: &'a UnevenGraph) -> Self {
        let links = graph.links_of(0).len();
        Self {
            graph,
            places: [0; BATCH],
            cells: Cells::new(),
            labels: [0; BATCH],
            by_class: Groups::new(graph.class_count()),
            by_link: Groups::new(links),
            degrees: [0; BATCH],
            stubs: vec![([0; BATCH], [0; BATCH]); links],
            positions: [0; BATCH],
            order_keys: [[0; BATCH]; 2],
            slots: [0; BATCH],
            values: [0; BATCH],
            lanes: [0; BATCH],
        }
    }

    pub(super) fn degrees(&mut self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        self.locate(vertices)?;
        for class in 0..self.graph.class_count() {
            self.find_stubs(class);
            for (&lane, &degree) in self.by_class.lanes(class).iter().zip(&self.degrees) {
                degrees[usize::from(lane)] = degree;
            }
        }
        Ok(())
    }

    pub(super) fn step(&mut self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        self.locate(walkers)?;
        for class in 0..self.graph.class_count() {
            self.find_stubs(class);
            self.choose_slots(class, walkers, draws)?;
            self.follow_links(class, walkers);
        }
        self.graph.ids.name(walkers, &mut self.cells);
        Ok(())
    }

    #[inline(never)]
    fn locate(&mut self, vertices: &[Vertex]) -> Result<()> {
        // A vertex beyond the last sets the top bit here. SIMD has no maximum of 64 bits.
        let last = self.graph.n - 1;
        if vertices.iter().fold(0, |bits, &vertex| bits | vertex | last.wrapping_sub(vertex)) >> 63 != 0 {
            vertices.iter().try_for_each(|&vertex| check_vertex(vertex, self.graph.n))?;
        }
        let places = &mut self.places[..vertices.len()];
        places.copy_from_slice(vertices);
        self.graph.ids.locate(places, &mut self.cells);
        let classes = &mut self.labels[..places.len()];
        classes.fill(0);
        for &start in &self.graph.starts[1..self.graph.class_count()] {
            let is_beyond = |place: u64| ((start.wrapping_sub(place + 1)) >> 63) as u32;
            classes.iter_mut().zip(&*places).for_each(|(class, &place)| *class += is_beyond(place));
        }
        self.by_class.sort(classes);
        Ok(())
    }

    /// Finds the stubs and the degrees of the members of `class`.
    #[inline(never)]
    fn find_stubs(&mut self, class: usize) {
        let (start, members) = (self.graph.starts[class], self.by_class.lanes(class));
        let (indices, degrees) = (&mut self.values[..members.len()], &mut self.degrees[..members.len()]);
        indices
            .iter_mut()
            .zip(members)
            .for_each(|(index, &lane)| *index = self.places[usize::from(lane)] - start);
        degrees.fill(0);
        for (link, (firsts, counts)) in self.graph.links_of(class).iter().zip(&mut self.stubs) {
            let firsts = &mut firsts[..members.len()];
            firsts.copy_from_slice(indices);
            link.near.rank_each(firsts, &mut self.cells);
            link.near.counts.stubs_of_each(firsts, counts);
            degrees.iter_mut().zip(counts).for_each(|(degree, count)| *degree += *count);
        }
    }

    /// For each member, the slot of its list that its draw picks.
    #[inline(never)]
    fn choose_slots(&mut self, class: usize, walkers: &[Vertex], draws: &[u64]) -> Result<()> {
        let (members, [firsts, lasts]) = (self.by_class.lanes(class), &mut self.order_keys);
        let draws = &draws[..walkers.len()];
        for (member, lane) in members.iter().map(|&lane| usize::from(lane)).enumerate().take(BATCH) {
            if self.degrees[member] == 0 {
                return Err(one_way_edge(walkers[lane]));
            }
            let keys = self.graph.order_keys(walkers[lane]);
            (self.positions[member], firsts[member], lasts[member]) =
                (scale_below(draws[lane], self.degrees[member]), keys.first, keys.last);
        }
        let size = members.len();
        shuffle_each(&self.degrees[..size], [firsts, lasts], &self.positions, &mut self.slots[..size]);
        Ok(())
    }

    /// Writes the place that each member reaches through its slot.
    #[inline(never)]
    fn follow_links(&mut self, class: usize, places: &mut [u64]) {
        let members = self.by_class.lanes(class);
        let (slots, taken) = (&mut self.slots[..members.len()], &mut self.labels[..members.len()]);
        taken.fill(0);
        for (link, (_, counts)) in (0..).zip(&self.stubs[..self.stubs.len() - 1]) {
            // A slot beyond this link's now counts from the next.
            for ((slot, taken), &count) in slots.iter_mut().zip(&mut *taken).zip(counts) {
                let is_beyond = (*taken == link) & (*slot >= count);
                (*slot, *taken) = (*slot - if is_beyond { count } else { 0 }, *taken + u32::from(is_beyond));
            }
        }
        self.by_link.sort(taken);
        let members = self.by_class.room(class);
        for (index, (link, (firsts, _))) in self.graph.links_of(class).iter().zip(&self.stubs).enumerate() {
            let takers = self.by_link.lanes(index);
            for ((stub, lane), &member) in self.values.iter_mut().zip(&mut self.lanes).zip(takers) {
                let member = usize::from(member);
                (*stub, *lane) = (firsts[member] + u64::from(self.slots[member]), members[member]);
            }
            link.follow_each(&mut self.values[..takers.len()], &self.lanes, places, &mut self.cells);
        }
    }
}

/// The lanes of a batch, sorted into groups in one pass.
struct Groups(Vec<(usize, [u8; BATCH])>);

impl Groups {
    fn new(count: usize) -> Self {
        Self(vec![(0, [0; BATCH]); count])
    }

    /// Puts each lane into its entry of `groups`.
    #[inline(never)]
    fn sort(&mut self, groups: &[u32]) {
        let all = &mut self.0[..];
        all.iter_mut().for_each(|(size, _)| *size = 0);
        for (lane, &group) in groups.iter().enumerate() {
            let (size, lanes) = &mut all[group as usize];
            lanes[*size % BATCH] = lane as u8;
            *size += 1;
        }
    }

    fn lanes(&self, group: usize) -> &[u8] {
        &self.room(group)[..self.0[group].0]
    }

    /// The same with what follows them, which spares the bounds checks.
    fn room(&self, group: usize) -> &[u8; BATCH] {
        &self.0[group].1
    }
}
