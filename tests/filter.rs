//! The polynomial of section 5.4, and what the proof asks of it.

#[macro_use]
extern crate test_harness;
run_everywhere!();

use planted_coloring::{
    Error, Filter, Instance, InstanceOptions, Method, Oracle, OracleOptions, Progress, ProofCondition,
    ProofCost, Spectrum, bad_set, filtered_column,
};
use proptest::prelude::*;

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

/// Lemma 5.9's error for each of `filters`, in units of k/n: the worst among 100 good vertices.
fn errors_without_sampling<const N: usize>(instance: &Instance, filters: [&Filter; N]) -> [f64; N] {
    let graph = instance.stored().unwrap();
    let spectrum = Spectrum::compute(graph, 3, SILENT).unwrap();
    let colors: Vec<u8> = (0..1500).map(|v| instance.planted_color(v).unwrap().unwrap()).collect();
    let bad = bad_set(graph, &spectrum, &colors, 300.0, instance.host_lambda(SILENT).unwrap()).unwrap();
    filters.map(|filter| {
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
        worst
    })
}

#[native_test]
fn a_filter_too_costly_to_run_meets_the_bound_of_lemma_5_9_and_the_planned_one_does_not() {
    let paper = OracleOptions::new(3).method(Method::Paper).seed(1);
    let sharp = Filter::new(-0.5, 6, 2, 0.02).unwrap();
    for seed in 1..=10 {
        let instance = Instance::generate(&InstanceOptions::new(1500, 300, 3).seed(seed), SILENT).unwrap();
        let with_sharp = paper.clone().walk_length(6).filter_degree(2).filter_window(0.02);
        assert!(matches!(Oracle::build(&instance, &with_sharp, SILENT), Err(Error::TooLarge(_))));

        let plan = Oracle::plan(&instance, &paper).unwrap();
        let planned = Filter::new(-0.5, plan.walk_length, plan.filter_degree, 0.0).unwrap();
        let [sharp_error, planned_error] = errors_without_sampling(&instance, [&sharp, &planned]);
        println!("seed {seed}: {sharp_error:.4} k/n for the sharp filter, {planned_error:.3} as planned");
        assert!(sharp_error <= 1.0 / 160.0, "{sharp_error} k/n at seed {seed}");
        assert!((1.0 / 160.0..0.12).contains(&planned_error), "{planned_error} k/n at seed {seed}");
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
fn the_proofs_polynomial_has_the_coefficients_that_mpmath_finds() {
    // From fixtures/proof.py: the host, then t, the degree of Q and the largest coefficient.
    for ((n, d, k, lambda), length, degree, coefficient) in [
        ((1e10, 1e8, 3, 2e4), 55.0_f64, 66.0_f64, 81.894_361_4),
        ((1e13, 4e12, 3, 4e6), 44.0, 6.0, 22.789_044_3),
        ((1e12, 1e10, 5, 2e5), 52.0, 50.0, 94.753_699_3),
    ] {
        let cost = ProofCost::new(n, d, k, lambda).unwrap().unwrap();
        assert_close(cost.log10_walk_length, length.log10(), 1e-12);
        assert_close(cost.log10_filter_degree.unwrap(), degree.log10(), 1e-12);
        assert_close(cost.log10_largest_coefficient, coefficient, 1e-6);
        let walks = n.log10() / 2.0 + 4.0 * coefficient + 6.0 * (degree + 1.0).log10();
        assert_close(cost.log10_walks, walks, 1e-5);
        assert_close(cost.log10_repetitions, (5e6 * n.ln()).log10(), 1e-12);
    }
}

#[test]
fn a_polynomial_that_the_proof_prices_is_a_filter_as_theorem_5_14_describes() {
    // These hosts are so good that a `Filter` can hold their polynomials, with Q or without.
    let mut monomials = 0;
    for (digits, k) in (14..=30).flat_map(|digits| [3, 4, 6].map(|k| (digits, k))) {
        let n = 10_f64.powi(digits);
        let cost = ProofCost::new(n, n / 10.0, k, 2.0 * (n / 10.0).sqrt()).unwrap().unwrap();
        let whole = |logarithm: f64| 10_f64.powf(logarithm).round() as u32;
        let (length, degree) = (whole(cost.log10_walk_length), cost.log10_filter_degree.map_or(0, whole));
        let filter = Filter::new(-1.0 / f64::from(k - 1), length, degree, cost.epsilon).unwrap();
        assert!(filter.window_error() <= 1e-3 && filter.bulk_size(cost.epsilon) <= n.powi(-2), "{cost:?}");
        assert_close(cost.log10_largest_coefficient, filter.largest_coefficient().log10(), 1e-9);
        monomials += u32::from(degree == 0);
    }
    assert!((1..51).contains(&monomials), "{monomials}");
}

#[test]
fn a_host_that_fails_a_condition_has_no_cost_and_is_told_which() {
    use ProofCondition::{Colors, Filter, Gap, Host};
    for ((n, d, k, lambda), condition, words) in [
        ((1e10, 1e8, 2, 2e4), Colors, "3 or more"),
        ((1e8, 1e8, 3, 2e4), Host, "n − 1"),
        ((1e10, 1e8, 3, 9000.0), Host, "below 9.95e3"),
        // The polynomial of this one reaches 4·10⁹⁰ on the bulk, by fixtures/proof.py.
        ((1e6, 1e4, 3, 200.0), Gap, "at most 0.0500 for 3 colors, and it is 0.141"),
        // And this one's 10 to the power of −1.2644.
        ((1e8, 1e6, 3, 2000.0), Filter, "within 1.00e-16 of 0 on the noise, and it is off by 0.0544"),
    ] {
        assert_eq!(ProofCost::new(n, d, k, lambda), Ok(None));
        let obstacle = ProofCost::obstacle(n, d, k, lambda).unwrap().unwrap();
        assert!(obstacle.condition == condition && obstacle.message.contains(words), "{obstacle:?}");
    }
}

#[test]
fn for_any_number_of_colors_a_dense_enough_random_host_meets_the_conditions() {
    for k in 3..=64 {
        let d = 10_f64.powf((6e6 * f64::from(k - 1).powi(4)).log10().ceil());
        assert_eq!(ProofCost::obstacle(100.0 * d, d, k, 2.0 * d.sqrt()), Ok(None), "k = {k}");
    }
}

#[test]
fn the_proofs_walks_are_fewer_than_the_vertices_only_beyond_any_real_graph() {
    let is_sublinear = |digits: i32| {
        let n = 10_f64.powi(digits);
        let cost = ProofCost::new(n, n / 100.0, 3, 2.0 * (n / 100.0).sqrt()).unwrap();
        cost.is_some_and(|cost| cost.log10_walks < f64::from(digits))
    };
    assert_eq!((3..=300).find(|&digits| is_sublinear(digits)), Some(102));
}

proptest! {
    #![proptest_config(test_harness::seeded(0))]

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

    #[test]
    fn a_host_has_either_a_finite_cost_or_an_obstacle(
        digits in 1.0..308.0_f64,
        k in 2..=64u32,
        width in 0.0001..0.12_f64,
    ) {
        let (n, epsilon) = (10_f64.powf(digits), width / f64::from(k - 1));
        let (d, lambda) = (n / 2.0, n / 2.0 * epsilon * epsilon);
        let cost = ProofCost::new(n, d, k, lambda).unwrap();
        prop_assert_eq!(cost.is_none(), ProofCost::obstacle(n, d, k, lambda).unwrap().is_some());
        prop_assert!(cost.is_none_or(|cost| cost.log10_walks.is_finite() && cost.log10_walks > digits / 2.0));
    }
}
