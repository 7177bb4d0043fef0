//! No setting and no graph, however far from the model, makes the oracle panic, hang or answer NaN.

use planted_coloring::{Error, Result, Storage};
use proptest::option::weighted;
use proptest::prelude::*;

use super::*;

/// Answers from lists that need not be symmetric or in range, and claims any number of edges.
#[derive(Clone, Debug)]
struct Lists {
    lists: Vec<Vec<Vertex>>,
    edge_count: u128,
}

impl Graph for Lists {
    fn vertex_count(&self) -> u64 {
        self.lists.len() as u64
    }

    fn edge_count(&self) -> u128 {
        self.edge_count
    }

    fn degree(&self, vertex: Vertex) -> Result<u32> {
        Ok(self.lists[vertex as usize].len() as u32)
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        Ok(self.lists[vertex as usize][position as usize])
    }
}

fn odd_graph() -> impl Strategy<Value = StoredGraph> {
    let scattered = |n: u32, among: u32, most: usize| {
        prop::collection::vec((0..among, 0..among), 0..most)
            .prop_map(move |edges| from_edges(n as usize, edges.into_iter().chain([(0, 1)])))
    };
    prop_oneof![
        (2..12u32).prop_flat_map(move |n| scattered(n, n, 40)),
        (12..5000u32).prop_flat_map(move |n| scattered(n, 12, 30)),
        (2..200usize).prop_map(|n| from_edges(n, [(0, 1)])),
        (2..200u32).prop_map(|n| from_edges(n as usize, (1..n).map(|leaf| (0, leaf)))),
        (2..200u32).prop_map(|n| from_edges(n as usize, (1..n).map(|v| (v - 1, v)))),
        (1..100u32).prop_map(|pairs| from_edges(2 * pairs as usize, (0..pairs).map(|i| (2 * i, 2 * i + 1)))),
        (2..20u32).prop_map(|n| from_edges(n as usize, (0..n).flat_map(|u| (0..u).map(move |v| (u, v))))),
    ]
}

fn lying_graph() -> impl Strategy<Value = Lists> {
    (2..30u64, 0..2usize, 0..2u64).prop_flat_map(|(n, least_degree, overshoot)| {
        let list = prop::collection::vec(0..n + overshoot, least_degree..8);
        let edge_count = prop_oneof![1..200u128, Just(1 << 40), Just(u128::MAX)];
        (prop::collection::vec(list, n as usize), edge_count)
            .prop_map(|(lists, edge_count)| Lists { lists, edge_count })
    })
}

/// Lawful settings, extreme ones among them. Budgets stay small, since a large one is merely slow.
fn lawful_options() -> impl Strategy<Value = OracleOptions> {
    let length = || weighted(0.4, prop_oneof![4 => 1..5u32, 1 => Just(128)]);
    let lambda = weighted(0.3, prop_oneof![0.1..50.0, Just(1e-300), Just(1e300)]);
    let shared = (2..6u32, any::<u64>(), lambda, weighted(0.3, 6..40u32), length()).prop_map(
        |(k, seed, lambda, size, length)| {
            let options = with(OracleOptions::new(k).seed(seed), lambda, OracleOptions::lambda);
            with(with(options, size, OracleOptions::sample_size), length, OracleOptions::walk_length)
        },
    );
    let queries = weighted(0.4, prop_oneof![1..1000u64, Just((1 << 53) - 1)]);
    let fast = (shared.clone(), queries, weighted(0.6, 1..60u64), weighted(0.3, 1..60u64), length())
        .prop_map(|(options, queries, walks, query_walks, length)| {
            let options = with(with(options, queries, OracleOptions::queries), walks, OracleOptions::walks);
            with(with(options, query_walks, OracleOptions::query_walks), length, OracleOptions::query_length)
        });
    let degree = prop_oneof![8 => 0..3u32, 1 => Just(32)];
    let paper = (shared, 1..12u64, degree, weighted(0.3, 0.0..0.2), 1..4u32, any::<bool>()).prop_map(
        |(options, walks, degree, window, repetitions, simulate)| {
            let options =
                options.method(Method::Paper).walks(walks).repetitions(repetitions).simulate(simulate);
            with(options.filter_degree(degree), window, OracleOptions::filter_window)
        },
    );
    prop_oneof![fast, paper]
}

