//! Bollobás's configuration model, made simple by switchings.

use std::hint::black_box;

use super::lists::Lists;
use crate::error::Result;
use crate::limits::filled;
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

/// Stubs to pair at a time: an even number, small enough that what they touch stays in cache.
const BATCH: u32 = 256;

/// A d-regular multigraph as a perfect matching of *stubs*, the ends of its edges. Vertex v owns the
/// stubs from v·d to v·d + d − 1.
///
/// Each stub holds its mate rather than its neighbor. So a switching needs no search of any list, and
/// the one array later becomes the adjacency lists in place.
pub(super) struct Pairing {
    mates: Lists,
}

impl Pairing {
    /// Stubs that the caller must go on to join, every one.
    pub(super) fn unjoined(n: u32, d: u32) -> Result<Self> {
        Ok(Self { mates: Lists::zeroed(n, d)? })
    }

    /// A uniformly random pairing, in O(n·d) time.
    pub(super) fn random(n: u32, d: u32, stream: &mut Stream, progress: Progress) -> Result<Self> {
        let mut pairing = Self::unjoined(n, d)?;
        pairing.join_at_random(n * d, |index| index, stream, progress)?;
        Ok(pairing)
    }

    /// Pairs the stubs `stub_at(0..count)` uniformly among themselves.
    ///
    /// This is the inside-out shuffle, for matchings: the i-th edge is switched with one of 2i − 1 earlier
    /// stubs, and 1·3·5···(2m − 1) is the number of matchings with m edges.
    pub(super) fn join_at_random(
        &mut self,
        count: u32,
        stub_at: impl Fn(u32) -> u32,
        stream: &mut Stream,
        progress: Progress,
    ) -> Result<()> {
        let mut drawn = Vec::new();
        for_each_index(count.div_ceil(BATCH), BATCH, progress, |batch| {
            let second_ends = (batch * BATCH + 1..count.min((batch + 1) * BATCH)).step_by(2);
            drawn.clear();
            drawn.extend(second_ends.clone().map(|index| stub_at(stream.below(index))));
            // Each switching would wait for two cache misses in turn. Reading ahead overlaps them all.
            black_box(drawn.iter().fold(0, |bits, &stub| bits ^ self.mate(stub)));
            black_box(drawn.iter().fold(0, |bits, &stub| bits ^ self.mate(self.mate(stub))));
            for (index, &earlier) in second_ends.zip(&drawn) {
                self.join(stub_at(index - 1), stub_at(index));
                self.switch(stub_at(index), earlier);
            }
        })
    }

    #[inline]
    pub(super) fn join(&mut self, stub: u32, other: u32) {
        self.mates.entries[stub as usize] = other;
        self.mates.entries[other as usize] = stub;
    }

    /// Joins two different stubs to each other, and their former mates to each other.
    #[inline]
    fn switch(&mut self, stub: u32, other: u32) {
        self.join(self.mate(stub), self.mate(other));
        self.join(stub, other);
    }

    #[inline]
    fn mate(&self, stub: u32) -> u32 {
        self.mates.entries[stub as usize]
    }

    #[inline]
    fn owner(&self, stub: u32) -> u32 {
        stub / self.mates.d
    }

    /// Switches away every loop and repeated edge. Needs 2d < n.
    ///
    /// A switching mends one fault and makes another with a chance of about d/n, so the faults dwindle
    /// geometrically. The time is O(n·d) for sparse graphs, and O(n·d·log n) near d = n/2.
    pub(super) fn into_simple_lists(mut self, stream: &mut Stream, progress: Progress) -> Result<Lists> {
        let Lists { n, d, .. } = self.mates;
        debug_assert!(2 * d < n);
        let mut repair = Repair::new(n)?;
        let mut remaining = progress.part(0.0, 0.8);
        while repair.suspect.contains(&true) {
            for_each_index(n, d, remaining.part(0.0, 0.5), |vertex| repair.visit(&mut self, vertex, stream))?;
            remaining = remaining.part(0.5, 1.0);
        }
        let mut lists = self.mates;
        for_each_index(n, d, progress.part(0.8, 1.0), |vertex| {
            lists.list_mut(vertex).iter_mut().for_each(|mate| *mate /= d);
        })?;
        Ok(lists)
    }
}

/// The state of making a pairing simple, one vertex at a time.
struct Repair {
    /// Every loop and repeated edge has a suspect end.
    suspect: Vec<bool>,
    /// Holds the number of the current visit at the visited vertex and at its neighbors.
    seen_in: Vec<u32>,
    visits: u32,
    faulty_stubs: Vec<u32>,
}

impl Repair {
    fn new(n: u32) -> Result<Self> {
        let n = n as usize;
        Ok(Self { suspect: filled(true, n)?, seen_in: filled(0, n)?, visits: 0, faulty_stubs: Vec::new() })
    }

    /// Marks `vertex` as seen in this visit, and says whether that is new.
    #[inline]
    fn see(&mut self, vertex: u32) -> bool {
        std::mem::replace(&mut self.seen_in[vertex as usize], self.visits) != self.visits
    }

    fn visit(&mut self, pairing: &mut Pairing, vertex: u32, stream: &mut Stream) {
        if !std::mem::take(&mut self.suspect[vertex as usize]) {
            return;
        }
        let Lists { n, d, .. } = pairing.mates;
        self.visits += 1;
        self.see(vertex);
        for (stub, &mate) in (vertex * d..).zip(pairing.mates.list(vertex)) {
            let neighbor = pairing.owner(mate);
            // A loop has both its stubs here, and one switching mends both.
            if !self.see(neighbor) && (neighbor != vertex || stub < mate) {
                self.faulty_stubs.push(stub);
            }
        }
        while let Some(stub) = self.faulty_stubs.pop() {
            // More than half of all vertices are not neighbors, so this takes under two draws on average.
            let other = loop {
                let other = stream.below(n * d);
                if self.see(pairing.owner(other)) {
                    break other;
                }
            };
            // The edge between the two former mates is made unchecked.
            self.suspect[pairing.owner(pairing.mate(stub)) as usize] = true;
            pairing.switch(stub, other);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::random::Key;

    #[test]
    fn the_fifteen_pairings_of_six_stubs_are_equally_likely() {
        let stream = &mut Key::new(0, "test").stream();
        let mut counts = BTreeMap::new();
        for _ in 0..15_000 {
            let pairing = Pairing::random(3, 2, stream, Progress::SILENT).unwrap();
            *counts.entry(pairing.mates.entries).or_insert(0) += 1;
        }
        assert_eq!(counts.len(), 15);
        // Five standard deviations.
        assert!(counts.values().all(|count| (847..=1153).contains(count)), "{counts:?}");
    }
}
