//! GraphML and GEXF. Elements go by their local names, so any namespace and version is read.
//!
//! A document type is skipped, so no entity is ever defined, fetched or expanded.

use std::borrow::Cow;
use std::fmt::Display;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use super::{Listing, MAX_DEPTH, TOO_DEEP};
use crate::error::{Error, Result};
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::name_table::NameTable;
use crate::formats::report::SourceFormat;
use crate::formats::wording::{file_error, is_among, printable};

/// The format that the root element names.
pub fn recognize(text: &Cursor) -> Option<SourceFormat> {
    let mut reader = Reader::from_str(Some(text.rest.trim_start()).filter(|text| text.starts_with('<'))?);
    loop {
        return match reader.read_event().ok()? {
            Event::Start(root) if root.local_name().as_ref() == "graphml" => Some(SourceFormat::Graphml),
            Event::Start(root) if root.local_name().as_ref() == "gexf" => Some(SourceFormat::Gexf),
            Event::Decl(_) | Event::DocType(_) | Event::Comment(_) | Event::PI(_) => continue,
            Event::Text(text) if text.trim().is_empty() => continue,
            _ => None,
        };
    }
}

/// What an open element means for those inside it.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Graph,
    /// A vertex that has not been added yet, since its label may follow.
    Vertex,
    /// Any other content of such a vertex.
    VertexData,
    /// With its place among the labels of the vertex.
    Label(usize),
    Ignored,
}

#[derive(Default)]
struct Document {
    listing: Listing,
    open: Vec<Scope>,
    /// The id of the open vertex, with its label, its name and its drawn text. The first that it has counts.
    vertex: Option<(String, [String; 3])>,
    /// The ids of the keys that hold labels, and names. networkx has one for each type of value.
    keys: [NameTable; 2],
}

pub fn read(text: &Cursor, format: SourceFormat) -> Result<Draft> {
    let (mut reader, mut document) = (Reader::from_str(text.rest), Document::default());
    reader.config_mut().expand_empty_elements = true;
    loop {
        let start = reader.buffer_position() as usize;
        let place = text.rest.get(start..).unwrap_or(text.rest);
        let outcome = match reader.read_event() {
            Ok(Event::Eof) if document.open.is_empty() => break,
            Ok(event) => document.take(event),
            Err(error) => Err(malformed(error)),
        };
        outcome.map_err(|error| match error {
            Error::Format { cause, .. } => text.fault(place, cause),
            other => other,
        })?;
        text.report(reader.buffer_position() as usize - start, place)?;
    }
    document.listing.finish(format)
}

impl Document {
    fn take(&mut self, event: Event) -> Result<()> {
        let is_label = matches!(self.open.last(), Some(Scope::Label(_)));
        let text: Cow<str> = match &event {
            Event::Start(_) if self.open.len() == MAX_DEPTH => return Err(file_error(TOO_DEEP)),
            Event::Start(element) => return self.enter(element).map(|scope| self.open.push(scope)),
            Event::End(_) if self.open.pop() == Some(Scope::Vertex) => return self.add_open_vertex(),
            Event::Eof => return Err(file_error("the file ends within an element, so it may be cut short")),
            Event::Text(text) if is_label => text.xml10_content(),
            Event::CData(text) if is_label => text.xml10_content(),
            Event::GeneralRef(name) if is_label => {
                unescape(&format!("&{};", &**name)).map_err(malformed)?.into_owned().into()
            }
            _ => return Ok(()),
        };
        if let (Some((_, labels)), Some(&Scope::Label(at))) = (&mut self.vertex, self.open.last()) {
            labels[at].push_str(&text);
        }
        Ok(())
    }

