//! The paper's own method: where it works, what it costs, and what stops it.
//!
//! `--nocapture` prints the figures.

mod building_blocks;
mod simulation;

use planted_coloring::{Error, Parameters, Resource, Spectrum, Storage};

use super::*;

/// Whether the oracle has one representative of each class, and is right about `count` random vertices.
/// Those that the planting left with two proper colors do not count.
fn succeeds(instance: &Instance, oracle: &Oracle<&Instance>, count: usize) -> bool {
    let planted = |&vertex: &Vertex| instance.planted_color(vertex).unwrap().unwrap();
    let classes: Vec<u8> = oracle.representatives().iter().map(planted).collect();
    let Parameters { k, seed, .. } = *oracle.parameters();
    let is_right = |vertex: &Vertex| classes[usize::from(oracle.color(*vertex).unwrap())] == planted(vertex);
    let has_one_color = |&&vertex: &&Vertex| !instance.starved().contains(&(vertex as u32));
    classes.len() == k as usize
        && (0..k as u8).all(|class| classes.contains(&class))
        && sample(instance, count, seed).iter().filter(has_one_color).all(is_right)
}

#[track_caller]
fn assert_nine_of_ten(name: &str, model: InstanceOptions, k: u32) {
    let successes = SEEDS.filter(|&seed| {
        let instance = generate(model.clone(), seed);
        succeeds(&instance, &build(&instance, options(Method::Paper, k, seed)), 100)
    });
    let successes = successes.count();
    println!("paper, {name}: {successes} of 10 seeds");
    assert!(successes >= 9, "{name}: {successes} of 10 seeds");
}

fn uneven(n: u64, d: u64, seed: u64) -> Instance {
    generate(InstanceOptions::new(n, d, 3).storage(Storage::Implicit), seed)
}

#[native_test]
fn paper_recovers_four_colors() {
    assert_nine_of_ten("(600, 400, 4)", InstanceOptions::new(600, 400, 4), 4);
}

#[native_test]
fn paper_recovers_the_classes_of_each_adversary() {
    for planting in [Planting::Spectral, Planting::Ambiguous] {
        let model = InstanceOptions::new(1500, 600, 3).planting(planting);
        assert_nine_of_ten(&format!("(1500, 600, 3), {planting:?} planting"), model, 3);
    }
}

#[native_test]
fn a_query_with_a_twelfth_of_the_walks_is_as_often_right_under_every_planting() {
    for (seed, planting) in (1..).zip([Planting::Random, Planting::Spectral, Planting::Ambiguous]) {
        let planted = Planted::new(InstanceOptions::new(1500, 600, 3).planting(planting), seed);
        let short = build(&planted.graph, options(Method::Paper, 3, seed));
        let full =
            build(&planted.graph, options(Method::Paper, 3, seed).query_walks(short.parameters().walks));
        let cost = |oracle: &Oracle<_>| oracle.explain(0).unwrap().probes.neighbor;
        assert!(8 * cost(&short) <= cost(&full));
        assert_eq!(
            (short.distance(0, 1), short.dot_product(0, 1)),
            (full.distance(0, 1), full.dot_product(0, 1))
        );
        let vertices = sample(&planted.graph, 500, seed);
        let [short, full] = [short, full].map(|oracle| planted.accuracy_on(&oracle, &vertices));
        assert!(short >= full - 0.004, "{planting:?}: {short} against {full}");
    }
}

fn reads_little_of_a_million_vertices(seed: u64) -> bool {
    let instance = uneven(1_000_000, 30_000, seed);
    let oracle = build(&instance, options(Method::Paper, 3, seed));
    let share_read = || oracle.probes().neighbor as f64 / (2 * instance.edge_count()) as f64;
    println!("paper, (10⁶, 30,000, 3), seed {seed}: the build reads {:.3}%", 100.0 * share_read());
    let success = succeeds(&instance, &oracle, 100);
    assert!(share_read() < 0.01, "{}", share_read());
    success
}

#[native_test]
fn paper_colors_vertices_from_under_one_percent_of_a_large_graph() {
    assert!(reads_little_of_a_million_vertices(1));
}

