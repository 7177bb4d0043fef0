//! Algorithm 1 without its walks. The ends of r independent walks are one multinomial draw from the exact
//! distribution of a single walk's end, and neither that distribution nor the draw costs more for a larger r.

use std::cell::Cell;

use super::binomial::binomial;
use super::plan::Plan;
use super::random_walks::Walker;
use crate::error::Result;
use crate::graph::{Graph, StoredGraph, Vertex};
use crate::limits::filled;
use crate::oracle::shape::Shape;
use crate::progress::Progress;
use crate::walk::{Distribution, OverDegrees, PlainWalks, Start};

/// The starts that share a pass over the edges. Their sums fill half of the SIMD registers of x86-64.
const LANES: usize = 16;
/// Beyond this many vertices the lanes would take over 50 MB, so starts advance one at a time.
const MOST_FOR_LANES: u64 = 1 << 17;

pub(super) struct Simulation {
    graph: StoredGraph,
    /// Those of the filter, ascending.
    lengths: Vec<u32>,
    /// Taken out while it is in use, since a progress callback may query the oracle.
    latest: Cell<Advanced>,
    probes: Cell<f64>,
}

/// Consecutive starts from `first` on, each with its distribution at each length, as [`given_no_earlier`] leaves it.
#[derive(Default)]
struct Advanced {
    first: Vertex,
    by_start: Vec<Vec<Vec<f64>>>,
}

impl Simulation {
    /// Reads all of `graph`.
    pub(super) fn new(graph: &impl Graph, plan: &Plan, progress: Progress) -> Result<Self> {
        let lengths = plan.filter.terms().map(|(length, _)| length).collect();
        let graph = StoredGraph::copy_of(graph, progress)?;
        Ok(Self { graph, lengths, latest: Cell::default(), probes: Cell::new(0.0) })
    }

    /// The copy of the graph, and for each lane two vectors at work and one for each of the `lengths`.
    pub(super) fn bytes(shape: Shape, lengths: f64) -> f64 {
        let lanes = if shape.n <= MOST_FOR_LANES as f64 { LANES as f64 } else { 1.0 };
        shape.n * (4.0 * (shape.degree + 1.0) + 8.0 * (lanes * (2.0 + lengths) + 1.0))
    }

    /// The probes that real walks would have taken so far.
    pub(super) fn probes(&self) -> f64 {
        self.probes.get()
    }

    /// Counts the `probes` of some walks from `vertex`. An isolated one has none.
    pub(super) fn stand_for(&self, vertex: Vertex, probes: f64) {
        if !self.graph.list(vertex as u32).is_empty() {
            self.probes.set(self.probes() + probes);
        }
    }

    /// Whoever asks for one start after another gets the next ones advanced with it. A lane's arithmetic is the
    /// same either way, so no answer depends on the order of queries.
    fn covering(&self, start: Vertex, progress: Progress) -> Result<Advanced> {
        let latest = self.latest.take();
        let next = latest.first + latest.by_start.len() as u64;
        if (latest.first..next).contains(&start) {
            return Ok(latest);
        }
        drop(latest);
        if start == next && self.graph.vertex_count() <= MOST_FOR_LANES {
            self.advance::<LANES>(start, progress)
        } else {
            self.advance::<1>(start, progress)
        }
    }

    /// Mᵗ1ᵤ for `WIDTH` starts u from `first` on.
    fn advance<const WIDTH: usize>(&self, first: Vertex, progress: Progress) -> Result<Advanced> {
        let (graph, n) = (&self.graph, self.graph.vertex_count() as usize);
        let starts = first as usize..n.min(first as usize + WIDTH);
        let (mut now, mut next) = (filled([0.0; WIDTH], n)?, filled([0.0; WIDTH], n)?);
        starts.clone().enumerate().for_each(|(lane, start)| now[start][lane] = 1.0);
        let (mut found, mut steps) = (vec![Vec::new(); starts.len()], 0);
        for &length in &self.lengths {
            while steps < length {
                progress.report(0.0)?;
                for (vertex, row) in (0..).zip(&mut now) {
                    let degree = graph.list(vertex).len().max(1) as f64;
                    *row = row.map(|chance| chance / degree);
                }
                if steps == 0 {
                    // The first step needs no lists but those of the starts.
                    for (lane, start) in starts.clone().enumerate() {
                        graph
                            .list(start as u32)
                            .iter()
                            .for_each(|&to| next[to as usize][lane] += now[start][lane]);
                    }
                } else {
                    (0..).zip(&mut next).for_each(|(vertex, row)| *row = inflow(&now, graph.list(vertex)));
                }
                std::mem::swap(&mut now, &mut next);
                steps += 1;
            }
            for (lane, by_length) in found.iter_mut().enumerate() {
                let mut chances = filled(0.0, n)?;
                chances.iter_mut().zip(&now).for_each(|(chance, row)| *chance = row[lane]);
                by_length.push(given_no_earlier(chances));
            }
        }
        Ok(Advanced { first, by_start: found })
    }
}

/// A call of its own, so that a wasm engine can switch to optimized code between lists.
#[inline(never)]
fn inflow<const WIDTH: usize>(outflows: &[[f64; WIDTH]], neighbors: &[u32]) -> [f64; WIDTH] {
    let mut total = [0.0; WIDTH];
    for &neighbor in neighbors {
        total.iter_mut().zip(&outflows[neighbor as usize]).for_each(|(sum, outflow)| *sum += outflow);
    }
    total
}

/// The chance of ending at each vertex, for a walk that ends at no earlier one. The last that can be reached has 1.
fn given_no_earlier(mut chances: Vec<f64>) -> Vec<f64> {
    let mut rest = 0.0;
    for chance in chances.iter_mut().rev().filter(|chance| **chance > 0.0) {
        rest += *chance;
        *chance /= rest;
    }
    chances
}

impl Walker for &Simulation {
    fn start(&mut self, vertex: Vertex) -> Result<Start> {
        Start::new(&self.graph, vertex)
    }

    fn random_walks(&mut self, r: u64, walks: PlainWalks, progress: Progress) -> Result<Distribution> {
        progress.report(0.0)?;
        let PlainWalks { start, length, key } = walks;
        let advanced = self.covering(start.vertex, progress)?;
        let by_length = &advanced.by_start[(start.vertex - advanced.first) as usize];
        let chances = &by_length[self.lengths.partition_point(|&known| known < length)];
        let (mut left, stream) = (if start.degree == 0 { 0.0 } else { r as f64 }, &mut key.stream());
        let mut counts = filled(0, chances.len())?;
        for (count, &chance) in counts.iter_mut().zip(chances).filter(|(_, chance)| **chance > 0.0) {
            let ended = binomial(left, chance, stream);
            *count = ended as u64;
            left -= ended;
        }
        self.latest.set(advanced);
        self.stand_for(start.vertex, r as f64 * f64::from(length));
        Distribution::from_counts(&counts)
    }

    fn over_degrees(&mut self, ends: Distribution) -> Result<OverDegrees> {
        ends.over_degrees(&self.graph)
    }
}
