//! A host with two proper colorings that differ on two thirds of the vertices, and that no method can tell apart.
//!
//! Its cells form a 3 × 3 grid. A vertex has 2x neighbors in each cell of another column, 3x in its own cell, and none in
//! the rest of its column. The rows are planted. Every edge that is left joins two columns, so those are proper too.

use planted_coloring::{conflicts, expander_lambda};

use super::swappable::random_blocks;
use super::*;

const CELL: u32 = 300;
const X: u32 = 20;

fn labels(of_cell: impl Fn(u32) -> u32) -> Vec<u8> {
    (0..9 * CELL).map(|vertex| of_cell(vertex / CELL) as u8).collect()
}

/// The host, and the graph that planting its rows leaves.
fn graphs() -> (StoredGraph, StoredGraph) {
    let host =
        random_blocks(9, CELL, 1, |a, b| if a == b { 3 * X } else { 2 * X * u32::from(a % 3 != b % 3) });
    let planted = Planted::of(&Instance::plant(&host, &labels(|cell| cell / 3)).unwrap());
    (host, planted.graph)
}

/// The shares that `color` has right, by the rows and by the columns.
fn shares(color: impl Fn(Vertex) -> u8) -> [f64; 2] {
    let answers = Vec::from_iter((0..9 * CELL).step_by(10).map(|vertex| color(vertex.into())));
    [labels(|cell| cell / 3), labels(|cell| cell % 3)]
        .map(|truth| accuracy(&Vec::from_iter(truth.into_iter().step_by(10)), &answers).unwrap().share)
}

#[native_test]
fn the_host_is_a_regular_expander_and_coloring_every_vertex_may_end_at_either_coloring() {
    let (host, graph) = graphs();
    assert!((0..9 * CELL).all(|vertex| host.list(vertex).len() == 15 * X as usize));
    let ratio = expander_lambda(&host, SILENT).unwrap() / f64::from(15 * X);
    assert!((0.19..0.21).contains(&ratio), "{ratio}");
    assert_eq!(conflicts(&graph, &labels(|cell| cell % 3)), Ok(0));

    let ends = Vec::from_iter(SEEDS.filter_map(|seed| {
        let all = build(&graph, options(Method::Fast, 3, seed)).color_all(SILENT).unwrap();
        (all.undecided == 0).then(|| shares(|vertex| all.colors[vertex as usize]))
    }));
    for [right, other] in [[0, 1], [1, 0]] {
        assert!(ends.iter().any(|end| end[right] == 1.0 && end[other] < 0.34), "{ends:?}");
    }
}

#[native_test]
#[ignore = "builds and checks 400 oracles, as most mix the two colorings"]
fn an_oracle_that_finds_the_other_coloring_is_recovered_at_a_third_right() {
    let (_, graph) = graphs();
    let oracles = (1..=400).map(|seed| build(&graph, options(Method::Fast, 3, seed)));
    let ends = oracles.filter(is_recovered).map(|oracle| shares(|vertex| oracle.color(vertex).unwrap()));
    let ends = Vec::from_iter(ends);
    println!("recovered, with the shares right by rows and by columns: {ends:.2?}");
    assert!(ends.iter().all(|&[rows, columns]| rows.max(columns) >= 0.95), "{ends:?}");
    assert!(ends.iter().any(|&[rows, _]| rows < 0.4), "{ends:?}");
}
