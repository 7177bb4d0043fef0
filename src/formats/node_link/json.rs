//! Node-link JSON, as networkx, D3, Cytoscape, graphology and vis.js write it.

use super::Listing;
use super::json_nodes::{Key, NodeList, lists_of_ends};
use super::json_values::{check, entries, fields, item, items, parts, spelled};
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::foreign::{CONVERT, refusal};
use crate::formats::name_table::NamedEdges;
use crate::formats::names::VertexNames;
use crate::formats::number::digits;
use crate::formats::report::{DoubtKind, SourceFormat};
use crate::formats::wording::{IGNORED_WEIGHTS, excerpt, is_among};

const NODES: &str = "nodes vertices";
const LINKS: &str = "links edges elements";

/// How many links show what the others are like.
const SAMPLE: usize = 32;

/// How many values of an object are looked at, among those that may be lists.
const MAX_LISTS: usize = 64;

/// Whether the text opens an object, or a list of them.
pub fn recognize(text: &Cursor) -> bool {
    let text = text.rest.trim_start();
    let object = text.strip_prefix('[').unwrap_or(text).trim_start();
    object.strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub fn read(text: &Cursor) -> Result<Draft> {
    let lists = lists_in(text)?;
    let named = |keys| lists.iter().filter(move |list| list.is_called(keys));
    let candidates = || named(LINKS).filter(|list| list.value.starts_with('['));
    let links = candidates().find(|list| parts(list.value).any(is_link)).or_else(|| candidates().next());
    let links = links.ok_or_else(|| refusal("JSON without a list called “links” or “edges”", CONVERT))?;
    let mut draft = read_links(links, text)?;
    if let Some(other) = lists.iter().find(|list| list.value != links.value && list.holds_links()) {
        let fact = format!(
            "Read the links under {}, but not those under {}.",
            excerpt(links.key),
            excerpt(other.key)
        );
        draft.remarks.doubt(DoubtKind::Format, fact, "Keep one list of links, called “links”.");
    }

    let mut node_lists: Vec<_> = named(NODES).chain(named("elements")).map(|list| list.nodes(text)).collect();
    node_lists.retain(|list| !list.is_empty());
    if node_lists.is_empty() {
        let others = lists.iter().filter(|list| list.value != links.value).map(|list| list.nodes(text));
        node_lists = lists_of_ends(others.collect(), &draft.names);
        draft.claimed_vertices = named(NODES).find_map(|list| digits(list.value));
    }
    let mut listing = Listing::default();
    for list in node_lists {
        let gives_places = is_from_networkx_1(&lists, list, &draft);
        list.add_to(&mut listing, &mut draft, gives_places)?;
    }
    listing.complete(draft)
}

/// Lists the nodes of a file that has no links of its own. False if the `draft` mentions none of them.
pub fn add_nodes(text: &Cursor, listing: &mut Listing, draft: &mut Draft) -> Result<bool> {
    let named = lists_in(text)?.into_iter().find(|list| list.is_called(NODES));
    let list = NodeList { text, list: named.map_or(text.rest.trim(), |list| list.value), has_links: false };
    list.add_to(listing, draft, false)
}

/// Its links give places, though the nodes have ids. Every networkx lists the links in the order of the nodes,
/// and the oldest write the attributes of the graph as a list.
fn is_from_networkx_1(lists: &[List], nodes: NodeList, draft: &Draft) -> bool {
    let value = |key| lists.iter().find(|list| list.key == key).map_or("", |list| list.value);
    let is_in_order = |key| nodes.orders_edges(key, draft, value("directed") == "true");
    !value("multigraph").is_empty()
        && (value("graph").starts_with('[') || !is_in_order(Key::Id) && is_in_order(Key::Place(0)))
}

/// A value that may hold the nodes or the links.
struct List<'a> {
    key: &'a str,
    value: &'a str,
}

