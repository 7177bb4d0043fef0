//! The `fast` method's probes and accuracy on large graphs, with default parameters and k = 3.
//!
//! These are the same on every machine. Times are in `npm run bench`.

use planted_coloring::{Probes, Storage};

use super::*;

const QUERIES: usize = 1000;

#[derive(Debug)]
struct Cost {
    build_probes: u64,
    /// Of 2m.
    build_share: f64,
    mean_query_probes: f64,
    /// In units of √n.
    mean_query: f64,
}

fn stored(n: u64, d: u64) -> Instance {
    generate(InstanceOptions::new(n, d, 3), 1)
}

fn implicit(n: u64, d: u64) -> Instance {
    generate(InstanceOptions::new(n, d, 3).storage(Storage::Implicit), 1)
}

fn assert_few_degree_queries(probes: Probes) {
    assert!(probes.degree <= probes.neighbor, "{probes:?}");
}

/// What it costs to color random vertices, of which at least 99% must be right.
fn recover(graph: &Instance, options: OracleOptions) -> Cost {
    let oracle = build(graph, options);
    let (n, seed, build) = (graph.vertex_count(), oracle.parameters().seed, oracle.probes());
    assert_few_degree_queries(build);
    let share = planted_accuracy(graph, &oracle, &sample(graph, QUERIES, seed));
    assert_few_degree_queries(oracle.probes() - build);

    let mean_query_probes = (oracle.probes() - build).neighbor as f64 / QUERIES as f64;
    let cost = Cost {
        build_probes: build.neighbor,
        build_share: build.neighbor as f64 / (2 * graph.edge_count()) as f64,
        mean_query_probes,
        mean_query: mean_query_probes / (n as f64).sqrt(),
    };
    println!("n = {n}, seed {seed}: accuracy {share}, {cost:?}");
    assert!(share >= 0.99);
    cost
}

fn usual(seed: u64) -> OracleOptions {
    options(Method::Fast, 3, seed)
}

/// The slope of the least-squares line through `points`, on logarithmic axes.
fn fitted_exponent(points: &[(f64, f64)]) -> f64 {
    let mean = |term: &dyn Fn(f64, f64) -> f64| {
        points.iter().map(|(x, y)| term(x.ln(), y.ln())).sum::<f64>() / points.len() as f64
    };
    let (mean_x, mean_y) = (mean(&|x, _| x), mean(&|_, y| y));
    mean(&|x, y| (x - mean_x) * (y - mean_y)) / mean(&|x, _| (x - mean_x).powi(2))
}

#[test]
fn a_hundred_thousand_stored_vertices_are_colored_from_a_sliver_of_the_edges() {
    let graph = stored(100_000, 300);
    for seed in 1..=5 {
        let cost = recover(&graph, usual(seed));
        assert!(cost.build_share <= 0.015 && cost.mean_query <= 5.0);
    }
}

#[test]
fn a_million_stored_vertices_are_colored_from_a_sliver_of_the_edges() {
    let graph = stored(1_000_000, 96);
    for seed in 1..=5 {
        let cost = recover(&graph, usual(seed));
        assert!(cost.build_share <= 0.04 && cost.mean_query <= 5.0);
    }
}

#[test]
fn query_probes_grow_like_the_root_of_n_up_to_a_billion_vertices() {
    let points = [1e5, 1e6, 1e7, 1e8, 1e9]
        .map(|n| (n, recover(&implicit(n as u64, 3000), usual(1)).mean_query_probes));
    let exponent = fitted_exponent(&points);
    assert!(exponent <= 0.55, "{exponent}");
}

#[test]
#[ignore = "takes 6·10⁸ probes"]
fn a_billion_implicit_vertices_are_colored_within_budget() {
    let graph = implicit(1_000_000_000, 3000);
    for seed in 1..=5 {
        let cost = recover(&graph, usual(seed));
        assert!(cost.build_probes <= 20_000_000 && cost.mean_query <= 4.0);
    }
}

#[test]
#[ignore = "takes 3·10⁹ probes and over 1 GB"]
fn a_trillion_implicit_vertices_are_colored_within_budget() {
    let cost = recover(&implicit(1_000_000_000_000, 30_000_000), usual(1));
    assert!(cost.mean_query <= 4.0);
}
