//! The certificate: sound on spoiled labellings and against every planting, and sharp enough to be of use.

use std::cell::Cell;
use std::ops::ControlFlow;

use planted_coloring::{Certificate, CertifyOptions, Error, Storage, Uncertified, certify, certify_with};

use super::*;

fn uneven(n: u64, d: u64, seed: u64) -> Instance {
    generate(InstanceOptions::new(n, d, 3).storage(Storage::Implicit).uneven(true), seed)
}

fn random_host(d: u32) -> CertifyOptions {
    CertifyOptions::new(d, 2.0 * f64::from(d).sqrt())
}

/// Asserts that `colors` are no more wrong than certified.
fn sound(planted: &Planted, colors: &[u8], k: u32, options: CertifyOptions) -> Certificate {
    let certificate = certify(&planted.graph, colors, k, &options, SILENT).unwrap();
    let wrong = 1.0 - accuracy(&planted.colors, colors).unwrap().share;
    assert!(wrong <= certificate.wrong_share.unwrap_or(1.0), "{wrong} wrong: {certificate:?}");
    certificate
}

/// Ways to move about a `share` of the vertices, or of some classes, to other colors.
fn spoiled(Planted { graph, colors }: &Planted, k: u8, share: f64) -> [Vec<u8>; 4] {
    let n = colors.len();
    let relabel = |vertices: &[Vertex], to: &dyn Fn(u8) -> u8| {
        let mut labels = colors.clone();
        let moved = &vertices[..(share * n as f64) as usize];
        moved.iter().for_each(|&vertex| labels[vertex as usize] = to(colors[vertex as usize]));
        labels
    };
    let shuffled = sample(graph, n, 0);
    // Those with the fewest neighbors of color 1 hide best under it.
    let mut quietest = shuffled.clone();
    quietest.sort_by_cached_key(|&vertex| {
        let neighbors = (0..graph.degree(vertex).unwrap()).map(|i| graph.neighbor(vertex, i).unwrap());
        (colors[vertex as usize] == 1, neighbors.filter(|&other| colors[other as usize] == 1).count())
    });
    [
        relabel(&shuffled, &|color| (color + 1) % k),
        relabel(&shuffled, &|_| 0),
        relabel(&shuffled, &|color| if color < 2 { 1 - color } else { color }),
        relabel(&quietest, &|_| 1),
    ]
}

#[native_test]
fn spoiled_labellings_are_no_more_wrong_than_certified() {
    for (n, d, k) in [(2000, 1000, 3), (1501, 1200, 4), (1000, 300, 2)] {
        let instance = generate(InstanceOptions::new(n, d.into(), k), 1);
        let (planted, lambda) = (Planted::of(&instance), instance.host_lambda(SILENT).unwrap());
        // At a share of 0.5, the third way mixes two classes fully.
        for share in [0.0, 0.003, 0.01, 0.03, 0.1, 0.2, 0.35, 0.5] {
            for (seed, labels) in (0..).zip(spoiled(&planted, k as u8, share)) {
                let certificate = sound(&planted, &labels, k, CertifyOptions::new(d, lambda).seed(seed));
                assert!(share > 0.03 || certificate.wrong_share.unwrap() < 0.16, "{certificate:?}");
                assert!(share < 0.5 || certificate.cause == Some(Uncertified::Conflicts), "{certificate:?}");
            }
        }
    }
}

#[native_test]
fn every_planting_and_host_is_certified_soundly_with_the_measured_lambda() {
    let starved = Planting::Starved { share: 0.02 };
    let plantings = [Planting::Random, Planting::Spectral, Planting::Ambiguous, starved];
    let hosts =
        [(1500, 600, Host::Random), (1009, 504, Host::Paley), (1500, 700, Host::Ring { rewiring: 1.0 })];
    for (seed, (planting, (n, d, host))) in (1..).zip(plantings.iter().flat_map(|&p| hosts.map(|h| (p, h)))) {
        let instance = generate(InstanceOptions::new(n, d.into(), 3).host(host).planting(planting), seed);
        let assumed = CertifyOptions::new(d, instance.host_lambda(SILENT).unwrap()).seed(seed);
        let (planted, oracle) = (Planted::of(&instance), build(&instance, options(Method::Fast, 3, seed)));
        let answers: Vec<u8> = (0..n).map(|vertex| oracle.color(vertex).unwrap()).collect();
        let (of_list, own) =
            (sound(&planted, &answers, 3, assumed), oracle.certify(&assumed, SILENT).unwrap());
        assert!(own.wrong_share.is_some(), "{planting:?} in {host:?}: {own:?}");
        assert_eq!((own.wrong_share, own.conflicts), (of_list.wrong_share, of_list.conflicts));
        assert!(sound(&planted, &oracle.color_all(SILENT).unwrap().colors, 3, assumed).wrong_share.is_some());
    }
}

