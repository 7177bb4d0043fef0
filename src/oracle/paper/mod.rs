//! The paper's Algorithms 1 to 5, one to a file, and a simulation that can stand in for the first.

mod binomial;
mod color;
mod find_representatives;
mod plan;
mod random_walks;
mod simulation;
mod spectral_distance;
mod spectral_dot_product;

pub(super) use plan::walks_needed;
pub(super) use random_walks::run;
pub use random_walks::{WalkEnds, random_walks};
pub(super) use spectral_dot_product::{Side, spectral_dot_product};

use std::cell::RefCell;
use std::collections::BTreeMap;

use self::find_representatives::find_representatives;
use self::plan::Plan;
use self::random_walks::{RealWalker, Walker};
use self::simulation::Simulation;
use self::spectral_distance::{Sketch, all_distances, median_dot_product, side_key};
use super::shape::Shape;
use super::{Answer, Built, OracleOptions, Parameters};
use crate::error::Result;
use crate::filter::Filter;
use crate::graph::{Graph, Vertex};
use crate::progress::Progress;
use crate::walk::{PlainWalks, Start};

const MAX_REMEMBERED: usize = 4096;

pub(super) struct Paper {
    plan: Plan,
    simulation: Option<Simulation>,
    /// The first k representatives, which are those that `Color` compares with.
    sketches: Vec<Sketch>,
    /// Answers already given, which spare the check most of its cost on a small graph. Queries with real walks
    /// do not use them, so that each reports its true cost.
    remembered: RefCell<BTreeMap<Vertex, Answer>>,
}

impl Paper {
    pub(super) fn plan(shape: Shape, options: &OracleOptions, seed: u64) -> Result<Parameters> {
        Ok(Plan::new(shape, options, seed)?.parameters)
    }

    pub(super) fn build(
        graph: &impl Graph,
        shape: Shape,
        options: &OracleOptions,
        seed: u64,
        progress: Progress,
    ) -> Result<(Self, Built)> {
        let plan = Plan::new(shape, options, seed)?;
        plan.check_build()?;
        // Copying is about one pass over the edges, and each sample vertex takes some more.
        let copying = f64::from(plan.parameters.simulate) / f64::from(plan.parameters.sample_size);
        let simulation = (plan.parameters.simulate)
            .then(|| Simulation::new(graph, &plan, progress.part(0.0, copying)))
            .transpose()?;
        let mut paper = Self { plan, simulation, sketches: Vec::new(), remembered: RefCell::default() };
        let (similarity, found) = paper.walking(graph, |walker| {
            find_representatives(walker, &paper.plan, progress.part(copying, 1.0))
        })?;
        let (representatives, sketches) = found.into_iter().unzip();
        paper.sketches = sketches;
        paper.sketches.truncate(options.k as usize);
        let parameters = paper.parameters().clone();
        Ok((paper, Built { parameters, representatives, similarity }))
    }

    /// Hands `work` this oracle's kind of walks.
    fn walking<T>(&self, graph: &impl Graph, work: impl FnOnce(&mut dyn Walker) -> Result<T>) -> Result<T> {
        if let Some(mut simulation) = self.simulation.as_ref() {
            return work(&mut simulation);
        }
        work(&mut RealWalker { graph })
    }

    fn parameters(&self) -> &Parameters {
        &self.plan.parameters
    }

    pub(super) fn simulated_probes(&self) -> f64 {
        self.simulation.as_ref().map_or(0.0, Simulation::probes)
    }

    pub(super) fn answer(&self, graph: &impl Graph, vertex: Vertex) -> Result<Answer> {
        if let Some(simulation) = &self.simulation
            && let Some(answer) = self.recall(vertex)
        {
            simulation.stand_for(vertex, self.parameters().query_probes);
            return Ok(answer);
        }
        let sketch = self.sketch(graph, vertex, self.plan.parameters.query_walks)?;
        let answer = color::color(&self.plan, &sketch, &self.sketches);
        let mut remembered = self.remembered.borrow_mut();
        if remembered.len() < MAX_REMEMBERED {
            remembered.insert(vertex, answer.clone());
        }
        Ok(answer)
    }

    pub(super) fn recall(&self, vertex: Vertex) -> Option<Answer> {
        self.remembered.borrow().get(&vertex).cloned()
    }

    pub(super) fn dot_product(&self, graph: &impl Graph, u: Vertex, v: Vertex) -> Result<f64> {
        let sketch = |vertex| self.sketch(graph, vertex, self.plan.parameters.walks);
        Ok(median_dot_product(&self.plan, &sketch(u)?, &sketch(v)?))
    }

    pub(super) fn distances(
        &self,
        graph: &impl Graph,
        vertices: &[Vertex],
        progress: Progress,
    ) -> Result<Vec<f64>> {
        self.plan.check_distances(vertices.len() as f64)?;
        self.walking(graph, |walker| Ok(all_distances(walker, &self.plan, vertices, progress)?.1))
    }

    fn sketch(&self, graph: &impl Graph, vertex: Vertex, r: u64) -> Result<Sketch> {
        self.walking(graph, |walker| Sketch::new(walker, &self.plan, vertex, r, Progress::SILENT))
    }

    pub(super) fn filter(&self) -> &Filter {
        &self.plan.filter
    }

    /// The walks that `start` takes as one `argument` in the first repetition.
    pub(super) fn walks(&self, start: Start, length: u32, argument: u64) -> PlainWalks {
        PlainWalks { start, length, key: side_key(&self.plan, start.vertex, 0, argument).with(length.into()) }
    }
}
