//! The search that finishes the classical coloring, on graphs whose spectrum does not show their classes.

use std::cell::Cell;
use std::ops::ControlFlow;

use planted_coloring::{Coloring, Error};
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::{SliceRandom, index};
use rand::{RngExt, SeedableRng};

use super::*;

/// The classical coloring, whose count of conflicts is checked.
fn color(graph: &StoredGraph, k: u32) -> Coloring {
    let coloring = Spectrum::compute(graph, k, SILENT).unwrap().coloring(graph).unwrap();
    let same_color = |&(u, v): &(u32, u32)| coloring.colors[u as usize] == coloring.colors[v as usize];
    assert_eq!(coloring.conflicts, graph.edges().filter(same_color).count() as u64);
    coloring
}

/// Draws five graphs, each with shuffled ids, and requires a proper coloring of each.
#[track_caller]
fn assert_colors(k: u32, draw: impl Fn(&mut Xoshiro256PlusPlus) -> StoredGraph) {
    for seed in 1..=5 {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
        let graph = draw(&mut rng);
        let mut ids: Vec<u32> = (0..graph.vertex_count() as u32).collect();
        ids.shuffle(&mut rng);
        let ends: Vec<u32> = graph.edges().flat_map(|(u, v)| [ids[u as usize], ids[v as usize]]).collect();
        let (shuffled, _) = StoredGraph::from_edges(graph.vertex_count(), &ends).unwrap();
        assert_eq!(color(&shuffled, k).conflicts, 0, "seed {seed}");
    }
}

/// Joins `count` cliques of each `size`, whose members differ modulo k.
fn cliques(n: u32, k: u32, sizes: &[(usize, usize)], rng: &mut Xoshiro256PlusPlus) -> StoredGraph {
    let mut ends = Vec::new();
    for size in sizes.iter().flat_map(|&(size, count)| std::iter::repeat_n(size, count)) {
        let classes = index::sample(rng, k as usize, size).into_iter();
        let clique: Vec<u32> = classes.map(|class| class as u32 + k * rng.random_range(0..n / k)).collect();
        ends.extend((0..size).flat_map(|b| (0..b).map(move |a| [a, b])).flatten().map(|end| clique[end]));
    }
    StoredGraph::from_edges(n.into(), &ends).unwrap().0
}

fn queens(side: u32) -> StoredGraph {
    graph_where(side * side, |u, v| {
        let (rows, columns) = ((u / side).abs_diff(v / side), (u % side).abs_diff(v % side));
        rows == 0 || columns == 0 || rows == columns
    })
}

#[test]
fn queens_graphs_get_their_chromatic_number() {
    for (side, k) in [(5, 5), (6, 7), (7, 7), (8, 9)] {
        assert_colors(k, |_| queens(side));
    }
}

#[test]
fn bipartite_graphs_come_out_proper_with_any_number_of_colors() {
    // Each vertex hangs from one of the `span` before it, unless it starts a new tree.
    let forest = |span: u32, tree_size: u32, rng: &mut Xoshiro256PlusPlus| {
        let edge = |v: u32| [v, v - rng.random_range(1..=span.min(v % tree_size))];
        let ends: Vec<u32> = (0..1500).filter(|v| v % tree_size > 0).flat_map(edge).collect();
        StoredGraph::from_edges(1500, &ends).unwrap().0
    };
    for (k, span, tree_size) in [(2, 1, 1500), (2, 1500, 1500), (2, 3, 100), (3, 3, 1500)] {
        assert_eq!(color(&forest(span, tree_size, &mut SeedableRng::seed_from_u64(1)), k).conflicts, 0);
    }
}

#[native_test]
fn a_tree_of_30_000_vertices_gets_two_colors() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let ends: Vec<u32> = (1..30_000).flat_map(|v| [v, rng.random_range(0..v)]).collect();
    assert_eq!(color(&StoredGraph::from_edges(30_000, &ends).unwrap().0, 2).conflicts, 0);
}

#[test]
fn sparse_planted_graphs_near_the_threshold_are_colored() {
    assert_colors(3, |rng| cliques(201, 3, &[(2, 480)], rng));
    assert_colors(5, |rng| cliques(125, 5, &[(2, 800)], rng));
}

#[test]
fn unions_of_cliques_in_leightons_manner_are_colored() {
    assert_colors(5, |rng| cliques(450, 5, &[(5, 150), (4, 400), (3, 450), (2, 600)], rng));
    assert_colors(15, |rng| cliques(450, 15, &[(15, 8), (10, 30), (6, 100), (3, 600), (2, 1500)], rng));
}

#[test]
fn a_dense_graph_with_many_small_classes_is_colored() {
    assert_colors(12, |rng| cliques(180, 12, &[(2, 11_000)], rng));
}

#[test]
fn without_a_proper_coloring_the_fewest_conflicts_are_returned() {
    // Three classes of a clique of 10 hold at least 6 + 3 + 3 edges.
    assert_eq!(color(&graph_where(10, |_, _| true), 3).conflicts, 12);
    assert_eq!(color(&cycle(41), 2).conflicts, 1);
    let coloring = color(&queens(6), 6);
    assert!(coloring.conflicts > 0);
    assert_eq!(coloring, color(&queens(6), 6));
}

#[test]
fn the_search_can_be_cancelled_and_does_not_start_on_a_proper_coloring() {
    let reports = Cell::new(0);
    let stop_in_search = |share| {
        reports.set(reports.get() + 1);
        if 0.2 < share && share < 1.0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    let run = |graph: &StoredGraph, k| {
        let spectrum = Spectrum::compute(graph, k, SILENT).unwrap();
        spectrum.coloring_with_progress(graph, Progress::new(&stop_in_search))
    };
    let planted = generate(InstanceOptions::new(3000, 96, 3), 1);
    assert_eq!(run(planted.stored().unwrap(), 3).unwrap().conflicts, 0);
    // One sweep of recoloring, and the end.
    assert_eq!(reports.get(), 2);
    assert_eq!(run(&queens(8), 8), Err(Error::Cancelled));
}
