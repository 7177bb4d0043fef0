//! Uneven implicit instances are planted graphs with the noise of stored ones.

use planted_coloring::{Spectrum, StoredGraph, bad_set};
use proptest::prelude::*;

use super::*;

fn whole_list(graph: &Instance, vertex: u64) -> Vec<u64> {
    let positions: Vec<u32> = (0..graph.degree(vertex).unwrap()).collect();
    let mut found = vec![0; positions.len()];
    graph.neighbors_at(vertex, &positions, &mut found).unwrap();
    found
}

/// How many neighbors `vertex` has in each of three classes, starting from its own.
fn counts(graph: &Instance, vertex: u64) -> [f64; 3] {
    let color = |vertex| usize::from(graph.planted_color(vertex).unwrap().unwrap());
    let (own, mut counts) = (color(vertex), [0.0; 3]);
    whole_list(graph, vertex).into_iter().for_each(|other| counts[(color(other) + 3 - own) % 3] += 1.0);
    counts
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

#[track_caller]
fn assert_near(found: f64, expected: f64, share: f64) {
    assert!((found / expected - 1.0).abs() < share, "{found}, where {expected} is expected");
}

proptest! {
    #![proptest_config(test_harness::seeded(0))]

    #[test]
    fn any_classes_give_a_symmetric_proper_graph_and_a_true_report(
        sizes in prop::collection::vec(prop_oneof![0..3u64, 0..60u64], 2..=10),
        density in prop_oneof![0.0..0.02, 0.0..1.0],
        given: bool,
        seed: u64,
    ) {
        let (n, k) = (sizes.iter().sum::<u64>(), sizes.len());
        prop_assume!(n >= k as u64);
        let d = 1 + (density * (n - 1) as f64) as u64;
        let sorted: Vec<u8> = (0..).zip(&sizes).flat_map(|(color, &size)| vec![color; size as usize]).collect();
        let options = uneven(n, d, k as u32).seed(seed);
        let instance = generate(if given { options.colors(sorted.clone()) } else { options });
        let (lists, colors, report) = (lists(&instance), colors(&instance), instance.report());
        assert_symmetric(&lists);
        prop_assert!(!given || colors == sorted);

        let mut between = vec![vec![0; k]; k];
        arcs(&lists).into_iter().for_each(|(u, v)| between[usize::from(colors[u])][usize::from(colors[v])] += 1);
        for (a, &size) in report.class_sizes.iter().enumerate() {
            prop_assert_eq!(size, colors.iter().filter(|&&color| usize::from(color) == a).count() as u64);
            for (b, &other) in report.class_sizes.iter().enumerate() {
                prop_assert_eq!(between[a][b], if a == b { 0 } else { d * size * other / n });
            }
        }
        prop_assert_eq!(arcs(&lists).len() as u128, 2 * instance.edge_count());
        prop_assert_eq!(report.deleted_edges, (n * d / 2) as f64 - instance.edge_count() as f64);
        let smallest_degree = lists.iter().map(Vec::len).min().unwrap();
        prop_assert_eq!(report.smallest_degree_share, smallest_degree as f64 / d as f64);
        prop_assert_eq!((report.n, report.d, report.uneven), (n, d, Some(true)));
    }
}

#[native_test]
fn a_trillion_vertices_are_symmetric_and_properly_colored_where_sampled() {
    for (d, k, samples) in [(300, 3, 100), (640, 64, 20), (30_000_000, 2, 1)] {
        let instance = generate(uneven(1_000_000_000_000, d, k));
        for u in (1..=samples).map(|index| index * 9_999_999_967) {
            let v = instance.neighbor(u, (u % 100) as u32).unwrap();
            assert!(whole_list(&instance, v).contains(&u));
            assert_ne!(instance.planted_color(u), instance.planted_color(v));
        }
    }
}

#[test]
fn batches_and_steps_equal_probes_one_by_one() {
    for (n, d, k) in [(400, 399, 2), (1000, 700, 8), (6400, 640, 64), (1_000_000_000_000, 200_000_000, 5)] {
        let instance = generate(uneven(n, d, k));
        let degree = instance.degree(1).unwrap();
        for count in [0, 1, 7, 8, 9, 20, 30, 63, 64, 65, 150, 256, 300, 2500] {
            let spread = |i: u32| (u64::from(i) * u64::from(degree) / u64::from(count)) as u32;
            let positions: Vec<u32> = (0..count).map(|i| degree - 1 - spread(i)).collect();
            let mut found = vec![0; positions.len()];
            instance.neighbors_at(1, &positions, &mut found).unwrap();
            assert!(found.into_iter().eq(positions.iter().map(|&at| instance.neighbor(1, at).unwrap())));
        }
        for count in [0, 1, 9, 256, 700] {
            let vertices: Vec<u64> = (0..count).map(|i| (n - 1) * i / count).collect();
            let (mut walkers, mut degrees) = (vertices.clone(), vec![0; vertices.len()]);
            let draws: Vec<u64> = (0..count).map(|i| u64::MAX - i * (u64::MAX / count)).collect();
            instance.degrees_of(&vertices, &mut degrees).unwrap();
            instance.step(&mut walkers, &draws).unwrap();
            for (i, &vertex) in vertices.iter().enumerate() {
                let position = (u128::from(draws[i]) * u128::from(degrees[i])) >> 64;
                assert_eq!(Ok(degrees[i]), instance.degree(vertex));
                assert_eq!(Ok(walkers[i]), instance.neighbor(vertex, position as u32));
            }
        }
        assert!(instance.step(&mut [n], &[0]).is_err() && instance.degrees_of(&[n], &mut [0]).is_err());
        assert!(instance.neighbor(1, degree).is_err() && instance.degree(n).is_err());
        assert!(instance.neighbors_at(1, &[0, degree], &mut [0; 2]).is_err());
    }
}

#[test]
fn a_sparse_one_has_isolated_vertices_which_answer_no_probe() {
    let instance = generate(uneven(30_000, 3, 3));
    let is_isolated = |&vertex: &u64| instance.degree(vertex) == Ok(0);
    assert_chance((0..30_000).map(|vertex| is_isolated(&vertex)), (-2f64).exp());
    let isolated = (0..).find(is_isolated).unwrap();
    assert!(whole_list(&instance, isolated).is_empty());
    assert!(instance.neighbor(isolated, 0).is_err() && instance.step(&mut [isolated], &[0]).is_err());
}

#[test]
fn ids_and_list_order_hide_the_classes() {
    let instance = generate(uneven(6000, 60, 3));
    let colors = colors(&instance);
    for stride in [1, 2, 3, 64, 128, 2000] {
        assert_chance(colors.iter().zip(&colors[stride..]).map(|(a, b)| a == b), 1.0 / 3.0);
    }
    let lists = lists(&generate(uneven(30_000, 96, 3)));
    let colors = super::colors(&generate(uneven(30_000, 96, 3)));
    for (i, j) in [(0, 1), (0, 8), (3, 19), (0, 31)] {
        let pairs =
            || lists.iter().filter(|list| list.len() > j).map(|list| (colors[list[i]], colors[list[j]]));
        assert_chance(pairs().map(|(a, b)| a == b), 0.5);
        assert_chance(pairs().map(|(a, b)| a < b), 0.25);
    }
}

#[test]
fn counts_are_independent_and_poisson_and_differ_as_in_a_stored_graph() {
    let sample = |options| {
        let instance = generate(options);
        (0..9000).map(|vertex| counts(&instance, vertex)).collect::<Vec<_>>()
    };
    let imbalance = |counts: &[[f64; 3]]| mean(counts.iter().map(|[_, b, c]| (b - c).powi(2)));
    let stored = imbalance(&sample(options(9000, 60, 3)));
    // The variance of 9,000 draws has a relative deviation of 1.5%.
    for n in [9000, 1_000_000_000, 1_000_000_000_000] {
        let counts = sample(uneven(n, 60, 3));
        assert_near(mean(counts.iter().map(|[_, b, _]| *b)), 20.0, 0.015);
        assert_near(mean(counts.iter().map(|[_, b, _]| (b - 20.0).powi(2))), 20.0, 0.075);
        assert_near(mean(counts.iter().map(|[_, b, c]| (b + c - 40.0).powi(2))), 40.0, 0.075);
        assert_near(imbalance(&counts), stored, 0.11);
    }
}

#[native_test]
fn repeated_edges_triangles_and_squares_are_as_rare_as_chance() {
    let lists = lists(&generate(uneven(30_000, 30, 3)));
    let repeats = arcs(&lists).windows(2).filter(|pair| pair[0] == pair[1]).count() / 2;
    let (mut triangles, mut squares, mut paths) = (0, 0, vec![0; lists.len()]);
    for (u, list) in lists.iter().enumerate() {
        let ends = || list.iter().flat_map(|&v| &lists[v]).filter(|&&w| w != u);
        for &w in ends() {
            squares += paths[w];
            paths[w] += 1;
        }
        triangles += list.iter().map(|&w| paths[w]).sum::<u64>();
        ends().for_each(|&w| paths[w] = 0);
    }
    // With μ = d/k = 10, closed walks of length l number μ^l (2^l + 2(−1)^l), and a cycle makes 2l of them.
    assert_near(repeats as f64, 600.0 / 4.0, 0.41);
    assert_near(triangles as f64 / 6.0, 6000.0 / 6.0, 0.16);
    // A repeated edge doubles the paths through it, which adds a pair for each other edge at its ends.
    assert_near(squares as f64 / 4.0, 180_000.0 / 8.0 + repeats as f64 * 20.0, 0.05);
}

#[native_test]
fn the_bulk_the_spread_and_the_bad_set_are_those_of_a_stored_graph() {
    let measure = |instance: Instance| {
        let (graph, colors) = (StoredGraph::copy_of(&instance, Progress::SILENT).unwrap(), colors(&instance));
        let spectrum = Spectrum::compute(&graph, 3, Progress::SILENT).unwrap();
        let d = instance.report().d as f64;
        let bad = bad_set(&graph, &spectrum, &colors, d, 2.0 * d.sqrt()).unwrap();
        let spread = colors.iter().enumerate().map(|(vertex, &color)| {
            let point = spectrum.embedding(vertex as u64).unwrap();
            point.iter().zip(&bad.centers[usize::from(color)]).map(|(x, at)| (x - at).powi(2)).sum::<f64>()
        });
        let bulk = planted_coloring::diagnose(&graph, 3, Progress::SILENT).unwrap().second_eigenvalue;
        [bulk, mean(spread), bad.vertices.len() as f64]
    };
    for d in [30, 96] {
        let (stored, found) = (measure(generate(options(3000, d, 3))), measure(generate(uneven(3000, d, 3))));
        assert_near(found[0], stored[0], 0.04);
        assert_near(found[1], stored[1], 0.2);
        assert_near(found[2], stored[2], 0.3);
    }
    let [_, spread, bad] = measure(generate(uneven(3000, 30, 3).uneven(false)));
    assert!(spread < 1e-12 && bad == 0.0, "the even graph has no noise");
}

#[test]
fn the_smallest_degree_is_never_overstated() {
    for (k, is_exact) in [(3, true), (8, true), (64, false)] {
        let instance = generate(uneven(64_000, 3000, k));
        let smallest = (0..64_000).map(|vertex| instance.degree(vertex).unwrap()).min().unwrap();
        let (share, reported) = (f64::from(smallest) / 3000.0, instance.report().smallest_degree_share);
        assert!(if is_exact { reported == share } else { 0.0 < reported && reported < share }, "k = {k}");
    }
}

#[test]
fn a_stored_list_is_read_at_its_positions_even_if_they_only_begin_and_end_like_a_stretch() {
    let star = planted_coloring::StoredGraph::from_edges(6, &[0, 1, 0, 2, 0, 3, 0, 4, 0, 5]).unwrap().0;
    for positions in [[1, 2, 3, 4], [1, 3, 2, 4], [0, 0, 0, 3], [4, 3, 2, 1]] {
        let mut found = [0; 4];
        star.neighbors_at(0, &positions, &mut found).unwrap();
        assert_eq!(found, positions.map(|position| u64::from(position) + 1));
    }
    assert!(star.neighbors_at(0, &[3, 4, 5], &mut [0; 3]).is_err());
    assert!(star.degrees_of(&[0, 6], &mut [0; 2]).is_err());
}
