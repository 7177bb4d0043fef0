//! The `fast` method's probes and accuracy on large graphs, with k = 3. Implicit graphs are uneven.
//!
//! These are the same on every machine. Times are in `npm run bench`.

use planted_coloring::{Parameters, Storage};

use super::*;

const QUERIES: usize = 500;

#[derive(Debug)]
struct Cost {
    attempts: u32,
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
    generate(InstanceOptions::new(n, d, 3).storage(Storage::Implicit).uneven(true), 1)
}

/// What it costs to color random vertices, of which at least 99% must be right.
fn recover(graph: &Instance, options: OracleOptions) -> Cost {
    let oracle = build(graph, options);
    let (n, seed, build) = (graph.vertex_count(), oracle.parameters().seed, oracle.probes());
    // Each count of the collisions asks for a degree where two walks meet, and the pool for one where any ends.
    assert!(build.degree <= 2 * build.neighbor, "{build:?}");
    let share = planted_accuracy(graph, &oracle, &sample(graph, QUERIES, seed));
    let asked = oracle.probes() - build;
    assert!(asked.degree <= asked.neighbor, "{asked:?}");

    let mean_query_probes = asked.neighbor as f64 / QUERIES as f64;
    let cost = Cost {
        attempts: oracle.parameters().attempts,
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

/// A seed decides how many attempts a build takes, so no small bound holds for all of them. What does not
/// depend on the seed is the plan, and the ceiling on each further attempt: 5·10⁶ walks, or four plans.
fn assert_builds_as_planned(graph: &Instance, planned_share: f64) {
    let Parameters { walks, sample_size, .. } = Oracle::plan(graph, &usual(0)).unwrap();
    let planned = walks as f64 * f64::from(sample_size);
    assert!(planned <= planned_share * (2 * graph.edge_count()) as f64, "{planned}");
    let costs = [1, 2, 3, 4, 5].map(|seed| recover(graph, usual(seed)));
    for cost in &costs {
        let retries = f64::from(cost.attempts - 1) * (4.0 * planned).max(5e6);
        // Topping up the smaller groups at most doubles the walks.
        assert!(cost.build_probes as f64 <= 2.0 * (planned + retries) && cost.mean_query <= 6.0);
    }
    assert!(costs.iter().filter(|cost| cost.build_share <= 1.25 * planned_share).count() >= 3);
}

#[native_test]
fn a_hundred_thousand_stored_vertices_are_colored_from_a_sliver_of_the_edges() {
    assert_builds_as_planned(&stored(100_000, 300), 0.006);
}

#[native_test]
fn a_million_stored_vertices_are_colored_from_a_sliver_of_the_edges() {
    assert_builds_as_planned(&stored(1_000_000, 96), 0.02);
}

/// Theorem 1.1 bounds both by n^(1/2 + ε), where ε falls as the expansion improves. At one degree, walks must
/// lengthen as n grows, here once before 10⁷, and the build pays for that.
#[native_test]
fn the_probes_of_the_build_and_of_a_query_grow_about_like_the_root_of_n() {
    let costs = [1e5, 1e6, 1e7, 1e8, 1e9].map(|n| (n, recover(&implicit(n as u64, 3000), usual(1))));
    let builds = costs.each_ref().map(|(n, cost)| (*n, cost.build_probes as f64));
    let queries = costs.each_ref().map(|(n, cost)| (*n, cost.mean_query_probes));
    let [build, late_build, query] = [&builds[..], &builds[2..], &queries[..]].map(fitted_exponent);
    println!("exponents: {build:.3} for the build, {late_build:.3} from 10⁷ on, {query:.3} for a query");
    assert!(build <= 0.66 && late_build <= 0.56 && query <= 0.56);
    assert!(builds[4].1 <= 2e7);
}

#[test]
fn a_plan_for_many_queries_makes_each_short() {
    let graph = implicit(1_000_000, 3000);
    for seed in 1..=3 {
        let cost = recover(&graph, usual(seed).queries(100_000));
        assert!(cost.build_probes <= 1_200_000 && cost.mean_query_probes <= 200.0);
    }
}

#[native_test]
fn short_queries_walk_on_where_unequal_classes_narrow_the_gap() {
    let unequal = InstanceOptions::new(1_000_000, 3000, 3).class_weights(vec![1.0, 2.0, 3.0]);
    let graph = generate(unequal.storage(Storage::Implicit).uneven(true), 1);
    for seed in 1..=3 {
        recover(&graph, usual(seed).queries(100_000));
    }
}

#[native_test]
fn each_number_of_queries_is_cheapest_under_the_plan_for_it() {
    let (graph, counts) = (implicit(1_000_000, 3000), [1, 10_000, 1_000_000]);
    let costs = counts.map(|queries| recover(&graph, usual(1).queries(queries)));
    for (own, queries) in costs.iter().zip(counts) {
        let total = |cost: &Cost| cost.build_probes as f64 + queries as f64 * cost.mean_query_probes;
        assert!(costs.iter().all(|other| total(own) <= total(other)), "{queries} queries: {costs:?}");
    }
}

#[native_test]
#[ignore = "takes 3·10⁸ probes"]
fn a_billion_implicit_vertices_are_colored_within_budget() {
    let graph = implicit(1_000_000_000, 3000);
    for seed in 1..=5 {
        let cost = recover(&graph, usual(seed));
        assert!(cost.build_probes <= 20_000_000 && cost.mean_query <= 4.0);
    }
}

#[native_test]
#[ignore = "takes 1.5·10⁹ probes and about 1 GB"]
fn a_trillion_implicit_vertices_are_colored_within_budget() {
    let cost = recover(&implicit(1_000_000_000_000, 30_000_000), usual(1));
    assert!(cost.mean_query <= 4.0);
}
