//! The certificate: sound on spoiled labellings and against every planting, and sharp enough to be of use.

use std::cell::Cell;
use std::ops::ControlFlow;

use planted_coloring::{Certificate, CertifyOptions, Error, Storage, Uncertified, certify, certify_with};
use rand::RngExt;

use super::*;

fn uneven(n: u64, d: u64, seed: u64) -> Instance {
    generate(InstanceOptions::new(n, d, 3).storage(Storage::Implicit), seed)
}

fn random_host(d: u32) -> CertifyOptions<'static> {
    CertifyOptions::new(d, 2.0 * f64::from(d).sqrt())
}

/// Asserts that `colors` are no more wrong than certified.
#[track_caller]
fn sound(planted: &Planted, colors: &[u8], k: u32, options: CertifyOptions) -> Certificate {
    let certificate = certify(&planted.graph, colors, k, &options, SILENT).unwrap();
    let wrong = 1.0 - accuracy(&planted.colors, colors).unwrap().share;
    assert!(wrong <= certificate.wrong_share.unwrap_or(1.0), "{wrong} wrong: {certificate:?}");
    assert_eq!(certificate.wrong_share.is_none(), certificate.cause.is_some());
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
fn every_planting_and_host_is_certified_soundly_without_options() {
    let starved = Planting::Starved { share: 0.02 };
    let plantings = [Planting::Random, Planting::Spectral, Planting::Ambiguous, starved];
    let hosts =
        [(1500, 600, Host::Random), (1009, 504, Host::Paley), (1500, 700, Host::Ring { rewiring: 1.0 })];
    for (seed, (planting, (n, d, host))) in (1..).zip(plantings.iter().flat_map(|&p| hosts.map(|h| (p, h)))) {
        let instance = generate(InstanceOptions::new(n, d, 3).host(host).planting(planting), seed);
        let assumed = CertifyOptions::planted(&instance).seed(seed);
        let (planted, oracle) = (Planted::of(&instance), build(&instance, options(Method::Fast, 3, seed)));
        let answers: Vec<u8> = (0..n).map(|vertex| oracle.color(vertex).unwrap()).collect();
        let (of_list, own) =
            (sound(&planted, &answers, 3, assumed), oracle.certify(&assumed, SILENT).unwrap());
        assert!(own.wrong_share.is_some() && !own.lambda_assumed, "{planting:?} in {host:?}: {own:?}");
        assert_eq!((own.wrong_share, own.conflicts), (of_list.wrong_share, of_list.conflicts));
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
    let measured = CertifyOptions::planted(&instance).seed(1);
    assert_eq!(sound(&planted, &swapped, 3, measured).cause, Some(Uncertified::Expansion));
}

/// Plants v mod k in the graph that joins u < v with this chance.
fn planted_in(n: u32, k: u32, chance: impl Fn(u32, u32) -> f64) -> Instance {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
    let pairs = (0..n).flat_map(|v| (0..v).map(move |u| (u, v)));
    let host = from_edges(n as usize, pairs.filter(|&(u, v)| rng.random_bool(chance(u, v))));
    Instance::plant(&host, &Vec::from_iter((0..n).map(|v| (v % k) as u8))).unwrap()
}

#[native_test]
fn vertices_that_are_wrong_without_a_conflict_are_covered_by_the_measured_bound() {
    // The first vertices lose their edges to the next class, or all edges, and then take that class's color.
    for (k, hidden, is_isolated) in [2, 3, 4].into_iter().flat_map(|k| {
        [3, 12, 36, 72, 240].into_iter().flat_map(move |hidden| [(k, hidden, false), (k, hidden, true)])
    }) {
        let is_cut = |u: u32, v: u32| u < hidden && (is_isolated || v < hidden || v % k == (u + 1) % k);
        let instance = planted_in(720, k, |u, v| if is_cut(u, v) { 0.0 } else { 0.95 });
        let planted = Planted::of(&instance);
        let labels = Vec::from_iter((0..720).map(|v| ((v + u32::from(v < hidden)) % k) as u8));
        let certificate = sound(&planted, &labels, k, CertifyOptions::planted(&instance).seed(1));
        assert_eq!(certificate.conflicts, 0);
        assert!(hidden > 3 || certificate.cause.is_none(), "{certificate:?}");
    }
}

#[native_test]
fn hubs_and_inner_edges_get_a_true_bound_or_a_cause() {
    let with_hubs = planted_in(1200, 3, |u, _| if u < 3 { 1.0 } else { 0.4 });
    let with_inner = |share| generate(InstanceOptions::new(1200, 600, 3).inner_share(share), 1);
    for (instance, cause) in
        [(with_hubs, None), (with_inner(0.01), None), (with_inner(0.5), Some(Uncertified::Conflicts))]
    {
        let (planted, measured) = (Planted::of(&instance), CertifyOptions::planted(&instance).seed(1));
        assert_eq!(sound(&planted, &planted.colors, 3, measured).cause, cause);
        for labels in spoiled(&planted, 3, 0.08) {
            sound(&planted, &labels, 3, measured);
        }
    }
}

#[native_test]
fn a_second_proper_coloring_two_thirds_away_is_not_certified() {
    // Nine cells (v mod 3, v/3 mod 3), with edges within each cell and between cells of different second coordinates.
    let second = |v: u32| v / 3 % 3;
    let instance = planted_in(900, 3, |u, v| match second(u) == second(v) {
        true => 0.9 * f64::from(u % 3 == v % 3),
        false => 0.6,
    });
    let (planted, measured) = (Planted::of(&instance), CertifyOptions::planted(&instance).seed(1));
    let other = Vec::from_iter((0..900).map(|v| second(v) as u8));
    assert!(planted.graph.edges().all(|(u, v)| other[u as usize] != other[v as usize]));
    assert_eq!(sound(&planted, &other, 3, measured).cause, Some(Uncertified::Expansion));
}

#[native_test]
fn the_lambda_that_an_implicit_graph_assumes_is_above_its_measured_one() {
    for (k, is_uneven) in [(2, true), (3, true), (3, false), (5, true)] {
        let model = InstanceOptions::new(1500, 600, k).storage(Storage::Implicit).uneven(is_uneven);
        let implicit = generate(model, 1);
        let colors = Vec::from_iter((0..1500).map(|v| implicit.planted_color(v).unwrap().unwrap()));
        let stored = Instance::plant(&StoredGraph::copy_of(&implicit, SILENT).unwrap(), &colors).unwrap();
        let [assumed, measured] = [&implicit, &stored].map(|graph| {
            certify(graph, &colors, k, &CertifyOptions::planted(graph).seed(1), SILENT).unwrap()
        });
        assert!(assumed.lambda_assumed && assumed.lambda > measured.lambda, "{assumed:?} {measured:?}");
    }
}

#[test]
fn a_planted_graph_outside_the_model_has_a_cause() {
    let model = || InstanceOptions::new(300, 240, 3);
    for (model, k, cause) in [
        (model().planting(Planting::None), 3, Uncertified::NothingPlanted),
        (model(), 4, Uncertified::Classes),
        (model(), 2, Uncertified::Conflicts),
        (model().class_weights(vec![1.0, 1.0, 8.0]), 3, Uncertified::Classes),
        (model().colors(vec![0; 300]), 3, Uncertified::Classes),
        (model().planting(Planting::Starved { share: 0.5 }), 3, Uncertified::Expansion),
        (InstanceOptions::new(300, 6, 3).storage(Storage::Implicit), 3, Uncertified::Expansion),
    ] {
        let graph = generate(model, 1);
        let found =
            certify_with(&graph, |v| Ok(v as u8 % 2), k, &CertifyOptions::planted(&graph).seed(1), SILENT);
        assert_eq!(found.map(|it| (it.wrong_share, it.cause)), Ok((None, Some(cause))));
    }
}

#[native_test]
fn a_million_vertices_are_certified_from_a_small_part_of_the_graph() {
    let graph = uneven(1_000_000, 3000, 1);
    let oracle = build(&graph, options(Method::Fast, 3, 1).queries(40_000));
    let built = oracle.probes();
    let certificate = oracle.certify(&CertifyOptions::planted(&graph).samples(20_000), SILENT).unwrap();
    assert!(certificate.lambda_assumed && certificate.reason.contains(" if "), "{certificate:?}");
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
    // Too small a one is below the mean degree, or only below some.
    assert_eq!([1900, 2050].map(|d| of(random_host(d)).cause), [Some(Uncertified::Degree); 2]);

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
    assert_eq!(refusal(colors, CertifyOptions::new(600, 20.0)), "d");
    assert_eq!(refusal(colors, CertifyOptions::planted(&uneven(600, 60, 1))), "instance");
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
