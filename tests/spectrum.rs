//! Exact spectra against NumPy and closed forms, and on graphs far outside the model.
#![cfg(not(target_arch = "wasm32"))]

use std::cell::RefCell;
use std::f64::consts::TAU;
use std::ops::ControlFlow;

use planted_coloring::{
    Error, Graph, Progress, Result, Spectrum, StoredGraph, bad_set, diagnose, expander_lambda,
    filtered_column,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde::Deserialize;

const SILENT: Progress = Progress::SILENT;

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
    let numpy: Fixture = serde_json::from_str(include_str!("fixtures/spectrum.json")).unwrap();
    let (graph, _) = StoredGraph::from_edges(numpy.n.into(), &numpy.endpoints).unwrap();
    let spectrum = Spectrum::compute(&graph, numpy.k, SILENT).unwrap();
    (numpy, graph, spectrum)
}

fn graph_where(n: u32, adjacent: impl Fn(u32, u32) -> bool) -> StoredGraph {
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| [u, v]));
    let endpoints: Vec<u32> = pairs.filter(|&[u, v]| adjacent(u, v)).flatten().collect();
    StoredGraph::from_edges(n.into(), &endpoints).unwrap().0
}

fn cycle(n: u32) -> StoredGraph {
    let endpoints: Vec<u32> = (0..n).flat_map(|v| [v, (v + 1) % n]).collect();
    StoredGraph::from_edges(n.into(), &endpoints).unwrap().0
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    assert_eq!(found.len(), expected.len());
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        assert!((found - expected).abs() <= tolerance, "entry {index} is {found}, not {expected}");
    }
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
    let jobs: [Job; 5] = [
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

#[test]
fn bad_arguments_are_named() {
    let graph = cycle(6);
    let spectrum = Spectrum::compute(&graph, 3, SILENT).unwrap();
    let colors = [0, 1, 2, 0, 1, 2];
    let refusals = [
        ("n", Spectrum::compute(&cycle(1), 2, SILENT).err()),
        ("k", Spectrum::compute(&graph, 1, SILENT).err()),
        ("k", Spectrum::compute(&graph, 7, SILENT).err()),
        ("k", diagnose(&graph, 65, SILENT).err()),
        ("vertex", spectrum.dot_product(0, 1 << 32).err()),
        ("graph", spectrum.coloring(&cycle(7)).err()),
        ("bins", spectrum.histogram(&graph, 0, SILENT).err()),
        ("vertex", filtered_column(&graph, &[1.0], 6).err()),
        ("coefficients[1]", filtered_column(&graph, &[1.0, f64::NAN], 0).err()),
        ("the degree of vertex 2", expander_lambda(&graph_where(3, |_, v| v == 1), SILENT).err()),
        ("the length of colors", bad_set(&graph, &spectrum, &colors[1..], 3.0, 1.0).err()),
        ("colors[0]", bad_set(&graph, &spectrum, &[3; 6], 3.0, 1.0).err()),
        ("d", bad_set(&graph, &spectrum, &colors, 0.0, 1.0).err()),
        ("lambda", bad_set(&graph, &spectrum, &colors, 3.0, f64::NAN).err()),
    ];
    for (expected, error) in refusals {
        assert!(matches!(&error, Some(Error::OutOfRange { name, .. }) if name == expected), "{error:?}");
    }
}

#[test]
fn requests_beyond_memory_or_floating_point_are_refused() {
    let (graph, _) = StoredGraph::from_edges(1_000_000, &[0, 1]).unwrap();
    assert!(matches!(Spectrum::compute(&graph, 64, SILENT), Err(Error::TooLarge(_))));
    assert!(matches!(filtered_column(&cycle(4), &[f64::MAX, -f64::MAX], 0), Err(Error::TooLarge(_))));
}

#[test]
fn degenerate_graphs_too_large_for_the_dense_path_give_finite_answers() {
    let shapes: [fn(u32, u32) -> bool; 6] = [
        |_, _| false,
        |_, _| true,
        |_, v| v == 1,
        |u, _| u == 0,
        |u, v| u / 2 == v / 2,
        |u, v| v < 200 && u / 3 == v / 3,
    ];
    for adjacent in shapes {
        for k in [2, 3, 9] {
            check_every_answer(&graph_where(300, adjacent), k).unwrap();
        }
    }
}

/// Asserts what holds for any graph at all.
fn check_every_answer(graph: &StoredGraph, k: u32) -> Result<Spectrum> {
    let n = graph.vertex_count();
    let spectrum = Spectrum::compute(graph, k, SILENT)?;
    assert!(spectrum.eigenvalues().is_sorted());
    let norms = (0..n).map(|vertex| spectrum.dot_product(vertex, vertex)).sum::<Result<f64>>()?;
    assert_close(&[norms], &[f64::from(k - 1)], 1e-9);

    let coloring = spectrum.coloring(graph)?;
    let same_color = |&(u, v): &(u32, u32)| coloring.colors[u as usize] == coloring.colors[v as usize];
    assert_eq!(coloring.conflicts, graph.edges().filter(same_color).count() as u64);
    assert!(coloring.colors.iter().all(|&color| u32::from(color) < k));

    let bulk = spectrum.bulk(graph, SILENT)?;
    assert!(-1.0 <= bulk.lower && bulk.lower <= bulk.upper && bulk.upper <= 1.0);
    let histogram = spectrum.histogram(graph, 7, SILENT)?;
    assert!(histogram.iter().all(|&count| count >= 0.0));
    assert_close(&[histogram.iter().sum()], &[n as f64], 1e-6);

    let bad = bad_set(graph, &spectrum, &coloring.colors, 3.0, 1.0)?;
    assert!(bad.centers.iter().flatten().all(|coordinate| coordinate.is_finite()));
    assert!(filtered_column(graph, &[1.0, 2.0, 3.0], 0)?.iter().all(|entry| entry.is_finite()));
    let diagnosis = diagnose(graph, k, SILENT)?;
    assert!(diagnosis.spectral_gap >= 0.0);
    assert_close(&diagnosis.lowest_eigenvalues[..k as usize - 1], spectrum.eigenvalues(), 1e-6);
    Ok(spectrum)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        cases: 1000,
        ..ProptestConfig::default()
    })]

    #[test]
    fn any_small_graph_gets_its_lowest_eigenpairs(
        n in 2..24u32,
        k in 2..12u32,
        edges in prop::collection::vec(any::<[u32; 2]>(), 0..80),
    ) {
        let endpoints: Vec<u32> = edges.into_iter().flatten().map(|end| end % n).collect();
        let (graph, _) = StoredGraph::from_edges(n.into(), &endpoints)?;
        let spectrum = check_every_answer(&graph, k.min(n))?;
        prop_assert!(spectrum.converged());

        let root = |vertex: u32| (graph.list(vertex).len() as f64).sqrt();
        for vertex in 0..n {
            let mut residual = spectrum.embedding(vertex.into())?;
            residual.iter_mut().zip(spectrum.eigenvalues()).for_each(|(entry, value)| *entry *= value);
            for &neighbor in graph.list(vertex) {
                for (entry, coordinate) in residual.iter_mut().zip(spectrum.embedding(neighbor.into())?) {
                    *entry -= coordinate / (root(vertex) * root(neighbor));
                }
            }
            prop_assert!(residual.iter().all(|entry| entry.abs() <= 1e-6));
        }
        // On a small graph the bulk comes from a dense solver, so this shows that no pair was skipped.
        if k < n {
            prop_assert!(spectrum.eigenvalues()[k as usize - 2] <= spectrum.bulk(&graph, SILENT)?.lower + 1e-9);
        }
    }
}