#[test]
#[ignore = "takes 10⁹ probes of implicit graphs"]
fn paper_reads_under_one_percent_and_succeeds_for_nineteen_seeds_in_twenty() {
    let successes = (1..=20).filter(|&seed| reads_little_of_a_million_vertices(seed)).count();
    println!("paper, (10⁶, 30,000, 3): {successes} of 20 seeds");
    assert!(successes >= 19);
}

#[native_test]
fn two_long_walks_meet_with_a_chance_of_about_one_in_n_at_every_size() {
    // Lemma 5.12. The chance is ‖Mᵗ1ᵤ‖², and t is ln n / ln(d/λ) with λ = 2√d.
    for n in [1e4, 1e5, 1e6, 1e7, 1e8_f64] {
        let instance = uneven(n as u64, 300, 1);
        let oracle = build(&instance, options(Method::Paper, 3, 1).walks(1).walk_length(1));
        let walks = (60.0 * n.sqrt()).floor();
        let n_times_chance = |length: u32| {
            let mut ends = oracle.trace_ends(0, walks as u32, length).unwrap();
            ends.sort_unstable();
            let pairs: usize = ends.chunk_by(|a, b| a == b).map(|run| run.len() * (run.len() - 1)).sum();
            n * pairs as f64 / (walks * (walks - 1.0))
        };
        let long = n_times_chance((n.ln() / (300_f64.sqrt() / 2.0).ln()).ceil() as u32);
        println!("n = {n:e}: long walks meet with a chance of {long:.3}/n");
        // About 1,800 pairs meet, so 0.1 is four standard deviations.
        assert!((long - 1.0).abs() < 0.1, "{long} at n = {n}");
        // Two steps reach only about 200² vertices, however many there are.
        assert!(n_times_chance(2) > n / 80_000.0);
    }
}

/// The share of 500 samples in which Algorithm 5 finds three representatives, given exact distances.
fn success_on_the_exact_embedding(instance: &Instance) -> f64 {
    let exact = Spectrum::compute(instance.stored().unwrap(), 3, SILENT).unwrap();
    let successes = (0..500).filter(|&seed| {
        let oracle = build(instance, options(Method::Paper, 3, seed).walks(1).walk_length(1).repetitions(1));
        let mut similarity = oracle.similarity().clone();
        let pairs = similarity.sample.iter().flat_map(|&u| similarity.sample.iter().map(move |&v| (u, v)));
        similarity.distances = pairs.map(|(u, v)| exact.distance(u, v).unwrap()).collect();
        similarity.peel(similarity.threshold).len() == 3
    });
    successes.count() as f64 / 500.0
}

#[native_test]
fn on_a_sparser_graph_the_walks_grow_costly_before_the_threshold_fails() {
    let [(cost, success), (_, sparse_success), (_, sparsest_success)] = [200, 96, 40].map(|d| {
        let instance = generate(InstanceOptions::new(10_000, d, 3), 1);
        let plan = Oracle::plan(&instance, &options(Method::Paper, 3, 1)).unwrap();
        let probes = plan.build_probes;
        let success = success_on_the_exact_embedding(&instance);
        println!("(10⁴, {d}, 3): t = {}, {probes:.1e} probes, exact success {success:.2}", plan.walk_length);
        (probes / (2 * instance.edge_count()) as f64, success)
    });
    assert!(success >= 0.95 && cost > 100.0, "{success}, at {cost} times the graph");
    assert!(sparsest_success < 0.2 && (sparsest_success..success).contains(&sparse_success));
}

/// The resource, the need and the limit of a refused build.
fn shortage(graph: &Instance, options: &OracleOptions) -> (Resource, f64, f64) {
    match Oracle::build(graph, options, Progress::new(&|_| panic!("{options:?} was started"))) {
        Err(Error::TooLarge(excess)) => excess.shortage.map(|it| (it.resource, it.needed, it.limit)).unwrap(),
        other => panic!("{other:?}"),
    }
}

#[test]
fn a_plan_beyond_the_limit_is_refused_with_its_own_figure() {
    let (graph, paper) = (uneven(10_000, 60, 1), options(Method::Paper, 3, 1));
    let planned = Oracle::plan(&graph, &paper).unwrap().build_probes;
    assert_eq!(shortage(&graph, &paper), (Resource::Probes, planned, 3e9));
}

