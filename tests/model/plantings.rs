//! Each planting does what it promises, and the report tells of it.

use super::*;

#[test]
fn ids_and_list_order_hide_the_classes() {
    assert_classes_are_hidden(&generate(options(6000, 60, 3)));
    // Here the classes are arcs of the ring, so only the host's relabelling hides them.
    let ring = options(6000, 60, 3).host(Host::Ring { rewiring: 0.2 });
    let colors = colors(&generate(ring.planting(Planting::Spectral)));
    assert_chance(colors.windows(2).map(|pair| pair[0] == pair[1]), 1.0 / 3.0);
}

#[test]
fn without_planting_the_graph_is_its_host_and_has_no_colors() {
    let instance = generate(options(100, 10, 3).planting(Planting::None));
    assert_eq!(instance.stored(), Some(&instance.host_graph(Progress::SILENT).unwrap()));
    assert_eq!(instance.planted_color(99), Ok(None));
    let report = instance.report();
    assert_eq!((report.class_sizes, report.balance), (vec![], None));
    assert_eq!((report.deleted_edges, report.smallest_degree_share), (0.0, 1.0));
}

#[test]
fn the_spectral_planting_deletes_far_more_edges_than_chance() {
    for host in HOSTS {
        let (n, d) = host.nearest_size(1000, 30);
        let deleted =
            |planting| generate(options(n, d, 3).host(host).planting(planting)).report().deleted_edges;
        // A random planting deletes m/3 edges, give or take less than √m.
        let noise = (n as f64 * d as f64 / 2.0).sqrt();
        assert!(deleted(Planting::Spectral) > deleted(Planting::Random) + 5.0 * noise, "{host:?}");
    }
}

#[test]
fn the_spectral_planting_cuts_a_ring_into_arcs() {
    let ring = options(600, 60, 3).host(Host::Ring { rewiring: 0.0 });
    // Each of the three boundaries is crossed by 1 + 2 + ... + 30 edges.
    assert_eq!(generate(ring.planting(Planting::Spectral)).edge_count(), 3 * 465);
}

#[test]
fn starved_vertices_and_no_others_could_take_a_second_color() {
    let instance = generate(options(2000, 120, 4).planting(Planting::Starved { share: 0.02 }));
    let (colors, lists) = (colors(&instance), lists(&instance));
    let free_colors = |v: u32| (0..4).filter(|&c| lists[v as usize].iter().all(|&w| colors[w] != c)).count();
    assert_eq!(instance.starved().len(), 40);
    assert!(instance.starved().is_sorted());
    for v in 0..2000 {
        assert_eq!(free_colors(v), 1 + usize::from(instance.starved().contains(&v)), "vertex {v}");
    }
}

#[native_test]
fn the_ambiguous_planting_stays_inside_the_model_and_leaves_a_second_color() {
    for (n, d, k, least_share) in [(600, 60, 3, 0.02), (9999, 96, 3, 0.013), (2000, 120, 5, 0.015)] {
        for seed in 1..=3 {
            let instance = generate(options(n, d, k).seed(seed).planting(Planting::Ambiguous));
            let (colors, report) = (colors(&instance), instance.report());
            let mut expected = lists(&instance.host_graph(Progress::SILENT).unwrap());
            assert_simple_and_regular(&expected, d);
            (0..)
                .zip(&mut expected)
                .for_each(|(u, list): (usize, _)| list.retain(|&v| colors[u] != colors[v]));
            assert!(lists(&instance) == expected, "exactly the edges inside classes are gone");
            for color in 0..k as u8 {
                assert_eq!(colors.iter().filter(|&&other| other == color).count() as u64, n / u64::from(k));
            }
            assert!(report.smallest_degree_share > 0.25, "{report:?}");

            let mut recolored = colors.clone();
            instance.starved().iter().for_each(|&vertex| recolored[vertex as usize] = k as u8 - 1);
            assert!(arcs(&expected).iter().all(|&(u, v)| recolored[u] != recolored[v]));
            let share = colors.iter().zip(&recolored).filter(|(a, b)| a != b).count() as f64 / n as f64;
            assert!((least_share..1.5 * least_share).contains(&share), "({n}, {d}): {share}");
            assert!(instance.starved().is_sorted());
        }
    }
}

#[test]
fn a_nearly_complete_host_leaves_no_room_for_an_ambiguous_vertex() {
    assert!(generate(options(90, 60, 3).planting(Planting::Ambiguous)).starved().is_empty());
    assert_eq!(generate(options(90, 59, 3).planting(Planting::Ambiguous)).starved().len(), 1);
}

#[test]
fn class_sizes_follow_the_weights_at_any_scale() {
    for scale in [1e-310, 1.0, f64::MAX / 4.0] {
        let report =
            generate(options(600, 6, 3).class_weights(vec![scale, 2.0 * scale, 3.0 * scale])).report();
        assert_eq!(report.class_sizes, [100, 200, 300]);
        assert_eq!(report.balance, Some(1.0 / 3.0));
    }
}

#[test]
fn the_report_is_serialized_in_camel_case() {
    let expected = serde_json::json!({
        "n": 6, "d": 5, "k": 3, "seed": 1, "classSizes": [2, 2, 2], "innerEdges": 0, "deletedEdges": 3.0,
        "smallestDegreeShare": 0.8, "balance": 1.0, "knownLambda": null,
    });
    assert_eq!(serde_json::to_value(generate(options(6, 5, 3)).report()).unwrap(), expected);
}

#[test]
fn an_inner_share_adds_that_share_of_the_inner_edges_and_changes_nothing_else() {
    let given = options(300, 60, 3).colors((0..300).map(|v| (v % 3) as u8).collect());
    for model in [options(300, 60, 3), options(300, 60, 3).planting(Planting::Starved { share: 0.1 }), given]
    {
        let (clean, noisy) = (generate(model.clone()), generate(model.inner_share(0.2)));
        let (colors, found) = (colors(&clean), arcs(&lists(&noisy)));
        let is_inner = |&(u, v): &(usize, usize)| colors[u] == colors[v];
        let (inner, outer): (Vec<_>, Vec<_>) = found.iter().copied().partition(is_inner);
        assert_symmetric(&lists(&noisy));
        assert_eq!(outer, arcs(&lists(&clean)));
        assert_eq!(2 * noisy.report().inner_edges, inner.len() as u64);
        let host = arcs(&lists(&clean.host_graph(Progress::SILENT).unwrap()));
        let candidates = host.iter().filter(|&arc| is_inner(arc) && arc.0 < arc.1);
        assert_chance(candidates.map(|arc| inner.binary_search(arc).is_ok()), 0.2);
    }
    assert_eq!(generate(options(300, 60, 3).inner_share(1.0)).report().deleted_edges, 0.0);
}
