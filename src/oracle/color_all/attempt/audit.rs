//! The third stage: a search for the wrong premises that led to no contradiction.

use super::Attempt;
use crate::graph::{Graph, Vertex};
use crate::oracle::color_all::free_colors::ColorSet;
use crate::oracle::color_all::lists::Part;
use crate::oracle::color_all::{Step, Stop};
use crate::tuning::tuned;

/// Derived: at k = 3 a neighbor or an edge exposes an error half the time or more, so the audit misses one in 2⁸.
/// In the study, 5 of 200 lopsided runs end improper with none, and 1 with two.
const WITNESSES: u32 = 8;

impl<G: Graph, S: ColorSet> Attempt<'_, G, S> {
    /// A wrong premise forces a wrong color on its neighbors of the color that it took. If they are many, one
    /// has led to a contradiction. If they are few, it hardly sees its true color, and their edges are checked.
    pub(super) fn audit(&mut self) -> Step {
        let (graph, colors, witnesses) = (self.budget.graph, &self.colors, tuned!(WITNESSES));
        for premise in self.trace.sparks.iter().map(|&premise| Vertex::from(premise)) {
            let (own, mut seen) = (colors.color(premise), [0; u64::BITS as usize + 1]);
            let mut is_doubtful = true;
            self.lists.read(premise, Part::Sample(self.draws.key, u32::MAX), |neighbors| {
                neighbors.iter().for_each(|&v| seen[colors.color(v).trailing_zeros() as usize] += 1);
                is_doubtful = (0..self.k).any(|color| own != 1 << color && seen[color as usize] < witnesses);
                if colors.colors_of(neighbors) & own == 0 {
                    Ok(is_doubtful)
                } else {
                    Err(Stop::Contradiction)
                }
            })?;
            if !is_doubtful {
                continue;
            }
            self.lists.read(premise, Part::Whole, |neighbors| {
                for _ in 0..witnesses {
                    let mut ends = neighbors.to_vec();
                    self.draws.step(graph, &mut ends)?;
                    if neighbors.iter().zip(&ends).any(|(&u, &v)| colors.color(u) & colors.color(v) != 0) {
                        return Err(Stop::Contradiction);
                    }
                }
                Ok(true)
            })?;
        }
        Ok(())
    }

    /// On a graph so small that the work has already cost more than reading it, no edge need go unseen.
    pub(super) fn check_all_edges_if_cheap(&mut self) -> Step {
        if u128::from(self.budget.spent().neighbor) >= 2 * self.budget.graph.edge_count() {
            self.marked_from = 0;
            self.mark_from_all()?;
        }
        self.check()
    }
}
