//! Bad arguments, and graphs far outside the model.

use planted_coloring::{Error, Result, bad_set, diagnose, expander_lambda, filtered_column};
use proptest::prelude::*;

use super::*;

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
        ("colors.length", bad_set(&graph, &spectrum, &colors[1..], 3.0, 1.0).err()),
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

#[native_test]
fn degenerate_graphs_too_large_for_the_dense_path_give_finite_answers() {
    let shapes: [fn(u32, u32) -> bool; 6] = [
        |_, _| false,
        |_, _| true,
        |_, v| v == 1,
        |u, _| u == 0,
        |u, v| u / 2 == v / 2,
        |u, v| v < 201 && u / 3 == v / 3,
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
    #![proptest_config(ProptestConfig { cases: 1000, ..test_harness::seeded(1) })]

    #[native_test]
    fn any_small_graph_gets_its_lowest_eigenpairs(
        n in 2..24u32,
        k in 2..12u32,
        edges in prop::collection::vec(any::<[u32; 2]>(), 0..80),
    ) {
        let endpoints: Vec<u32> = edges.into_iter().flatten().map(|end| end % n).collect();
        let (graph, _) = StoredGraph::from_edges(n.into(), &endpoints)?;
        let spectrum = check_every_answer(&graph, k.min(n))?;
        prop_assert!(spectrum.converged());

        for vertex in 0..n {
            prop_assert!(residuals(&graph, &spectrum, vertex).iter().all(|entry| entry.abs() <= 1e-6));
        }
        // On a small graph the bulk comes from a dense solver, so this shows that no pair was skipped.
        if k < n {
            prop_assert!(spectrum.eigenvalues()[k as usize - 2] <= spectrum.bulk(&graph, SILENT)?.lower + 1e-9);
        }
    }
}
