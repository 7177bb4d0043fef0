//! The tests that run natively and, through `wasm-pack test --headless`, in Chrome and Firefox.
//!
//! `fixtures/answers.json` carries the native answers to the browsers, and to `js/platforms.test.ts`. After a
//! deliberate change to them, `RECORD_ANSWERS=1 cargo test --test web` records it anew.

#[macro_use]
extern crate test_harness;
run_everywhere!();

use planted_coloring::{
    Graph, Host, Instance, InstanceOptions, Method, Oracle, OracleOptions, Planting, Progress, Spectrum,
    Storage, Verdict, accuracy,
};
use serde_json::{Value, json};

const SILENT: Progress = Progress::SILENT;

fn generate(options: InstanceOptions) -> Instance {
    Instance::generate(&options.seed(1), SILENT).unwrap()
}

/// Scores the first `count` vertices, which are random ones since ids reveal nothing.
fn assert_recovers(method: Method, model: InstanceOptions, count: u64) {
    let graph = generate(model);
    let oracle = Oracle::build(&graph, &OracleOptions::new(3).method(method).seed(1), SILENT).unwrap();
    let both = |vertex| (graph.planted_color(vertex).unwrap().unwrap(), oracle.color(vertex).unwrap());
    let (truth, answers): (Vec<u8>, Vec<u8>) = (0..count).map(both).unzip();
    assert!(accuracy(&truth, &answers).unwrap().share >= 0.99);
    assert_eq!(oracle.representatives().len(), 3);
    assert_eq!(oracle.check(SILENT).unwrap().verdict, Verdict::Recovered);
}

#[test]
fn fast_recovers_a_stored_graph() {
    assert_recovers(Method::Fast, InstanceOptions::new(10_000, 96, 3), 10_000);
}

#[test]
fn fast_recovers_an_implicit_graph() {
    assert_recovers(Method::Fast, InstanceOptions::new(3_000_000, 3000, 3).storage(Storage::Implicit), 1000);
}

#[test]
fn paper_recovers_a_stored_graph() {
    assert_recovers(Method::Paper, InstanceOptions::new(600, 240, 3), 200);
}

#[test]
fn a_missing_seed_is_drawn_from_the_platform() {
    let draw = || Instance::generate(&InstanceOptions::new(30, 6, 3), SILENT).unwrap().report().seed;
    assert_ne!(draw(), draw());
}

/// Real numbers are compared to the last bit, so any difference in arithmetic shows.
fn oracle_answers(graph: &Instance, options: OracleOptions) -> Value {
    let oracle = Oracle::build(graph, &options.seed(1), SILENT).unwrap();
    let last = graph.vertex_count() - 1;
    json!({
        "colors": String::from_iter((0..60).map(|vertex| oracle.color(vertex).unwrap().to_string())),
        "distance": oracle.distance(0, last).unwrap(),
        "dotProduct": oracle.dot_product(1, last).unwrap(),
        "representatives": oracle.representatives(),
        "probes": oracle.probes(),
    })
}

fn full_coloring(graph: &Instance) -> Value {
    let options = OracleOptions::new(graph.report().k).seed(1).queries(1000);
    let (all, trace) = Oracle::build(graph, &options, SILENT).unwrap().trace_color_all(SILENT).unwrap();
    json!({ "last": trace.order[trace.order.len() - 5..], "probes": all.probes })
}

fn exact_answers(instance: &Instance) -> Value {
    let graph = instance.stored().unwrap();
    let spectrum = Spectrum::compute(graph, instance.report().k, SILENT).unwrap();
    json!({
        "colors": String::from_iter(spectrum.coloring(graph).unwrap().colors[..60].iter().map(u8::to_string)),
        "distance": spectrum.distance(0, 1).unwrap(),
        "eigenvalues": spectrum.eigenvalues(),
    })
}

fn answers() -> String {
    let random = generate(InstanceOptions::new(10_000, 96, 3));
    let dense = generate(InstanceOptions::new(300, 240, 3));
    let ring = InstanceOptions::new(2000, 200, 4).host(Host::Ring { rewiring: 0.9 });
    let adversarial = generate(ring.planting(Planting::Spectral));
    // Its ids do not fit in the 32 bits of wasm's `usize`. So few walks recover nothing, but are quick.
    let huge = generate(InstanceOptions::new(30_000_000_000, 300_000, 3).storage(Storage::Implicit));
    let paper = OracleOptions::new(3).method(Method::Paper);
    let answers = json!({
        "fast": oracle_answers(&random, OracleOptions::new(3)),
        "adversarial": oracle_answers(&adversarial, OracleOptions::new(4)),
        "implicit": oracle_answers(&huge, OracleOptions::new(3).walks(50_000)),
        "paper": oracle_answers(&dense, paper.clone()),
        "chebyshev": oracle_answers(&dense, paper.clone().filter_degree(1).walks(5000)),
        "simulated": oracle_answers(&dense, paper.simulate(true).walk_length(12)),
        "colorAll": [full_coloring(&random), full_coloring(&adversarial)],
        "spectrum": exact_answers(&adversarial),
    });
    format!("{answers:#}\n")
}

#[test]
fn one_seed_gives_the_same_answers_on_every_platform() {
    let found = answers();
    if std::env::var_os("RECORD_ANSWERS").is_some() {
        return std::fs::write("tests/fixtures/answers.json", found).unwrap();
    }
    let recorded = include_str!("fixtures/answers.json");
    for (line, (found, recorded)) in (1..).zip(found.lines().zip(recorded.lines())) {
        assert_eq!(found, recorded, "line {line} of answers.json: see the top of this file");
    }
    assert_eq!(found.lines().count(), recorded.lines().count());
}
