//! Coloring every vertex.

mod failures;
mod inner_edges;
mod lopsided;

use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::ControlFlow;

use planted_coloring::{Error, FullColoring, Outcome, Storage, UNDECIDED, conflicts};

use super::structured::{BlowUp, ORDERS, Order};
use super::*;

fn color_all(graph: impl Graph, k: u32, seed: u64) -> FullColoring {
    build(graph, options(Method::Fast, k, seed)).color_all(SILENT).unwrap()
}

fn planted_colors(graph: &Instance) -> Vec<u8> {
    (0..graph.vertex_count()).map(|vertex| graph.planted_color(vertex).unwrap().unwrap()).collect()
}

/// The vertices that differ from `truth` under the best renaming, in a coloring that claims success.
#[track_caller]
fn wrong(truth: &[u8], all: &FullColoring) -> Vec<u32> {
    assert_eq!((all.outcome, all.undecided), (Outcome::Colored, 0), "{}", all.reason);
    let matching = accuracy(truth, &all.colors).unwrap().matching;
    let is_wrong = |&v: &u32| matching[usize::from(all.colors[v as usize])] != Some(truth[v as usize]);
    (0..truth.len() as u32).filter(is_wrong).collect()
}

/// No vertex may be wrong, and the probes, with those of the build, are at most `most` a vertex.
fn assert_planted(model: InstanceOptions, seeds: RangeInclusive<u64>, most: f64) {
    for seed in seeds {
        let graph = generate(model.clone(), seed);
        let oracle = build(&graph, options(Method::Fast, graph.report().k, seed));
        let all = oracle.color_all(SILENT).unwrap();
        let probes = oracle.probes().neighbor as f64 / graph.vertex_count() as f64;
        println!("seed {seed}: {probes:.1} n probes, {} answers", all.answers);
        assert_eq!(wrong(&planted_colors(&graph), &all), [0; 0], "seed {seed}");
        assert!(probes <= most, "{probes} n probes with seed {seed}");
    }
}

#[native_test]
fn a_hundred_thousand_vertices_take_under_10_probes_each() {
    assert_planted(InstanceOptions::new(100_000, 300, 3), 1..=1, 10.0);
}

#[native_test]
fn the_probes_do_not_grow_with_the_degree() {
    for d in [300, 3000, 30_000] {
        assert_planted(
            InstanceOptions::new(120_000, d, 3).storage(Storage::Implicit).uneven(true),
            1..=2,
            10.0,
        );
    }
}

#[native_test]
#[ignore = "slow"]
fn a_million_vertices_of_degree_96_take_under_14_probes_each() {
    assert_planted(InstanceOptions::new(1_000_000, 96, 3), 1..=5, 14.0);
}

#[native_test]
#[ignore = "slow"]
fn five_colors_take_under_160_probes_a_vertex() {
    // Most runs take under 70. An early wrong answer stops the guessing, and the further answers double that.
    assert_planted(InstanceOptions::new(100_000, 500, 5), 1..=5, 160.0);
}

#[native_test]
#[ignore = "slow"]
fn a_degree_of_48_takes_under_30_probes_a_vertex_with_each_of_20_seeds() {
    assert_planted(InstanceOptions::new(100_000, 48, 3), 1..=20, 30.0);
}

#[native_test]
#[ignore = "slow"]
fn ten_million_vertices_computed_on_demand_take_under_9_probes_each() {
    assert_planted(
        InstanceOptions::new(10_000_000, 3000, 3).storage(Storage::Implicit).uneven(true),
        1..=3,
        9.0,
    );
}

#[test]
fn any_number_of_colors_is_recovered() {
    for (n, d, k) in [(3000, 30, 2), (4000, 300, 4), (3000, 900, 8), (2700, 1200, 9)] {
        let graph = generate(InstanceOptions::new(n, d, k), 1);
        assert_eq!(wrong(&planted_colors(&graph), &color_all(&graph, k, 1)), [0; 0], "k = {k}");
    }
}

