//! The `fast` method's probes and accuracy on large graphs, with default parameters and k = 3.
//!
//! These are the same on every machine. Times are in `npm run bench`.

use planted_coloring::{
    Graph, Instance, InstanceOptions, Oracle, OracleOptions, Probes, Progress, Storage, accuracy,
};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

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

fn generate(n: u64, d: u64, storage: Storage) -> Instance {
    Instance::generate(&InstanceOptions::new(n, d, 3).seed(1).storage(storage), Progress::SILENT).unwrap()
}

fn assert_few_degree_queries(probes: Probes) {
    assert!(probes.degree <= probes.neighbor, "{probes:?}");
}

/// What it costs to color random vertices, of which at least 99% must be right.
fn recover(graph: &Instance, seed: u64) -> Cost {
    let oracle = Oracle::build(graph, &OracleOptions::new(3).seed(seed), Progress::SILENT).unwrap();
    let (n, build) = (graph.vertex_count(), oracle.probes());
    assert_few_degree_queries(build);

    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let color = |_| {
        let vertex = random.next_u64() % n;
        let answer = oracle.explain(vertex).unwrap();
        assert_few_degree_queries(answer.probes);
        (graph.planted_color(vertex).unwrap().unwrap(), answer.color)
    };
    let (truth, answers): (Vec<u8>, Vec<u8>) = (0..QUERIES).map(color).unzip();
    let share = accuracy(&truth, &answers).unwrap().share;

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
    let graph = generate(100_000, 300, Storage::Memory);
    for seed in 1..=5 {
        let cost = recover(&graph, seed);
        assert!(cost.build_share <= 0.015 && cost.mean_query <= 5.0);
    }
}

#[test]
fn a_million_stored_vertices_are_colored_from_a_sliver_of_the_edges() {
    let graph = generate(1_000_000, 96, Storage::Memory);
    for seed in 1..=5 {
        let cost = recover(&graph, seed);
        assert!(cost.build_share <= 0.04 && cost.mean_query <= 5.0);
    }
}

#[test]
fn query_probes_grow_like_the_root_of_n_up_to_a_billion_vertices() {
    let points = [1e5, 1e6, 1e7, 1e8, 1e9]
        .map(|n| (n, recover(&generate(n as u64, 3000, Storage::Implicit), 1).mean_query_probes));
    let exponent = fitted_exponent(&points);
    assert!(exponent <= 0.55, "{exponent}");
}

#[test]
#[ignore = "takes 6·10⁸ probes"]
fn a_billion_implicit_vertices_are_colored_within_budget() {
    let graph = generate(1_000_000_000, 3000, Storage::Implicit);
    for seed in 1..=5 {
        let cost = recover(&graph, seed);
        assert!(cost.build_probes <= 20_000_000 && cost.mean_query <= 4.0);
    }
}

#[test]
#[ignore = "takes 3·10⁹ probes and over 1 GB"]
fn a_trillion_implicit_vertices_are_colored_within_budget() {
    let cost = recover(&generate(1_000_000_000_000, 30_000_000, Storage::Implicit), 1);
    assert!(cost.mean_query <= 4.0);
}