fn with<T>(
    options: OracleOptions,
    value: Option<T>,
    set: fn(OracleOptions, T) -> OracleOptions,
) -> OracleOptions {
    value.into_iter().fold(options, set)
}

/// Asks all that an oracle answers, and asserts that every number is finite.
fn exercise(graph: &impl Graph, options: &OracleOptions) -> Result<()> {
    let oracle = Oracle::build(graph, options, SILENT)?;
    let last = graph.vertex_count() - 1;
    let mut numbers = oracle.similarity().distances.clone();
    for vertex in [0, 1, last] {
        let answer = oracle.explain(vertex)?;
        assert!(u32::from(answer.color) < oracle.parameters().k);
        numbers.extend(answer.distances);
        numbers.extend([answer.margin, oracle.dot_product(0, vertex)?, oracle.distance(0, vertex)?]);
        oracle.trace_walks(vertex, 5, 3)?;
    }
    numbers.push(oracle.check(SILENT)?.conflict_rate);
    if graph.vertex_count() <= 200 {
        let all = oracle.color_all(SILENT)?;
        assert_eq!(
            all.colors.iter().filter(|&&color| u32::from(color) >= oracle.parameters().k).count() as u64,
            all.undecided
        );
    }
    // A trace takes up to two million walks whatever the options say, so only some short ones are tried.
    if oracle.parameters().walk_length + oracle.parameters().filter_degree <= 2
        && oracle.parameters().seed % 4 == 1
    {
        let stages = oracle.trace_collisions(0, last, SILENT)?.stages;
        numbers.extend(stages.iter().flat_map(|stage| [stage.estimate, stage.chance]));
    }
    assert!(numbers.iter().all(|number| number.is_finite()), "{:?}", oracle.parameters());
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 50, ..test_harness::seeded(0) })]

    #[native_test]
    fn any_undirected_graph_gets_finite_answers(graph in odd_graph(), options in lawful_options()) {
        match exercise(&graph, &options) {
            Ok(()) | Err(Error::TooLarge(_) | Error::TooSparse(_)) => {}
            Err(Error::OutOfRange { name, .. }) if name == "k" && graph.vertex_count() < 5 => {}
            Err(error) => panic!("{error}"),
        }
    }

    #[test]
    fn a_lying_graph_gets_finite_answers_or_an_error(graph in lying_graph(), options in lawful_options()) {
        match exercise(&graph, &options) {
            Ok(()) | Err(Error::TooLarge(_) | Error::TooSparse(_) | Error::Query(_)) => {}
            Err(Error::OutOfRange { name, .. }) if name == "k" && graph.vertex_count() < 5 => {}
            Err(error) => panic!("{error}"),
        }
    }
}

#[test]
fn tiny_graphs_get_finite_answers_with_default_settings() {
    let triangle = from_edges(3, [(0, 1), (1, 2), (2, 0)]);
    for graph in [from_edges(3, [(0, 1)]), triangle, from_edges(9, (1..9).map(|leaf| (0, leaf)))] {
        for (method, k) in METHODS.into_iter().flat_map(|method| [(method, 2), (method, 3)]) {
            let result = exercise(&graph, &options(method, k, 1));
            let may_refuse = method == Method::Paper && graph.edge_count() < graph.vertex_count().into();
            assert!(result.is_ok() || may_refuse && matches!(result, Err(Error::TooSparse(_))), "{result:?}");
        }
    }
}

