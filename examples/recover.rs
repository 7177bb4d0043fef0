//! Plants a coloring, recovers it with the oracle, and scores the answers:
//!
//! ```text
//! cargo run --release --example recover -- [N D K [SEED]]
//! ```

use std::error::Error;
use std::process::ExitCode;

use planted_coloring::{
    Graph, Instance, InstanceOptions, Oracle, OracleOptions, Progress, Storage, accuracy,
};

const USAGE: &str = "usage: recover [N D K [SEED]], all whole numbers";
/// A host with more list entries than this is computed on demand.
const MAX_STORED: u64 = 100_000_000;
const SCORED: u64 = 1000;
/// Up to this many vertices, all are colored at the end.
const MAX_COLORED: u64 = 10_000_000;

fn run() -> Result<(), Box<dyn Error>> {
    let numbers: Result<Vec<u64>, _> = std::env::args().skip(1).map(|word| word.parse()).collect();
    let (n, d, k, seed) = match numbers.as_deref() {
        Ok([]) => (100_000, 300, 3, 1),
        Ok(&[n, d, k]) => (n, d, k, 1),
        Ok(&[n, d, k, seed]) => (n, d, k, seed),
        _ => return Err(USAGE.into()),
    };
    let k = u32::try_from(k)?;
    let mut model = InstanceOptions::new(n, d, k).seed(seed);
    if n.saturating_mul(d) > MAX_STORED {
        model = model.storage(Storage::Implicit);
    }
    let graph = Instance::generate(&model, Progress::SILENT)?;
    println!("graph: {} vertices, {} edges", graph.vertex_count(), graph.edge_count());

    let oracle = Oracle::build(&graph, &OracleOptions::new(k).seed(seed), Progress::SILENT)?;
    let build = oracle.probes().neighbor;
    println!("build: {build} probes, {:.3}% of 2m", 50.0 * build as f64 / graph.edge_count() as f64);

    // Ids reveal nothing, so the first vertices are random ones.
    let (mut truth, mut answers) = (Vec::new(), Vec::new());
    for vertex in 0..SCORED.min(graph.vertex_count()) {
        truth.extend(graph.planted_color(vertex)?);
        answers.push(oracle.color(vertex)?);
    }
    println!("query: {} probes on average", (oracle.probes().neighbor - build) / answers.len() as u64);
    println!("accuracy: {:.3} on {} vertices", accuracy(&truth, &answers)?.share, answers.len());

    let check = oracle.check(Progress::SILENT)?;
    println!("verdict: {:?}. {}", check.verdict, check.reason);

    if n <= MAX_COLORED {
        let all = oracle.color_all(Progress::SILENT)?;
        println!("all vertices: {:.1} probes each. {}", all.probes.neighbor as f64 / n as f64, all.reason);
    }
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}
