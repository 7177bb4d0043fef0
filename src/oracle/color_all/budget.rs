//! Holds the work to its budget, and reports its progress.

use std::cell::Cell;

use crate::error::Result;
use crate::graph::{Counted, Graph, Probes};
use crate::oracle::shape::Shape;
use crate::progress::Progress;

/// A documented limit, in probes for each vertex and each ordered pair of colors. It decides how sparse is too sparse.
const ALLOWANCE: f64 = 16.0;
/// No result depends on it.
const PROBES_BETWEEN_REPORTS: u64 = 8192;

pub(super) struct Budget<'a, G> {
    pub(super) graph: &'a Counted<G>,
    /// The oracle's probes that are not this run's.
    others: Cell<Probes>,
    limit: Cell<u64>,
    progress: Progress<'a>,
    known: Cell<u64>,
    next_report: Cell<u64>,
}

impl<'a, G: Graph> Budget<'a, G> {
    pub(super) fn new(graph: &'a Counted<G>, Shape { n, k, .. }: Shape, progress: Progress<'a>) -> Self {
        Self {
            graph,
            others: Cell::new(graph.probes()),
            limit: Cell::new((ALLOWANCE * k * (k - 1.0) * n) as u64),
            progress: progress.part(0.0, 0.99),
            known: Cell::new(0),
            next_report: Cell::new(0),
        }
    }

    pub(super) fn spent(&self) -> Probes {
        self.graph.probes() - self.others.get()
    }

    /// Leaves `probes` that were spent out of the account.
    pub(super) fn waive(&self, probes: u64) {
        self.limit.set(self.limit.get() + probes);
    }

    /// Whether the budget has room for `probes` more.
    pub(super) fn affords(&self, probes: u64) -> bool {
        self.spent().neighbor.saturating_add(probes) <= self.limit.get()
    }

    pub(super) fn note_known(&self, known: u64) {
        self.known.set(known);
    }

    /// Reports, if enough has happened since the last time.
    #[inline]
    pub(super) fn report(&self) -> Result<()> {
        let spent @ Probes { neighbor, degree } = self.spent();
        if neighbor + degree < self.next_report.get() {
            return Ok(());
        }
        self.next_report.set(neighbor + degree + PROBES_BETWEEN_REPORTS);
        self.progress.report(self.known.get() as f64 / self.graph.vertex_count() as f64)?;
        // The callback may have asked the oracle too.
        self.others.set(self.graph.probes() - spent);
        Ok(())
    }
}
