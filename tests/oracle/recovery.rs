//! Default parameters recover the planted coloring, and the check says so, for at least 9 of 10 seeds.
//!
//! `--nocapture` prints the figures.

use planted_coloring::Spectrum;

use super::*;

/// Accuracy is measured on this many random vertices, or on all of a smaller graph.
const SCORED: usize = 1000;
/// A query of the paper's method costs thousands of times as many probes.
const SCORED_FOR_PAPER: usize = 200;

#[derive(Debug)]
struct Outcome {
    accuracy: f64,
    has_k_representatives: bool,
    is_recovered: bool,
}

fn run(planted: &Planted, options: OracleOptions, vertices: &[Vertex]) -> Outcome {
    let oracle = build(&planted.graph, options);
    Outcome {
        accuracy: planted.accuracy_on(&oracle, vertices),
        has_k_representatives: oracle.representatives().len() == oracle.parameters().k as usize,
        is_recovered: is_recovered(&oracle),
    }
}

fn run_fast(planted: &Planted, k: u32, seed: u64) -> Outcome {
    run(planted, options(Method::Fast, k, seed), &sample(&planted.graph, SCORED, seed))
}

#[track_caller]
fn assert_nine_of_ten(name: &str, outcomes: impl Iterator<Item = Outcome>) {
    let outcomes: Vec<Outcome> = outcomes.collect();
    let succeeds = |run: &&Outcome| run.accuracy >= 0.99 && run.has_k_representatives && run.is_recovered;
    let successes = outcomes.iter().filter(succeeds).count();
    let worst = outcomes.iter().map(|run| run.accuracy).fold(1.0, f64::min);
    println!("{name}: {successes} of {} seeds, worst accuracy {worst:.4}", outcomes.len());
    assert!(successes >= 9, "{name}: {outcomes:?}");
    assert!(outcomes.iter().all(|run| run.accuracy >= 0.95 || !run.is_recovered), "{name}: {outcomes:?}");
}

/// The ways in which files give away their classes. Both come with ascending lists.
#[derive(Clone, Copy, Debug)]
enum Ids {
    SortedByClass,
    ColorIsIdModK,
}

fn renumbered(planted: &Planted, k: u32, ids: Ids) -> Planted {
    let n = planted.colors.len();
    let mut seen = vec![0; k as usize];
    let mut rank = |&color: &u8| {
        seen[usize::from(color)] += 1;
        seen[usize::from(color)]
    };
    let ranks: Vec<u32> = planted.colors.iter().map(&mut rank).collect();
    let mut old_ids: Vec<usize> = (0..n).collect();
    match ids {
        Ids::SortedByClass => old_ids.sort_by_key(|&old| planted.colors[old]),
        Ids::ColorIsIdModK => old_ids.sort_by_key(|&old| (ranks[old], planted.colors[old])),
    }
    let mut new_ids = vec![0; n];
    (0..).zip(&old_ids).for_each(|(new, &old)| new_ids[old] = new);

    let edges = (0..).zip(&old_ids).flat_map(|(u, &old)| {
        let neighbors = planted.graph.list(old as u32).iter().map(|&old| new_ids[old as usize]);
        let mut later: Vec<u32> = neighbors.filter(|&v| v > u).collect();
        later.sort_unstable();
        later.into_iter().map(move |v| (u, v))
    });
    let graph = from_edges(n, edges);
    assert!((0..n as u32).all(|vertex| graph.list(vertex).is_sorted()));
    Planted { graph, colors: old_ids.iter().map(|&old| planted.colors[old]).collect() }
}

/// Spreads the ten seeds of the oracle over `graphs` graphs, each as generated and renumbered both ways.
fn assert_fast_recovers(n: u64, d: u64, k: u32, graphs: u64) {
    let mut outcomes = [const { Vec::new() }; 3];
    for graph_seed in 1..=graphs {
        let run_all = |planted: &Planted| -> Vec<Outcome> {
            let seeds = SEEDS.filter(|seed| seed % graphs == graph_seed % graphs);
            seeds.map(|seed| run_fast(planted, k, seed)).collect()
        };
        let planted = Planted::new(InstanceOptions::new(n, d, k), graph_seed);
        outcomes[0].extend(run_all(&planted));
        outcomes[1].extend(run_all(&renumbered(&planted, k, Ids::SortedByClass)));
        outcomes[2].extend(run_all(&renumbered(&planted, k, Ids::ColorIsIdModK)));
    }
    for (ids, outcomes) in ["hidden", "sorted by class", "color = id mod k"].into_iter().zip(outcomes) {
        assert_nine_of_ten(&format!("fast ({n}, {d}, {k}), ids {ids}"), outcomes.into_iter());
    }
}

