//! The coloring oracle. It sees a graph only through [`Graph`], and counts every query.

mod answer;
mod certify;
mod check;
mod color_all;
mod fast;
pub(crate) mod options;
mod paper;
mod shape;
mod similarity;
pub(crate) mod trace;

pub use answer::Answer;
pub use check::{Cause, Check, Verdict};
pub use color_all::{ColoringTrace, FullColoring, Milestone, Outcome, UNDECIDED};
pub use options::{Method, OracleOptions, Parameters};
pub use paper::{WalkEnds, random_walks};
pub use similarity::Similarity;
pub use trace::{CollisionStage, CollisionTrace};

use std::fmt;

use self::fast::Fast;
use self::paper::Paper;
use self::shape::Shape;
use crate::error::{Result, check_range};
use crate::graph::{Counted, Graph, Probes, Vertex, check_vertex};
use crate::progress::Progress;
use crate::random::fresh_seed;

/// Answers "what color is this vertex?" from random walks, without reading the graph.
///
/// An answer depends on the graph, the options and the seed alone: not on earlier queries, and not on
/// the platform. A later release may plan differently. Colors are right only up to a permutation, and
/// only on graphs close to the model; [`certify`](Self::certify) bounds how many are wrong.
///
/// ```
/// use planted_coloring::{Instance, InstanceOptions, Oracle, OracleOptions, Progress, Verdict};
///
/// let graph = Instance::generate(&InstanceOptions::new(10_000, 96, 3).seed(1), Progress::SILENT)?;
/// let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
/// assert!(oracle.color(42)? < 3);
/// assert_eq!(oracle.check(Progress::SILENT)?.verdict, Verdict::Recovered);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub struct Oracle<G> {
    graph: Counted<G>,
    shape: Shape,
    estimator: Estimator,
    built: Built,
}

impl<G> fmt::Debug for Oracle<G> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        (formatter.debug_struct("Oracle"))
            .field("parameters", &self.built.parameters)
            .field("representatives", &self.built.representatives)
            .finish_non_exhaustive()
    }
}

enum Estimator {
    Fast(Fast),
    Paper(Paper),
}

/// What either method's preprocessing has to show.
struct Built {
    parameters: Parameters,
    representatives: Vec<Vertex>,
    similarity: Similarity,
}

impl<G: Graph> Oracle<G> {
    /// Samples vertices and finds the colors among them. Pass `&graph` to keep using the graph.
    ///
    /// A plan of more than 3·10⁹ probes or 2 GB is refused before the first probe.
    pub fn build(graph: G, options: &OracleOptions, progress: Progress) -> Result<Self> {
        let graph = Counted::new(graph);
        let (shape, seed) = accept(&graph, options)?;
        let (estimator, built) = match options.method {
            Method::Fast => Fast::build(&graph, shape, options, seed, progress)
                .map(|(fast, built)| (Estimator::Fast(fast), built))?,
            Method::Paper => Paper::build(&graph, shape, options, seed, progress)
                .map(|(paper, built)| (Estimator::Paper(paper), built))?,
        };
        progress.report(1.0)?;
        Ok(Self { graph, shape, estimator, built })
    }

    /// What [`build`](Self::build) would start with, even if it would refuse that as too large. Takes no probe.
    pub fn plan(graph: G, options: &OracleOptions) -> Result<Parameters> {
        let (shape, seed) = accept(&graph, options)?;
        match options.method {
            Method::Fast => Ok(Fast::plan(shape, options, seed)),
            Method::Paper => Paper::plan(shape, options, seed),
        }
    }

    /// The color of `vertex`, below k.
    pub fn color(&self, vertex: Vertex) -> Result<u8> {
        Ok(self.explain(vertex)?.color)
    }

    /// The color of `vertex`, with the distances behind it and its cost.
    pub fn explain(&self, vertex: Vertex) -> Result<Answer> {
        self.check_vertices(&[vertex])?;
        let before = self.probes();
        let answer = match &self.estimator {
            Estimator::Fast(fast) => fast.answer(&self.graph, vertex)?,
            Estimator::Paper(paper) => paper.answer(&self.graph, vertex)?,
        };
        Ok(Answer { probes: self.probes() - before, ..answer })
    }

    /// An estimate of ⟨f_u, f_v⟩: about (k − 1)/n within a class, and −1/n between two.
    pub fn dot_product(&self, u: Vertex, v: Vertex) -> Result<f64> {
        self.check_vertices(&[u, v])?;
        match &self.estimator {
            Estimator::Fast(fast) => fast.dot_product(&self.graph, u, v),
            Estimator::Paper(paper) => paper.dot_product(&self.graph, u, v),
        }
    }

    /// An estimate of ‖f_u − f_v‖²: about 0 within a class, and 2k/n between two.
    pub fn distance(&self, u: Vertex, v: Vertex) -> Result<f64> {
        Ok(self.distances(&[u, v], Progress::SILENT)?[1])
    }

    /// The distances between up to 2,048 `vertices`, row by row. Each vertex walks only once.
    pub fn distances(&self, vertices: &[Vertex], progress: Progress) -> Result<Vec<f64>> {
        check_range("vertices.length", vertices.len(), 0, 2048)?;
        self.check_vertices(vertices)?;
        let distances = match &self.estimator {
            Estimator::Fast(fast) => fast.distances(&self.graph, vertices, progress)?,
            Estimator::Paper(paper) => paper.distances(&self.graph, vertices, progress)?,
        };
        progress.report(1.0)?;
        Ok(distances)
    }

    /// One vertex for each color found. `Paper` may find more or fewer than k, and colors by the first k.
    pub fn representatives(&self) -> &[Vertex] {
        &self.built.representatives
    }

    /// The sample in which the representatives were found.
    pub fn similarity(&self) -> &Similarity {
        &self.built.similarity
    }

    /// What the oracle runs with.
    pub fn parameters(&self) -> &Parameters {
        &self.built.parameters
    }

    /// Every query to the graph so far, those of the build, checks and traces included.
    pub fn probes(&self) -> Probes {
        self.graph.probes()
    }

    /// The probes that all simulated walks so far stand for. They are not among [`probes`](Self::probes).
    pub fn simulated_probes(&self) -> f64 {
        match &self.estimator {
            Estimator::Fast(_) => 0.0,
            Estimator::Paper(paper) => paper.simulated_probes(),
        }
    }

    fn check_vertices(&self, vertices: &[Vertex]) -> Result<()> {
        vertices.iter().try_for_each(|&vertex| check_vertex(vertex, self.graph.vertex_count()))
    }
}

fn accept(graph: &impl Graph, options: &OracleOptions) -> Result<(Shape, u64)> {
    let shape = Shape::new(graph, options)?;
    options.validate()?;
    Ok((shape, options.seed.map_or_else(fresh_seed, Ok)?))
}
