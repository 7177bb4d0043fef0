//! What `diagnose` says about graphs inside and outside the model.

use planted_coloring::Assumption::{self, Connected, Dense, EvenDegrees, Expander, Planted};
use planted_coloring::{Diagnosis, Progress, StoredGraph, diagnose};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

/// Diagnoses the graph that has each edge with probability `chance(u, v)`.
fn diagnose_random(n: u32, k: impl Into<Option<u32>>, chance: impl Fn(u32, u32) -> f64) -> Diagnosis {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| [u, v]));
    let drawn = pairs.filter(|&[u, v]| f64::from(rng.next_u32()) < chance(u, v) * 2f64.powi(32));
    let (graph, _) = StoredGraph::from_edges(n.into(), &drawn.flatten().collect::<Vec<_>>()).unwrap();
    diagnose(&graph, k, Progress::SILENT).unwrap()
}

fn planted(k: u32, density: f64) -> impl Fn(u32, u32) -> f64 {
    move |u, v| if u % k == v % k { 0.0 } else { density }
}

fn failed(diagnosis: &Diagnosis) -> Vec<Assumption> {
    diagnosis.failed_assumptions.iter().map(|failure| failure.assumption).collect()
}

#[test]
fn a_planted_graph_meets_every_assumption() {
    for k in 2..=8 {
        let diagnosis = diagnose_random(800, k, planted(k, 0.35));
        assert_eq!((diagnosis.suggested_k, failed(&diagnosis)), (Some(k), vec![]));
    }
}

#[test]
fn a_wrong_k_gets_the_right_one_suggested() {
    for (n, given, shown) in [(600, 3, 5), (600, 5, 3), (6000, 3, 4)] {
        let diagnosis = diagnose_random(n, given, planted(shown, 150.0 / f64::from(n)));
        assert_eq!(failed(&diagnosis), [Planted]);
        let message = format!("The spectrum shows {shown} colors, not {given}.");
        assert_eq!(diagnosis.failed_assumptions[0].message, message);
    }
}

#[test]
fn without_a_k_a_graph_is_measured_against_the_one_that_it_shows() {
    assert_eq!(diagnose_random(600, None, planted(5, 0.3)), diagnose_random(600, 5, planted(5, 0.3)));
    assert_eq!(failed(&diagnose_random(600, None, |_, _| 0.1)), [Planted]);
}

#[test]
fn some_edges_inside_the_classes_do_not_hide_them() {
    for (k, share) in [(2, 0.05), (3, 0.02), (3, 0.08), (5, 0.05)] {
        let inside = 0.3 * f64::from(k - 1) * share / (1.0 - share);
        let diagnosis = diagnose_random(600, k, |u, v| if u % k == v % k { inside } else { 0.3 });
        assert_eq!(failed(&diagnosis), [], "{share} of the edges at k = {k}");
    }
}

#[test]
fn unequal_classes_still_show_their_number() {
    let class = |vertex: u32| [0, 1, 1, 2, 2, 2][vertex as usize % 6];
    let diagnosis = diagnose_random(900, 3, |u, v| if class(u) == class(v) { 0.0 } else { 0.2 });
    assert_eq!(diagnosis.suggested_k, Some(3));
}

#[test]
fn a_random_graph_shows_no_colors() {
    for (n, density) in [(100, 0.1), (100, 0.5), (600, 0.01), (600, 0.1), (600, 0.5)] {
        let diagnosis = diagnose_random(n, 3, |_, _| density);
        assert_eq!(diagnosis.suggested_k, None);
        assert!(failed(&diagnosis).contains(&Planted));
    }
}

#[test]
fn a_clique_shows_one_color_for_each_vertex() {
    for n in 2..=8 {
        assert_eq!(diagnose_random(n, 3, |_, _| 1.0).suggested_k, Some(n));
    }
}

#[test]
fn a_thick_ring_is_no_expander() {
    let diagnosis = diagnose_random(600, 3, |u, v| f64::from(u % 3 != v % 3 && (v - u + 30) % 600 <= 60));
    assert!(failed(&diagnosis).contains(&Expander));
    assert!(0.0 < diagnosis.spectral_gap && diagnosis.spectral_gap < 0.02);
}

#[test]
fn pieces_and_isolated_vertices_are_counted() {
    let diagnosis = diagnose_random(10, 2, |u, v| f64::from(v < 7 && u / 4 == v / 4));
    assert_eq!((diagnosis.components, diagnosis.largest_component, diagnosis.isolated_vertices), (5, 4, 3));
    assert_eq!((diagnosis.min_degree, diagnosis.mean_degree, diagnosis.max_degree), (0, 1.8, 3));
    assert_eq!(diagnosis.spectral_gap, 0.0);
    assert_eq!(failed(&diagnosis), [Connected, EvenDegrees, Dense, Expander, Planted]);
}

#[test]
fn a_hub_makes_the_degrees_uneven() {
    let between = |u| if u == 0 { 1.0 } else { 0.1 };
    assert_eq!(failed(&diagnose_random(600, 3, |u, v| planted(3, between(u))(u, v))), [EvenDegrees]);
}

#[test]
fn a_graph_without_edges_is_said_to_have_too_few() {
    for n in [1, 2, 300] {
        let diagnosis = diagnose_random(n, 3, |_, _| 0.0);
        assert_eq!((diagnosis.components, diagnosis.suggested_k), (n.into(), None));
        let last = diagnosis.failed_assumptions.last().unwrap();
        assert_eq!(last.message, "The graph has too few edges to show 3 colors.");
    }
}
