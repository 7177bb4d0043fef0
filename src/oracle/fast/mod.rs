//! The default method. It estimates what the paper does, from far shorter walks and far fewer probes.
//!
//! Only products between different vertices are measured, which halves the walk length. The sample is
//! clustered as a whole, each group's endpoints are pooled, and a query goes to the nearest center.
//! `docs/fast.md` has the formulas.
//!
//! Each constant says whether it is derived, a limit, or fitted. Fitted ones were halved and doubled on the graphs
//! of the benchmark's part `tuning`, which repeats that measurement.

mod attempts;
mod build;
mod copies;
mod factor;
mod frame;
mod noise;
mod plan;
mod planner;
mod profiles;
mod query;
mod sample;
mod split;
mod strays;

use self::build::{Build, build};
use self::frame::dot;
use self::plan::Plan;
use self::planner::Planner;
use self::query::Locator;
use super::shape::Shape;
use super::similarity::{Similarity, pairwise};
use super::{Answer, Built, OracleOptions, Parameters};
use crate::cluster::squared_distance;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::progress::Progress;
use crate::random::Key;
use crate::walk::{Fan, Start, Tree};

pub(super) struct Fast {
    shape: Shape,
    plan: Plan,
    fan: Fan,
    key: Key,
    locator: Locator,
    /// A member's own walks are in the pool, so it is placed by its collisions with the others instead.
    /// Ascending by vertex.
    members: Vec<(Start, Vec<f64>)>,
    pub(super) split_is_clear: bool,
    pub(super) separation: f64,
}

impl Fast {
    pub(super) fn plan(shape: Shape, options: &OracleOptions, seed: u64) -> Parameters {
        let planner = Planner::new(shape, options);
        planner.parameters(&planner.first(), seed)
    }

    pub(super) fn build(
        graph: &impl Graph,
        shape: Shape,
        options: &OracleOptions,
        seed: u64,
        progress: Progress,
    ) -> Result<(Self, Built)> {
        let planner = Planner::new(shape, options);
        let Build { plan, attempts, starts, walks, split, locator } =
            build(graph, planner, Key::new(seed, "fast sample"), progress)?;
        let embedded: Vec<Vec<f64>> = starts
            .iter()
            .zip(&split.points)
            .map(|(&start, point)| embed(shape, start, point.clone()))
            .collect();
        let built = Built {
            parameters: Parameters {
                sample_size: starts.len() as u32,
                // A walk into a dead end is lost, so on a very sparse graph the mean may round to none.
                walks: ((walks / starts.len().max(1) as f64).round() as u64).max(1),
                attempts,
                ..planner.parameters(&plan, seed)
            },
            representatives: split.representatives().map(|member| starts[member].vertex).collect(),
            similarity: Similarity {
                sample: starts.iter().map(|start| start.vertex).collect(),
                distances: pairwise(&embedded, |u, v| squared_distance(u, v)),
                threshold: shape.unit(),
                groups: split.groups.iter().map(|&group| group.into()).collect(),
            },
        };
        let split_is_clear = split.is_clear(options.k as usize);
        let mut members: Vec<_> = starts.into_iter().zip(split.points).collect();
        members.sort_unstable_by_key(|(start, _)| start.vertex);
        let fast = Self {
            shape,
            plan,
            fan: planner.fan(plan.query_least, plan.query_length),
            key: Key::new(seed, "fast queries"),
            split_is_clear,
            separation: split.separation,
            members,
            locator,
        };
        Ok((fast, built))
    }

    pub(super) fn answer(&self, graph: &impl Graph, vertex: Vertex) -> Result<Answer> {
        let (start, point) = self.locate(graph, vertex, self.plan.query_least)?;
        let mut answer = self.locator.nearest(&point);
        answer.distances.iter_mut().for_each(|distance| *distance /= self.shape.n);
        if start.degree == 0 {
            answer.margin = 0.0;
        }
        Ok(answer)
    }

    pub(super) fn dot_product(&self, graph: &impl Graph, u: Vertex, v: Vertex) -> Result<f64> {
        Ok(dot(&self.embedding(graph, u)?, &self.embedding(graph, v)?))
    }

    pub(super) fn distances(
        &self,
        graph: &impl Graph,
        vertices: &[Vertex],
        progress: Progress,
    ) -> Result<Vec<f64>> {
        let embedded = vertices.iter().enumerate().map(|(index, &vertex)| {
            progress.report(index as f64 / vertices.len() as f64)?;
            self.embedding(graph, vertex)
        });
        Ok(pairwise(&embedded.collect::<Result<Vec<_>>>()?, |u, v| squared_distance(u, v)))
    }

    /// The walks of a query from `start`, one at a time. Each `argument` has its own.
    pub(super) fn walks(&self, start: Start, length: u32, argument: u64) -> Tree {
        Tree { start, length, fan: Fan::SINGLE, key: self.key.with(start.vertex).with(argument) }
    }

    /// f_v. A distance needs more precision than a color, so this never stops early.
    fn embedding(&self, graph: &impl Graph, vertex: Vertex) -> Result<Vec<f64>> {
        let (start, point) = self.locate(graph, vertex, self.plan.query_most)?;
        Ok(embed(self.shape, start, point))
    }

    fn locate(&self, graph: &impl Graph, vertex: Vertex, least: f64) -> Result<(Start, Vec<f64>)> {
        if let Ok(index) = self.members.binary_search_by_key(&vertex, |(start, _)| start.vertex) {
            return Ok(self.members[index].clone());
        }
        let start = Start::new(graph, vertex)?;
        let tree = Tree { fan: self.fan, ..self.walks(start, self.plan.query_length, 0) };
        Ok((
            start,
            self.locator.locate(graph, tree, least.ceil() as u64, self.plan.query_most.ceil() as u64)?,
        ))
    }
}

/// From φ(v) to f_v.
fn embed(shape: Shape, start: Start, mut point: Vec<f64>) -> Vec<f64> {
    let scale = f64::sqrt(f64::from(start.degree) / (shape.n * shape.degree));
    point.iter_mut().for_each(|coordinate| *coordinate *= scale);
    point
}
