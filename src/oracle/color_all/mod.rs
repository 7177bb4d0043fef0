//! Colors every vertex from O(n) probes, whatever the degree. This is not in the paper.
//!
//! A vertex takes the color that is rarest among its neighbors, once that trails every other by a *margin* of votes.
//! So a few of the oracle's answers, the *premises*, set off a chain reaction. The margin grows with the share of
//! conflicts that is met on the way, so that neither a wrong answer nor an edge inside a class miscolors a vertex.

mod budget;
mod conflicts;
mod lists;
mod look;
mod premises;
mod result;
mod run;
mod settle;
mod spread;
mod swaps;
mod votes;

pub use result::{ColoringTrace, FullColoring, Milestone, Outcome, UNDECIDED};

use self::budget::Budget;
use self::premises::Premises;
use self::run::Run;
use super::Oracle;
use crate::error::{Error, Result};
use crate::graph::Graph;
use crate::limits::{check_memory, reserve};
use crate::progress::Progress;

/// Beside a byte for the votes of each color: 2 for the state, 4 for the order, 2 for a queue, and 1 for the result.
const BYTES_PER_VERTEX: u32 = 9;

/// Why a run ended early.
enum Stop {
    /// Too many edges have one color at both ends.
    Conflicts,
    /// The oracle found fewer than k colors.
    MissingColor,
    /// The budget is spent, or cannot pay for the premises that this degree needs.
    TooSparse,
    /// The budget is spent, on premises that should have been enough at this degree.
    Stalled,
    Error(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

type Step<T = ()> = std::result::Result<T, Stop>;

impl<G: Graph> Oracle<G> {
    /// Colors every vertex, with the names that [`color`](Self::color) uses. At k = 3 this takes about 7n probes
    /// beside those of a few answers, and more where edges lie inside the classes. It is an addition to the paper.
    ///
    /// Each vertex gets the color that is rarest among the neighbors that were read. Most edges are not read, so the
    /// result is not proved proper: [`conflicts`](crate::conflicts) counts on the whole graph, and `certify` gives a
    /// bound. Where a graph has several colorings, it need not be the planted one: see [`FullColoring::ambiguous`].
    /// [`FullColoring::outcome`] tells when it gave up.
    ///
    /// It needs k + 9 bytes a vertex, and refuses at once to take more than 2 GB.
    ///
    /// ```
    /// use planted_coloring::{Instance, InstanceOptions, Oracle, OracleOptions, Outcome, Progress, conflicts};
    ///
    /// let graph = Instance::generate(&InstanceOptions::new(10_000, 300, 3).seed(1), Progress::SILENT)?;
    /// let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
    /// let all = oracle.color_all(Progress::SILENT)?;
    ///
    /// assert_eq!(all.outcome, Outcome::Colored);
    /// assert_eq!(conflicts(graph.stored().unwrap(), &all.colors)?, 0);
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    pub fn color_all(&self, progress: Progress) -> Result<FullColoring> {
        Ok(self.trace_color_all(progress)?.0)
    }

    /// [`color_all`](Self::color_all), with the order in which the vertices became known.
    pub fn trace_color_all(&self, progress: Progress) -> Result<(FullColoring, ColoringTrace)> {
        let (n, k) = (self.graph.vertex_count(), self.parameters().k);
        check_memory(n as f64 * f64::from(k + BYTES_PER_VERTEX), || {
            format!("coloring all of n = {n} vertices")
        })?;

        let budget = Budget::new(&self.graph, self.shape, progress);
        let mut premises = Premises::new(self, &budget);
        let mut run = Run::new(self, &budget)?;
        let stop = match run.color(&mut premises) {
            Ok(()) => None,
            Err(Stop::Error(error)) => return Err(error),
            Err(_) if self.parameters().too_sparse => Some(Stop::TooSparse),
            Err(stop) => Some(stop),
        };
        let result = run.finish(stop, premises.answers())?;
        progress.report(1.0)?;
        Ok(result)
    }
}

/// `Vec::push`, or an error where memory runs out.
#[inline]
fn push<T>(items: &mut Vec<T>, item: T) -> Result<()> {
    if items.len() == items.capacity() {
        reserve(items, items.len() / 2 + 16)?;
    }
    items.push(item);
    Ok(())
}
