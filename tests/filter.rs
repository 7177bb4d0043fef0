//! The polynomial of section 5.4, and what the proof asks of it.
#![cfg(not(target_arch = "wasm32"))]

use planted_coloring::{
    Error, Filter, Instance, InstanceOptions, Progress, ProofCost, Spectrum, bad_set, filtered_column,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

const SILENT: Progress = Progress::SILENT;

#[track_caller]
fn assert_close(value: f64, expected: f64, tolerance: f64) {
    assert!((value - expected).abs() <= tolerance, "{value} is not {expected}");
}

#[test]
fn coefficients_match_those_from_numpy() {
    let references: [(u32, f64, &[f64]); 2] =
        [(4, 0.02, &[80.513977, 128.770876]), (5, 0.05, &[-703.67294, -2349.492289, -2012.176509])];
    for (length, window, expected) in references {
        let filter = Filter::new(-0.5, length, expected.len() as u32 - 1, window).unwrap();
        let (low, high) = filter.coefficients().split_at(length as usize);
        assert!(low.iter().all(|&coefficient| coefficient == 0.0) && high.len() == expected.len());
        high.iter().zip(expected).for_each(|(&value, &expected)| assert_close(value, expected, 1e-6));
        assert_close(filter.largest_coefficient(), expected[1].abs(), 1e-6);
    }
}

#[test]
fn the_monomial_has_the_errors_of_case_1() {
    for alpha in [-1.0, -0.25, 0.5_f64] {
        let filter = Filter::new(alpha, 5, 0, 0.01).unwrap();
        assert_close(filter.window_error(), (1.0 + 0.01 / alpha.abs()).powi(5) - 1.0, 1e-12);
        assert_close(filter.bulk_size(0.1), (0.1 / alpha.abs()).powi(5), 1e-12);
    }
}

#[test]
fn each_degree_flattens_the_window_and_enlarges_the_coefficients() {
    for alpha in [-1.0, -0.5, -0.1, 0.7_f64] {
        let filters =
            [0, 1, 2, 3, 4, 5].map(|degree| Filter::new(alpha, 6, degree, alpha.abs() / 20.0).unwrap());
        assert!(filters.is_sorted_by(|a, b| b.window_error() < a.window_error() / 4.0));
        assert!(filters.is_sorted_by(|a, b| b.largest_coefficient() > a.largest_coefficient()));
    }
}

#[test]
fn without_sampling_the_error_on_good_vertices_is_within_k_over_160_n() {
    let filter = Filter::new(-0.5, 6, 2, 0.02).unwrap();
    for seed in 1..=10 {
        let instance = Instance::generate(&InstanceOptions::new(1500, 300, 3).seed(seed), SILENT).unwrap();
        let graph = instance.stored().unwrap();
        let spectrum = Spectrum::compute(graph, 3, SILENT).unwrap();
        let colors: Vec<u8> = (0..1500).map(|v| instance.planted_color(v).unwrap().unwrap()).collect();
        let bad = bad_set(graph, &spectrum, &colors, 300.0, instance.host_lambda(SILENT).unwrap()).unwrap();

        // Ids are random, so these are 100 random good vertices. Every pair counts, u = v too.
        let good = (0..1500).filter(|&v| !bad.vertices.contains(&(v as u32))).take(100);
        let columns: Vec<_> =
            good.map(|v| (v, filtered_column(graph, filter.coefficients(), v).unwrap())).collect();
        let mut worst = 0.0_f64;
        for (u, left) in &columns {
            for (v, right) in &columns {
                let product: f64 = left.iter().zip(right).map(|(a, b)| a * b).sum();
                worst = worst.max((product - spectrum.dot_product(*u, *v).unwrap()).abs() * 500.0);
            }
        }
        println!("seed {seed}: largest error {worst:.5} k/n");
        assert!(worst <= 1.0 / 160.0, "{worst} k/n at seed {seed}");
    }
}

#[test]
fn settings_out_of_range_are_named() {
    for (filter, setting) in [
        (Filter::new(0.0, 4, 0, 0.0), "alpha"),
        (Filter::new(f64::NAN, 4, 0, 0.0), "alpha"),
        (Filter::new(-1.5, 4, 0, 0.0), "alpha"),
        (Filter::new(-0.5, 0, 0, 0.0), "walkLength"),
        (Filter::new(-0.5, 4, 33, 0.0), "filterDegree"),
        (Filter::new(-0.5, 4, 1, 0.5), "filterWindow"),
        (Filter::new(-0.5, 4, 1, f64::NAN), "filterWindow"),
    ] {
        assert!(matches!(&filter, Err(Error::OutOfRange { name, .. }) if name == setting), "{filter:?}");
    }
    assert!(matches!(Filter::new(1e-9, 128, 0, 0.0), Err(Error::TooLarge(_))));
}

#[test]
fn the_proof_needs_a_chebyshev_factor_and_over_a_googol_walks_at_a_million_vertices() {
    // ε = √0.02, t = ⌈138.155 / 1.956⌉ = 71 and deg Q = ⌈100 · 0.14142 · 13.8155 · 2⌉ = 391.
    let cost = ProofCost::new(1e6, 1e4, 3, 200.0).unwrap().unwrap();
    assert_close(cost.log10_walk_length, 71_f64.log10(), 1e-12);
    assert_close(cost.log10_filter_degree.unwrap(), 391_f64.log10(), 1e-12);
    // The coefficient is 2⁴⁶² · 3.5355³⁹¹, and r is 1,000 · 392⁶ times its fourth power.
    assert_close(cost.log10_largest_coefficient, 353.52, 0.01);
    assert_close(cost.log10_walks, 1432.65, 0.01);
    assert_close(cost.log10_repetitions, 7.839, 0.001);
}

#[test]
fn on_a_very_good_expander_the_proof_needs_only_the_monomial() {
    // ε = 0.001, so t = ⌈10 · 13/3⌉ = 44 and r = √n · 2¹⁷⁶.
    let cost = ProofCost::new(1e13, 4e12, 3, 4e6).unwrap().unwrap();
    assert_eq!(cost.log10_filter_degree, None);
    assert_close(cost.log10_walks, 6.5 + 176.0 * 2_f64.log10(), 1e-9);
}

#[test]
fn the_proof_has_no_cost_where_the_window_meets_the_bulk() {
    // No polynomial is near 1 and near 0 at x = −1/4, which ε = 1/4 puts in both.
    assert_eq!(ProofCost::new(1e6, 1600.0, 3, 100.0), Ok(None));
    assert!(ProofCost::new(1e6, 1600.0, 3, 99.0).unwrap().is_some());
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_coefficients_are_those_of_the_polynomial_that_is_evaluated(
        alpha in prop_oneof![-1.0..-0.01, 0.01..1.0_f64],
        length in 1..40u32,
        degree in 0..12u32,
        width in 0.0..0.9,
        x in -1.0..1.0_f64,
    ) {
        let filter = Filter::new(alpha, length, degree, width * alpha.abs()).unwrap();
        let terms = || (0..).zip(filter.coefficients()).map(|(power, coefficient)| coefficient * x.powi(power));
        assert_close(filter.value(x), terms().sum(), 1e-10 * terms().map(f64::abs).sum::<f64>());
    }

    #[test]
    fn the_proofs_cost_is_finite_or_refused(n: f64, d: f64, k in 2..=64u32, lambda: f64) {
        if let Ok(Some(cost)) = ProofCost::new(n.abs(), d.abs(), k, lambda.abs()) {
            prop_assert!(cost.log10_walks.is_finite() && cost.log10_walk_length >= 0.0, "{cost:?}");
        }
    }
}
