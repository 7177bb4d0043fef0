//! The paper's claims about spectra, on generated instances.

use std::ops::RangeInclusive;

use planted_coloring::{BadSet, Host, Planting, Storage, accuracy, bad_set, filtered_column};

use super::*;

/// The bad vertices that chance makes at n = 1,500, d = 300, k = 3, within three standard deviations.
/// A vertex's neighbors in the two other classes differ in number with variance 160, which moves it from
/// its center by a mean square of 0.008 k/n. The limit of 0.05 k/n is then 2.5σ out: 18.6 ± 4.3 vertices.
const BAD_BY_CHANCE: RangeInclusive<usize> = 6..=31;

fn lambda(host: Host, n: u64, d: u64) -> f64 {
    generate(InstanceOptions::new(n, d, 3).host(host), 1).host_lambda(SILENT).unwrap()
}

fn planted_colors(instance: &Instance) -> Vec<u8> {
    (0..instance.vertex_count()).map(|vertex| instance.planted_color(vertex).unwrap().unwrap()).collect()
}

fn spectrum_and_bad_set(instance: &Instance) -> (Spectrum, BadSet) {
    let (graph, report) = (instance.stored().unwrap(), instance.report());
    let spectrum = Spectrum::compute(graph, report.k, SILENT).unwrap();
    let lambda = instance.host_lambda(SILENT).unwrap();
    let bad = bad_set(graph, &spectrum, &planted_colors(instance), report.d as f64, lambda).unwrap();
    (spectrum, bad)
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[test]
fn the_lambda_of_a_paley_host_is_its_closed_form() {
    for n in [5, 13, 601, 1009] {
        let measured = lambda(Host::Paley, n, (n - 1) / 2);
        assert!((measured - (1.0 + (n as f64).sqrt()) / 2.0).abs() < 1e-8, "{measured} at n = {n}");
    }
}

#[test]
fn an_lps_host_meets_the_ramanujan_bound() {
    for (p, q) in [(3, 13), (13, 17), (59, 17), (5, 29)] {
        let share = lambda(Host::Lps, q * (q * q - 1) / 2, p + 1) / (2.0 * (p as f64).sqrt());
        // No graph this sparse does much better, so a low figure would be a wrong one.
        assert!((0.8..=1.0).contains(&share), "{share} of the bound at p = {p}, q = {q}");
    }
}

#[test]
fn a_random_host_is_nearly_ramanujan() {
    let share = lambda(Host::Random, 20_000, 30) / (2.0 * 29f64.sqrt());
    assert!((share - 1.0).abs() < 0.01, "{share}");
}

#[test]
fn rewiring_turns_a_ring_into_an_expander() {
    let lambdas = [1.0, 0.6, 0.2, 0.0].map(|rewiring| lambda(Host::Ring { rewiring }, 1000, 40));
    assert!(lambdas.is_sorted() && lambdas[0] < 13.0, "{lambdas:?}");
    let ring: f64 = (1..=20).map(|step| 2.0 * (std::f64::consts::TAU * f64::from(step) / 1000.0).cos()).sum();
    assert!((lambdas[3] - ring).abs() < 1e-6, "{lambdas:?}");
}

#[test]
fn an_even_implicit_graph_has_the_spectrum_of_a_planted_expander() {
    // Sizes on and off a power of two, since the keyed permutations treat them differently.
    for (n, d, k) in [(3 * 1024, 90, 3), (3 * 1025, 90, 3), (5000, 200, 5), (600, 60, 2)] {
        let instance = generate(InstanceOptions::new(n, d, k).storage(Storage::Implicit).uneven(false), 1);
        let degree = instance.degree(0).unwrap();
        let probes = (0..n).flat_map(|vertex| (0..degree).map(move |position| (vertex, position)));
        let ends =
            probes.flat_map(|(vertex, position)| [vertex, instance.neighbor(vertex, position).unwrap()]);
        let (graph, _) = StoredGraph::from_edges(n, &ends.map(|end| end as u32).collect::<Vec<_>>()).unwrap();

        let spectrum = Spectrum::compute(&graph, k, SILENT).unwrap();
        let alpha = -1.0 / f64::from(k - 1);
        assert!(spectrum.eigenvalues().iter().all(|value| (value / alpha - 1.0).abs() < 0.01));
        let bulk = spectrum.bulk(&graph, SILENT).unwrap();
        let ramanujan = 2.0 * f64::from(degree - 1).sqrt() / f64::from(degree);
        assert!(bulk.upper.max(-bulk.lower) < 1.03 * ramanujan, "{bulk:?} against {ramanujan}");
        let colors = spectrum.coloring(&graph).unwrap().colors;
        assert_eq!(accuracy(&planted_colors(&instance), &colors).unwrap().share, 1.0);
    }
}

#[test]
fn the_classical_algorithm_finds_the_planted_coloring() {
    let instances = [
        InstanceOptions::new(10_000, 96, 3),
        InstanceOptions::new(3000, 200, 8),
        InstanceOptions::new(3000, 150, 3).class_weights(vec![1.0, 2.0, 3.0]),
        InstanceOptions::new(3000, 96, 3).planting(Planting::Spectral),
        InstanceOptions::new(2448, 60, 3).host(Host::Lps),
    ];
    for options in instances {
        for seed in 1..=3 {
            let instance = generate(options.clone(), seed);
            let graph = instance.stored().unwrap();
            let spectrum = Spectrum::compute(graph, instance.report().k, SILENT).unwrap();
            let coloring = spectrum.coloring(graph).unwrap();
            assert!(spectrum.converged() && coloring.conflicts == 0, "{options:?}");
            assert_eq!(accuracy(&planted_colors(&instance), &coloring.colors).unwrap().share, 1.0);
        }
    }
}

#[test]
fn recoloring_mends_a_graph_too_sparse_for_clustering_alone() {
    for seed in 1..=3 {
        let instance = generate(InstanceOptions::new(3000, 18, 3), seed);
        let (spectrum, bad) = spectrum_and_bad_set(&instance);
        assert!(bad.near_other_center > 0);
        assert_eq!(spectrum.coloring(instance.stored().unwrap()).unwrap().conflicts, 0);
    }
}

#[test]
fn on_a_dense_host_the_centers_form_a_simplex_and_few_vertices_are_bad() {
    let (_, bad) = spectrum_and_bad_set(&generate(InstanceOptions::new(1500, 300, 3), 1));
    assert!(BAD_BY_CHANCE.contains(&bad.vertices.len()), "{bad:?}");
    assert_eq!((bad.atypical_degree, bad.near_other_center), (0, 0));
    for (i, a) in bad.centers.iter().enumerate() {
        for (j, b) in bad.centers.iter().enumerate() {
            let expected = if i == j { 2.0 } else { -1.0 };
            assert!((1500.0 * dot(a, b) - expected).abs() < 0.05);
        }
    }
}

#[test]
fn starved_vertices_are_bad() {
    let instance =
        generate(InstanceOptions::new(1500, 300, 3).planting(Planting::Starved { share: 0.02 }), 1);
    let (_, bad) = spectrum_and_bad_set(&instance);
    assert_eq!(instance.starved().len(), 30);
    assert!(instance.starved().iter().all(|vertex| bad.vertices.contains(vertex)));
    assert!(BAD_BY_CHANCE.contains(&(bad.vertices.len() - 30)), "{bad:?}");
}

#[test]
fn filtered_columns_approach_the_exact_dot_products_as_the_walks_lengthen() {
    let instance = generate(InstanceOptions::new(1500, 300, 3), 1);
    let graph = instance.stored().unwrap();
    let spectrum = Spectrum::compute(graph, 3, SILENT).unwrap();
    // Dividing by the measured eigenvalue, not by −1/2, leaves only the error from the bulk.
    let bottom = spectrum.eigenvalues().iter().sum::<f64>() / 2.0;
    let errors = [1, 2, 3, 4].map(|length| {
        let mut monomial = vec![0.0; length];
        monomial.push(bottom.powi(-(length as i32)));
        let column = filtered_column(graph, &monomial, 0).unwrap();
        (dot(&column, &column) - spectrum.dot_product(0, 0).unwrap()).abs() * 1500.0 / 3.0
    });
    assert!(errors.is_sorted_by(|a, b| a > b) && errors[3] < 0.02, "{errors:?}");
}
