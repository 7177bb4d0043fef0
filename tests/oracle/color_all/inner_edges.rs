//! Graphs with some edges inside their classes, as real data has them.

use rand::RngExt;

use super::*;

#[native_test]
fn a_planted_partition_with_a_few_inner_edges_has_every_vertex_right() {
    // Classes of consecutive ids and ascending lists, as networkx writes them.
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let pairs = (0..3000).flat_map(|u| (u + 1..3000).map(move |v| (u, v)));
    let chance = |u: u32, v: u32| if u / 1000 == v / 1000 { 2e-5 } else { 0.1 };
    let graph = from_edges(3000, pairs.filter(|&(u, v)| rng.random_bool(chance(u, v))));
    let truth = Vec::from_iter((0..3000).map(|vertex| (vertex / 1000) as u8));
    let inner = conflicts(&graph, &truth).unwrap();
    assert!(inner >= 10);
    for seed in 1..=50 {
        let all = color_all(&graph, 3, seed);
        assert_eq!(wrong(&truth, &all), [0; 0], "seed {seed}");
        assert!(all.conflicts <= inner);
    }
}

#[native_test]
fn up_to_five_percent_of_inner_edges_are_outvoted_and_those_seen_are_reported() {
    // The share of the host's edges inside classes that is left, which are a third of its edges.
    for (left, most_wrong, most_probes) in [(0.002, 0, 14), (0.02, 3, 20), (0.106, 3, 40)] {
        let Planted { graph, colors } =
            Planted::new(InstanceOptions::new(30_000, 300, 3).inner_share(left), 1);
        for seed in 1..=4 {
            let all = color_all(&graph, 3, seed);
            assert!(wrong(&colors, &all).len() <= most_wrong, "{left}, seed {seed}");
            assert!((1..conflicts(&graph, &all.colors).unwrap()).contains(&all.conflicts));
            assert!(all.reason.contains(&format!(" {} had one color", all.conflicts)), "{}", all.reason);
            assert!(all.probes.neighbor <= most_probes * 30_000, "{left}: {:?}", all.probes);
        }
    }
}

#[test]
fn conflicts_are_counted_once_and_never_at_an_undecided_vertex() {
    let path = from_edges(5, (0..4).map(|vertex| (vertex, vertex + 1)));
    assert_eq!(conflicts(&path, &[0, 0, 0, UNDECIDED, UNDECIDED]), Ok(2));
    assert!(matches!(conflicts(&path, &[0, 1]), Err(Error::OutOfRange { .. })));
}
