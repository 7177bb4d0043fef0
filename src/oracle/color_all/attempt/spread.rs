//! The first stage: colors spread from the premises to most of the vertices.

use super::Attempt;
use crate::counting_sort::counting_sort;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::filled;
use crate::oracle::color_all::Step;
use crate::oracle::color_all::free_colors::{ColorSet, FreeColors};
use crate::oracle::color_all::lists::BATCH;
use crate::oracle::color_all::premises::{Premise, Premises};
use crate::tuning::tuned;

/// Derived: with one premise of a color, a wrong answer could rename two classes without any contradiction.
const PREMISES_PER_COLOR: u32 = 2;
/// Fitted: marking ends when this share of the vertices is known, which must be at least half. At k = 3 the probes
/// are fewest near 0.55, but a look waits for memory and a mark does not. Marking to the end takes 2.5 times as many.
const SPREAD_SHARE: f64 = 2.0 / 3.0;
/// Derived: a deduced vertex has k − 1 known neighbors, at which a trial fails. Up to this many times that degree,
/// trials would stop a tenth of the vertices or more from marking, and are left out.
const SHORT_LIST: f64 = 10.0;

impl<G: Graph, S: ColorSet> Attempt<'_, G, S> {
    /// Known vertices mark their neighbors, that is, take their own color from them. Whenever none is waiting
    /// to, a premise is added, until half the vertices are known.
    pub(super) fn spread(&mut self, premises: &mut Premises<G>) -> Step {
        premises.begin_attempt()?;
        let mut counts = vec![0; self.k as usize];
        while counts.iter().any(|&count| count < PREMISES_PER_COLOR) {
            counts[usize::from(self.assume(premises)?)] += 1;
        }
        loop {
            while self.marked_from < self.known() && !self.has_spread() {
                self.mark_from_waiting()?;
            }
            if self.known() as u64 >= self.unknown() {
                return Ok(());
            }
            self.budget.afford(0)?;
            self.assume(premises)?;
        }
    }

    fn has_spread(&self) -> bool {
        self.known() as f64 >= tuned!(SPREAD_SHARE) * self.n as f64
    }

    /// Adds a premise, and returns its color.
    fn assume(&mut self, premises: &mut Premises<G>) -> Step<u8> {
        let Premise { vertex, color } = premises.next(self.trace.sparks.len(), &self.colors)?;
        if !self.colors.is_known(vertex) {
            self.trace.sparks.push(vertex as u32);
        }
        self.colors.rule_out(&[vertex], !(1 << color));
        self.check().map(|()| color)
    }

    /// The waiting vertices mark in the order of their ids, in which their lists are quickest to reach.
    fn mark_from_waiting(&mut self) -> Step {
        let (waiting, k) = (&self.colors.known()[self.marked_from..], f64::from(self.k));
        // They wait in runs of one color. Where more wait than would give every vertex k marks of each color,
        // which is plenty, a spaced choice mixes the colors.
        let spacing = (waiting.len() as f64 * self.degree / (k * k * self.n as f64)).max(1.0) as usize;
        // Sorting them takes 9 bytes each, so these fit the byte a vertex that the result will need.
        let most = BATCH.max(self.n as usize / 9);
        let chosen = roughly_sorted(waiting.iter().step_by(spacing).take(most).copied(), self.n)?;
        self.marked_from += waiting.len().min(spacing.saturating_mul(most));
        for batch in chosen.chunks(BATCH) {
            if !self.has_spread() {
                self.mark_from_batch(batch)?;
            }
        }
        Ok(())
    }

    /// Each vertex tries one random neighbor, and marks its list unless that has lost its color already.
    /// So of many vertices with one neighborhood, only the first reads it.
    fn mark_from_batch(&mut self, chosen: &[Vertex]) -> Step {
        let (graph, mut markers, mut tried) = (self.budget.graph, chosen.to_vec(), chosen.to_vec());
        // Where lists are short a vertex tries itself, and so always marks.
        if self.degree > SHORT_LIST * f64::from(self.k - 1) {
            self.draws.step(graph, &mut tried)?;
        }
        let is_useful = |colors: &FreeColors<S>, vertex, tried| colors.free(tried) & colors.free(vertex) != 0;
        // Without a branch, as it cannot be predicted which trials fail.
        let mut count = 0;
        for (index, &vertex) in chosen.iter().enumerate() {
            (markers[count], tried[count]) = (vertex, tried[index]);
            count += usize::from(is_useful(&self.colors, vertex, tried[count]));
        }
        graph.prefetch(&markers[..count]);
        for (&vertex, &tried) in markers[..count].iter().zip(&tried) {
            if !self.has_spread() && is_useful(&self.colors, vertex, tried) {
                self.mark_from(vertex)?;
                self.check()?;
                if (self.known() as u64) < self.unknown() {
                    self.budget.afford(0)?;
                }
            }
        }
        Ok(self.budget.report()?)
    }
}

/// `vertices`, each below `n`, dealt into as many ranges of ids as make a few for each. A full sort takes longer than
/// its order saves.
fn roughly_sorted(vertices: impl ExactSizeIterator<Item = u32> + Clone, n: u64) -> Result<Vec<Vertex>> {
    let shift = (8 * n / vertices.len().max(1) as u64).max(1).ilog2();
    let (mut ends, mut sorted) = (filled(0u32, (n >> shift) as usize + 1)?, filled(0, vertices.len())?);
    counting_sort(vertices.map(Vertex::from), &mut sorted, &mut ends, |vertex| (vertex >> shift) as usize);
    Ok(sorted)
}
