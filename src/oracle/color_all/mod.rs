//! Colors every vertex from O(n) probes, whatever the degree. This is not in the paper.
//!
//! A proper coloring is rigid: a vertex whose neighbors show k − 1 colors has the remaining one. So a few
//! of the oracle's answers, taken as *premises*, set off a chain reaction. Every later color is deduced, and is
//! right if the premises are. Most wrong premises soon leave some vertex with no color, and all is begun anew.

mod attempt;
mod budget;
mod free_colors;
mod lists;
mod premises;
mod result;
#[cfg(test)]
mod sensitivity;
mod swaps;

pub use result::{ColoringTrace, FullColoring, Milestone, Outcome, UNDECIDED};

use self::attempt::Attempt;
use self::budget::Budget;
use self::free_colors::ColorSet;
use self::premises::Premises;
use super::Oracle;
use crate::error::{Error, Result};
use crate::graph::Graph;
use crate::limits::check_memory;
use crate::progress::Progress;

/// A documented limit. With 4, a hasty oracle is given up in a quarter of the runs rather than one in thirty.
const MAX_ATTEMPTS: u32 = 8;

/// Why an attempt ended early.
enum Stop {
    /// Some vertex was left with no color. Other premises may do better.
    Contradiction,
    /// The oracle's answers disagree with the edges so often that no attempt can succeed.
    Unreliable,
    /// The budget is spent, or cannot pay for the premises that this degree needs.
    OverBudget,
    Error(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

type Step<T = ()> = std::result::Result<T, Stop>;

impl<G: Graph> Oracle<G> {
    /// Colors every vertex, with the names that [`color`](Self::color) uses. At k = 3 this takes about 4n
    /// probes and n/d′² answers, where d′ is the mean degree. It is an addition to the paper.
    ///
    /// Colors are deduced from a few answers. The result is *a* proper coloring: where the graph has several,
    /// it need not be the planted one. See [`FullColoring::ambiguous`], and `certify` for a bound.
    /// Where it finds none it gives up, as [`FullColoring::outcome`] tells: after 8 attempts, or once it has
    /// spent 16k(k − 1)n probes beyond those of its first 32k answers without reaching half the vertices.
    ///
    /// It needs 6 bytes a vertex, or 13 beyond 8 colors, and refuses at once to take more than 2 GB.
    ///
    /// ```
    /// use planted_coloring::{Instance, InstanceOptions, Oracle, OracleOptions, Outcome, Progress};
    ///
    /// let graph = Instance::generate(&InstanceOptions::new(10_000, 300, 3).seed(1), Progress::SILENT)?;
    /// let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
    /// let all = oracle.color_all(Progress::SILENT)?;
    ///
    /// assert_eq!(all.outcome, Outcome::Colored);
    /// let mut edges = graph.stored().unwrap().edges();
    /// assert!(edges.all(|(u, v)| all.colors[u as usize] != all.colors[v as usize]));
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    pub fn color_all(&self, progress: Progress) -> Result<FullColoring> {
        Ok(self.trace_color_all(progress)?.0)
    }

    /// [`color_all`](Self::color_all), with the order in which the vertices became known.
    pub fn trace_color_all(&self, progress: Progress) -> Result<(FullColoring, ColoringTrace)> {
        if self.parameters().k <= u8::BITS {
            self.color_all_with::<u8>(progress)
        } else {
            self.color_all_with::<u64>(progress)
        }
    }

    fn color_all_with<S: ColorSet>(&self, progress: Progress) -> Result<(FullColoring, ColoringTrace)> {
        let n = self.graph.vertex_count();
        let bytes_per_vertex = size_of::<S>() + size_of::<u32>() + size_of::<u8>();
        check_memory(n as f64 * bytes_per_vertex as f64, || format!("coloring all of n = {n} vertices"))?;

        let budget = Budget::new(&self.graph, self.shape, progress);
        let mut premises = Premises::new(self, &budget);
        let mut attempt = Attempt::<G, S>::new(self, &budget)?;
        let mut attempts = 1;
        let outcome = loop {
            match attempt.run(&mut premises) {
                Ok(()) => break Outcome::Colored,
                Err(Stop::Error(error)) => return Err(error),
                Err(Stop::Contradiction) if attempts < MAX_ATTEMPTS => attempts += 1,
                Err(Stop::OverBudget) if attempts == 1 => break Outcome::TooSparse,
                Err(_) if self.parameters().too_sparse => break Outcome::TooSparse,
                Err(_) => break Outcome::Contradicted,
            }
        };
        let (colors, ambiguous, trace) = attempt.finish(outcome)?;
        let coloring = FullColoring {
            undecided: colors.iter().filter(|&&color| color == UNDECIDED).count() as u64,
            colors,
            ambiguous,
            outcome,
            reason: String::new(),
            answers: premises.answers(),
            attempts,
            probes: budget.spent(),
        };
        progress.report(1.0)?;
        Ok((coloring.explained(self.shape), trace))
    }
}