#[test]
fn a_filter_whose_square_overflows_is_refused() {
    let graph = generate(InstanceOptions::new(30, 12, 5), 1);
    let steep = options(Method::Paper, 5, 1).walks(8).walk_length(128).filter_degree(2).filter_window(0.2);
    let refusal = exercise(&graph, &steep).unwrap_err();
    assert!(
        matches!(&refusal, Error::TooLarge(message) if message.to_string().contains("overflow")),
        "{refusal}"
    );
}

#[test]
fn one_way_edges_and_neighbors_that_do_not_exist_are_named() {
    for method in METHODS {
        for (lists, words) in [([vec![1], vec![]], "listed at both ends"), ([vec![2], vec![2]], "but is 2")] {
            let graph = Lists { lists: lists.to_vec(), edge_count: 1 };
            let error = exercise(&graph, &options(method, 2, 1).walk_length(2)).unwrap_err();
            assert!(matches!(&error, Error::Query(message) if message.contains(words)), "{error}");
        }
    }
}

#[test]
fn a_loop_is_refused_by_name_wherever_it_is_read() {
    let graph = Lists { lists: vec![vec![1, 2], vec![0, 1, 2, 1], vec![0, 1]], edge_count: 4 };
    let walked = METHODS.map(|method| exercise(&graph, &options(method, 3, 1)).unwrap_err());
    for error in walked.into_iter().chain([StoredGraph::copy_of(&graph, SILENT).unwrap_err()]) {
        assert!(error.to_string().contains("vertex 1 lists itself"), "{error}");
    }
}

#[test]
fn settings_out_of_range_are_named() {
    let instance = generate(InstanceOptions::new(30, 12, 3), 1);
    let [fast, paper] = METHODS.map(|method| move || options(method, 3, 1));
    let refusals = [
        (OracleOptions::new(1), "k", "1"),
        (OracleOptions::new(31), "k", "31"),
        (fast().lambda(f64::NAN), "lambda", "NaN"),
        (fast().lambda(-1.0), "lambda", "-1"),
        (fast().queries(0), "queries", "0"),
        (fast().sample_size(2), "sampleSize", "2"),
        (fast().walks(0), "walks", "0"),
        (fast().walk_length(129), "walkLength", "129"),
        (fast().query_walks(0), "queryWalks", "0"),
        (fast().query_length(0), "queryLength", "0"),
        (fast().filter_degree(1), "filterDegree", "given"),
        (paper().query_length(5), "queryLength", "given"),
        (paper().filter_degree(33), "filterDegree", "33"),
        (paper().filter_window(0.5), "filterWindow", "0.5"),
        (paper().repetitions(0), "repetitions", "0"),
    ];
    for (options, setting, given) in refusals {
        match Oracle::build(&instance, &options, SILENT).err() {
            Some(Error::OutOfRange { name, value, .. }) => assert_eq!((&*name, &*value), (setting, given)),
            other => panic!("{options:?} gave {other:?}"),
        }
    }
}

#[test]
fn a_plan_beyond_any_budget_is_refused_before_the_first_report() {
    let huge = generate(InstanceOptions::new(1_000_000_000_000, 3000, 3).storage(Storage::Implicit), 1);
    let small = generate(InstanceOptions::new(600, 60, 3), 1);
    let paper = || options(Method::Paper, 3, 1);
    for (graph, options) in [
        (&huge, paper()),
        (&huge, options(Method::Fast, 3, 1).walks(2_000_000_000)),
        (&small, paper().walk_length(20)),
        // Few probes, but 33² inner products for each of half a million pairs.
        (&small, paper().walks(100).walk_length(1).filter_degree(32).sample_size(1024)),
    ] {
        let started = |_| panic!("{options:?} was started");
        let refusal = Oracle::build(graph, &options, Progress::new(&started)).err();
        assert!(matches!(refusal, Some(Error::TooLarge(_))), "{refusal:?}");
    }
}
