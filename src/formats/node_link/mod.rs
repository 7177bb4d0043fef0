//! Formats that list their vertices, each with an id and perhaps a label, and then edges between the ids.

pub(super) mod gml;
pub(super) mod json;
mod json_nodes;
mod json_values;
pub(super) mod xml;

use super::draft::Draft;
use super::limits::grow;
use super::name_table::{NamedEdges, Packed};
use super::names::VertexNames;
use super::report::{DoubtKind, Remarks, SourceFormat};
use super::wording::{IGNORED_WEIGHTS, doubt_further_graphs, doubt_repeated_id, excerpt};
use crate::error::Result;
use crate::limits::filled;

/// How deep XML and GML may be nested.
const MAX_DEPTH: usize = 128;

const TOO_DEEP: &str = "the file is nested more than 128 levels deep";

/// The vertices, numbered as the file first mentions them, and the edges.
#[derive(Default)]
pub(super) struct Listing {
    pub edges: NamedEdges,
    /// How many lists the vertices came from, where there may be several.
    pub lists: u32,
    remarks: Remarks,
    labels: Packed,
    /// For each vertex that has been listed, the place of its label, which may be empty.
    label_of: Vec<Option<u32>>,
    repeated_id: Option<u32>,
    has_rival_labels: bool,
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
        let label = if label == id { "" } else { label };
        if let Some(earlier) = self.label_of[vertex as usize].map(|at| self.labels.text(at)) {
            self.repeated_id = Some(vertex);
            self.has_rival_labels |= !earlier.is_empty() && !label.is_empty() && earlier != label;
            if label.is_empty() {
                return self.labels.push("");
            }
        }
        self.label_of[vertex as usize] = Some(self.labels.len());
        self.labels.push(label)
    }

    /// Gives these vertices to a `draft` that has the edges, and the ids as its names.
    pub fn complete(mut self, mut draft: Draft) -> Result<Draft> {
        let mut vertices = filled(0, draft.names.vertex_count() as usize)?;
        for (vertex, id) in vertices.iter_mut().zip(draft.names.iter()) {
            *vertex = self.edges.vertex(&id)?;
        }
        draft.endpoints.iter_mut().for_each(|end| *end = vertices[*end as usize]);
        self.remarks = draft.remarks;
        let Draft { names, remarks, has_only_edges, .. } = self.finish(draft.format)?;
        Ok(Draft { names, remarks, has_only_edges, ..draft })
    }

    pub fn finish(self, format: SourceFormat) -> Result<Draft> {
        let ((ids, endpoints), mut remarks) = (self.edges.finish()?, self.remarks);
        let label = |vertex: u32| self.label_of.get(vertex as usize)?.map(|at| self.labels.text(at));
        // Several lists may each hold all the vertices, as the same table does in two formats.
        let are_copies = self.lists > 1 && self.lists.checked_mul(ids.len()) == Some(self.labels.len());
        if let Some(vertex) = self.repeated_id.filter(|_| !are_copies || self.has_rival_labels) {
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
        let mut names =
            (0..ids.len()).map(|vertex| (ids.name(vertex).into(), label(vertex).unwrap_or("").into()));
        let names = VertexNames::labelled(&mut names, &mut remarks)?;
        Ok(Draft { remarks, has_only_edges: self.labels.len() == 0, ..Draft::new(format, names, endpoints) })
    }
}