#[native_test]
fn unequal_classes_are_certified_given_their_balance() {
    let instance = generate(InstanceOptions::new(2000, 1000, 3).class_weights(vec![9.0, 10.0, 11.0]), 1);
    let (planted, lambda) = (Planted::of(&instance), instance.host_lambda(SILENT).unwrap());
    let assumed = CertifyOptions::new(1000, lambda).balance(instance.report().balance.unwrap()).seed(1);
    for share in [0.0, 0.01, 0.1, 0.5] {
        for labels in spoiled(&planted, 3, share) {
            assert!(sound(&planted, &labels, 3, assumed).wrong_share.is_some() || share > 0.01);
        }
    }
}

#[native_test]
fn two_sets_that_can_swap_colors_get_no_bound() {
    let instance = swappable::instance(1);
    let planted = Planted::of(&instance);
    let mut swapped = planted.colors.clone();
    swapped[..800].reverse();
    let assumed = CertifyOptions::new(600, instance.host_lambda(SILENT).unwrap());
    assert_eq!(sound(&planted, &swapped, 3, assumed).cause, Some(Uncertified::Expansion));
}

#[native_test]
fn a_million_vertices_are_certified_from_a_small_part_of_the_graph() {
    let graph = uneven(1_000_000, 3000, 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1).queries(40_000));
    let built = oracle.probes();
    let certificate = oracle.certify(&random_host(3000).samples(20_000), SILENT).unwrap();
    assert!(certificate.wrong_share.unwrap() <= 0.02, "{certificate:?}");
    assert_eq!(certificate.probes, oracle.probes() - built);
    assert!((oracle.probes().neighbor as f64) < 0.003 * 2.0 * graph.edge_count() as f64);
}

#[native_test]
#[ignore = "slow"]
fn a_billion_vertices_are_certified_from_a_thousand_draws() {
    for seed in 1..=3 {
        let oracle = build(uneven(1_000_000_000, 3000, seed), options(Method::Fast, 3, seed));
        let certificate = oracle.certify(&random_host(3000).samples(1000), SILENT).unwrap();
        assert!(certificate.wrong_share.unwrap() <= 0.035, "{certificate:?}");
    }
}

#[test]
fn without_a_bound_the_cause_is_named() {
    let graph = uneven(30_000, 3000, 1);
    let truth = |vertex| Ok(graph.planted_color(vertex)?.unwrap());
    let of = |options: CertifyOptions| certify_with(&graph, truth, 3, &options.seed(1), SILENT).unwrap();

    let weak = of(CertifyOptions::new(3000, 360.0));
    assert_eq!((weak.wrong_share, weak.cause, weak.probes.neighbor), (None, Some(Uncertified::Expansion), 0));
    assert!(weak.reason.contains("λ/d = 0.120"), "{}", weak.reason);
    assert_eq!(of(random_host(3000).samples(10)).cause, Some(Uncertified::Conflicts));
    // Too large a d would dilute the conflicts.
    assert_eq!(of(random_host(6000)).cause, Some(Uncertified::MissingEdges));

    let strict = of(random_host(3000).risk(1e-9));
    assert!(strict.wrong_share > of(random_host(3000)).wrong_share);
    assert_eq!((strict.conflicts, strict.probes.degree), (0, 10_000));
    assert!(strict.probes.neighbor.abs_diff(6667) < 300, "empty slots are free");
}

#[test]
fn false_assumptions_and_bad_colors_are_refused_by_name() {
    let planted = Planted::new(InstanceOptions::new(600, 240, 3), 1);
    let refusal =
        |colors: &[u8], options: CertifyOptions| match certify(&planted.graph, colors, 3, &options, SILENT) {
            Err(Error::OutOfRange { name, .. }) => name,
            other => panic!("{other:?}"),
        };
    let (colors, usual) = (&planted.colors, CertifyOptions::new(240, 24.0).seed(1));
    assert_eq!(refusal(colors, CertifyOptions::new(100, 20.0)), "d");
    assert!(refusal(colors, CertifyOptions::new(165, 24.0)).starts_with("the degree of vertex"));
    for lambda in [f64::NAN, -1.0, 0.0, 11.9, 241.0] {
        assert_eq!(refusal(colors, CertifyOptions::new(240, lambda)), "lambda");
    }
    assert_eq!(refusal(colors, usual.risk(0.0)), "risk");
    assert_eq!(refusal(colors, usual.samples(0)), "samples");
    assert_eq!(refusal(&colors[1..], usual), "colors.length");
    assert_eq!(refusal(&[&colors[1..], &[3]].concat(), usual), "the color of vertex 599");
}

#[test]
fn a_certificate_can_be_cancelled() {
    let (graph, asked) = (uneven(30_000, 3000, 1), Cell::new(0));
    let color = |_| Ok(asked.replace(asked.get() + 1) as u8 % 3);
    let listener = |share| if share < 0.1 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
    let result = certify_with(&graph, color, 3, &random_host(3000), Progress::new(&listener));
    assert!(result == Err(Error::Cancelled) && (1..=2000).contains(&asked.get()));
}
