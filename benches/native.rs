//! Runs one job natively and prints its figures as JSON. `jobs.ts` defines both, and `wasm.ts` mirrors this.

use std::error::Error;
use std::fs::File;
use std::io::{BufWriter, Write};
use std::time::Instant;

use planted_coloring::{
    Graph, Instance, InstanceOptions, Method, Oracle, OracleOptions, Progress, Storage, Vertex, accuracy,
    parse_graph,
};
use serde::Deserialize;
use serde_json::{Value, json};

type Outcome<T> = Result<T, Box<dyn Error>>;

const SEED: u64 = 1;

#[derive(Deserialize)]
#[serde(tag = "task", rename_all = "camelCase")]
enum Job {
    Oracle { graph: Size, method: String, queries: Option<u64>, builds: u64, samples: u64 },
    ColorAll { graph: Size, runs: u64 },
    Probe { graphs: Vec<Size>, rounds: u64 },
    Parse { path: String },
    Export { graph: Size, path: String },
}

#[derive(Deserialize)]
struct Size {
    n: u64,
    d: u64,
    k: u32,
    kind: String,
    #[serde(default, rename = "innerShare")]
    inner_share: f64,
}

fn timed<T, E: Into<Box<dyn Error>>>(work: impl FnOnce() -> Result<T, E>) -> Outcome<(T, f64)> {
    let start = Instant::now();
    let result = work().map_err(Into::into)?;
    Ok((result, start.elapsed().as_secs_f64()))
}

fn generate(Size { n, d, k, kind, inner_share }: &Size) -> Outcome<Instance> {
    let model = match (InstanceOptions::new(*n, *d, *k).seed(SEED), kind.as_str()) {
        (model, "stored") => model.inner_share(*inner_share),
        (model, kind) => model.storage(Storage::Implicit).uneven(kind == "uneven"),
    };
    Ok(Instance::generate(&model, Progress::SILENT)?)
}

fn planted(graph: &Instance, vertices: impl Iterator<Item = Vertex>) -> Outcome<Vec<u8>> {
    vertices.map(|vertex| Ok(graph.planted_color(vertex)?.ok_or("nothing is planted")?)).collect()
}

fn oracle(size: &Size, method: &str, queries: Option<u64>, builds: u64, samples: u64) -> Outcome<Value> {
    let graph = generate(size)?;
    let method = if method == "paper" { Method::Paper } else { Method::Fast };
    let options = OracleOptions::new(size.k).method(method);
    let options = queries.into_iter().fold(options, OracleOptions::queries);
    let (mut build_times, mut build_probes) = (vec![], vec![]);
    let mut build = |run| -> Outcome<_> {
        let options = options.clone().seed(SEED + run);
        let (oracle, seconds) = timed(|| Oracle::build(&graph, &options, Progress::SILENT))?;
        build_times.push(seconds);
        build_probes.push(oracle.probes().neighbor);
        Ok(oracle)
    };
    (0..builds - 1).try_for_each(|run| build(run).map(drop))?;
    let oracle = build(builds - 1)?;

    let vertices = (0..samples).map(|index| index * (graph.vertex_count() / samples));
    let before = oracle.probes().neighbor;
    let (answers, seconds) =
        timed(|| vertices.clone().map(|vertex| oracle.color(vertex)).collect::<Result<Vec<_>, _>>())?;
    Ok(json!({
        "volume": 2.0 * graph.edge_count() as f64,
        "builds": build_times,
        "query": seconds / samples as f64,
        "buildProbes": build_probes,
        "queryProbes": (oracle.probes().neighbor - before) as f64 / samples as f64,
        "accuracy": accuracy(&planted(&graph, vertices)?, &answers)?.share,
    }))
}

fn color_all(size: &Size, runs: u64) -> Outcome<Value> {
    let graph = generate(size)?;
    let run = |run| -> Outcome<_> {
        let oracle = Oracle::build(&graph, &OracleOptions::new(size.k).seed(SEED + run), Progress::SILENT)?;
        Ok((oracle.probes().neighbor, oracle.color_all(Progress::SILENT)?))
    };
    let (results, times): (Vec<_>, Vec<f64>) =
        (0..runs).map(|index| timed(|| run(index))).collect::<Outcome<_>>()?;
    let (build_probes, colorings): (Vec<u64>, Vec<_>) = results.into_iter().unzip();
    let truth = planted(&graph, 0..graph.vertex_count())?;
    let mut wrong = 0.0;
    for all in &colorings {
        wrong += ((1.0 - accuracy(&truth, &all.colors)?.share) * truth.len() as f64).round();
    }
    Ok(json!({
        "volume": 2.0 * graph.edge_count() as f64,
        "times": times,
        "buildProbes": build_probes,
        "probes": Vec::from_iter(colorings.iter().map(|all| all.probes.neighbor)),
        "answers": Vec::from_iter(colorings.iter().map(|all| all.answers)),
        "wrong": wrong,
    }))
}

fn probe(sizes: &[Size], rounds: u64) -> Outcome<Value> {
    let build = |size: &Size| -> Outcome<_> {
        Ok(Oracle::build(generate(size)?, &OracleOptions::new(size.k).seed(SEED), Progress::SILENT)?)
    };
    let oracles = sizes.iter().map(build).collect::<Outcome<Vec<_>>>()?;
    let mut times = vec![f64::INFINITY; oracles.len()];
    for vertex in 0..rounds {
        for (oracle, time) in oracles.iter().zip(&mut times) {
            let (answer, seconds) = timed(|| oracle.explain(vertex))?;
            *time = time.min(seconds / answer.probes.neighbor as f64);
        }
    }
    Ok(json!({ "times": times }))
}

fn parse(path: &str) -> Outcome<Value> {
    let bytes = std::fs::read(path)?;
    Ok(json!({ "seconds": timed(|| parse_graph(&bytes, None, Progress::SILENT))?.1 }))
}

/// Little-endian 32-bit words for `eigsh.py`: n, the colors, the degrees, and the lists.
fn export(size: &Size, path: &str) -> Outcome<Value> {
    let graph = generate(size)?;
    let (stored, n) = (graph.stored().ok_or("the graph must be stored")?, graph.vertex_count() as u32);
    let colors = planted(&graph, 0..n.into())?.into_iter().map(u32::from);
    let lists = (0..n).map(|vertex| stored.list(vertex));
    let degrees = lists.clone().map(|list| list.len() as u32);
    let mut file = BufWriter::new(File::create(path)?);
    for word in [n].into_iter().chain(colors).chain(degrees).chain(lists.flatten().copied()) {
        file.write_all(&word.to_le_bytes())?;
    }
    file.flush()?;
    Ok(json!({}))
}

/// The peak resident size in bytes, which only Linux tells.
fn peak_memory() -> Option<u64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(1024 * line.split_whitespace().next()?.parse::<u64>().ok()?)
}

fn main() -> Outcome<()> {
    let Some(job) = std::env::args().nth(1).filter(|argument| argument.starts_with('{')) else {
        eprintln!("The benchmarks are run by: npm run bench");
        return Ok(());
    };
    let mut figures = match serde_json::from_str(&job)? {
        Job::Oracle { graph, method, queries, builds, samples } => {
            oracle(&graph, &method, queries, builds, samples)
        }
        Job::ColorAll { graph, runs } => color_all(&graph, runs),
        Job::Probe { graphs, rounds } => probe(&graphs, rounds),
        Job::Parse { path } => parse(&path),
        Job::Export { graph, path } => export(&graph, &path),
    }?;
    figures["memory"] = json!(peak_memory());
    println!("{figures}");
    Ok(())
}
