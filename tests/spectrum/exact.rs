//! Exact spectra against NumPy and closed forms.

use std::cell::RefCell;
use std::f64::consts::TAU;
use std::ops::ControlFlow;

use planted_coloring::{Error, Result, bad_set, diagnose, expander_lambda, filtered_column};
use serde::Deserialize;

use super::*;

/// What `fixtures/spectrum.py` wrote.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Fixture {
    n: u32,
    k: u32,
    host_degree: f64,
    lambda: f64,
    endpoints: Vec<u32>,
    eigenvalues: Vec<f64>,
    dot_products: Vec<Vec<f64>>,
    coefficients: Vec<f64>,
    filtered_column: Vec<f64>,
    bad_set: serde_json::Map<String, serde_json::Value>,
}

fn fixture() -> (Fixture, StoredGraph, Spectrum) {
    let numpy: Fixture = serde_json::from_str(include_str!("../fixtures/spectrum.json")).unwrap();
    let (graph, _) = StoredGraph::from_edges(numpy.n.into(), &numpy.endpoints).unwrap();
    let spectrum = Spectrum::compute(&graph, numpy.k, SILENT).unwrap();
    (numpy, graph, spectrum)
}

#[test]
fn eigenvalues_dot_products_and_distances_match_numpy() {
    let (numpy, _, spectrum) = fixture();
    assert!(spectrum.converged());
    assert_close(spectrum.eigenvalues(), &numpy.eigenvalues[..2], 1e-9);
    let tolerance = 1e-3 * f64::from(numpy.k) / f64::from(numpy.n);
    let gram = &numpy.dot_products;
    for (u, row) in gram.iter().enumerate() {
        for (v, &product) in row.iter().enumerate() {
            let found = [Spectrum::dot_product, Spectrum::distance]
                .map(|measure| measure(&spectrum, u as u64, v as u64).unwrap());
            assert_close(&found, &[product, gram[u][u] + gram[v][v] - 2.0 * product], tolerance);
        }
    }
}

#[test]
fn the_edges_of_the_bulk_match_numpy() {
    let (numpy, graph, spectrum) = fixture();
    let bulk = spectrum.bulk(&graph, SILENT).unwrap();
    assert_close(&[bulk.lower, bulk.upper], &[numpy.eigenvalues[2], numpy.eigenvalues[298]], 1e-6);
}

#[test]
fn the_histogram_follows_numpy_and_leaves_the_gaps_empty() {
    let (numpy, graph, spectrum) = fixture();
    let mut exact = [0.0; 40];
    for value in numpy.eigenvalues {
        exact[(((value + 1.0) * 20.0) as usize).min(39)] += 1.0;
    }
    let histogram = spectrum.histogram(&graph, 40, SILENT).unwrap();
    // A tenth of the tallest bar.
    assert_close(&histogram, &exact, exact.into_iter().fold(0.0, f64::max) / 10.0);
    assert_close(&[histogram.iter().sum()], &[300.0], 1e-6);
    assert!(histogram.iter().zip(exact).all(|(&found, exact)| (found == 0.0) == (exact == 0.0)));
}

#[test]
fn a_filtered_column_matches_numpy() {
    let (numpy, graph, _) = fixture();
    assert_close(&filtered_column(&graph, &numpy.coefficients, 0).unwrap(), &numpy.filtered_column, 1e-9);
}

#[test]
fn the_bad_set_matches_numpy() {
    let (numpy, graph, spectrum) = fixture();
    let colors: Vec<u8> = (0..numpy.n).map(|vertex| (vertex % numpy.k) as u8).collect();
    let bad = bad_set(&graph, &spectrum, &colors, numpy.host_degree, numpy.lambda).unwrap();
    let found = serde_json::to_value(bad).unwrap();
    for (field, expected) in &numpy.bad_set {
        assert_eq!(&found[field], expected, "{field}");
    }
}

