//! Reads adjacency lists in batches.

use super::Step;
use super::meter::Meter;
use crate::graph::{Graph, Vertex};

const BATCH: usize = 256;
pub(super) const WHOLE: u32 = u32::MAX;

pub(super) struct Lists<'a, G> {
    meter: &'a Meter<'a, G>,
    positions: [u32; BATCH],
    found: [Vertex; BATCH],
}

impl<'a, G: Graph> Lists<'a, G> {
    pub(super) fn new(meter: &'a Meter<'a, G>) -> Self {
        Self { meter, positions: [0; BATCH], found: [0; BATCH] }
    }

    /// Hands over the neighbors of `vertex` for as long as `wants_more` says so. Of a list longer than
    /// `most`, it takes that many at even distances, as a sorted list may keep each class together.
    pub(super) fn read(
        &mut self,
        vertex: Vertex,
        most: u32,
        mut wants_more: impl FnMut(&[Vertex]) -> Step<bool>,
    ) -> Step {
        let degree = self.meter.graph.degree(vertex)?;
        let count = degree.min(most);
        self.meter.tick()?;
        for first in (0..count).step_by(BATCH) {
            let len = BATCH.min((count - first) as usize);
            let (positions, found) = (&mut self.positions[..len], &mut self.found[..len]);
            for (offset, position) in positions.iter_mut().enumerate() {
                *position = first + offset as u32;
            }
            if count < degree {
                let stretch = |index: u32| (u64::from(index) * u64::from(degree) / u64::from(count)) as u32;
                positions.iter_mut().for_each(|position| *position = stretch(*position));
            }
            self.meter.graph.neighbors_at(vertex, positions, found)?;
            self.meter.tick()?;
            if !wants_more(found)? {
                break;
            }
        }
        Ok(())
    }
}
