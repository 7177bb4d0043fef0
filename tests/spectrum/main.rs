//! All that reads the whole graph: exact spectra, the classical coloring, and the diagnosis.

#[macro_use]
extern crate test_harness;
run_everywhere!();

mod diagnosis;
mod exact;
mod model;
mod odd_inputs;
mod search;

use planted_coloring::{Graph, Instance, InstanceOptions, Progress, Spectrum, StoredGraph};

const SILENT: Progress = Progress::SILENT;

fn generate(options: InstanceOptions, seed: u64) -> Instance {
    Instance::generate(&options.seed(seed), SILENT).unwrap()
}

fn graph_where(n: u32, adjacent: impl Fn(u32, u32) -> bool) -> StoredGraph {
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| [u, v]));
    let endpoints: Vec<u32> = pairs.filter(|&[u, v]| adjacent(u, v)).flatten().collect();
    StoredGraph::from_edges(n.into(), &endpoints).unwrap().0
}

fn cycle(n: u32) -> StoredGraph {
    let endpoints: Vec<u32> = (0..n).flat_map(|v| [v, (v + 1) % n]).collect();
    StoredGraph::from_edges(n.into(), &endpoints).unwrap().0
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert!((found - expected).abs() <= tolerance, "entry {index} is {found}, not {expected}");
    }
}

/// The entry at `vertex` of Āx − λx, for each eigenpair.
fn residuals(graph: &StoredGraph, spectrum: &Spectrum, vertex: u32) -> Vec<f64> {
    let root = |vertex: u32| (graph.list(vertex).len() as f64).sqrt();
    let mut residuals = spectrum.embedding(vertex.into()).unwrap();
    residuals.iter_mut().zip(spectrum.eigenvalues()).for_each(|(entry, value)| *entry *= value);
    for &neighbor in graph.list(vertex) {
        for (entry, coordinate) in residuals.iter_mut().zip(spectrum.embedding(neighbor.into()).unwrap()) {
            *entry -= coordinate / (root(vertex) * root(neighbor));
        }
    }
    residuals
}
