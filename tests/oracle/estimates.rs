//! Dot products and distances against exact values. Errors are in units of k/n.

use planted_coloring::{Filter, Spectrum, filtered_column};

use super::*;

/// A wheel with some chords and a tail, so that the degrees run from 1 to 7.
fn uneven_graph() -> StoredGraph {
    let wheel = (1..=7).flat_map(|v| [(0, v), (v, v % 7 + 1)]);
    from_edges(10, wheel.chain([(1, 3), (1, 5), (2, 8), (8, 9)]))
}

/// The errors of `runs` independent estimates, against the entry of p(Ā − e₁e₁ᵀ)² that they estimate.
fn sampling_errors(u: Vertex, v: Vertex, degree: u32, walks: u64, runs: u64) -> Vec<f64> {
    let (graph, filter) = (uneven_graph(), Filter::new(-0.5, 2, degree, 0.1).unwrap());
    let column = |vertex| filtered_column(&graph, filter.coefficients(), vertex).unwrap();
    let exact = dot(&column(u), &column(v));
    let error = |seed| {
        // A median of several estimates would not be unbiased.
        let single = options(Method::Paper, 3, seed).repetitions(1).sample_size(3).walks(walks);
        let oracle = build(&graph, single.walk_length(2).filter_degree(degree).filter_window(0.1));
        oracle.dot_product(u, v).unwrap() - exact
    };
    (1..=runs).map(error).collect()
}

fn root_mean_square(errors: &[f64]) -> f64 {
    (dot(errors, errors) / errors.len() as f64).sqrt()
}

fn quantile(mut errors: Vec<f64>, share: f64) -> f64 {
    errors.sort_by(f64::total_cmp);
    errors[(share * errors.len() as f64) as usize]
}

#[native_test]
fn the_estimator_is_unbiased_on_unequal_degrees_even_for_a_vertex_with_itself() {
    // With so few walks, one set shared by both arguments would be off by dozens of standard errors.
    const RUNS: u64 = 4000;
    for degree in [0, 1] {
        for (u, v) in [(0, 0), (9, 9), (1, 1), (0, 9), (1, 4), (2, 8)] {
            let errors = sampling_errors(u, v, degree, 20, RUNS);
            let score = errors.iter().sum::<f64>() / (root_mean_square(&errors) * (RUNS as f64).sqrt());
            assert!(score.abs() < 4.0, "({u}, {v}) at degree {degree} is {score} standard errors off");
        }
    }
}

#[test]
fn the_error_falls_as_the_square_root_of_the_walks() {
    for (u, v) in [(0, 0), (1, 4)] {
        let errors = [100, 1600, 25_600].map(|walks| root_mean_square(&sampling_errors(u, v, 0, walks, 100)));
        // Sixteen times the walks give a quarter of the error, give or take a tenth in 100 runs.
        assert!(errors.is_sorted_by(|a, b| *b < a / 3.0), "{errors:?}");
    }
}

/// The error of `estimate` for 40 disjoint random pairs on each of ten graphs, graph by graph.
fn errors_by_seed(
    method: Method,
    error: impl Fn(&Oracle<&Instance>, &Spectrum, Vertex, Vertex) -> f64,
) -> impl Iterator<Item = Vec<f64>> {
    SEEDS.map(move |seed| {
        let instance = generate(InstanceOptions::new(1500, 300, 3), seed);
        let exact = Spectrum::compute(instance.stored().unwrap(), 3, SILENT).unwrap();
        let oracle = build(&instance, options(method, 3, seed));
        let vertices = sample(&instance, 80, seed);
        vertices.chunks(2).map(|pair| error(&oracle, &exact, pair[0], pair[1]).abs() * 500.0).collect()
    })
}

#[native_test]
fn paper_dot_products_are_within_0_15_for_nine_pairs_in_ten() {
    let errors = errors_by_seed(Method::Paper, |oracle, exact, u, v| {
        oracle.dot_product(u, v).unwrap() - exact.dot_product(u, v).unwrap()
    });
    let error = quantile(errors.flatten().collect(), 0.9);
    println!("paper dot products: 90th percentile of the error {error:.3}");
    assert!(error <= 0.15, "{error}");
}

#[test]
fn fast_distances_have_a_median_error_within_0_25() {
    let errors = errors_by_seed(Method::Fast, |oracle, exact, u, v| {
        oracle.distance(u, v).unwrap() - exact.distance(u, v).unwrap()
    });
    let medians: Vec<f64> = errors.map(|errors| quantile(errors, 0.5)).collect();
    println!("fast distances: median errors {medians:.3?}");
    assert!(medians.iter().all(|&median| median <= 0.25), "{medians:?}");
}

#[test]
fn fast_dot_products_are_in_the_scale_of_the_paper() {
    let errors = errors_by_seed(Method::Fast, |oracle, exact, u, v| {
        oracle.dot_product(u, v).unwrap() - exact.dot_product(u, v).unwrap()
    });
    let error = quantile(errors.flatten().collect(), 0.9);
    println!("fast dot products: 90th percentile of the error {error:.3}");
    assert!(error <= 0.15, "{error}");
}
