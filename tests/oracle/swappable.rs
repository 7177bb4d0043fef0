//! A planting inside the model in which two sets, 6.7% of the vertices, can swap colors.
//!
//! After planting, the sets A and A′ touch only each other and class 1. So the swap is proper, every vertex
//! still sees both other colors, and no test of edges can tell which way is right. The spectrum prefers the swap.

use rand::seq::SliceRandom;

use super::*;

pub(super) const DEGREE: u32 = 600;
/// The vertices of A and A′, which come first.
pub(super) const SWAPPABLE: u32 = 2 * UNIT;

/// The host consists of units of this many vertices.
const UNIT: u32 = 400;
/// For each kind of unit: how many there are, their class, and a vertex's neighbors in each other unit, by
/// kind. The rest of its neighbors are in its own unit.
const KINDS: [(usize, u8, [u32; 6]); 6] = [
    (1, 0, [0, 72, 28, 0, 8, 34]), // A
    (1, 2, [72, 0, 0, 28, 34, 8]), // A′
    (9, 0, [28, 0, 20, 17, 27, 20]),
    (9, 2, [0, 28, 17, 20, 20, 27]),
    (5, 1, [8, 34, 27, 20, 20, 7]),
    (5, 1, [34, 8, 20, 27, 7, 20]),
];

/// 12,000 vertices in three equal classes, on a simple regular host with λ/d = 0.18.
pub(super) fn instance(seed: u64) -> Instance {
    let kinds: Vec<usize> = (0..KINDS.len()).flat_map(|kind| vec![kind; KINDS[kind].0]).collect();
    let between =
        |unit: usize, other: usize| if other == unit { 0 } else { KINDS[kinds[unit]].2[kinds[other]] };
    let inside = |unit| DEGREE - (0..kinds.len()).map(|other| between(unit, other)).sum::<u32>();
    let host = random_blocks(kinds.len(), UNIT, seed, |a, b| if a == b { inside(a) } else { between(a, b) });
    let colors: Vec<u8> = kinds.iter().flat_map(|&kind| [KINDS[kind].1; UNIT as usize]).collect();
    Instance::plant(&host, &colors).unwrap()
}

/// A simple graph of `count` blocks of `size` consecutive ids. A vertex of block a has `neighbors(a, b)` in block b.
pub(super) fn random_blocks(
    count: usize,
    size: u32,
    seed: u64,
    neighbors: impl Fn(usize, usize) -> u32,
) -> StoredGraph {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut edges = Vec::new();
    for (block, other) in (0..count).flat_map(|block| (0..=block).map(move |other| (block, other))) {
        let [from, to] = [block, other].map(|block| {
            let mut members = Vec::from_iter((0..size).map(|index| block as u32 * size + index));
            members.shuffle(&mut rng);
            members
        });
        // Within a block a shift gives each vertex two neighbors, and repeats no edge if it is below a half.
        let wanted = neighbors(block, other);
        let (to, shifts, wanted) =
            if other == block { (&from, size / 2 - 1, wanted / 2) } else { (&to, size, wanted) };
        for shift in index::sample(&mut rng, shifts as usize, wanted as usize) {
            edges.extend(from.iter().copied().zip(to.iter().copied().cycle().skip(shift + 1)));
        }
    }
    from_edges(count * size as usize, edges)
}

#[native_test]
fn the_host_is_a_regular_expander_and_the_swap_is_proper() {
    let instance = instance(1);
    let host = instance.host_graph(SILENT).unwrap();
    assert!((0..12_000).all(|vertex| host.list(vertex).len() == DEGREE as usize));
    assert_eq!(instance.report().class_sizes, [4000; 3]);
    let ratio = instance.host_lambda(SILENT).unwrap() / f64::from(DEGREE);
    assert!((0.17..0.19).contains(&ratio), "{ratio}");

    let Planted { graph, mut colors } = Planted::of(&instance);
    colors[..SWAPPABLE as usize].reverse();
    assert!(graph.edges().all(|(u, v)| colors[u as usize] != colors[v as usize]));
}

#[native_test]
fn the_check_passes_answers_that_are_proper_but_swapped_and_says_what_it_cannot_tell() {
    let planted = Planted::of(&instance(1));
    let oracle = build(&planted.graph, options(Method::Fast, 3, 1));
    let check = oracle.check(SILENT).unwrap();
    assert_eq!(check.verdict, Verdict::Recovered);
    assert!(check.reason.contains("nearly proper"), "{}", check.reason);
    let share = planted.accuracy_on(&oracle, &Vec::from_iter((0..12_000).step_by(10)));
    assert!((0.92..0.94).contains(&share), "{share}");
}

#[native_test]
fn coloring_every_vertex_counts_both_sets_as_ambiguous_even_from_an_answer_inside_them() {
    let Planted { graph, colors } = Planted::of(&instance(1));
    let mut began_inside = 0;
    for seed in 1..=20 {
        let (all, trace) = build(&graph, options(Method::Fast, 3, seed)).trace_color_all(SILENT).unwrap();
        assert_eq!((all.undecided, all.ambiguous), (0, SWAPPABLE.into()), "seed {seed}");
        assert!(graph.edges().all(|(u, v)| all.colors[u as usize] != all.colors[v as usize]));
        let rest = SWAPPABLE as usize;
        assert_eq!(accuracy(&colors[rest..], &all.colors[rest..]).unwrap().share, 1.0);
        began_inside += u32::from(trace.sparks.iter().any(|&vertex| vertex < SWAPPABLE));
    }
    assert!(began_inside > 0, "no seed tried the count");
}