#[test]
fn fast_recovers_three_colors_among_600_vertices() {
    assert_fast_recovers(600, 60, 3, 10);
}

#[native_test]
fn fast_recovers_three_colors_among_10_000_vertices() {
    assert_fast_recovers(10_000, 96, 3, 10);
}

#[native_test]
fn fast_recovers_three_colors_among_100_000_vertices() {
    // Renumbering would take most of the time here. The smaller graphs try it, and so does the slow suite at this size.
    let planted = Planted::new(InstanceOptions::new(100_000, 300, 3), 1);
    assert_nine_of_ten("fast (100000, 300, 3)", SEEDS.map(|seed| run_fast(&planted, 3, seed)));
}

#[native_test]
#[ignore = "slow"]
fn fast_recovers_four_colors_among_100_000_vertices() {
    assert_fast_recovers(100_000, 400, 4, 1);
}

#[native_test]
#[ignore = "takes half a minute"]
fn fast_recovers_five_colors_among_100_000_vertices() {
    assert_fast_recovers(100_000, 500, 5, 1);
}

#[native_test]
#[ignore = "builds 90 graphs of 10 to 20 million edges"]
fn fast_recovers_a_new_graph_of_100_000_vertices_for_each_seed() {
    for (d, k) in [(300, 3), (400, 4), (500, 5)] {
        assert_fast_recovers(100_000, d, k, 10);
    }
}

fn assert_paper_recovers(n: u64, d: u64) {
    let outcomes = SEEDS.map(|seed| {
        let planted = Planted::new(InstanceOptions::new(n, d, 3), seed);
        let vertices = sample(&planted.graph, SCORED_FOR_PAPER, seed);
        run(&planted, options(Method::Paper, 3, seed), &vertices)
    });
    assert_nine_of_ten(&format!("paper ({n}, {d}, 3)"), outcomes);
}

#[native_test]
fn paper_recovers_three_colors_among_600_vertices() {
    assert_paper_recovers(600, 240);
}

#[native_test]
fn paper_recovers_three_colors_among_1500_vertices() {
    assert_paper_recovers(1500, 300);
}

#[native_test]
fn paper_finds_one_representative_of_each_class_under_a_chebyshev_factor() {
    let planted = Planted::new(InstanceOptions::new(300, 240, 3), 1);
    let oracle = build(&planted.graph, options(Method::Paper, 3, 1).filter_degree(1));
    let mut classes: Vec<u8> = oracle.representatives().iter().map(|&c| planted.colors[c as usize]).collect();
    classes.sort_unstable();
    assert_eq!(classes, [0, 1, 2]);
    assert_eq!(planted.accuracy_on(&oracle, &sample(&planted.graph, 30, 1)), 1.0);
}

#[native_test]
fn the_classical_coloring_is_proper_among_10_000_vertices() {
    for seed in SEEDS {
        let Planted { graph, .. } = Planted::new(InstanceOptions::new(10_000, 96, 3), seed);
        let coloring = Spectrum::compute(&graph, 3, SILENT).unwrap().coloring(&graph).unwrap();
        assert!(graph.edges().all(|(u, v)| coloring.colors[u as usize] != coloring.colors[v as usize]));
        assert_eq!(coloring.conflicts, 0);
    }
}

#[native_test]
fn fast_recovers_each_planting_in_each_good_host() {
    let hosts = [
        (Host::Random, 3000, 150),
        (Host::Paley, 601, 300),
        (Host::Lps, 2448, 60),
        (Host::Ring { rewiring: 0.9 }, 3000, 150),
    ];
    for (host, n, d) in hosts {
        for planting in [Planting::Random, Planting::Spectral, Planting::Starved { share: 0.02 }] {
            let outcomes = SEEDS.map(|seed| {
                let instance = generate(InstanceOptions::new(n, d, 3).host(host).planting(planting), seed);
                let mut vertices = sample(&instance, SCORED, seed);
                vertices.retain(|&vertex| !instance.starved().contains(&(vertex as u32)));
                run(&Planted::of(&instance), options(Method::Fast, 3, seed), &vertices)
            });
            assert_nine_of_ten(&format!("fast, {host:?} host, {planting:?} planting"), outcomes);
        }
    }
}

#[native_test]
fn fast_recovers_classes_of_unequal_size() {
    let unequal = InstanceOptions::new(20_000, 300, 3).class_weights(vec![1.0, 2.0, 3.0]);
    let graphs = [1, 2].map(|seed| Planted::new(unequal.clone(), seed));
    let outcomes = SEEDS.map(|seed| run_fast(&graphs[seed as usize % 2], 3, seed));
    assert_nine_of_ten("fast, classes 1:2:3", outcomes);
}