#[test]
fn either_method_names_the_colors_as_its_own_answers_do() {
    let Planted { graph, colors } = Planted::new(InstanceOptions::new(300, 240, 3), 1);
    for (method, seed) in METHODS.into_iter().flat_map(|method| (1..=3).map(move |seed| (method, seed))) {
        let oracle = build(&graph, options(method, 3, seed));
        let all = oracle.color_all(SILENT).unwrap();
        assert_eq!(wrong(&colors, &all), [0; 0]);
        assert!((0..20).all(|vertex| oracle.color(vertex).unwrap() == all.colors[vertex as usize]));
    }
}

#[native_test]
fn adversaries_leave_only_ambiguous_vertices_wrong() {
    let model = || InstanceOptions::new(6000, 150, 3);
    let models = [
        model().class_weights(vec![1.0, 2.0, 3.0]),
        model().planting(Planting::Spectral),
        model().planting(Planting::Starved { share: 0.02 }),
        InstanceOptions::new(9999, 96, 3).planting(Planting::Ambiguous),
    ];
    for (model, seed) in models.iter().flat_map(|model| (1..=3).map(move |seed| (model, seed))) {
        let Planted { graph, colors } = Planted::new(model.clone(), seed);
        let all = color_all(&graph, 3, seed);
        let shown = |&v: &u32| BTreeSet::from_iter(graph.list(v).iter().map(|&u| colors[u as usize])).len();
        assert!(wrong(&colors, &all).iter().all(|vertex| shown(vertex) < 2), "{model:?}, seed {seed}");
        let ambiguous = (0..colors.len() as u32).filter(|vertex| shown(vertex) < 2).count() as u64;
        assert_eq!(all.ambiguous, ambiguous);
        assert_eq!(conflicts(&graph, &all.colors), Ok(0));
    }
}

/// In each order of the lists no vertex may be wrong, and a run takes at most `most` probes a vertex.
fn assert_planted_in_every_order(k: u32, most: f64, graph: impl Fn(Order) -> BlowUp) {
    let runs = ORDERS.into_iter().zip(1..).map(|(order, seed)| {
        let graph = graph(order);
        let all = color_all(&graph, k, seed);
        let truth = Vec::from_iter((0..graph.vertex_count()).map(|vertex| graph.planted_color(vertex)));
        assert_eq!(wrong(&truth, &all), [0; 0], "{order:?}");
        assert_eq!(all.ambiguous, 0, "{order:?}");
        all.probes.neighbor as f64 / truth.len() as f64
    });
    let probes = Vec::from_iter(runs);
    println!("k = {k}: {probes:.1?} n probes");
    assert!(probes.iter().all(|&probes| probes <= most), "{probes:.1?}");
}

#[native_test]
fn complete_multipartite_graphs_cost_no_more_than_random_ones_in_any_order() {
    for (k, size, most) in
        [(2, 5000, 4.0), (3, 3000, 8.0), (3, 10_000, 8.0), (5, 4000, 20.0), (8, 2000, 45.0)]
    {
        assert_planted_in_every_order(k, most, |order| BlowUp::complete_multipartite(k, size, order));
    }
}

#[native_test]
fn the_order_of_the_lists_is_free_and_repeated_neighborhoods_at_most_double_the_cost() {
    for (n, d, k, copies, most) in [
        (9000, 600, 3, 1, 8.0),
        (30, 24, 3, 1000, 8.0),
        (600, 60, 3, 50, 16.0),
        (10_000, 96, 3, 8, 16.0),
        (400, 200, 4, 50, 24.0),
    ] {
        assert_planted_in_every_order(k, most, |order| {
            BlowUp::of(InstanceOptions::new(n, d, k), 1, copies, order)
        });
    }
}

