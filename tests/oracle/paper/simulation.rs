//! Simulated walks against real ones, and against exact values.

use std::cell::Cell;
use std::ops::ControlFlow;

use planted_coloring::{Filter, filtered_column};

use super::*;

fn simulated(k: u32, seed: u64) -> OracleOptions {
    options(Method::Paper, k, seed).simulate(true)
}

#[native_test]
fn simulated_and_real_estimates_agree_in_mean_and_spread() {
    const RUNS: u64 = 1000;
    let graph = generate(InstanceOptions::new(60, 20, 3).class_weights(vec![1.0, 2.0, 3.0]), 1);
    // Below and above ten walks for each vertex, where the binomial draws change their method.
    for walks in [40, 1500] {
        let [real, drawn] = [false, true].map(|simulate| {
            let design = |seed| simulated(3, seed).simulate(simulate).sample_size(3).repetitions(1);
            let estimates: Vec<f64> = (0..RUNS)
                .map(|seed| {
                    build(&graph, design(seed).walks(walks).walk_length(2)).dot_product(0, 1).unwrap()
                })
                .collect();
            let mean = estimates.iter().sum::<f64>() / RUNS as f64;
            (mean, dot(&estimates, &estimates) / RUNS as f64 - mean * mean)
        });
        // Four standard errors each: the log of a ratio of variances has 2/√RUNS.
        assert!(
            (real.0 - drawn.0).abs() < 4.0 * ((real.1 + drawn.1) / RUNS as f64).sqrt(),
            "{real:?} {drawn:?}"
        );
        assert!((real.1 / drawn.1).ln().abs() < 8.0 / (RUNS as f64).sqrt(), "{real:?} {drawn:?}");
    }
}

#[test]
fn the_most_walks_still_find_a_signal_of_one_part_in_a_million() {
    let graph = generate(InstanceOptions::new(150, 60, 3), 1);
    let oracle = build(&graph, simulated(3, 1).walk_length(20).walks(1_000_000_000_000_000).sample_size(3));
    let filter = Filter::new(-0.5, 20, 0, 0.0).unwrap();
    let column = |vertex| filtered_column(graph.stored().unwrap(), filter.coefficients(), vertex).unwrap();
    for vertex in 0..8 {
        let error = oracle.dot_product(0, vertex).unwrap() - dot(&column(0), &column(vertex));
        // In units of k/n, where the walks' own noise is about 0.03.
        assert!((error * 50.0).abs() < 0.15, "{error}");
    }
}

#[test]
fn answers_do_not_depend_on_the_order_and_the_two_costs_are_kept_apart() {
    let graph = generate(InstanceOptions::new(150, 60, 3), 1);
    let [ascending, descending] = [(); 2].map(|()| build(&graph, simulated(3, 1)));
    let Parameters { build_probes, query_probes, .. } = *ascending.parameters();
    assert_eq!(ascending.simulated_probes(), build_probes);
    let forth: Vec<_> = (0..150).map(|vertex| ascending.explain(vertex).unwrap()).collect();
    assert!((0..150).rev().all(|vertex| descending.explain(vertex).unwrap() == forth[vertex as usize]));
    assert_eq!(ascending.explain(7).unwrap(), forth[7]);
    assert_eq!(ascending.simulated_probes(), build_probes + 151.0 * query_probes);
    assert_eq!(u128::from(ascending.probes().neighbor), 2 * graph.edge_count());
}

#[native_test]
fn a_simulation_recovers_a_graph_that_real_walks_cannot_afford() {
    let planted = Planted::new(InstanceOptions::new(600, 180, 5), 1);
    let oracle = build(&planted.graph, simulated(5, 1));
    assert!(oracle.parameters().build_probes > 3e9);
    assert!(planted.accuracy_on(&oracle, &Vec::from_iter(0..600)) > 0.99);
    assert_eq!(oracle.color_all(SILENT).unwrap().colors[0], oracle.color(0).unwrap());
    let before = oracle.probes().neighbor;
    assert_eq!(oracle.trace_ends(0, 100, 3).unwrap().len(), 100);
    assert_eq!(oracle.probes().neighbor - before, 300);
}

#[test]
fn an_isolated_vertex_has_no_walks_and_a_callback_may_query_the_oracle() {
    let graph = from_edges(4, [(0, 1), (1, 2), (2, 0)]);
    let oracle = build(&graph, simulated(3, 1).walks(100).walk_length(2));
    let before = oracle.simulated_probes();
    assert!(oracle.explain(3).unwrap().distances.iter().all(|distance| distance.is_finite()));
    assert_eq!(oracle.simulated_probes(), before);
    let calls = Cell::new(0);
    let meddle = |_| {
        calls.set(calls.get() + 1);
        oracle.dot_product(2, 3).unwrap();
        ControlFlow::Continue(())
    };
    assert_eq!(oracle.distances(&[0, 1], Progress::new(&meddle)), oracle.distances(&[0, 1], SILENT));
    assert!(calls.get() > 2);
}

#[test]
fn too_many_walks_and_too_large_a_graph_are_refused() {
    let (resource, needed, limit) = shortage(&uneven(4000, 96, 1), &simulated(3, 1).walk_length(25));
    assert!((resource, limit) == (Resource::Walks, 1e15) && needed > limit, "{needed}");
    let huge = uneven(1_000_000, 3000, 1);
    let planned = Oracle::plan(&huge, &simulated(3, 1)).unwrap().build_bytes;
    assert_eq!(shortage(&huge, &simulated(3, 1)), (Resource::Memory, planned, 2e9));
}
