//! The second stage: the remaining vertices look at their own neighbors.

use super::Attempt;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::oracle::color_all::Step;
use crate::oracle::color_all::free_colors::ColorSet;
use crate::oracle::color_all::lists::{BATCH, Part};

/// Derived: in a pass of so many looks for each other color, a vertex misses one with a chance of about e⁻⁸, as
/// two thirds are known. No probe count of the study changes at half or twice.
const LOOKS_PER_COLOR: u32 = 12;

impl<G: Graph, S: ColorSet> Attempt<'_, G, S> {
    /// Each vertex that is still unknown probes random neighbors until they have shown the other colors. Those of
    /// a block of ids look together, so that their waits for memory overlap.
    #[inline(never)]
    pub(super) fn look(&mut self) -> Step {
        const BLOCK: usize = 16 * BATCH;
        let (graph, n) = (self.budget.graph, self.n as usize);
        let (mut looking, mut still_looking, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        for block in (0..n).step_by(BLOCK) {
            looking.clear();
            for first in (block..n.min(block + BLOCK)).step_by(BATCH) {
                self.colors.list_unknown(first..n.min(first + BATCH), &mut looking);
            }
            self.drop_isolated(&mut looking)?;
            for _ in 0..LOOKS_PER_COLOR * (self.k - 1) {
                for vertices in looking.chunks(BATCH) {
                    vertices.clone_into(&mut seen);
                    self.draws.step(graph, &mut seen)?;
                    self.colors.rule_out_colors_of(vertices, &mut seen, &mut still_looking);
                    self.check()?;
                    self.budget.report()?;
                }
                std::mem::swap(&mut looking, &mut still_looking);
                still_looking.clear();
            }
        }
        Ok(())
    }

    fn drop_isolated(&self, vertices: &mut Vec<Vertex>) -> Result<()> {
        // A mark came along an edge, which spares the question whether there is one.
        let mut unmarked = vertices.clone();
        self.colors.retain_unmarked(&mut unmarked);
        let mut degrees = vec![0; unmarked.len()];
        self.budget.graph.degrees_of(&unmarked, &mut degrees)?;
        let isolated = Vec::from_iter(
            unmarked.into_iter().zip(degrees).filter_map(|(vertex, degree)| (degree == 0).then_some(vertex)),
        );
        if !isolated.is_empty() {
            vertices.retain(|vertex| isolated.binary_search(vertex).is_err());
        }
        Ok(())
    }

    /// The few vertices that are left read their lists. One pass settles nearly all. Those that only a
    /// second pass settles mark their neighbors again, so that no third is needed.
    pub(super) fn read_the_rest(&mut self) -> Step {
        for is_last_pass in [false, true] {
            self.marked_from = self.known();
            for vertex in 0..self.n {
                if self.unknown() == 0 {
                    break;
                }
                if self.colors.is_known(vertex) {
                    continue;
                }
                self.lists.read(vertex, Part::Whole, |neighbors| {
                    self.colors.rule_out(&[vertex], self.colors.colors_of(neighbors));
                    Ok(!self.colors.is_known(vertex))
                })?;
                if is_last_pass {
                    self.mark_from_all()?;
                }
                self.check()?;
            }
        }
        Ok(())
    }
}
