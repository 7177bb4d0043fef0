//! Reads a graph file and prints its report as JSON, or converts it:
//!
//! ```text
//! cargo run --release --example read_graph -- FILE [dimacs | edgeList | metis] [columns=2,3] [header=true] [delimiter=,] [member=PATH] [encoding=big5]
//! ```

use std::error::Error;
use std::io::Write;
use std::process::ExitCode;

use planted_coloring::{Column, GraphFormat, ParseOptions, Progress, parse_graph_with, write_graph};

const USAGE: &str = "usage: read_graph FILE [dimacs | edgeList | metis] [columns=2,3] [header=true] [delimiter=,] [member=PATH] [encoding=big5]";

fn column(text: &str) -> Column {
    text.parse().map_or_else(|_| text.into(), Column::Number)
}

fn run() -> Result<(), Box<dyn Error>> {
    let mut arguments = std::env::args().skip(1);
    let path = arguments.next().ok_or(USAGE)?;
    let (mut format, mut options) = (None, ParseOptions::new().name(&path));
    for argument in arguments {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("dimacs", "") => format = Some(GraphFormat::Dimacs),
            ("edgeList", "") => format = Some(GraphFormat::EdgeList),
            ("metis", "") => format = Some(GraphFormat::Metis),
            ("encoding", label) => options = options.encoding(label),
            ("columns", both) => {
                let (first, second) = both.split_once(',').ok_or(USAGE)?;
                options = options.columns(column(first), column(second));
            }
            ("member", path) => options = options.member(path),
            ("header", header) => options = options.header(header.parse().or(Err(USAGE))?),
            ("delimiter", delimiter) => options = options.delimiter(delimiter.parse().or(Err(USAGE))?),
            _ => return Err(USAGE.into()),
        }
    }
    let bytes = std::fs::read(&path).map_err(|error| format!("{path}: {error}"))?;
    let parsed = parse_graph_with(&bytes, &options, Progress::SILENT)?;
    let output = match format {
        Some(format) => {
            parsed.report.doubts.iter().for_each(|doubt| eprintln!("{doubt}"));
            write_graph(&parsed.graph, &parsed.names, format)?
        }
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
