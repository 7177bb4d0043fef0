//! What a file calls its vertices.

use std::borrow::Cow;

use super::cursor::trim;
use super::name_table::NameTable;
use super::number::canonical;
use super::report::Remarks;
use super::wording::{counted, excerpt};
use crate::error::Result;
use crate::graph::{Vertex, check_vertex};

/// A distinct name for each vertex. Names come from files, so treat them as untrusted text.
///
/// A name is never empty, holds no line break, and neither starts nor ends with a blank.
///
/// ```
/// use planted_coloring::{Progress, parse_graph};
///
/// let names = parse_graph(b"30 10\n10 20\n", None, Progress::SILENT)?.names;
/// assert_eq!(names.name(0)?, "10");
/// assert_eq!(names.find("30"), Some(2));
/// assert_eq!(names.find("40"), None);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct VertexNames(Names);

#[derive(Clone, Debug)]
enum Names {
    Consecutive { first: u64, count: u64 },
    Ascending(Vec<u64>),
    Listed(NameTable),
}

impl VertexNames {
    /// Calls each of `n` vertices by its id, from "0". Takes constant memory.
    pub fn numbered(n: u64) -> Self {
        Self::consecutive(0, n)
    }

    /// `first + count` must not overflow.
    pub(super) fn consecutive(first: u64, count: u64) -> Self {
        Self(Names::Consecutive { first, count })
    }

    pub(super) fn ascending(numbers: Vec<u64>) -> Self {
        match numbers[..] {
            [first, .., last] if last - first == numbers.len() as u64 - 1 => {
                Self::consecutive(first, numbers.len() as u64)
            }
            _ => Self(Names::Ascending(numbers)),
        }
    }

    pub(super) fn listed(table: NameTable) -> Self {
        Self(Names::Listed(table))
    }

    /// From ids and labels. A name is the label, or else the id, and gets the id added if it is taken.
    pub(super) fn labelled<'a>(
        vertices: &mut dyn Iterator<Item = (Cow<'a, str>, Cow<'a, str>)>,
        remarks: &mut Remarks,
    ) -> Result<Self> {
        let (mut table, mut renamed, mut example) = (NameTable::default(), 0, String::new());
        for (vertex, (id, label)) in (0..).zip(vertices) {
            let [id, label] = [&*id, &label].map(on_one_line);
            let id = if id.is_empty() { vertex.to_string() } else { id };
            let mut name = if label.is_empty() { id.clone() } else { label };
            if table.intern(&name)? != vertex {
                name = format!("{name} ({id})");
                while table.intern(&name)? != vertex {
                    name = format!("{name} ({vertex})");
                }
                (renamed, example) = (renamed + 1, name);
            }
        }
        if renamed > 0 {
            let names = counted(renamed, "name that was", "names that were");
            remarks.note(format!("Added the vertex's id to {names} taken, as in {}.", excerpt(&example)));
        }
        Ok(Self::listed(table))
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> u64 {
        match &self.0 {
            Names::Consecutive { count, .. } => *count,
            Names::Ascending(numbers) => numbers.len() as u64,
            Names::Listed(table) => table.len().into(),
        }
    }

    /// The name of `vertex`, or an error if there is no such vertex.
    pub fn name(&self, vertex: Vertex) -> Result<Cow<'_, str>> {
        check_vertex(vertex, self.vertex_count())?;
        Ok(self.name_in_range(vertex))
    }

    /// The vertex with exactly this name.
    pub fn find(&self, name: &str) -> Option<Vertex> {
        match &self.0 {
            Names::Consecutive { first, count } => canonical(name)?.checked_sub(*first).filter(|v| v < count),
            Names::Ascending(numbers) => numbers.binary_search(&canonical(name)?).ok().map(|v| v as Vertex),
            Names::Listed(table) => table.find(name).map(Vertex::from),
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Cow<'_, str>> {
        (0..self.vertex_count()).map(|vertex| self.name_in_range(vertex))
    }

    /// The names, unless they are numbers.
    pub(super) fn table(&self) -> Option<&NameTable> {
        match &self.0 {
            Names::Listed(table) => Some(table),
            _ => None,
        }
    }

    /// The name of `vertex`, where all names are numbers.
    pub(super) fn number(&self, vertex: u32) -> Option<u64> {
        match &self.0 {
            Names::Consecutive { first, .. } => Some(first + u64::from(vertex)),
            Names::Ascending(numbers) => numbers.get(vertex as usize).copied(),
            Names::Listed(_) => None,
        }
    }

    /// The least and the greatest of the numbers that the `vertices` are called by.
    pub(super) fn range_of(&self, vertices: &[u32]) -> Option<(u64, u64)> {
        self.number(*vertices.iter().min()?).zip(self.number(*vertices.iter().max()?))
    }

    /// The first name, where the others count up from it.
    pub(super) fn first_number(&self) -> Option<u64> {
        match self.0 {
            Names::Consecutive { first, .. } => Some(first),
            _ => None,
        }
    }

    fn name_in_range(&self, vertex: Vertex) -> Cow<'_, str> {
        match &self.0 {
            Names::Consecutive { first, .. } => (first + vertex).to_string().into(),
            Names::Ascending(numbers) => numbers[vertex as usize].to_string().into(),
            Names::Listed(table) => table.name(vertex as u32).into(),
        }
    }
}

/// Equal when each vertex has the same name, however the names are stored.
impl PartialEq for VertexNames {
    fn eq(&self, other: &Self) -> bool {
        self.vertex_count() == other.vertex_count()
            && match (self.first_number(), other.first_number()) {
                (Some(first), Some(other_first)) => first == other_first,
                _ => self.iter().eq(other.iter()),
            }
    }
}

impl Eq for VertexNames {}

/// Text as a name: each line break or control character, with the blanks around it, becomes one space.
pub(super) fn on_one_line(text: &str) -> String {
    let lines = text.split(|c| matches!(c, '\0'..='\x08' | '\n' | '\r' | '\x0e'..='\x1f'));
    let mut name = String::new();
    for line in lines.map(trim).filter(|line| !line.is_empty()) {
        name.extend([if name.is_empty() { "" } else { " " }, line]);
    }
    name
}
