//! One attempt to color every vertex, stage by stage.

mod audit;
mod look;
mod spread;

use super::budget::Budget;
use super::free_colors::{ColorSet, FreeColors};
use super::lists::{BATCH, Lists, Part};
use super::premises::Premises;
use super::swaps::count_swappable;
use super::{ColoringTrace, Milestone, Outcome, Step, Stop};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::oracle::Oracle;
use crate::random::{Key, advance_each};

pub(super) struct Attempt<'a, G, S> {
    budget: &'a Budget<'a, G>,
    lists: Lists<'a, G>,
    colors: FreeColors<S>,
    n: u64,
    k: u32,
    degree: f64,
    draws: Draws,
    /// How many of the known vertices have marked their neighbors, or need not.
    marked_from: usize,
    ambiguous: u64,
    trace: ColoringTrace,
}

/// Independent random bits for `Graph::step`. A stride instead would suit some orders of a list and not others.
struct Draws {
    key: Key,
    /// Each the state of a generator of its own.
    bits: [u64; BATCH],
}

impl Draws {
    fn new(key: Key) -> Self {
        Self { key, bits: std::array::from_fn(|lane| key.with(lane as u64).bits()) }
    }

    /// Replaces each of up to [`BATCH`] `vertices` by a random neighbor.
    fn step(&mut self, graph: &impl Graph, vertices: &mut [Vertex]) -> Result<()> {
        let bits = &mut self.bits[..vertices.len()];
        advance_each(bits);
        graph.step(vertices, bits)
    }
}

impl<'a, G: Graph, S: ColorSet> Attempt<'a, G, S> {
    pub(super) fn new(oracle: &Oracle<G>, budget: &'a Budget<'a, G>) -> Result<Self> {
        let (n, k, seed) = (oracle.graph.vertex_count(), oracle.parameters().k, oracle.parameters().seed);
        Ok(Self {
            budget,
            lists: Lists::new(budget),
            colors: FreeColors::new(n as usize, k)?,
            n,
            k,
            degree: oracle.shape.degree,
            draws: Draws::new(Key::new(seed, "looks")),
            marked_from: 0,
            ambiguous: 0,
            trace: ColoringTrace::default(),
        })
    }

    pub(super) fn run(&mut self, premises: &mut Premises<G>) -> Step {
        self.colors.clear();
        (self.marked_from, self.trace) = (0, ColoringTrace::default());
        let spread = self.spread(premises);
        self.trace.spread = self.known() as u64;
        spread?;
        // A vertex may find its neighbors unknown yet. Another pass is cheaper than its list, while passes work.
        let mut unknown_before = u64::MAX;
        while (1..=unknown_before / 2).contains(&self.unknown()) {
            unknown_before = self.unknown();
            self.look()?;
        }
        self.read_the_rest()?;
        self.audit()?;
        self.check_all_edges_if_cheap()?;
        let sample = Part::Sample(self.draws.key, BATCH as u32);
        let swappable = count_swappable(&mut self.lists, &self.colors, &self.trace.sparks, sample)?;
        self.ambiguous = swappable + self.choose()?;
        Ok(())
    }

    /// The colors, the number of ambiguous vertices, and the trace.
    pub(super) fn finish(mut self, outcome: Outcome) -> Result<(Vec<u8>, u64, ColoringTrace)> {
        let is_trusted = outcome == Outcome::Colored;
        self.trace.milestones.push(self.milestone());
        let colors = self.colors.coloring(is_trusted)?;
        Ok((colors, self.ambiguous, ColoringTrace { order: self.colors.into_order(), ..self.trace }))
    }

    /// Lets every waiting vertex mark its neighbors, those that become known meanwhile included.
    fn mark_from_all(&mut self) -> Step {
        while let Some(&vertex) = self.colors.known().get(self.marked_from) {
            self.marked_from += 1;
            self.mark_from(vertex.into())?;
        }
        Ok(())
    }

    fn mark_from(&mut self, vertex: Vertex) -> Step {
        let color = self.colors.color(vertex);
        self.lists.read(vertex, Part::Whole, |neighbors| {
            self.colors.rule_out(neighbors, color);
            Ok(true)
        })
    }

    /// Each ambiguous vertex takes its first free color. One that the others' choices leave with none
    /// stays undecided, which casts no doubt on the forced colors. Returns how many got one.
    fn choose(&mut self) -> Step<u64> {
        let forced = self.known();
        self.marked_from = forced;
        for vertex in 0..self.n {
            if self.unknown() == 0 {
                break;
            }
            if !self.colors.is_known(vertex) {
                let free = self.colors.free(vertex);
                self.colors.rule_out(&[vertex], free & (free - 1));
            }
            self.mark_from_all()?;
        }
        let chosen = &self.colors.known()[forced..];
        Ok(chosen.iter().filter(|&&vertex| self.colors.color(vertex.into()) != 0).count() as u64)
    }

    fn known(&self) -> usize {
        self.colors.known().len()
    }

    fn unknown(&self) -> u64 {
        self.n - self.known() as u64
    }

    fn milestone(&self) -> Milestone {
        Milestone { known: self.known() as u64, probes: self.budget.spent().neighbor }
    }

    /// Takes note of how far the attempt is, and ends it at a contradiction.
    fn check(&mut self) -> Step {
        self.budget.note_known(self.known());
        let last = self.trace.milestones.last().map_or(0, |milestone| milestone.known);
        // Steps of 6% at first and under 1% of n later draw a smooth curve from a few hundred points.
        if self.known() as u64 > last + (last / 16).min(self.n / 128) {
            self.trace.milestones.push(self.milestone());
        }
        if self.colors.is_contradicted() { Err(Stop::Contradiction) } else { Ok(()) }
    }
}
