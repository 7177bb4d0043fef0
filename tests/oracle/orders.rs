//! `fast` depends neither on the order of the lists nor on their being different. `--nocapture` prints the figures.

use super::structured::{BlowUp, ORDERS, Order};
use super::*;

/// The accuracy on 300 random vertices, and the probes of the build.
fn run(graph: &BlowUp, k: u32, seed: u64) -> (f64, u64) {
    let oracle = build(graph, options(Method::Fast, k, seed));
    let probes = oracle.probes().neighbor;
    let score = |vertex| (graph.planted_color(vertex), oracle.color(vertex).unwrap());
    let (truth, answers): (Vec<u8>, Vec<u8>) = sample(graph, 300, seed).into_iter().map(score).unzip();
    (accuracy(&truth, &answers).unwrap().share, probes)
}

/// Each order has a seed of its own, and every run must color 98% right.
fn holds_in_every_order(name: &str, k: u32, graph: impl Fn(Order, u64) -> BlowUp) -> bool {
    let runs = ORDERS.into_iter().zip(1..).map(|(order, seed)| run(&graph(order, seed), k, seed));
    let (shares, probes): (Vec<f64>, Vec<u64>) = runs.unzip();
    println!("{name}: accuracies {shares:.3?}, builds {probes:?}");
    shares.iter().all(|&share| share >= 0.98)
}

#[native_test]
fn complete_multipartite_graphs_are_colored_in_every_order() {
    let held = [(2, 2000), (3, 100), (3, 3000), (3, 10_000), (3, 65_536), (4, 4096), (5, 2000), (8, 1000)]
        .map(|(k, size)| {
            let graph = |order, _| BlowUp::complete_multipartite(k, size, order);
            holds_in_every_order(&format!("{k} classes of {size}"), k, graph)
        });
    assert!(!held.contains(&false));
}

#[native_test]
fn blow_ups_are_colored_in_every_order() {
    let cases = [
        (30, 24, 3, 1000),
        (60, 30, 3, 100),
        (120, 24, 3, 500),
        (300, 60, 3, 30),
        (600, 60, 3, 4),
        (600, 96, 3, 50),
        (600, 96, 3, 1000),
        (3000, 96, 3, 1),
        (3000, 96, 3, 10),
        (3000, 96, 3, 100),
        (10_000, 96, 3, 3),
        (10_000, 96, 3, 30),
        (400, 200, 4, 50),
        (2000, 216, 4, 20),
        (1000, 400, 5, 20),
    ];
    let held = cases.map(|(n, d, k, copies)| {
        let graph = |order, seed| BlowUp::of(InstanceOptions::new(n, d, k), seed, copies, order);
        holds_in_every_order(&format!("{copies} copies of ({n}, {d}, {k})"), k, graph)
    });
    assert!(!held.contains(&false));
}
