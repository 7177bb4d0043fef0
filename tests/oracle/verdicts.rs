//! Where errors cause conflicts or ambiguous vertices, the check does not say "recovered" below 95% right.
//! `swappable.rs` has errors that cause neither.

use planted_coloring::Cause;
use rand::seq::IndexedRandom;

use super::structured::{BlowUp, ORDERS};
use super::*;

/// A small graph that `method` recovers by default, so that each failure below is the test's own doing.
fn size(method: Method) -> (u64, u64) {
    if method == Method::Fast { (600, 60) } else { (240, 180) }
}

fn model(method: Method, k: u32) -> InstanceOptions {
    let (n, d) = size(method);
    InstanceOptions::new(n, d, k)
}

/// Scores every vertex wherever the verdict is "recovered", and demands that some verdict is not.
#[track_caller]
fn assert_never_fooled(name: &str, runs: impl IntoIterator<Item = (Planted, OracleOptions)>) {
    let mut refusals = 0;
    for (planted, options) in runs {
        let oracle = build(&planted.graph, options);
        if is_recovered(&oracle) {
            let share = planted.accuracy_on(&oracle, &Vec::from_iter(0..planted.graph.vertex_count()));
            assert!(share >= 0.95, "{name}: recovered at {share}, with {:?}", oracle.parameters());
        } else {
            refusals += 1;
        }
    }
    assert!(refusals > 0, "{name} is too easy to try the check");
}

/// The same for ten seeds of both methods, with three colors asked for.
#[track_caller]
fn assert_neither_is_fooled(name: &str, planted: impl Fn(Method, u64) -> Planted) {
    for method in METHODS {
        assert_never_fooled(name, SEEDS.map(|seed| (planted(method, seed), options(method, 3, seed))));
    }
}

#[test]
fn the_graphs_that_these_tests_spoil_are_recovered_as_they_are() {
    for method in METHODS {
        let instance = generate(model(method, 3), 1);
        let check = build(&instance, options(method, 3, 1)).check(SILENT).unwrap();
        assert_eq!((check.verdict, check.cause), (Verdict::Recovered, None));
    }
}

#[native_test]
fn sorted_lists_and_repeated_neighborhoods_do_not_change_the_verdict() {
    for (order, seed) in ORDERS.into_iter().zip(1..) {
        let blown_up = |planting| BlowUp::of(model(Method::Fast, 3).planting(planting), seed, 20, order);
        // Copies keep λ/d, which is far above that of a random host of their degree.
        let told = || options(Method::Fast, 3, seed).lambda(20.0 * 2.0 * 60f64.sqrt());
        let passes = |graph: BlowUp| is_recovered(&build(graph, told()));
        let complete = BlowUp::complete_multipartite(3, 3000, order);
        assert!(is_recovered(&build(complete, options(Method::Fast, 3, seed))), "{order:?}");
        assert!(passes(blown_up(Planting::Random)), "{order:?}");
        assert!(!passes(blown_up(Planting::Starved { share: 0.15 })), "{order:?}");
    }
}

#[native_test]
fn without_a_planting_the_verdict_is_failed() {
    for method in METHODS {
        for seed in SEEDS {
            let host = generate(model(method, 3).planting(Planting::None), seed);
            let check = build(&host, options(method, 3, seed)).check(SILENT).unwrap();
            assert_eq!(check.verdict, Verdict::Failed, "{check:?}");
        }
    }
}

#[test]
fn a_host_of_degree_8_is_not_recovered() {
    let sparse = |n, seed| Planted::new(InstanceOptions::new(n, 8, 3), seed);
    for n in [600, 10_000] {
        assert_never_fooled("fast", SEEDS.map(|seed| (sparse(n, seed), options(Method::Fast, 3, seed))));
    }
    let forced = |seed| options(Method::Paper, 3, seed).walk_length(1).walks(1000);
    assert_never_fooled("paper", SEEDS.map(|seed| (sparse(600, seed), forced(seed))));
    // Longer and longer walks would be enough in theory here, at hundreds of times the size of the graph.
    let barely = generate(InstanceOptions::new(10_000, 12, 3), 1);
    assert!(Oracle::plan(barely, &options(Method::Fast, 3, 1)).unwrap().too_sparse);
    let check = build(sparse(10_000, 1).graph, options(Method::Fast, 3, 1)).check(SILENT).unwrap();
    assert_eq!(check.cause, Some(Cause::TooSparse));
}

