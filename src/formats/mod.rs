//! Reading and writing graph files.
//!
//! Reading runs one way: bytes → text (`encoding`) → a format (`read`, `foreign`) → a draft (one module a
//! format) → a graph, its names and a report.

mod csv;
mod cursor;
mod dimacs;
mod draft;
mod edge_list;
mod encoding;
mod foreign;
mod limits;
mod lookalikes;
mod matrix_market;
mod metis;
mod name_table;
mod names;
mod number;
mod options;
mod preamble;
mod read;
mod report;
mod wording;
mod write;

pub use csv::write_coloring;
pub use encoding::TextEncoding;
pub use limits::{MAX_FILE_BYTES, MAX_FILE_EDGES, MAX_FILE_VERTICES};
pub use names::VertexNames;
pub use options::{Column, ParseOptions};
pub use read::{ParsedGraph, parse_graph, parse_graph_with};
pub use report::{SourceFormat, SourceReport, TablePreview};
pub use write::{GraphFormat, write_graph};
