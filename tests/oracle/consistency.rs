//! Answers depend on the seed alone, probe counts are true, and long work reports and cancels.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::ops::ControlFlow;

use planted_coloring::{Answer, Error, Probes, Result, Storage};

use super::*;

fn instance() -> Instance {
    generate(InstanceOptions::new(240, 180, 3), 1)
}

/// Leaves `neighbors_at` to the trait, so that each probe arrives alone.
struct Counting {
    graph: Instance,
    probes: Cell<Probes>,
}

impl Graph for Counting {
    fn vertex_count(&self) -> u64 {
        self.graph.vertex_count()
    }

    fn edge_count(&self) -> u128 {
        self.graph.edge_count()
    }

    fn degree(&self, vertex: Vertex) -> Result<u32> {
        self.probes.update(|probes| Probes { degree: probes.degree + 1, ..probes });
        self.graph.degree(vertex)
    }

    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        self.probes.update(|probes| Probes { neighbor: probes.neighbor + 1, ..probes });
        self.graph.neighbor(vertex, position)
    }
}

#[test]
fn answers_do_not_depend_on_the_order_or_repetition_of_queries() {
    let instance = instance();
    for method in METHODS {
        let [first, second] = [(); 2].map(|()| build(&instance, options(method, 3, 1)));
        let mut vertices = sample(&instance, 40, 1);
        vertices.extend(first.representatives());
        let ask = |oracle: &Oracle<_>, v| (oracle.explain(v).unwrap(), oracle.distance(0, v).unwrap());
        let answers: Vec<_> = vertices.iter().map(|&vertex| ask(&first, vertex)).collect();

        let check = second.check(SILENT).unwrap();
        for (&vertex, answer) in vertices.iter().zip(&answers).rev() {
            assert_eq!(&ask(&second, vertex), answer);
            assert_eq!(&ask(&first, vertex), answer);
        }
        assert_eq!(first.check(SILENT).unwrap(), check);
    }
}

#[test]
fn the_check_hands_over_each_answer_once_and_can_be_cancelled_there() {
    let instance = instance();
    for method in METHODS {
        let (oracle, mut heard) = (build(&instance, options(method, 3, 1)), BTreeMap::new());
        let hear = |vertex, answer: &Answer| {
            assert!(heard.insert(vertex, answer.clone()).is_none());
            ControlFlow::Continue(())
        };
        assert_eq!(oracle.check_with(hear, SILENT), oracle.check(SILENT));
        assert!(heard.len() > 150);
        assert!(heard.iter().take(30).all(|(&vertex, answer)| oracle.explain(vertex).as_ref() == Ok(answer)));
        assert_eq!(oracle.check_with(|_, _| ControlFlow::Break(()), SILENT), Err(Error::Cancelled));
    }
}

#[test]
fn a_distance_is_the_same_either_way_round_and_in_any_batch() {
    let (instance, vertices) = (instance(), [7, 3, 200, 3, 99]);
    for method in METHODS {
        let oracle = build(&instance, options(method, 3, 1));
        let pairs = || vertices.iter().flat_map(|&u| vertices.map(|v| (u, v)));
        let singly: Vec<f64> = pairs().map(|(u, v)| oracle.distance(u, v).unwrap()).collect();
        assert_eq!(oracle.distances(&vertices, SILENT).unwrap(), singly);
        assert!(pairs().all(|(u, v)| oracle.dot_product(u, v) == oracle.dot_product(v, u)));
    }
}

#[test]
fn a_missing_seed_is_drawn_afresh_and_reported() {
    let instance = instance();
    let [first, second] = [(); 2].map(|()| build(&instance, OracleOptions::new(3)));
    assert_ne!(first.similarity(), second.similarity());
    let again = build(&instance, OracleOptions::new(3).seed(first.parameters().seed));
    assert_eq!(first.similarity(), again.similarity());
}

