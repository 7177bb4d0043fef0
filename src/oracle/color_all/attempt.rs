//! One attempt to color every vertex, stage by stage.

use super::budget::Budget;
use super::free_colors::{ColorSet, FreeColors};
use super::lists::{BATCH, Lists, Part};
use super::premises::{Premise, Premises};
use super::swaps::count_swappable;
use super::{ColoringTrace, Milestone, Outcome, Step, Stop};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::oracle::Oracle;
use crate::random::Key;
use crate::tuning::tuned;

/// Derived: with one premise of a color, a wrong answer could rename two classes without any contradiction.
const PREMISES_PER_COLOR: u32 = 2;
/// Fitted: marking ends when this share of the vertices is known, which must be at least half. At k = 3 the probes
/// are fewest near 0.55, but a look waits for memory and a mark does not. Marking to the end takes 2.5 times as many.
const SPREAD_SHARE: f64 = 2.0 / 3.0;
/// Derived: a deduced vertex has k − 1 known neighbors, at which a trial fails. Up to this many times that degree,
/// trials would stop a tenth of the vertices or more from marking, and are left out.
const SHORT_LIST: f64 = 10.0;
/// Derived: in a pass of so many looks for each other color, a vertex misses one with a chance of about e⁻⁸, as
/// two thirds are known. No probe count of the study changes at half or twice.
const LOOKS_PER_COLOR: u32 = 12;
/// Derived: at k = 3 a neighbor or an edge exposes an error half the time or more, so the audit misses one in 2⁸.
/// In the study, 5 of 200 lopsided runs end improper with none, and 1 with two.
const WITNESSES: u32 = 8;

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
    used: u64,
    bits: [u64; BATCH],
}

impl Draws {
    /// Replaces each of up to [`BATCH`] `vertices` by a random neighbor.
    fn step(&mut self, graph: &impl Graph, vertices: &mut [Vertex]) -> Result<()> {
        let bits = &mut self.bits[..vertices.len()];
        (self.used..).zip(&mut *bits).for_each(|(index, bits)| *bits = self.key.with(index).bits());
        self.used += bits.len() as u64;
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
            draws: Draws { key: Key::new(seed, "looks"), used: 0, bits: [0; BATCH] },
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

    /// Known vertices mark their neighbors, that is, take their own color from them. Whenever none is waiting
    /// to, a premise is added, until half the vertices are known.
    fn spread(&mut self, premises: &mut Premises<G>) -> Step {
        premises.begin_attempt()?;
        let mut counts = vec![0; self.k as usize];
        while counts.iter().any(|&count| count < PREMISES_PER_COLOR) {
            counts[usize::from(self.assume(premises)?)] += 1;
        }
        loop {
            while self.marked_from < self.known() && !self.has_spread() {
                self.mark_from_batch()?;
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

    /// The next vertices that are waiting each try one random neighbor, and mark their list unless that has lost
    /// their color already. So of many vertices with one neighborhood, only the first reads it.
    fn mark_from_batch(&mut self) -> Step {
        let (graph, k) = (self.budget.graph, f64::from(self.k));
        let waiting = &self.colors.known()[self.marked_from..];
        // They wait in runs of one color. Where more wait than would give every vertex k marks of each color,
        // which is plenty, a spaced choice mixes the colors.
        let spacing = (waiting.len() as f64 * self.degree / (k * k * self.n as f64)).max(1.0) as usize;
        let chosen = Vec::from_iter(waiting.iter().step_by(spacing).take(BATCH).map(|&v| Vertex::from(v)));
        self.marked_from += waiting.len().min(spacing.saturating_mul(BATCH));
        let (mut tried, tries_first) = (chosen.clone(), self.degree > SHORT_LIST * (k - 1.0));
        if tries_first {
            self.draws.step(graph, &mut tried)?;
        }
        let is_useful = |colors: &FreeColors<S>, vertex, tried| {
            !tries_first || colors.free(tried) & colors.color(vertex) != 0
        };
        let trials = || chosen.iter().copied().zip(tried.iter().copied());
        let useful = trials().filter(|&(vertex, tried)| is_useful(&self.colors, vertex, tried));
        graph.prefetch(&Vec::from_iter(useful.map(|(vertex, _)| vertex)));
        for (vertex, tried) in trials() {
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

    /// Each vertex that is still unknown probes random neighbors until they have shown the other colors. Those of
    /// a block of ids look together, so that their waits for memory overlap.
    #[inline(never)]
    fn look(&mut self) -> Step {
        const BLOCK: u64 = 16 * BATCH as u64;
        let graph = self.budget.graph;
        let (mut looking, mut before, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        for first in (0..self.n).step_by(BLOCK as usize) {
            before.clear();
            before.extend(first..self.n.min(first + BLOCK));
            for look in 0..LOOKS_PER_COLOR * (self.k - 1) {
                looking.clear();
                self.colors.list_unknown(&before, &mut looking);
                if look == 0 {
                    self.drop_isolated(&mut looking)?;
                }
                for vertices in looking.chunks(BATCH) {
                    vertices.clone_into(&mut seen);
                    self.draws.step(graph, &mut seen)?;
                    self.colors.rule_out_colors_of(vertices, &seen);
                    self.check()?;
                    self.budget.report()?;
                }
                std::mem::swap(&mut looking, &mut before);
            }
        }
        Ok(())
    }

    fn drop_isolated(&self, vertices: &mut Vec<Vertex>) -> Result<()> {
        let mut isolated = Vec::new();
        // A mark came along an edge, which spares the question whether there is one.
        for &vertex in vertices.iter().filter(|&&vertex| !self.colors.is_marked(vertex)) {
            if self.budget.graph.degree(vertex)? == 0 {
                isolated.push(vertex);
            }
        }
        if !isolated.is_empty() {
            vertices.retain(|vertex| isolated.binary_search(vertex).is_err());
        }
        Ok(())
    }

    /// The few vertices that are left read their lists. One pass settles nearly all. Those that only a
    /// second pass settles mark their neighbors again, so that no third is needed.
    fn read_the_rest(&mut self) -> Step {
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

    /// A wrong premise forces a wrong color on its neighbors of the color that it took. If they are many, one
    /// has led to a contradiction. If they are few, it hardly sees its true color, and their edges are checked.
    fn audit(&mut self) -> Step {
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
    fn check_all_edges_if_cheap(&mut self) -> Step {
        if u128::from(self.budget.spent().neighbor) >= 2 * self.budget.graph.edge_count() {
            self.marked_from = 0;
            self.mark_from_all()?;
        }
        self.check()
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
        if self.known() as u64 > last + (last / 16).min(self.n / 128) {
            self.trace.milestones.push(self.milestone());
        }
        if self.colors.is_contradicted() { Err(Stop::Contradiction) } else { Ok(()) }
    }
}