impl<'a> List<'a> {
    #[inline(never)]
    fn is_called(&self, keys: &str) -> bool {
        is_among(keys, &self.key.to_ascii_lowercase())
    }

    /// Cytoscape may keep nodes and links in one list.
    fn is_mixed(&self) -> bool {
        self.is_called("elements") && self.value.starts_with('[')
    }

    /// Under another key, only a list of objects counts, since pairs are more likely coordinates.
    fn holds_links(&self) -> bool {
        let Some((_, first)) = items(self.value).next() else { return false };
        let lists_objects = self.value.starts_with('[') && first.starts_with('{') && !self.is_called(NODES);
        (self.is_called("links edges") || lists_objects) && is_link(first)
    }

    fn nodes(&self, text: &'a Cursor) -> NodeList<'a> {
        let is_wrapper = self.is_called("elements graph") && self.value.starts_with('{');
        NodeList { text, list: if is_wrapper { "" } else { self.value }, has_links: self.is_mixed() }
    }
}

/// The lists of the file, and those in its object `elements` or `graph`.
fn lists_in<'a>(text: &Cursor<'a>) -> Result<Vec<List<'a>>> {
    let root = text.rest.trim();
    check(root, text)?;
    let lists_of = |object| -> Vec<_> {
        let all = entries(object).map(|(key, value)| List { key, value });
        let may_matter = |list: &List| {
            list.value.starts_with(['[', '{']) || list.is_called("nodes vertices multigraph directed")
        };
        all.filter(may_matter).take(MAX_LISTS).collect()
    };
    let mut lists =
        if root.starts_with('[') { vec![List { key: "elements", value: root }] } else { lists_of(root) };
    for key in ["elements", "graph"] {
        let inner = lists.iter().find(|list| list.is_called(key)).map_or("", |list| list.value);
        lists.append(&mut lists_of(inner));
    }
    Ok(lists)
}

/// A draft whose names are what the links give.
fn read_links(links: &List, text: &Cursor) -> Result<Draft> {
    let (mut edges, mut has_weights, is_mixed) = (NamedEdges::default(), false, links.is_mixed());
    for link in parts(links.value) {
        text.report(link.len(), link)?;
        match ends(link) {
            Some(([source, target], has_weight)) => {
                has_weights |= has_weight;
                edges.push([&spelled(source), &spelled(target)])?;
            }
            None if is_mixed && item(link, [&["id"], &[], &[]])[0].is_some() => {}
            None => return Err(text.fault(link, "a link needs a “source” and a “target”")),
        }
    }
    let (ends, endpoints) = edges.finish()?;
    let mut draft = Draft::new(SourceFormat::Json, VertexNames::listed(ends), endpoints);
    if has_weights {
        draft.remarks.note(IGNORED_WEIGHTS);
    }
    // A pair may be followed by a whole weight, but then every pair is.
    let lengths = parts(links.value).take(SAMPLE).map(|link| parts(link).map_while(digits).count());
    if lengths.clone().max() > lengths.min().map(|least| least.clamp(2, 3)) {
        let fact = "Read one edge from each list of numbers, but some may hold several.".to_owned();
        draft.remarks.doubt(DoubtKind::Columns, fact, "Give each link a “source” and a “target”.");
    }
    Ok(draft)
}

pub(super) fn is_link(part: &str) -> bool {
    ends(part).is_some()
}

/// The ends of a link, and whether it has a weight. D3 replaces the ends by the nodes themselves.
fn ends(link: &str) -> Option<([&str; 2], bool)> {
    let [source, target, weight] = item(link, [&["source", "from"], &["target", "to"], &["weight", "value"]]);
    let pair = || parts(link).next().zip(parts(link).nth(1)).filter(|_| link.starts_with('['));
    let (source, target) = source.zip(target).or_else(pair)?;
    Some(([source, target].map(|end| fields(end, &[&["id", "index"]])[0].unwrap_or(end)), weight.is_some()))
}