#[test]
fn loose_ends_are_colored_properly_and_a_clique_stays_partly_undecided() {
    let Planted { graph, colors } = Planted::new(InstanceOptions::new(3000, 150, 3), 1);
    // A path of two hangs from vertex 0, two vertices form an edge of their own, and one is isolated.
    let loose = || graph.edges().chain([(0, 3000), (3000, 3001), (3002, 3003)]);
    let all = color_all(from_edges(3005, loose()), 3, 1);
    assert_eq!((all.outcome, all.ambiguous, all.undecided), (Outcome::Colored, 5, 0));
    assert_eq!(conflicts(&from_edges(3005, loose()), &all.colors), Ok(0));

    let clique = (3005..3009).flat_map(|u| (3005..u).map(move |v| (u, v)));
    let spoiled = from_edges(3009, loose().chain(clique));
    let all = color_all(&spoiled, 3, 1);
    assert_eq!((all.outcome, all.undecided), (Outcome::Partial, 1));
    assert_eq!(conflicts(&spoiled, &all.colors), Ok(0));
    assert_eq!(accuracy(&colors, &all.colors[..3000]).unwrap().share, 1.0);
}

#[test]
fn the_result_depends_on_the_seed_alone_and_its_probes_are_counted() {
    let graph = generate(InstanceOptions::new(5000, 96, 3), 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1));
    oracle.color(7).unwrap();
    let before = oracle.probes();
    let all = oracle.color_all(SILENT).unwrap();
    assert_eq!(oracle.probes() - before, all.probes);
    assert_eq!(all, color_all(&graph, 3, 1));
}

#[test]
fn queries_from_its_progress_callback_change_nothing() {
    let graph = generate(InstanceOptions::new(5000, 96, 3), 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1));
    let ask = |_| {
        (0..300).for_each(|vertex| assert!(oracle.color(vertex).is_ok()));
        ControlFlow::Continue(())
    };
    assert_eq!(oracle.color_all(Progress::new(&ask)).unwrap(), color_all(&graph, 3, 1));
}

#[native_test]
fn many_conflicts_are_followed_up_too() {
    // With classes so unequal, the votes of some runs leave hundreds of vertices wrong.
    let graph = generate(InstanceOptions::new(6000, 400, 3).class_weights(vec![1.0, 1.0, 8.0]), 1);
    for seed in 1..=4 {
        assert_eq!(wrong(&planted_colors(&graph), &color_all(&graph, 3, seed)), [0; 0], "seed {seed}");
    }
}

#[test]
fn the_trace_is_an_order_in_which_each_vertex_has_seen_the_other_colors() {
    let Planted { graph, .. } = Planted::new(InstanceOptions::new(5000, 96, 3), 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1));
    let (all, trace) = oracle.trace_color_all(SILENT).unwrap();
    let mut known = BTreeSet::new();
    for &vertex in &trace.order {
        let earlier = graph.list(vertex).iter().filter(|&neighbor| known.contains(neighbor));
        let shown = BTreeSet::from_iter(earlier.map(|&neighbor| all.colors[neighbor as usize]));
        assert!(shown.len() == 2 || trace.sparks.contains(&vertex));
        assert!(known.insert(vertex));
    }
    assert_eq!(known.len(), 5000);
    assert!(trace.sparks.iter().all(|&v| oracle.color(v.into()).unwrap() == all.colors[v as usize]));
    assert!((3000..3100).contains(&trace.spread));

    let last = trace.milestones.last().unwrap();
    assert_eq!((last.known, last.probes), (5000, all.probes.neighbor));
    assert!(trace.milestones.is_sorted_by(|a, b| a.known <= b.known && a.probes <= b.probes));
}

#[test]
fn progress_rises_to_one_and_can_cancel_at_any_stage() {
    let graph = generate(InstanceOptions::new(20_000, 96, 3), 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1));
    let shares = RefCell::new(Vec::new());
    let record = |share| {
        shares.borrow_mut().push(share);
        ControlFlow::Continue(())
    };
    let all = oracle.color_all(Progress::new(&record)).unwrap();
    assert!(shares.borrow().is_sorted() && shares.borrow().last() == Some(&1.0));

    for limit in [0.0, 0.2, 0.7] {
        let before = oracle.probes();
        let stop = |share| if share >= limit { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
        assert_eq!(oracle.color_all(Progress::new(&stop)), Err(Error::Cancelled));
        assert!((oracle.probes() - before).neighbor < all.probes.neighbor);
    }
    assert_eq!(oracle.color_all(SILENT), Ok(all));
}
