//! `random_walks`, and a polynomial of the caller's own.

use planted_coloring::{Filter, filtered_column, random_walks};

use super::*;

#[test]
fn walks_end_by_their_exact_chances_and_are_seeded_and_counted() {
    // A triangle, with 3 hanging off 2, and 4 alone.
    let graph = from_edges(5, [(0, 1), (1, 2), (2, 0), (2, 3)]);
    let walk = |start, length, seed| random_walks(&graph, start, 12_000, length, seed, SILENT).unwrap();
    let ends = walk(0, 2, 1);
    assert_eq!((&ends.vertices[..], ends.probes.neighbor), (&[0, 1, 2, 3][..], 24_000));
    for (&count, mean) in ends.counts.iter().zip([5000.0, 2000.0, 3000.0, 2000.0_f64]) {
        assert!((f64::from(count) - mean).abs() < 4.0 * mean.sqrt(), "{ends:?}");
    }
    assert!(ends == walk(0, 2, 1) && ends != walk(0, 2, 2));
    assert_eq!((walk(3, 0, 1).vertices, walk(3, 0, 1).counts), (vec![3], vec![12_000]));
    assert!(walk(4, 2, 1).vertices.is_empty());
    assert!(matches!(random_walks(&graph, 0, 2_000_000_000, 2, 1, SILENT), Err(Error::TooLarge(_))));
}

#[test]
fn the_planned_polynomial_gives_the_same_oracle_when_it_is_spelled_out() {
    let graph = generate(InstanceOptions::new(150, 90, 3), 1);
    let paper = || options(Method::Paper, 3, 1).sample_size(6);
    let planned = build(&graph, paper());
    let filter = Filter::new(-0.5, planned.parameters().walk_length, 0, 0.0).unwrap();
    let given = build(&graph, paper().coefficients(filter.coefficients().to_vec()));
    assert_eq!((given.similarity(), given.probes()), (planned.similarity(), planned.probes()));
}

#[native_test]
fn a_polynomial_with_a_constant_and_a_gap_is_estimated_rightly() {
    let (graph, coefficients) = (generate(InstanceOptions::new(60, 30, 3), 1), [-0.2, 0.0, 4.0, 0.0, 3.0]);
    let column = |vertex| filtered_column(graph.stored().unwrap(), &coefficients, vertex).unwrap();
    for simulate in [false, true] {
        let design = options(Method::Paper, 3, 1).sample_size(3).walks(50_000).simulate(simulate);
        let oracle = build(&graph, design.coefficients(coefficients.to_vec()));
        assert_eq!(oracle.parameters().build_probes, 3.0 * 6.0 * 50_000.0 * (2.0 + 4.0));
        for vertex in 0..4 {
            let error = oracle.dot_product(0, vertex).unwrap() - dot(&column(0), &column(vertex));
            assert!((error * 20.0).abs() < 0.08, "{error}");
        }
    }
}

#[test]
fn options_that_make_no_sense_are_refused_by_name() {
    let graph = generate(InstanceOptions::new(60, 30, 3), 1);
    let [fast, paper] = METHODS.map(|method| move || options(method, 3, 1));
    for (options, expected) in [
        (paper().coefficients(vec![]), "coefficients.length"),
        (paper().coefficients(vec![1.0, 0.0]), "coefficients"),
        (paper().coefficients(vec![0.0, f64::NAN]), "coefficients[1]"),
        (paper().coefficients(vec![0.0, 1.0]).walk_length(1), "walkLength"),
        (paper().threshold(-1.0), "threshold"),
        (paper().threshold(f64::NAN), "threshold"),
        (paper().walks(3_000_000_000), "walks"),
        (fast().coefficients(vec![0.0, 1.0]), "coefficients"),
        (fast().threshold(1.0), "threshold"),
        (fast().simulate(true), "simulate"),
    ] {
        let error = Oracle::plan(&graph, &options).err();
        assert!(matches!(&error, Some(Error::OutOfRange { name, .. }) if name == expected), "{error:?}");
    }
}
