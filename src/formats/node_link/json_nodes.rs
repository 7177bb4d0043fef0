//! The nodes of a JSON file. Links may call them by id, by another field or by place, and the key that finds
//! all ends of the links is taken.

use std::borrow::Cow;

use super::Listing;
use super::json::is_link;
use super::json_values::{entries, item, items, spelled};
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::names::VertexNames;
use crate::formats::report::{DoubtKind, Remarks};
use crate::formats::wording::{excerpt, is_among};

/// How many fields of the first node are tried as the key.
const MAX_FIELDS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Key<'a> {
    Id,
    Field(&'a str),
    /// With the number of the first.
    Place(u64),
}

struct Node<'a> {
    text: &'a str,
    place: u64,
    id: Option<&'a str>,
    label: Option<&'a str>,
    name: Option<&'a str>,
}

impl<'a> Node<'a> {
    fn value(&self, key: Key) -> Option<Cow<'a, str>> {
        match key {
            Key::Id => self.id.or(self.name).map(spelled),
            Key::Field(field) => item(self.text, [&[field], &[], &[]])[0].map(spelled),
            Key::Place(first) => Some((first + self.place).to_string().into()),
        }
    }
}

#[derive(Clone, Copy)]
pub struct NodeList<'a> {
    pub text: &'a Cursor<'a>,
    pub list: &'a str,
    /// Whether links stand among the nodes.
    pub has_links: bool,
}

impl<'a> NodeList<'a> {
    /// Lists the nodes under what the edges of the `draft` call them. False if those mention none.
    pub fn add_to(self, listing: &mut Listing, draft: &mut Draft, gives_places: bool) -> Result<bool> {
        let key = self.key_of(&draft.names, gives_places, &mut draft.remarks);
        // Where no link gives 0, the file may as well count from 1.
        if let Key::Place(first) = key
            && draft.names.find("0").is_none()
            && !draft.endpoints.is_empty()
        {
            draft
                .remarks
                .note(format!("Read the ends of the links as places in the list, counted from {first}."));
        }
        let mut is_mentioned = false;
        listing.lists += 1;
        for node in self.nodes() {
            let id = node.value(key).or_else(|| node.value(Key::Place(0))).unwrap_or_default();
            is_mentioned = is_mentioned || draft.names.find(&id).is_some();
            listing.add_vertex(&id, &node.label.or(node.id).map(spelled).unwrap_or_default())?;
        }
        Ok(is_mentioned)
    }

    /// Whether the edges come in the order of their first ends in this list, if they give the `key`.
    pub fn orders_edges(self, key: Key, draft: &Draft, is_directed: bool) -> bool {
        let mut places = vec![None; draft.names.vertex_count() as usize];
        for node in self.nodes() {
            if let Some(end) = node.value(key).and_then(|value| draft.names.find(&value)) {
                places[end as usize] = Some(node.place as u32);
            }
        }
        let edges =
            draft.endpoints.as_chunks().0.iter().map(|ends: &[u32; 2]| ends.map(|end| places[end as usize]));
        !places.contains(&None)
            && edges.clone().is_sorted_by_key(|[u, _]| u)
            && edges.clone().all(|[u, v]| is_directed || u <= v)
    }

    pub fn is_empty(self) -> bool {
        self.nodes().next().is_none()
    }

    /// A node may be an object, be its own id, or be kept under its id. Boxing keeps the wasm small.
    #[inline(never)]
    fn nodes(self) -> Box<dyn Iterator<Item = Node<'a>> + 'a> {
        let items = items(self.list).take_while(move |(_, text)| self.text.report(text.len(), text).is_ok());
        let nodes = items.filter(move |(_, text)| !self.has_links || !is_link(text));
        Box::new(nodes.zip(0..).map(|((own_key, text), place)| {
            let [id, label, name] = item(text, [&["id", "key"], &["label", "name"], &["name", "label"]]);
            let id = own_key.or(id).or((!text.starts_with('{')).then_some(text));
            Node { text, place, id, label: label.or(text.starts_with('"').then_some(text)), name }
        }))
    }

    #[inline(never)]
    fn has_ids(self) -> bool {
        self.nodes().any(|node| node.id.is_some())
    }