#[native_test]
fn too_few_colors_are_noticed() {
    assert_neither_is_fooled("four classes", |method, seed| Planted::new(model(method, 4), seed));
    assert_neither_is_fooled("a fourth class of 8%", |method, seed| {
        Planted::new(model(method, 4).class_weights(vec![1.0, 4.0, 4.0, 4.0]), seed)
    });
}

#[native_test]
fn too_many_colors_are_noticed() {
    assert_neither_is_fooled("two classes", |method, seed| Planted::new(model(method, 2), seed));
    let runs = SEEDS.map(|seed| (Planted::new(model(Method::Fast, 3), seed), options(Method::Fast, 4, seed)));
    assert_never_fooled("three classes", runs);
}

#[native_test]
fn too_few_walks_are_noticed() {
    for (method, budgets) in [(Method::Fast, [1, 15, 30, 60, 120]), (Method::Paper, [1, 30, 100, 300, 1000])]
    {
        let runs = budgets.into_iter().flat_map(|walks| {
            SEEDS.map(move |seed| {
                (Planted::new(model(method, 3), seed), options(method, 3, seed).walks(walks))
            })
        });
        assert_never_fooled("few walks", runs);
    }
}

#[native_test]
fn hasty_queries_are_noticed_behind_a_clear_sample() {
    for weights in [[1.0, 1.0, 1.0], [1.0, 1.0, 6.0]] {
        let model = InstanceOptions::new(600, 240, 3).class_weights(weights.to_vec());
        let run = |walks, seed| {
            (Planted::new(model.clone(), seed), options(Method::Fast, 3, seed).query_walks(walks))
        };
        let runs = [4, 8, 16, 32].into_iter().flat_map(|walks| (1..=5).map(move |seed| run(walks, seed)));
        assert_never_fooled("hasty queries", runs);
    }
}

#[native_test]
fn classes_of_1_to_1_to_8_are_recovered_or_failed() {
    for seed in SEEDS {
        let planted =
            Planted::new(InstanceOptions::new(600, 240, 3).class_weights(vec![1.0, 1.0, 8.0]), seed);
        let oracle = build(&planted.graph, options(Method::Fast, 3, seed));
        let (share, check) =
            (planted.accuracy_on(&oracle, &Vec::from_iter(0..600)), oracle.check(SILENT).unwrap());
        assert!(share >= 0.9 || check.verdict == Verdict::Failed, "{share}: {check:?}");
    }
}

#[native_test]
fn a_poor_expander_is_not_recovered_unless_it_was() {
    // The spectral planting leaves a ring too sparse for the paper's method, which refuses it.
    for (method, n, d, planting) in [
        (Method::Fast, 3000, 96, Planting::Random),
        (Method::Fast, 3000, 96, Planting::Spectral),
        (Method::Paper, 240, 100, Planting::Random),
    ] {
        let runs = [0.0, 0.1, 0.3].into_iter().flat_map(|rewiring| {
            let ring = InstanceOptions::new(n, d, 3).host(Host::Ring { rewiring }).planting(planting);
            (1..=4).map(move |seed| (Planted::new(ring.clone(), seed), options(method, 3, seed)))
        });
        assert_never_fooled("a ring", runs);
    }
}

#[native_test]
fn starved_vertices_are_noticed_though_they_leave_no_conflict() {
    for share in [0.12, 0.15, 0.3] {
        assert_neither_is_fooled("starved", |method, seed| {
            Planted::new(model(method, 3).planting(Planting::Starved { share }), seed)
        });
    }
}

#[native_test]
fn a_starved_share_that_leaves_just_under_95_percent_right_is_noticed() {
    for share in [0.1, 0.12] {
        let starved = InstanceOptions::new(3000, 200, 3).planting(Planting::Starved { share });
        let runs = SEEDS.map(|seed| (Planted::new(starved.clone(), seed), options(Method::Fast, 3, seed)));
        assert_never_fooled("starved", runs);
    }
}