#[test]
fn probe_counts_equal_those_of_the_graph_itself() {
    let implicit = generate(InstanceOptions::new(30_000, 300, 3).storage(Storage::Implicit).uneven(true), 1);
    for (graph, method) in [(instance(), Method::Fast), (implicit, Method::Fast), (instance(), Method::Paper)]
    {
        let graph = Counting { graph, probes: Cell::default() };
        Oracle::plan(&graph, &options(method, 3, 1)).unwrap();
        assert_eq!(graph.probes.get(), Probes::default());

        let oracle = build(&graph, options(method, 3, 1));
        assert_eq!(oracle.probes(), graph.probes.get());
        for vertex in 0..20 {
            let before = graph.probes.get();
            assert_eq!(oracle.explain(vertex).unwrap().probes, graph.probes.get() - before);
        }
        oracle.dot_product(1, 2).unwrap();
        oracle.distances(&[3, 4, 5], SILENT).unwrap();
        oracle.trace_walks(6, 10, 3).unwrap();
        oracle.trace_collisions(7, 8, SILENT).unwrap();
        oracle.check(SILENT).unwrap();
        assert_eq!(oracle.probes(), graph.probes.get());
    }
}

#[test]
fn paper_takes_exactly_the_walks_of_its_algorithms() {
    let chosen =
        options(Method::Paper, 3, 1).walks(50).query_walks(50).walk_length(2).filter_degree(2).repetitions(5);
    let oracle = build(instance(), chosen);
    // Both arguments, five repetitions, 50 walks of each length; and a sample of ⌈10 k ln k⌉.
    let per_vertex = 2 * 5 * 50 * (2 + 3 + 4);
    assert_eq!(oracle.probes().neighbor, 33 * per_vertex);
    assert_eq!(oracle.explain(0).unwrap().probes.neighbor, per_vertex);
}

#[test]
fn the_check_of_paper_repeats_no_query() {
    let oracle = build(instance(), options(Method::Paper, 3, 1));
    let answers: Vec<_> = (0..240).map(|vertex| oracle.explain(vertex).unwrap()).collect();
    let before = oracle.probes();
    assert!(is_recovered(&oracle));
    assert!((oracle.probes() - before).neighbor < answers[0].probes.neighbor);
}

#[track_caller]
fn assert_reports_and_cancels<T>(work: impl Fn(Progress) -> Result<T>) {
    let shares = RefCell::new(Vec::new());
    let record = |share| {
        shares.borrow_mut().push(share);
        ControlFlow::Continue(())
    };
    work(Progress::new(&record)).unwrap();
    let shares = shares.into_inner();
    // Nested parts may meet a rounding error apart.
    assert!(shares.is_sorted_by(|a, b| *a <= b + 1e-12), "{shares:?}");
    assert!(shares.len() > 2 && shares[0] >= 0.0 && shares.last() == Some(&1.0), "{shares:?}");

    for last in [1, shares.len() / 2, shares.len()] {
        let calls = Cell::new(0);
        let cancel = |_| {
            calls.set(calls.get() + 1);
            if calls.get() < last { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        };
        assert_eq!(work(Progress::new(&cancel)).err(), Some(Error::Cancelled));
        assert_eq!(calls.get(), last);
    }
}

#[test]
fn progress_rises_to_one_and_can_cancel() {
    let instance = instance();
    for method in METHODS {
        assert_reports_and_cancels(|progress| Oracle::build(&instance, &options(method, 3, 1), progress));
        let oracle = build(&instance, options(method, 3, 1));
        assert_reports_and_cancels(|progress| oracle.check(progress));
        assert_reports_and_cancels(|progress| oracle.distances(&[1, 2, 3, 4], progress));
        assert_reports_and_cancels(|progress| oracle.trace_collisions(1, 2, progress));
    }
}

#[test]
fn progress_keeps_rising_while_fast_retries() {
    let host = generate(InstanceOptions::new(600, 60, 3).planting(Planting::None), 1);
    assert!(build(&host, options(Method::Fast, 3, 1)).parameters().attempts > 1);
    assert_reports_and_cancels(|progress| Oracle::build(&host, &options(Method::Fast, 3, 1), progress));
}
