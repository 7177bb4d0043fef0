//! Reads a graph file and prints its report as JSON, or converts it:
//!
//! ```text
//! cargo run --release --example read_graph -- FILE [dimacs | edgeList]
//! ```

use std::error::Error;
use std::io::Write;
use std::process::ExitCode;

use planted_coloring::{GraphFormat, Progress, parse_graph, write_graph};

const USAGE: &str = "usage: read_graph FILE [dimacs | edgeList]";

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or(USAGE)?;
    let format = match arguments.next().as_deref() {
        None => None,
        Some("dimacs") => Some(GraphFormat::Dimacs),
        Some("edgeList") => Some(GraphFormat::EdgeList),
        Some(_) => return Err(USAGE.into()),
    };
    let bytes = std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
    let parsed = parse_graph(&bytes, Some(&path), Progress::SILENT)?;
    let output = match format {
        Some(format) => write_graph(&parsed.graph, &parsed.names, format)?,
        None => (serde_json::to_string_pretty(&parsed.report)? + "\n").into_bytes(),
    };
    Ok(std::io::stdout().write_all(&output)?)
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
