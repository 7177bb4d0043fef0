//! The oracle: what it recovers, what it estimates, and what it says when it cannot.

#[macro_use]
extern crate test_harness;
run_everywhere!();

mod certificate;
mod color_all;
mod community;
mod consistency;
mod estimates;
mod fringe;
mod grid;
mod nine_cells;
mod odd_inputs;
mod orders;
mod paper;
mod recovery;
mod scale;
mod structured;
mod swappable;
mod traces;
mod verdicts;

use std::ops::RangeInclusive;

use planted_coloring::{
    Graph, Host, Instance, InstanceOptions, Method, Oracle, OracleOptions, Planting, Progress, StoredGraph,
    Verdict, Vertex, accuracy,
};
use rand::SeedableRng;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::index;

const SILENT: Progress = Progress::SILENT;
const SEEDS: RangeInclusive<u64> = 1..=10;
const METHODS: [Method; 2] = [Method::Fast, Method::Paper];

/// A graph, and the coloring against which answers are scored.
struct Planted {
    graph: StoredGraph,
    colors: Vec<u8>,
}

impl Planted {
    fn new(options: InstanceOptions, seed: u64) -> Self {
        Self::of(&generate(options, seed))
    }

    fn of(instance: &Instance) -> Self {
        let color = |vertex| instance.planted_color(vertex).unwrap().unwrap();
        Self {
            graph: instance.stored().unwrap().clone(),
            colors: (0..instance.vertex_count()).map(color).collect(),
        }
    }

    fn accuracy_on(&self, oracle: &Oracle<impl Graph>, vertices: &[Vertex]) -> f64 {
        let score = |&vertex: &Vertex| (self.colors[vertex as usize], oracle.color(vertex).unwrap());
        let (truth, answers): (Vec<u8>, Vec<u8>) = vertices.iter().map(score).unzip();
        accuracy(&truth, &answers).unwrap().share
    }
}

fn generate(options: InstanceOptions, seed: u64) -> Instance {
    Instance::generate(&options.seed(seed), SILENT).unwrap()
}

/// The share of `vertices` that `oracle` colors as they were planted.
fn planted_accuracy(instance: &Instance, oracle: &Oracle<impl Graph>, vertices: &[Vertex]) -> f64 {
    let score =
        |&vertex: &Vertex| (instance.planted_color(vertex).unwrap().unwrap(), oracle.color(vertex).unwrap());
    let (truth, answers): (Vec<u8>, Vec<u8>) = vertices.iter().map(score).unzip();
    accuracy(&truth, &answers).unwrap().share
}

fn from_edges(n: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> StoredGraph {
    let endpoints: Vec<u32> = edges.into_iter().flat_map(<[u32; 2]>::from).collect();
    StoredGraph::from_edges(n as u64, &endpoints).unwrap().0
}

fn options(method: Method, k: u32, seed: u64) -> OracleOptions {
    OracleOptions::new(k).method(method).seed(seed)
}

fn build<G: Graph>(graph: G, options: OracleOptions) -> Oracle<G> {
    Oracle::build(graph, &options, SILENT).unwrap()
}

fn is_recovered(oracle: &Oracle<impl Graph>) -> bool {
    oracle.check(SILENT).unwrap().verdict == Verdict::Recovered
}

/// `count` distinct random vertices, or all of a smaller graph.
fn sample(graph: &impl Graph, count: usize, seed: u64) -> Vec<Vertex> {
    let (n, mut rng) = (graph.vertex_count() as usize, Xoshiro256PlusPlus::seed_from_u64(seed));
    index::sample(&mut rng, n, count.min(n)).into_iter().map(|vertex| vertex as Vertex).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
