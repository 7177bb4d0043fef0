//! The oracle's answers from which the spread starts.
//!
//! They are taken along a random walk. Two vertices in a row must then differ in color, which exposes
//! many wrong answers before they can spread, and a useless oracle within a few dozen.

use libm::{pow, sqrt};

use super::meter::Meter;
use super::{Step, Stop};
use crate::graph::{Graph, Vertex};
use crate::oracle::Oracle;
use crate::oracle::shape::Shape;
use crate::random::{Key, Stream};

/// An answer nearer than this to a rival color is passed over. Where few are so clear, as with many
/// colors, the bar sinks until about a third pass.
const CLEAR_MARGIN: f64 = 0.4;
/// For each color, this many answers are outside the budget, as one of `Paper`'s may cost more than n.
const FREE_ANSWERS: u64 = 32;
/// After this many clashes in one attempt, too many wrong answers must have gone unnoticed.
const MOST_CLASHES: u32 = 12;
/// The walk starts anew this often, so that a small component cannot hold it.
const WALK_LENGTH: u64 = 32;

#[derive(Clone, Copy)]
pub(super) struct Spark {
    pub(super) vertex: Vertex,
    pub(super) color: u8,
}

pub(super) struct Sparks<'a, G> {
    oracle: &'a Oracle<G>,
    meter: &'a Meter<'a, G>,
    stream: Stream,
    /// The latest clear answer, which waits for a neighbor's to confirm it.
    held: Option<Spark>,
    least_margin: f64,
    answers: u64,
    answer_probes: u64,
    given: u64,
    clashes: u32,
}

/// About how many sparks it takes before each known vertex makes more than one other known. It errs low.
///
/// With r = k − 1, s known vertices that mark their lists make about n(sd′/rn)ʳ more known.
fn critical_count(Shape { n, k, degree, .. }: Shape) -> f64 {
    if k > 2.0 { (k - 2.0) * n * pow(degree, -(k - 1.0) / (k - 2.0)) } else { 0.0 }
}

/// The most neighbors that a spark marks. More would not be needed, and would have to be audited.
pub(super) fn reach(shape: Shape) -> u32 {
    sqrt(shape.n).max(critical_count(shape) * shape.degree / shape.k).ceil() as u32
}

impl<'a, G: Graph> Sparks<'a, G> {
    pub(super) fn new(oracle: &'a Oracle<G>, meter: &'a Meter<'a, G>) -> Self {
        let stream = Key::new(oracle.parameters().seed, "sparks").stream();
        Self {
            oracle,
            meter,
            stream,
            held: None,
            least_margin: CLEAR_MARGIN,
            answers: 0,
            answer_probes: 0,
            given: 0,
            clashes: 0,
        }
    }

    pub(super) fn answers(&self) -> u64 {
        self.answers
    }

    pub(super) fn begin_attempt(&mut self) -> Step {
        (self.held, self.clashes) = (None, 0);
        let names_every_color = self.oracle.representatives().len() >= self.oracle.parameters().k as usize;
        if names_every_color { Ok(()) } else { Err(Stop::Unreliable) }
    }

    /// The next spark, for an attempt that has `lit` so far.
    pub(super) fn next(&mut self, lit: usize) -> Step<Spark> {
        loop {
            self.check_budget(lit)?;
            let Some(answer) = self.ask()? else { continue };
            match self.held.replace(answer) {
                Some(held) if held.color == answer.color => {
                    (self.held, self.clashes) = (None, self.clashes + 1);
                    if self.clashes == MOST_CLASHES {
                        return Err(Stop::Unreliable);
                    }
                }
                Some(held) => {
                    self.given += 1;
                    return Ok(held);
                }
                None => {}
            }
        }
    }

    fn free_answers(&self) -> u64 {
        FREE_ANSWERS * u64::from(self.oracle.parameters().k)
    }

    /// Stops as soon as the sparks that are still missing would break the budget, at their price so far.
    fn check_budget(&self, lit: usize) -> Step {
        if self.answers < self.free_answers() {
            return Ok(());
        }
        let missing = (critical_count(self.oracle.shape) - lit as f64).max(1.0);
        // An answer may take no probe at all, and the search must end even so.
        let price = self.answer_probes.max(self.answers) as f64 / self.given.max(1) as f64;
        self.meter.afford((missing * price) as u64 + self.answers)
    }

    /// Asks about the next vertex of the walk, and returns the answer if it is clear.
    fn ask(&mut self) -> Step<Option<Spark>> {
        let graph = &self.oracle.graph;
        if self.answers.is_multiple_of(WALK_LENGTH) {
            self.held = None;
        }
        let degree = self.held.map_or(Ok(0), |held| graph.degree(held.vertex))?;
        let vertex = match self.held.filter(|_| degree > 0) {
            Some(held) => graph.neighbor(held.vertex, self.stream.below(degree))?,
            None => {
                self.held = None;
                self.stream.below_wide(graph.vertex_count())
            }
        };
        let answer = self.oracle.explain(vertex)?;
        if self.answers < self.free_answers() {
            self.meter.waive(answer.probes.neighbor);
        }
        self.answers += 1;
        self.answer_probes += answer.probes.neighbor;
        self.meter.tick()?;
        let is_clear = answer.margin >= self.least_margin;
        self.least_margin = (self.least_margin * if is_clear { 1.1 } else { 0.95 }).min(CLEAR_MARGIN);
        Ok(is_clear.then_some(Spark { vertex, color: answer.color }))
    }
}