#[test]
fn the_planned_probes_are_those_taken_and_given_walks_keep_queries_cheap() {
    let graph = generate(InstanceOptions::new(300, 120, 3), 1);
    let oracle = build(&graph, options(Method::Paper, 3, 1).walks(120).walk_length(2).filter_degree(1));
    let Parameters { build_probes, query_probes, query_walks, .. } = *oracle.parameters();
    assert_eq!((build_probes, query_walks), (oracle.probes().neighbor as f64, 10));
    assert_eq!(query_probes, oracle.explain(0).unwrap().probes.neighbor as f64);
    assert_eq!(oracle.simulated_probes(), 0.0);
}

#[test]
fn every_graph_below_some_degree_is_too_sparse_unless_length_and_walks_are_given() {
    let paper = || options(Method::Paper, 3, 1);
    let is_too_sparse = |d| matches!(Oracle::plan(uneven(4000, d, 1), &paper()), Err(Error::TooSparse(_)));
    let verdicts: Vec<bool> = (1..=60).map(is_too_sparse).collect();
    assert!(verdicts[23] && !verdicts[47] && verdicts.is_sorted_by(|a, b| a >= b), "{verdicts:?}");
    let graph = uneven(4000, 12, 1);
    for options in [paper(), paper().walks(10), paper().walk_length(2), paper().simulate(true)] {
        assert!(matches!(Oracle::build(&graph, &options, SILENT), Err(Error::TooSparse(_))), "{options:?}");
    }
    assert_eq!(build(&graph, paper().walks(10).walk_length(2)).parameters().walks, 10);
}

#[native_test]
fn the_threshold_decides_the_representatives_and_so_the_answers() {
    let graph = generate(InstanceOptions::new(300, 180, 3), 1);
    let with = |threshold| build(&graph, options(Method::Paper, 3, 1).simulate(true).threshold(threshold));
    let [narrow, usual, wide] = [0.01, 1.0 / 3.0, 3.0].map(with);
    assert_eq!([&usual, &wide].map(|oracle| oracle.representatives().len()), [3, 1]);
    assert!((0..50).all(|vertex| wide.color(vertex).unwrap() == 0));
    assert!((narrow.similarity().threshold - 0.01 * 3.0 / 300.0).abs() < 1e-15);
    let rounds = usual.similarity().peel(narrow.similarity().threshold);
    let peeled: Vec<Vertex> = rounds.iter().map(|round| usual.similarity().sample[round[0]]).collect();
    assert!(peeled.len() > 3 && peeled == narrow.representatives());
}

#[test]
fn the_chebyshev_factor_is_never_planned() {
    for (n, d) in [(600, 60), (600, 240), (1_000_000, 300), (1_000_000, 30_000), (1_000_000_000, 3000)] {
        assert_eq!(Oracle::plan(uneven(n, d, 1), &options(Method::Paper, 3, 1)).unwrap().filter_degree, 0);
    }
}

#[native_test]
fn for_the_same_probes_a_chebyshev_factor_gives_worse_distances_than_the_monomial() {
    let instance = generate(InstanceOptions::new(600, 240, 3), 1);
    let exact = Spectrum::compute(instance.stored().unwrap(), 3, SILENT).unwrap();
    let error = |oracle: &Oracle<&Instance>| {
        let (sample, distances) = (&oracle.similarity().sample, &oracle.similarity().distances);
        let pairs = sample.iter().flat_map(|&u| sample.iter().map(move |&v| (u, v)));
        let errors: Vec<f64> =
            pairs.zip(distances).map(|((u, v), d)| d - exact.distance(u, v).unwrap()).collect();
        200.0 * (dot(&errors, &errors) / errors.len() as f64).sqrt()
    };
    let monomial = build(&instance, options(Method::Paper, 3, 1));
    let steps = monomial.parameters().walks * u64::from(monomial.parameters().walk_length);
    println!("the planned monomial: distances are off by {:.2} k/n", error(&monomial));
    for (length, degree) in [(2, 1), (3, 1), (4, 1), (2, 2), (3, 2)] {
        let walks = steps / u64::from((length..=length + degree).sum::<u32>());
        let design = options(Method::Paper, 3, 1).walk_length(length).filter_degree(degree).walks(walks);
        let with_factor = error(&build(&instance, design));
        println!("t = {length}, degree {degree}: off by {with_factor:.2} k/n");
        assert!(with_factor > 2.0 * error(&monomial));
    }
}