    /// How many of the `ends` the `key` finds. A field whose value repeats, such as a group, finds nothing by it.
    fn found(self, key: Key, ends: &VertexNames) -> u64 {
        let mut counts = vec![0u8; ends.vertex_count() as usize];
        for end in self.nodes().filter_map(|node| ends.find(&node.value(key)?)) {
            counts[end as usize] = counts[end as usize].saturating_add(1);
        }
        counts.iter().filter(|&&count| count == 1 || count > 1 && key == Key::Id).count() as u64
    }

    fn counts_from(self, first: u64, key: Key) -> bool {
        self.nodes().all(|node| node.value(key) == node.value(Key::Place(first)))
    }

    /// The ids, unless a field does better, and how many of the `ends` that finds.
    fn best_name(self, ends: &VertexNames) -> (Key<'a>, u64) {
        let by_id = if self.has_ids() { self.found(Key::Id, ends) } else { 0 };
        let (all, mut best) = (ends.vertex_count(), (Key::Id, by_id));
        let first = self.nodes().next().map_or("", |node| node.text);
        let fields = entries(first).take(MAX_FIELDS).map(|(field, _)| field).chain(["name", "label"]);
        for key in fields.map(Key::Field) {
            if best.1 < all && !self.counts_from(0, key) {
                let found = self.found(key, ends);
                if found == all || found > best.1 && by_id == 0 {
                    best = (key, found);
                }
            }
        }
        best
    }

    /// The number of the first node, if all `ends` are places.
    fn first_place(self, ends: &VertexNames) -> Option<u64> {
        (0..2).find(|&first| self.found(Key::Place(first), ends) == ends.vertex_count())
    }

    fn key_of(self, ends: &VertexNames, gives_places: bool, remarks: &mut Remarks) -> Key<'a> {
        let (name, found) = self.best_name(ends);
        let finds_all = found == ends.vertex_count();
        if name == Key::Id && finds_all && self.has_ids() && !gives_places {
            return name;
        }
        let Some(first) = self.first_place(ends) else {
            return if found > 0 || self.has_ids() { name } else { Key::Place(0) };
        };
        let is_rival = found > 0 && (finds_all || name == Key::Id && !gives_places);
        if !is_rival || self.counts_from(first, name) {
            return Key::Place(first);
        }
        let (field, is_likelier) = match name {
            Key::Field(field) => (field, self.holds_own_numbers(field)),
            _ => ("id", false),
        };
        let (field, taken) = (excerpt(field), if is_likelier { "former" } else { "latter" });
        let fact = format!("A link may give a node's {field} or its place, and was read as the {taken}.");
        remarks.doubt(
            DoubtKind::Names,
            fact,
            "Give each node an “id” that is no number, and use that in the links.",
        );
        if is_likelier { name } else { Key::Place(first) }
    }

    /// networkx writes numbers as names, and R counts from 1, while D3 pairs places with names that are strings.
    fn holds_own_numbers(self, field: &str) -> bool {
        let is_number = |node: Node| node.name.is_some_and(|name| !name.starts_with('"'));
        is_among("name label", field) && self.nodes().next().is_some_and(is_number)
            || self.counts_from(1, Key::Field(field))
    }
}

/// Those of the `lists` that hold the nodes, where no key says so.
pub fn lists_of_ends<'a>(mut lists: Vec<NodeList<'a>>, ends: &VertexNames) -> Vec<NodeList<'a>> {
    let all = ends.vertex_count();
    let has_names = |list: &&NodeList| list.best_name(ends).1 == all;
    let has_places = |list: &&NodeList| {
        let is_named = list.nodes().all(|node| node.id.is_none() && node.name.is_some());
        is_named && list.first_place(ends).is_some()
    };
    if let Some(&list) = lists.iter().find(has_names).or_else(|| lists.iter().find(has_places)) {
        return Vec::from_iter((all > 0).then_some(list));
    }
    // Users and films may have a list each. Bare numbers are more likely weights.
    let mut total = 0;
    lists.retain(|list| {
        let may_be_nodes = list.nodes().all(|node| node.text.starts_with(['{', '"']));
        let found = if may_be_nodes { list.best_name(ends).1 } else { 0 };
        total += found;
        found > 0
    });
    if 2 * total > all { lists } else { Vec::new() }
}
