//! The paper's Algorithms 1 to 5, one to a file.

mod color;
mod find_representatives;
mod plan;
mod random_walks;
mod spectral_distance;
mod spectral_dot_product;

pub(super) use plan::walks_needed;
pub(super) use spectral_dot_product::{Side, spectral_dot_product};

use std::cell::RefCell;
use std::collections::BTreeMap;

use self::find_representatives::find_representatives;
use self::plan::Plan;
use self::spectral_distance::{Sketch, all_distances, median_dot_product, side_key};
use super::shape::Shape;
use super::{Answer, Built, OracleOptions, Parameters};
use crate::error::Result;
use crate::filter::Filter;
use crate::graph::{Graph, Vertex};
use crate::progress::Progress;
use crate::walk::{KnownDegrees, PlainWalks, Start};

const MAX_REMEMBERED: usize = 4096;

pub(super) struct Paper {
    shape: Shape,
    plan: Plan,
    /// The first k representatives, which are those that `Color` compares with.
    sketches: Vec<Sketch>,
    /// Answers already given, which spare the check most of its cost on a small graph. Queries do not
    /// use them, so that each reports its true cost.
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
        plan.check_cost(shape, plan.parameters.sample_size.into(), plan.parameters.walks)?;
        plan.check_cost(shape, 1.0, plan.parameters.query_walks)?;
        let (similarity, found) = find_representatives(graph, &plan, progress)?;
        let (representatives, mut sketches): (Vec<_>, Vec<_>) = found.into_iter().unzip();
        sketches.truncate(options.k as usize);
        let parameters = plan.parameters.clone();
        let paper = Self { shape, plan, sketches, remembered: RefCell::default() };
        Ok((paper, Built { parameters, representatives, similarity }))
    }

    pub(super) fn answer(&self, graph: &impl Graph, vertex: Vertex) -> Result<Answer> {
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
        self.plan.check_cost(self.shape, vertices.len() as f64, self.plan.parameters.walks)?;
        Ok(all_distances(graph, &self.plan, vertices, progress)?.1)
    }

    fn sketch(&self, graph: &impl Graph, vertex: Vertex, r: u64) -> Result<Sketch> {
        Sketch::new(graph, &self.plan, vertex, r, &mut KnownDegrees::forgetful(), Progress::SILENT)
    }

    pub(super) fn filter(&self) -> &Filter {
        &self.plan.filter
    }

    /// The walks that `start` takes as one `argument` in the first repetition.
    pub(super) fn walks(&self, start: Start, length: u32, argument: u64) -> PlainWalks {
        PlainWalks { start, length, key: side_key(&self.plan, start.vertex, 0, argument).with(length.into()) }
    }
}
