//! The rest of the spectrum: its edges and its histogram.

use serde::Serialize;

use super::Spectrum;
use super::lanczos::{COLUMNS_PER_SEQUENCE, Node, extremes, quadratures};
use super::operator::{MAX_LANES, Normalized};
use crate::error::{Result, check_range};
use crate::graph::{Graph, StoredGraph};
use crate::limits::filled;
use crate::progress::Progress;

/// Up to this size all eigenvalues are computed, since a random vector sees so few of them unevenly.
const MAX_EXACT: usize = 256;
pub(crate) const MAX_BINS: u32 = 100_000;
const STEPS: usize = 48;
/// The entries of all random vectors together. A bin with a tenth of the eigenvalues is then off by about 2%.
const SAMPLES: usize = 50_000;
const MAX_STARTS: usize = 48;

/// The range of the eigenvalues other than the top one and the bottom k − 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Bulk {
    /// The k-th lowest eigenvalue.
    pub lower: f64,
    /// The second highest eigenvalue.
    pub upper: f64,
}

impl Spectrum {
    /// The edges of the bulk, which are both 0 if k = n leaves none. `graph` must be this spectrum's own.
    ///
    /// Exact up to n = 256. Beyond that it takes 40 to 160 Lanczos steps, each one pass over the edges,
    /// and errs inward, by up to about 0.5% on a large random host.
    pub fn bulk(&self, graph: &StoredGraph, progress: Progress) -> Result<Bulk> {
        self.check_graph(graph)?;
        let matrix = Normalized::new(graph, COLUMNS_PER_SEQUENCE)?;
        let (lower, upper) = if matrix.size() <= MAX_EXACT {
            match exact_eigenvalues(&matrix, progress)?[self.eigenvalues().len()..] {
                [lower, .., upper, _] => (lower, upper),
                [only, _] => (only, only),
                _ => (0.0, 0.0),
            }
        } else {
            extremes(&matrix, &self.pairs.vectors, progress)?
        };
        Ok(Bulk { lower, upper })
    }

    /// How many of the n eigenvalues lie in each of `bins` equal parts of [−1, 1]. The counts sum to n.
    /// `graph` must be this spectrum's own.
    ///
    /// Exact up to n = 256. Beyond that the top eigenvalue and the bottom k − 1 are placed exactly, and
    /// the bulk is estimated, in fractions, by stochastic Lanczos quadrature with 1 to 48 random vectors
    /// of 48 steps. A repeated eigenvalue shows as a spike if it stands apart. Inside a continuous bulk
    /// it is spread over about a thirtieth of the bulk's width.
    pub fn histogram(&self, graph: &StoredGraph, bins: u32, progress: Progress) -> Result<Vec<f64>> {
        check_range("bins", bins, 1, MAX_BINS)?;
        self.check_graph(graph)?;
        let starts = SAMPLES.div_ceil(graph.vertex_count() as usize).min(MAX_STARTS);
        let matrix = Normalized::new(graph, starts.min(MAX_LANES) * COLUMNS_PER_SEQUENCE)?;
        let mut counts = Bins(filled(0.0, bins as usize)?);
        if matrix.size() <= MAX_EXACT {
            for value in exact_eigenvalues(&matrix, progress)? {
                counts.spread(value, value, 1.0);
            }
            return Ok(counts.0);
        }

        for &value in self.eigenvalues().iter().chain(&[matrix.top_value()]) {
            counts.spread(value, value, 1.0);
        }
        let known = &self.pairs.vectors;
        let mut rules = Vec::new();
        for first in (0..starts).step_by(MAX_LANES) {
            let end = starts.min(first + MAX_LANES);
            let progress = progress.part(first as f64 / starts as f64, end as f64 / starts as f64);
            rules.extend(quadratures(&matrix, known, first..end, STEPS, progress)?);
        }
        let values = || rules.iter().flatten().map(|node| node.value);
        let edges = (values().fold(1.0, f64::min), values().fold(-1.0, f64::max));
        let mass = (matrix.size() - known.len() - 1) as f64 / starts as f64;
        for nodes in &rules {
            counts.add_quadrature(nodes, edges, mass);
        }
        Ok(counts.0)
    }
}

fn exact_eigenvalues(matrix: &Normalized, progress: Progress) -> Result<Vec<f64>> {
    let values = matrix.all_eigenvalues()?;
    progress.report(1.0)?;
    Ok(values)
}

/// Counts in equal parts of [−1, 1].
struct Bins(Vec<f64>);

impl Bins {
    /// Points would draw a comb, so each node is spread halfway to its neighbors. It goes no farther than
    /// its radius, which keeps spikes sharp and gaps empty.
    fn add_quadrature(&mut self, nodes: &[Node], (lower, upper): (f64, f64), mass: f64) {
        for (index, node) in nodes.iter().enumerate() {
            let halfway = |other: &Node| (node.value + other.value) / 2.0;
            let from = nodes[..index].last().map_or(lower, halfway).max(node.value - node.radius);
            let to = nodes.get(index + 1).map_or(upper, halfway).min(node.value + node.radius);
            self.spread(from.clamp(lower, upper), to.clamp(lower, upper), mass * node.weight);
        }
    }

    /// Adds `mass` evenly over `from..=to`.
    fn spread(&mut self, from: f64, to: f64, mass: f64) {
        let bins = self.0.len();
        // The nudge keeps rounding from splitting a value such as 0 or −1/2 between two bins.
        let [from, to] = [from, to].map(|value| (value + 1.0 + 1e-9) / 2.0 * bins as f64);
        let [first, last] = [from, to].map(|position| (position as usize).min(bins - 1));
        let mut left = mass;
        for bin in first..last {
            let part = left.min(mass * ((bin + 1) as f64 - from.max(bin as f64)) / (to - from));
            self.0[bin] += part;
            left -= part;
        }
        self.0[last] += left;
    }
}
