//! One attempt to color every vertex, stage by stage.

use super::board::{Board, ColorSet};
use super::lists::{Lists, WHOLE};
use super::meter::Meter;
use super::sparks::{Spark, Sparks, reach};
use super::{ColoringTrace, Milestone, Outcome, Step, Stop};
use crate::error::Result;
use crate::graph::Graph;
use crate::oracle::Oracle;
use crate::random::Key;

/// With fewer sparks of each color, one wrong answer could rename two classes without any contradiction.
const SPARKS_PER_COLOR: u32 = 2;
/// The vertices that look at a neighbor side by side, so that their waits for memory overlap.
const ABREAST: usize = 256;
/// After this many looks for each other color, a vertex is left to read its list in order.
const PATIENCE: u32 = 24;
/// The edges that are checked at each vertex that a spark has marked.
const AUDITED_EDGES: u64 = 8;
/// 2⁶⁴ over the golden ratio. Its multiples spread a vertex's draws evenly over the list.
const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

pub(super) struct Attempt<'a, G, S> {
    meter: &'a Meter<'a, G>,
    lists: Lists<'a, G>,
    board: Board<S>,
    n: u64,
    k: u32,
    reach: u32,
    key: Key,
    /// How many of the known vertices have marked their neighbors, or need not.
    passed_on: usize,
    ambiguous: u64,
    trace: ColoringTrace,
}

impl<'a, G: Graph, S: ColorSet> Attempt<'a, G, S> {
    pub(super) fn new(oracle: &Oracle<G>, meter: &'a Meter<'a, G>) -> Result<Self> {
        let (n, k) = (oracle.graph.vertex_count(), oracle.parameters().k);
        Ok(Self {
            meter,
            lists: Lists::new(meter),
            board: Board::new(n as usize, k)?,
            n,
            k,
            reach: reach(oracle.shape),
            key: Key::new(oracle.parameters().seed, "looks"),
            passed_on: 0,
            ambiguous: 0,
            trace: ColoringTrace::default(),
        })
    }

    pub(super) fn run(&mut self, sparks: &mut Sparks<G>) -> Step {
        self.board.clear();
        (self.key, self.passed_on, self.trace) = (self.key.with(0), 0, ColoringTrace::default());
        let spread = self.spread(sparks);
        self.trace.spread = self.known() as u64;
        spread?;
        self.look()?;
        self.read_the_rest()?;
        self.audit()?;
        self.check_all_edges_if_cheap()?;
        self.ambiguous = self.unforced_sparks()? + self.choose()?;
        Ok(())
    }

    /// The colors, the number of ambiguous vertices, and the trace.
    pub(super) fn finish(mut self, outcome: Outcome) -> Result<(Vec<u8>, u64, ColoringTrace)> {
        let is_trusted = outcome == Outcome::Colored;
        self.trace.milestones.push(self.milestone());
        let colors = self.board.coloring(is_trusted)?;
        Ok((colors, self.ambiguous, ColoringTrace { order: self.board.into_order(), ..self.trace }))
    }

    /// Known vertices mark their neighbors, and a spark is lit whenever none is waiting to. Past half
    /// the vertices most marks would be wasted, and looking is cheaper.
    fn spread(&mut self, sparks: &mut Sparks<G>) -> Step {
        sparks.begin_attempt()?;
        let mut counts = vec![0; self.k as usize];
        while counts.iter().any(|&count| count < SPARKS_PER_COLOR) {
            let spark = sparks.next(self.trace.sparks.len())?;
            counts[usize::from(spark.color)] += 1;
            self.light(spark)?;
        }
        let mut sparks_passed_on = 0;
        while 2 * (self.known() as u64) < self.n {
            let Some(&next) = self.board.known().get(self.passed_on) else {
                self.light(sparks.next(self.trace.sparks.len())?)?;
                continue;
            };
            let is_spark = self.trace.sparks.get(sparks_passed_on) == Some(&next);
            sparks_passed_on += usize::from(is_spark);
            self.pass_on(if is_spark { self.reach } else { WHOLE })?;
            self.check()?;
            self.meter.afford(0)?;
        }
        Ok(())
    }

    fn light(&mut self, Spark { vertex, color }: Spark) -> Step {
        if !self.board.is_known(vertex) {
            self.trace.sparks.push(vertex as u32);
        }
        self.board.rule_out(&[vertex], !(1 << color));
        self.check()
    }

    /// The first vertex that is waiting takes its color from up to `most` of its neighbors.
    fn pass_on(&mut self, most: u32) -> Step {
        let vertex = self.board.known()[self.passed_on].into();
        let color = self.board.color(vertex);
        self.passed_on += 1;
        self.lists.read(vertex, most, |neighbors| {
            self.board.rule_out(neighbors, color);
            Ok(true)
        })
    }

