//! Formats that list their vertices, each with an id and perhaps a label, and then edges between the ids.

pub(super) mod gml;
pub(super) mod json;
mod json_values;
pub(super) mod xml;

use super::draft::Draft;
use super::limits::grow;
use super::name_table::{NamedEdges, Packed};
use super::names::VertexNames;
use super::report::{DoubtKind, Remarks, SourceFormat};
use super::wording::{IGNORED_WEIGHTS, doubt_further_graphs, doubt_repeated_id, excerpt};
use crate::error::Result;

/// How deep XML and GML may be nested.
const MAX_DEPTH: usize = 128;

const TOO_DEEP: &str = "the file is nested more than 128 levels deep";

/// The vertices, numbered as the file first mentions them, and the edges.
#[derive(Default)]
pub(super) struct Listing {
    pub edges: NamedEdges,
    pub remarks: Remarks,
    labels: Packed,
    /// For each vertex that has been listed, the place of its label, which may be empty.
    label_of: Vec<Option<u32>>,
    repeated_id: Option<u32>,
    has_weights: bool,
    /// Only the first graph is read.
    graphs: u64,
}

impl Listing {
    pub fn add_vertex(&mut self, id: &str, label: &str) -> Result<()> {
        let vertex = self.edges.vertex(id)?;
        let missing = (vertex as usize + 1).saturating_sub(self.label_of.len());
        grow(&mut self.label_of, missing)?;
        self.label_of.resize(self.label_of.len() + missing, None);
        if self.label_of[vertex as usize].replace(self.labels.len()).is_some() {
            self.repeated_id = Some(vertex);
        }
        self.labels.push(label)
    }

    pub fn finish(self, format: SourceFormat) -> Result<Draft> {
        let ((ids, endpoints), mut remarks) = (self.edges.finish()?, self.remarks);
        let label = |vertex: u32| self.label_of.get(vertex as usize)?.map(|at| self.labels.text(at));
        if let Some(vertex) = self.repeated_id {
            doubt_repeated_id(ids.name(vertex), &mut remarks);
        }
        if let Some(vertex) = (0..ids.len()).find(|&vertex| label(vertex).is_none() && self.labels.len() > 0)
        {
            let fact =
                format!("Added vertices that only edges mention, such as {}.", excerpt(ids.name(vertex)));
            remarks.doubt(DoubtKind::Count, fact, "If that is no mistake, list them as nodes.");
        }
        if self.graphs > 1 {
            doubt_further_graphs(&mut remarks);
        }
        if self.has_weights {
            remarks.note(IGNORED_WEIGHTS);
        }
        let names =
            (0..ids.len()).map(|vertex| (ids.name(vertex).into(), label(vertex).unwrap_or("").into()));
        let names = VertexNames::labelled(names, &mut remarks)?;
        Ok(Draft { remarks, ..Draft::new(format, names, endpoints) })
    }
}
