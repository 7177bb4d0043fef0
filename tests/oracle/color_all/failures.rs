//! Wrong answers, graphs that cannot be colored, and graphs that cannot be read.

use std::cell::Cell;

use planted_coloring::{ColoringTrace, Result};
use rand::RngExt;

use super::*;

#[track_caller]
fn assert_gave_up(all: &FullColoring, outcome: Outcome) {
    assert_eq!((all.outcome, all.undecided), (outcome, all.colors.len() as u64));
    assert!(all.colors.iter().all(|&color| color == UNDECIDED));
    assert!(all.reason.contains("no vertex was colored"), "{}", all.reason);
}

fn overrules_an_answer(oracle: &Oracle<impl Graph>, all: &FullColoring, trace: &ColoringTrace) -> bool {
    trace.sparks.iter().any(|&vertex| oracle.color(vertex.into()).unwrap() != all.colors[vertex as usize])
}

#[test]
fn wrong_answers_are_outvoted_or_end_the_run_and_never_give_a_wrong_coloring() {
    let Planted { graph, colors } = Planted::new(InstanceOptions::new(10_000, 60, 3), 1);
    let mut mended = 0;
    for seed in 1..=60 {
        // So few walks get many answers wrong.
        let oracle = build(&graph, options(Method::Fast, 3, seed).query_walks(60));
        let (all, trace) = oracle.trace_color_all(SILENT).unwrap();
        if all.outcome == Outcome::Contradicted {
            assert_gave_up(&all, Outcome::Contradicted);
        } else {
            assert_eq!(wrong(&colors, &all), [0; 0], "seed {seed}");
            mended += u32::from(overrules_an_answer(&oracle, &all, &trace));
        }
    }
    assert!(mended >= 10, "only {mended} runs recovered from a wrong answer");
}

#[native_test]
fn a_wrong_answer_that_spreads_little_is_noticed_too() {
    let graph = lopsided::lopsided(3000, 96);
    let (mut colored, mut mended) = (0, 0);
    for seed in 1..=250 {
        let oracle = build(&graph, options(Method::Fast, 3, seed).query_walks(100));
        let (all, trace) = oracle.trace_color_all(SILENT).unwrap();
        assert_eq!(conflicts(&graph, &all.colors), Ok(0), "seed {seed}");
        colored += u32::from(all.undecided == 0);
        mended += u32::from(all.undecided == 0 && overrules_an_answer(&oracle, &all, &trace));
    }
    assert!(colored >= 245 && mended >= 10, "{colored} were colored, {mended} against an answer");
}

#[native_test]
fn with_nothing_planted_it_gives_up_within_its_budget() {
    for (d, seed) in [(48, 1), (96, 2), (150, 3)] {
        let graph = generate(InstanceOptions::new(15_000, d, 3).planting(Planting::None), seed);
        let all = color_all(&graph, 3, seed);
        assert_gave_up(&all, Outcome::Contradicted);
        assert!(all.probes.neighbor <= 96 * 15_000, "{:?}", all.probes);
    }
}

#[test]
fn on_a_tiny_graph_every_conflict_is_reported() {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut colored = 0;
    for seed in 0..200 {
        let (n, k) = (rng.random_range(4..16), rng.random_range(2..5));
        let edges = (0..rng.random_range(0..3 * n)).map(|_| (rng.random_range(0..n), rng.random_range(0..n)));
        let graph = from_edges(n as usize, edges.chain([(0, 1)]));
        let all = color_all(&graph, k, seed);
        assert_eq!(conflicts(&graph, &all.colors), Ok(all.conflicts), "seed {seed}");
        colored += u32::from(all.outcome == Outcome::Colored);
    }
    assert!(colored >= 20, "only {colored} were colored");
}

#[test]
fn too_few_colors_are_not_made_to_fit() {
    let graph = generate(InstanceOptions::new(4000, 300, 4), 1);
    assert_gave_up(&color_all(&graph, 3, 1), Outcome::Contradicted);
}

#[native_test]
fn a_dense_bipartite_graph_is_not_called_too_sparse_for_three_colors() {
    let complete =
        |half: u32| from_edges(2 * half as usize, (0..half * half).map(|i| (i / half, half + i % half)));
    let random = Planted::new(InstanceOptions::new(600, 200, 2), 1).graph;
    for (graph, seed) in
        [complete(6), complete(100), random].iter().flat_map(|graph| [(graph, 1), (graph, 2)])
    {
        let oracle = build(graph, options(Method::Fast, 3, seed));
        let all = oracle.color_all(SILENT).unwrap();
        assert_ne!(all.outcome, Outcome::TooSparse);
        assert!(all.ambiguous + all.undecided >= graph.vertex_count() / 2, "{}", all.reason);
        assert_ne!(oracle.check(SILENT).unwrap().cause, Some(planted_coloring::Cause::TooSparse));
    }
}

#[native_test]
fn a_graph_that_is_too_sparse_is_given_up_after_few_answers() {
    for d in [6, 12, 18] {
        let all = color_all(
            generate(InstanceOptions::new(300_000, d, 3).storage(Storage::Implicit).uneven(true), 1),
            3,
            1,
        );
        assert_gave_up(&all, Outcome::TooSparse);
        assert!(all.probes.neighbor < 6 * 300_000, "{:?} at d = {d}", all.probes);
    }
}

#[test]
fn a_graph_beyond_the_memory_limit_is_refused_before_the_first_probe() {
    let graph =
        generate(InstanceOptions::new(1_000_000_000, 3000, 3).storage(Storage::Implicit).uneven(true), 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1).walks(100));
    let before = oracle.probes();
    assert!(
        matches!(oracle.color_all(SILENT), Err(Error::TooLarge(message)) if message.to_string().contains("12.0 GB"))
    );
    assert_eq!(oracle.probes(), before);
}

/// A graph that fails once it has answered so many probes.
struct Failing(StoredGraph, Cell<u64>);

impl Graph for Failing {
    fn vertex_count(&self) -> u64 {
        self.0.vertex_count()
    }
    fn edge_count(&self) -> u128 {
        self.0.edge_count()
    }
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        self.0.degree(vertex)
    }
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        self.1.set(self.1.get().saturating_sub(1));
        if self.1.get() > 0 { self.0.neighbor(vertex, position) } else { Ok(Vertex::MAX) }
    }
}

#[test]
fn an_impossible_neighbor_is_an_error_at_any_stage() {
    let graph = Failing(Planted::new(InstanceOptions::new(3000, 96, 3), 1).graph, Cell::new(u64::MAX));
    let oracle = build(&graph, options(Method::Fast, 3, 1));
    let probes = oracle.color_all(SILENT).unwrap().probes.neighbor;
    for tenth in 1..=10 {
        graph.1.set(probes * tenth / 10);
        assert!(matches!(oracle.color_all(SILENT), Err(Error::Query(_))));
    }
}