    /// Each vertex that is still unknown probes neighbors until they have shown the other colors.
    fn look(&mut self) -> Step {
        let (graph, patience) = (self.meter.graph, PATIENCE * (self.k - 1));
        let (mut vertices, mut draws, mut looks) = ([0; ABREAST], [0; ABREAST], [0; ABREAST]);
        let (mut len, mut next) = (0, 0);
        loop {
            while len < ABREAST && next < self.n {
                // A mark came along an edge, which spares the question whether there is one.
                let looks_around =
                    !self.board.is_known(next) && (self.board.is_marked(next) || graph.degree(next)? > 0);
                (vertices[len], draws[len], looks[len]) = (next, self.key.with(next).bits(), 0);
                (len, next) = (len + usize::from(looks_around), next + 1);
            }
            if len == 0 {
                return Ok(());
            }
            let mut seen = vertices;
            graph.step(&mut seen[..len], &draws[..len])?;
            for lane in 0..std::mem::take(&mut len) {
                let vertex = vertices[lane];
                self.board.rule_out(&[vertex], self.board.color(seen[lane]));
                (vertices[len], draws[len], looks[len]) =
                    (vertex, draws[lane].wrapping_add(GOLDEN), looks[lane] + 1);
                len += usize::from(!self.board.is_known(vertex) & (looks[len] < patience));
            }
            self.check()?;
            self.meter.tick()?;
        }
    }

    /// The few vertices that are left read their lists. One pass settles nearly all. Those that only a
    /// second pass settles mark their neighbors again, so that no third is needed.
    fn read_the_rest(&mut self) -> Step {
        for is_last_pass in [false, true] {
            self.passed_on = self.known();
            for vertex in 0..self.n {
                if self.known() as u64 == self.n {
                    break;
                }
                if self.board.is_known(vertex) {
                    continue;
                }
                self.lists.read(vertex, WHOLE, |neighbors| {
                    self.board.rule_out(&[vertex], self.board.colors_of(neighbors));
                    Ok(!self.board.is_known(vertex))
                })?;
                while is_last_pass && self.passed_on < self.known() {
                    self.pass_on(WHOLE)?;
                }
                self.check()?;
            }
        }
        Ok(())
    }

    /// A wrong spark that came late may have led to no contradiction yet. But it has forced a wrong color
    /// on some of the vertices that it marked, and their other edges show that.
    fn audit(&mut self) -> Step {
        let (graph, board) = (self.meter.graph, &self.board);
        let (mut ends, mut draws) = (Vec::new(), Vec::new());
        for &spark in &self.trace.sparks {
            self.lists.read(spark.into(), self.reach, |marked| {
                let mut clash = marked.iter().any(|&v| board.color(v) == board.color(spark.into()));
                for edge in 0..AUDITED_EDGES {
                    marked.clone_into(&mut ends);
                    draws.clear();
                    let draw = |&v| self.key.with(v).with(0).bits().wrapping_add(GOLDEN.wrapping_mul(edge));
                    draws.extend(marked.iter().map(draw));
                    graph.step(&mut ends, &draws)?;
                    clash |= marked.iter().zip(&ends).any(|(&u, &v)| board.color(u) & board.color(v) != 0);
                }
                if clash { Err(Stop::Contradiction) } else { Ok(true) }
            })?;
        }
        Ok(())
    }

    /// On a graph so small that the work has already cost more than reading it, no edge need go unseen.
    fn check_all_edges_if_cheap(&mut self) -> Step {
        if u128::from(self.meter.spent().neighbor) >= 2 * self.meter.graph.edge_count() {
            self.passed_on = 0;
            while self.passed_on < self.known() {
                self.pass_on(WHOLE)?;
            }
        }
        self.check()
    }

    /// The number of sparks whose neighbors would have allowed them another color.
    fn unforced_sparks(&mut self) -> Step<u64> {
        let mut count = 0;
        for &spark in &self.trace.sparks {
            let mut shown = self.board.color(spark.into());
            // A few neighbors nearly always tell.
            for most in [4 * self.k, WHOLE] {
                if shown.count_ones() < self.k {
                    self.lists.read(spark.into(), most, |neighbors| {
                        shown |= self.board.colors_of(neighbors);
                        Ok(shown.count_ones() < self.k)
                    })?;
                }
            }
            count += u64::from(shown.count_ones() < self.k);
        }
        Ok(count)
    }

    /// Each ambiguous vertex takes its first free color. One that the others' choices leave with none
    /// stays undecided, which casts no doubt on the forced colors. Returns how many got one.
    fn choose(&mut self) -> Step<u64> {
        let forced = self.known();
        self.passed_on = forced;
        for vertex in 0..self.n {
            if self.known() as u64 == self.n {
                break;
            }
            if !self.board.is_known(vertex) {
                let free = self.board.free(vertex);
                self.board.rule_out(&[vertex], free & (free - 1));
            }
            while self.passed_on < self.known() {
                self.pass_on(WHOLE)?;
            }
        }
        let chosen = &self.board.known()[forced..];
        Ok(chosen.iter().filter(|&&vertex| self.board.color(vertex.into()) != 0).count() as u64)
    }

    fn known(&self) -> usize {
        self.board.known().len()
    }

    fn milestone(&self) -> Milestone {
        Milestone { known: self.known() as u64, probes: self.meter.spent().neighbor }
    }

    /// Takes note of how far the attempt is, and ends it at a contradiction.
    fn check(&mut self) -> Step {
        self.meter.note_known(self.known());
        let last = self.trace.milestones.last().map_or(0, |milestone| milestone.known);
        if self.known() as u64 > last + (last / 16).min(self.n / 128) {
            self.trace.milestones.push(self.milestone());
        }
        if self.board.is_contradicted() { Err(Stop::Contradiction) } else { Ok(()) }
    }
}
