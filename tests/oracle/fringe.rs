//! Vertices that do not belong to the expander leave the colors of the rest alone.

use super::*;

const N: u32 = 12_000;

/// Adds `extra` vertices and their `edges` to a clean graph, and scores its own vertices over 20 seeds.
fn assert_harmless(extra: u32, edges: impl IntoIterator<Item = (u32, u32)>) {
    let clean = Planted::new(InstanceOptions::new(N.into(), 300, 3), 1);
    let graph = from_edges((N + extra) as usize, clean.graph.edges().chain(edges));
    for seed in 1..=20 {
        let oracle = build(&graph, options(Method::Fast, 3, seed));
        assert!(u128::from(oracle.probes().neighbor) < graph.edge_count() / 4, "seed {seed}");
        let share = clean.accuracy_on(&oracle, &sample(&clean.graph, 300, seed));
        assert!(share >= 0.97, "{share} with seed {seed}");
        let all = oracle.color_all(SILENT).unwrap();
        assert!(all.undecided <= extra.into(), "seed {seed}: {}", all.reason);
        assert_eq!(accuracy(&clean.colors, &all.colors[..N as usize]).unwrap().share, 1.0, "seed {seed}");
    }
}

#[native_test]
fn paths_that_hang_off_the_graph() {
    let path = |index: u32| (index * 97, N + 3 * index);
    assert_harmless(360, (0..120).map(path).flat_map(|(root, v)| [(root, v), (v, v + 1), (v + 1, v + 2)]));
}

#[native_test]
fn a_second_component_whether_or_not_a_few_edges_join_it() {
    let second = Planted::new(InstanceOptions::new(501, 300, 3), 2).graph;
    let edges = || second.edges().map(|(u, v)| (N + u, N + v));
    assert_harmless(501, edges());
    assert_harmless(501, edges().chain((0..501).map(|vertex| (7 * vertex, N + vertex))));
}

#[native_test]
fn a_small_community_with_a_tenth_of_its_edges_to_the_rest() {
    let (main, graph) = community::with_community();
    let main = Planted::of(&main);
    for seed in 1..=20 {
        let oracle = build(&graph, options(Method::Fast, 3, seed));
        let share = main.accuracy_on(&oracle, &sample(&main.graph, 300, seed));
        assert!(share >= 0.97, "{share} with seed {seed}");
    }
}

#[native_test]
fn isolated_vertices_that_are_nearly_half_of_all() {
    let clean = Planted::new(InstanceOptions::new(N.into(), 300, 3), 1);
    let graph = from_edges(22_000, clean.graph.edges());
    let all = build(&graph, options(Method::Fast, 3, 1)).color_all(SILENT).unwrap();
    assert_eq!((all.undecided, all.ambiguous), (0, 10_000), "{}", all.reason);
    assert_eq!(accuracy(&clean.colors, &all.colors[..N as usize]).unwrap().share, 1.0);
    assert!(u128::from(all.probes.neighbor) < graph.edge_count() / 2);
}

#[native_test]
fn a_hub_joined_to_every_vertex() {
    assert_harmless(1, (0..N).map(|vertex| (vertex, N)));
}