    fn enter(&mut self, element: &BytesStart) -> Result<Scope> {
        let get = |name| attribute(element, name);
        let required = |name| get(name)?.ok_or_else(|| file_error(format!("this element has no “{name}”")));
        let Some(&scope) = self.open.last() else { return Ok(Scope::Graph) };
        Ok(match (scope, element.local_name().as_ref()) {
            // GraphML declares keys, and GEXF attributes.
            (Scope::Graph, "attributes") if get("class")?.as_deref() == Some("node") => Scope::Graph,
            (Scope::Graph, "key" | "attribute") => {
                let (id, domain) = (get("id")?.unwrap_or_default(), get("for")?);
                let name = get("attr.name")?.or(get("title")?).as_ref().unwrap_or(&id).to_ascii_lowercase();
                self.listing.has_weights |= name == "weight" && domain.as_deref() == Some("edge");
                let is_for_vertices = matches!(domain.as_deref(), None | Some("node" | "all"));
                if is_for_vertices && is_among("label name", &name) {
                    self.keys[usize::from(name == "name")].intern(&id)?;
                }
                Scope::Ignored
            }
            (Scope::Graph, "graph") if self.open.len() == 1 => {
                self.listing.graphs += 1;
                if self.listing.graphs == 1 { Scope::Graph } else { Scope::Ignored }
            }
            // A vertex or an edge may hold a further graph, whose vertices belong to the same one.
            (Scope::Graph | Scope::Vertex, "graph" | "nodes" | "edges") => Scope::Graph,
            (Scope::Graph | Scope::Vertex, "node") => {
                self.add_open_vertex()?;
                let label = get("label")?.unwrap_or_default().into();
                self.vertex = Some((required("id")?.into(), [label, String::new(), String::new()]));
                Scope::Vertex
            }
            (Scope::Graph, "edge") => {
                self.listing.edges.push([&required("source")?, &required("target")?])?;
                self.listing.has_weights = self.listing.has_weights || get("weight")?.is_some();
                Scope::Graph
            }
            (Scope::Graph, "hyperedge") => return Err(file_error("a graph cannot hold this hyperedge")),
            (Scope::Vertex, "data") => self.open_label(self.place_of(get("key")?), None),
            (Scope::VertexData, "attvalue") => self.open_label(self.place_of(get("for")?), get("value")?),
            // yEd keeps the label among the graphics. A text in braces only refers to another element.
            (Scope::VertexData, "NodeLabel" | "Label.Text") => self.open_label(Some(2), None),
            (Scope::VertexData, "Label") => {
                self.open_label(Some(2), get("Text")?.filter(|text| !text.starts_with("{y:")));
                Scope::VertexData
            }
            (Scope::Vertex | Scope::VertexData, _) => Scope::VertexData,
            _ => Scope::Ignored,
        })
    }

    /// The place among the labels of what this `key` holds.
    fn place_of(&self, key: Option<Cow<str>>) -> Option<usize> {
        self.keys.iter().position(|keys| key.as_ref().is_some_and(|key| keys.find(key).is_some()))
    }

    /// Starts the label in this `place` with the `text` of an attribute, unless the vertex has one there.
    fn open_label(&mut self, place: Option<usize>, text: Option<Cow<str>>) -> Scope {
        match (&mut self.vertex, place) {
            (Some((_, labels)), Some(at)) if labels[at].trim().is_empty() => {
                labels[at] = text.unwrap_or_default().into();
                Scope::Label(at)
            }
            _ => Scope::VertexData,
        }
    }

    fn add_open_vertex(&mut self) -> Result<()> {
        let Some((id, labels)) = self.vertex.take() else { return Ok(()) };
        self.listing.add_vertex(&id, labels.iter().find(|label| !label.trim().is_empty()).unwrap_or(&id))
    }
}

fn attribute<'a>(element: &'a BytesStart, name: &str) -> Result<Option<Cow<'a, str>>> {
    let found = element.try_get_attribute(name).map_err(malformed)?;
    found.map(|found| found.normalized_value(XmlVersion::Implicit1_0).map_err(malformed)).transpose()
}

fn malformed(cause: impl Display) -> Error {
    file_error(format!("the XML cannot be read: {}", printable(cause.to_string())))
}