#[test]
fn exactly_equal_eigenvalues_are_all_found() {
    for (n, k) in [(2, 2), (3, 3), (12, 4), (64, 64), (300, 2), (300, 3), (400, 10), (320, 64)] {
        let graph = graph_where(n, |u, v| u % k != v % k);
        let spectrum = Spectrum::compute(&graph, k, SILENT).unwrap();
        assert!(spectrum.converged());
        assert_close(spectrum.eigenvalues(), &vec![-1.0 / f64::from(k - 1); k as usize - 1], 1e-9);
        assert_close(&[spectrum.distance(0, 1).unwrap()], &[2.0 * f64::from(k) / f64::from(n)], 1e-6);
        assert_eq!(spectrum.coloring(&graph).unwrap().conflicts, 0);
        let bulk = spectrum.bulk(&graph, SILENT).unwrap();
        assert_close(&[bulk.lower, bulk.upper], &[0.0; 2], 1e-6);
    }
}

#[test]
fn a_repeated_eigenvalue_is_a_spike_in_the_histogram() {
    // The rook's graph on 20 × 20 squares has the eigenvalues −2, 18 and 38, 361, 38 and 1 times.
    let graph = graph_where(400, |u, v| u % 20 == v % 20 || u / 20 == v / 20);
    let histogram = Spectrum::compute(&graph, 3, SILENT).unwrap().histogram(&graph, 100, SILENT).unwrap();
    let spikes: Vec<usize> = (0..100).filter(|&bin| histogram[bin] > 1e-6).collect();
    assert_eq!(spikes, [47, 73, 99]);
    assert_close(&[histogram[47], histogram[73], histogram[99]], &[361.0, 38.0, 1.0], 4.0);
    assert_close(&[expander_lambda(&graph, SILENT).unwrap()], &[18.0], 1e-9);
}

#[test]
fn a_short_cycle_has_cosines_for_eigenvalues() {
    let cosine = |step: f64| (TAU * step / 41.0).cos();
    let graph = cycle(41);
    let spectrum = Spectrum::compute(&graph, 5, SILENT).unwrap();
    assert_close(spectrum.eigenvalues(), &[20.0, 20.0, 19.0, 19.0].map(cosine), 1e-9);
    let bulk = spectrum.bulk(&graph, SILENT).unwrap();
    assert_close(&[bulk.lower, bulk.upper], &[18.0, 1.0].map(cosine), 1e-9);
    assert_close(&[expander_lambda(&graph, SILENT).unwrap()], &[-2.0 * cosine(20.0)], 1e-9);
}

#[test]
fn without_a_gap_the_search_ends_and_says_that_it_did_not_converge() {
    let spectrum = Spectrum::compute(&cycle(20_000), 3, SILENT).unwrap();
    assert!(!spectrum.converged());
    assert_close(spectrum.eigenvalues(), &[-1.0; 2], 1e-3);
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let (_, graph, spectrum) = fixture();
    let ring = cycle(500);
    type Job<'a> = &'a dyn Fn(Progress) -> Result<()>;
    let jobs: [Job; 6] = [
        &|progress| spectrum.coloring_with_progress(&graph, progress).map(drop),
        &|progress| Spectrum::compute(&graph, 3, progress).map(drop),
        &|progress| spectrum.bulk(&graph, progress).map(drop),
        &|progress| spectrum.histogram(&graph, 10, progress).map(drop),
        &|progress| expander_lambda(&ring, progress).map(drop),
        &|progress| diagnose(&graph, 3, progress).map(drop),
    ];
    for job in jobs {
        let shares = RefCell::new(Vec::new());
        let record = |share| {
            shares.borrow_mut().push(share);
            ControlFlow::Continue(())
        };
        job(Progress::new(&record)).unwrap();
        let shares = shares.into_inner();
        assert!(shares.windows(2).all(|pair| pair[0] <= pair[1] + 1e-12));
        assert_close(&shares[shares.len() - 1..], &[1.0], 1e-12);
        assert_eq!(job(Progress::new(&|_| ControlFlow::Break(()))), Err(Error::Cancelled));
    }
}

#[native_test]
fn a_large_graph_has_its_true_residual_despite_single_precision() {
    let instance = generate(InstanceOptions::new(70_000, 60, 3), 1);
    let graph = instance.stored().unwrap();
    let spectrum = Spectrum::compute(graph, 3, SILENT).unwrap();
    let rows: Vec<_> = (0..70_000).map(|vertex| residuals(graph, &spectrum, vertex)).collect();
    let norms = [0, 1].map(|pair| rows.iter().map(|row| row[pair] * row[pair]).sum::<f64>().sqrt());
    assert!(spectrum.converged());
    assert_close(&[norms[0].max(norms[1])], &[spectrum.residual()], 2e-8);
}
