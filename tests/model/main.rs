//! Hosts, plantings, implicit instances, refusals, the stability of seeds, and the accuracy score.

#[macro_use]
extern crate test_harness;
run_everywhere!();

mod accuracy;
mod given;
mod hosts;
mod implicit;
mod invariants;
mod plantings;
mod refusals;
mod stability;
mod uneven;

use planted_coloring::{Graph, Host, Instance, InstanceOptions, Planting, Progress, Storage};

const HOSTS: [Host; 4] = [Host::Random, Host::Paley, Host::Lps, Host::Ring { rewiring: 0.5 }];
const PLANTINGS: [Planting; 4] =
    [Planting::Random, Planting::None, Planting::Spectral, Planting::Starved { share: 0.02 }];

fn options(n: u64, d: u64, k: u32) -> InstanceOptions {
    InstanceOptions::new(n, d, k).seed(1)
}

fn uneven(n: u64, d: u64, k: u32) -> InstanceOptions {
    options(n, d, k).storage(Storage::Implicit)
}

fn generate(options: InstanceOptions) -> Instance {
    Instance::generate(&options, Progress::SILENT).unwrap()
}

fn lists(graph: &impl Graph) -> Vec<Vec<usize>> {
    let list = |v| (0..graph.degree(v).unwrap()).map(|i| graph.neighbor(v, i).unwrap() as usize).collect();
    (0..graph.vertex_count()).map(list).collect()
}

fn colors(instance: &Instance) -> Vec<u8> {
    (0..instance.vertex_count()).map(|v| instance.planted_color(v).unwrap().unwrap()).collect()
}

/// Every list entry as a pair, sorted.
fn arcs(lists: &[Vec<usize>]) -> Vec<(usize, usize)> {
    let mut arcs: Vec<_> = (0..).zip(lists).flat_map(|(u, list)| list.iter().map(move |&v| (u, v))).collect();
    arcs.sort_unstable();
    arcs
}

#[track_caller]
fn assert_symmetric(lists: &[Vec<usize>]) {
    let arcs = arcs(lists);
    let mut reversed: Vec<_> = arcs.iter().map(|&(u, v)| (v, u)).collect();
    reversed.sort_unstable();
    assert!(arcs == reversed, "an edge is listed at one end only");
}

#[track_caller]
fn assert_simple_and_regular(lists: &[Vec<usize>], d: u64) {
    assert_symmetric(lists);
    assert!(lists.iter().all(|list| list.len() as u64 == d), "a degree is not {d}");
    let arcs = arcs(lists);
    assert!(arcs.iter().all(|(u, v)| u != v), "there is a loop");
    assert!(arcs.is_sorted_by(|a, b| a < b), "an edge is repeated");
}

/// Asserts that independent `trials` succeed with this `chance`, to five standard deviations.
#[track_caller]
fn assert_chance(trials: impl Iterator<Item = bool>, chance: f64) {
    let (hits, count) = trials.fold((0.0, 0.0), |(hits, count), hit| (hits + f64::from(hit), count + 1.0));
    let deviation = (count * chance * (1.0 - chance)).sqrt();
    assert!((hits - count * chance).abs() < 5.0 * deviation, "{hits} of {count}, at a chance of {chance}");
}

/// For k = 3: colors neither run with the ids nor cycle with them, and have no place in the lists.
#[track_caller]
fn assert_classes_are_hidden(instance: &Instance) {
    let (colors, lists) = (colors(instance), lists(instance));
    for stride in [1, 2, 3, 64, colors.len() / 3] {
        assert_chance(colors.iter().zip(&colors[stride..]).map(|(a, b)| a == b), 1.0 / 3.0);
    }
    assert_chance(lists.iter().map(|list| colors[list[0]] == colors[list[1]]), 0.5);
    assert_chance(lists.iter().map(|list| colors[list[0]] < colors[list[list.len() - 1]]), 0.25);
}

/// The eigenvalues of the adjacency matrix, ascending, from a dense solver.
fn eigenvalues(lists: &[Vec<usize>]) -> Vec<f64> {
    let mut matrix = nalgebra::DMatrix::<f64>::zeros(lists.len(), lists.len());
    arcs(lists).into_iter().for_each(|arc| matrix[arc] += 1.0);
    let mut values = matrix.symmetric_eigenvalues().as_slice().to_vec();
    values.sort_by(f64::total_cmp);
    values
}