#[native_test]
fn isolated_vertices_count_against_the_verdict() {
    assert_neither_is_fooled("isolated vertices", |method, seed| {
        let Planted { graph, mut colors } = Planted::new(model(method, 3), seed);
        colors.extend((0..colors.len() / 10).map(|index| (index % 3) as u8));
        Planted { graph: from_edges(colors.len(), graph.edges()), colors }
    });
}

#[native_test]
fn the_reason_gives_about_the_true_share_of_isolated_vertices() {
    let planted = Planted::new(InstanceOptions::new(1200, 900, 8), 1);
    let graph = from_edges(1440, planted.graph.edges());
    let percentages = Vec::from_iter(SEEDS.filter_map(|seed| {
        let reason = build(&graph, options(Method::Fast, 8, seed)).check(SILENT).unwrap().reason;
        reason.strip_prefix("About ")?.split_once('%')?.0.parse::<f64>().ok()
    }));
    // A sixth are isolated. Each figure rests on 50 draws or more, so their mean is good to about 2 points.
    let mean = percentages.iter().sum::<f64>() / percentages.len() as f64;
    assert!(percentages.len() >= 5 && (11.0..23.0).contains(&mean), "{percentages:?}");
}

#[native_test]
fn a_second_component_is_noticed() {
    for divisor in [1, 3, 10] {
        assert_neither_is_fooled("two components", |method, seed| {
            let (n, d) = size(method);
            let first = Planted::new(model(method, 3), seed);
            let second =
                Planted::new(InstanceOptions::new(n / divisor, d.min(n / divisor - 2), 3), seed + 10);
            let moved = second.graph.edges().map(|(u, v)| (u + n as u32, v + n as u32));
            let colors = [first.colors, second.colors].concat();
            Planted { graph: from_edges(colors.len(), first.graph.edges().chain(moved)), colors }
        });
    }
}

/// Graphs and budgets on both sides of the border at which `fast` stops working.
fn borderline_run(seed: u64) -> (Planted, OracleOptions) {
    let mut rng = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut one_of = |choices: &[u64]| *choices.choose(&mut rng).unwrap();
    let (n, k) = (one_of(&[600, 1500, 4000]), one_of(&[3, 3, 4, 5]) as u32);
    let model = InstanceOptions::new(n, one_of(&[4, 6, 8, 12, 24]) * u64::from(k - 1).pow(2), k);
    let model = match one_of(&[0, 0, 0, 1, 2, 3, 4]) {
        0 => model,
        1 => model.class_weights((2..k + 2).map(f64::from).collect()),
        2 => model.planting(Planting::Starved { share: one_of(&[2, 6, 10, 14]) as f64 / 100.0 }),
        3 => model.planting(Planting::Spectral),
        _ => model.host(Host::Ring { rewiring: one_of(&[3, 6, 9]) as f64 / 10.0 }),
    };
    let usual = options(Method::Fast, k, seed);
    let chosen = match one_of(&[0, 0, 1, 1, 2, 3, 4]) {
        0 => usual,
        1 => usual.queries(one_of(&[1, 1000, 100_000])),
        2 => usual.walks(one_of(&[100, 300, 1000])),
        3 => usual.query_walks(one_of(&[30, 100, 300])),
        _ => options(Method::Fast, k + one_of(&[0, 2]) as u32 - 1, seed),
    };
    (Planted::new(model, seed), chosen)
}

#[native_test]
#[ignore = "builds and checks 1,000 oracles"]
fn no_verdict_is_falsely_recovered_in_a_thousand_runs_in_and_out_of_the_model() {
    let recovered_share = |seed| {
        let (planted, options) = borderline_run(seed);
        let (oracle, all) = (build(&planted.graph, options), 0..planted.graph.vertex_count());
        is_recovered(&oracle).then(|| planted.accuracy_on(&oracle, &Vec::from_iter(all)))
    };
    let shares: Vec<f64> = (1..=1000).filter_map(recovered_share).collect();
    let worst = shares.iter().copied().fold(1.0, f64::min);
    println!("{} recovered, the worst at an accuracy of {worst:.4}", shares.len());
    assert!(worst >= 0.95 && (200..=800).contains(&shares.len()));
}
