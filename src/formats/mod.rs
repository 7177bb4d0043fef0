//! Reading and writing graph files.
//!
//! `read` drives these steps, and is the place to start.
//!
//! 1. `unpack` opens gzip, zip and tar, `encoding` turns the bytes into text, and `foreign` refuses by name the
//!    formats that are not read.
//! 2. The reader of one format turns the text into a `draft`, which lists edges and `names`. `dimacs`,
//!    `matrix_market`, `pajek`, the `node_link` formats and our exports (`preamble`) declare themselves, and
//!    `metis` shows by its structure. Anything else is a `table`, about which some things must be guessed.
//! 3. The draft becomes a simple graph and a `report`. There, notes say what was done, and doubts say why
//!    the graph may not be the one that was meant. A doubt or an error offers the `options` that settle it.
//!
//! `write` exports a graph or a coloring.
//!
//! Small functions with many callers are marked `inline(never)`, since their copies would swell the wasm.

mod cursor;
mod dimacs;
mod draft;
mod encoding;
mod escapes;
mod foreign;
mod limits;
mod lookalikes;
mod matrix_market;
mod members;
mod metis;
mod name_table;
mod names;
mod node_link;
mod number;
mod options;
mod pajek;
mod preamble;
mod read;
mod report;
mod table;
mod unpack;
mod wording;
mod write;

pub use limits::{MAX_FILE_BYTES, MAX_FILE_EDGES, MAX_FILE_VERTICES};
pub use names::VertexNames;
pub use options::{Choice, Column, ParseOptions};
pub use read::{ParsedGraph, parse_graph, parse_graph_with};
pub use report::{DoubtKind, SourceFormat, SourceReport, TablePreview};
pub use write::{GraphFormat, write_coloring, write_graph, write_planted_graph};
