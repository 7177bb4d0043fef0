//! Node-link JSON, as networkx, D3, Cytoscape, graphology and vis.js write it.

use super::Listing;
use super::json_values::{check, entries, fields, parts, spelled};
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::foreign::{CONVERT, refusal};
use crate::formats::number::{digits, vertex_id};
use crate::formats::report::{DoubtKind, SourceFormat};
use crate::formats::wording::{excerpt, is_among};

const LINKS: &[&str] = &["links", "edges"];

/// How many links show what the others are like.
const SAMPLE: usize = 32;

/// Whether the text opens an object, or a list of them.
pub fn recognize(text: &Cursor) -> bool {
    let text = text.rest.trim_start();
    let object = text.strip_prefix('[').unwrap_or(text).trim_start();
    object.strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub fn read(text: &Cursor) -> Result<Draft> {
    let root = text.rest.trim();
    check(root, text)?;
    let [links, elements, graph] = fields(root, [LINKS, &["elements"], &["graph"]]);
    let inner = elements.or(graph.filter(|graph| graph.starts_with('{')));
    let graph = inner.filter(|_| links.is_none()).unwrap_or(root);
    let [nodes, own_links] = fields(graph, [&["nodes", "vertices"], LINKS]);
    let links = own_links.or(Some(graph)).filter(|list| list.starts_with('['));
    let links = links.ok_or_else(|| refusal("JSON without a list called “links” or “edges”", CONVERT))?;

    // The first links show which list holds the nodes, if its key does not. Cytoscape may mix the two.
    let sample: Vec<_> = parts(links).filter_map(ends).take(SAMPLE).flat_map(|(ends, _)| ends).collect();
    let lists =
        || parts(graph).chain(parts(root)).filter(|list| list.starts_with(['[', '{']) && *list != links);
    let has_ends = |&list: &&str| {
        has_each_once(&sample, &mut nodes_in(list, text).map(|node| node.id.or(node.name)))
            || list.starts_with('[') && field_of_ends(&|| nodes_in(list, text), &sample).is_some()
    };
    let has_places = |list: &&str| {
        let count = nodes_in(list, text).take_while(|node| node.id.is_none() && node.name.is_some()).count();
        count > 0 && are_places(&sample, count)
    };
    let listed = nodes.filter(|nodes| nodes.starts_with(['[', '{'])).or(own_links.is_none().then_some(links));
    let list = listed.or_else(|| lists().find(has_ends)).or_else(|| lists().find(has_places));
    let vertices =
        || nodes_in(list.unwrap_or_default(), text).filter(|node| own_links.is_some() || is_node(node.text));
    let mut listing = Listing::default();
    add_nodes(&|| Box::new(vertices()), &sample, &mut listing)?;
    for link in parts(links).filter(|part| own_links.is_some() || !is_node(part)) {
        text.report(link.len(), link)?;
        let fault = || text.fault(link, "a link needs a “source” and a “target”");
        let ([source, target], has_weight) = ends(link).ok_or_else(fault)?;
        listing.has_weights |= has_weight;
        listing.edges.push([&spelled(source), &spelled(target)])?;
    }
    // A pair may be followed by a whole weight, but then every pair is.
    let lengths = parts(links).take(SAMPLE).map(|link| parts(link).map_while(digits).count());
    if lengths.clone().max() > lengths.min().map(|least| least.clamp(2, 3)) {
        let fact = "Read one edge from each list of numbers, but some may hold several.".to_owned();
        listing.remarks.doubt(DoubtKind::Columns, fact, "Give each link a “source” and a “target”.");
    }
    Ok(Draft { claimed_vertices: nodes.and_then(digits), ..listing.finish(SourceFormat::Json)? })
}

struct Node<'a> {
    text: &'a str,
    id: Option<&'a str>,
    label: Option<&'a str>,
    name: Option<&'a str>,
}

type Nodes<'a> = Box<dyn Iterator<Item = Node<'a>> + 'a>;

/// A node may be an object, be its own id, or be kept under its id.
fn nodes_in<'a>(list: &'a str, file: &'a Cursor) -> Nodes<'a> {
    let mut parts = parts(list);
    Box::new(std::iter::from_fn(move || {
        let (own_key, text) = (if list.starts_with('{') { parts.next() } else { None }, parts.next()?);
        file.report(text.len(), file.rest).ok()?;
        let [id, label, name] = item(text, [&["id", "key"], &["label", "name"], &["name", "label"]]);
        Some(Node { text, id: own_key.or(id).or((!text.starts_with('{')).then_some(text)), label, name })
    }))
}

/// Lists the nodes under what the `ends` call them by: their ids, another of their fields, or their places.
fn add_nodes<'a>(nodes: &dyn Fn() -> Nodes<'a>, ends: &[&str], listing: &mut Listing) -> Result<()> {
    let has_numbers = ends.first().is_none_or(|end| vertex_id(end).is_some());
    let has_ids =
        nodes().filter_map(|node| node.id).any(|id| !has_numbers || vertex_id(&spelled(id)).is_some());
    let mut field = if has_ids { None } else { field_of_ends(nodes, ends) };
    if let Some((key, value)) = field
        && are_places(ends, nodes().count())
    {
        // networkx writes numbers as names, while D3 pairs places with names that are strings.
        field.take_if(|_| !is_among("name label", key) || value.starts_with('"'));
        let (key, taken) = (excerpt(key), if field.is_some() { "former" } else { "latter" });
        let fact = format!("A link may give a node's {key} or its place, and was read as the {taken}.");
        listing.remarks.doubt(DoubtKind::Names, fact, "Give each node an “id”, and use that in the links.");
    }
    for (place, node) in nodes().enumerate() {
        let id = node.id.or(node.name).filter(|_| has_ids || !has_numbers);
        let id = field.map_or(id, |(key, _)| fields(node.text, [&[key]])[0]);
        let label = node.label.or(node.id).map(spelled).unwrap_or_default();
        listing.add_vertex(&id.map_or_else(|| place.to_string().into(), spelled), &label)?;
    }
    Ok(())
}

/// The key of the field that the `ends` give, unless it only counts the nodes, and its value in the first node.
fn field_of_ends<'a>(nodes: &dyn Fn() -> Nodes<'a>, ends: &[&str]) -> Option<(&'a str, &'a str)> {
    let values = |key| nodes().map(move |node| fields(node.text, [&[key]])[0]);
    let is_place = |key| values(key).zip(0..).all(|(value, place)| value.and_then(vertex_id) == Some(place));
    let first = nodes().next()?.text;
    entries(first).take(16).find(|&(key, _)| !is_place(key) && has_each_once(ends, &mut values(key)))
}

fn has_each_once(ends: &[&str], values: &mut dyn Iterator<Item = Option<&str>>) -> bool {
    let mut counts: Vec<_> = ends.iter().map(|end| (spelled(end), 0)).collect();
    for value in values.flatten().map(spelled) {
        counts.iter_mut().for_each(|(end, count)| *count += u32::from(*end == value));
    }
    !counts.is_empty() && counts.iter().all(|&(_, count)| count == 1)
}

fn are_places(ends: &[&str], count: usize) -> bool {
    ends.iter().all(|end| vertex_id(end).is_some_and(|place| place < count as u64))
}

fn is_node(part: &str) -> bool {
    ends(part).is_none() && item(part, [&["id"], &[], &[]])[0].is_some()
}

/// The fields of a node or a link, which Cytoscape, graphology and others keep in an object of their own.
fn item<'a>(object: &'a str, wanted @ [a, b, c]: [&[&str]; 3]) -> [Option<&'a str>; 3] {
    let own = fields(object, [a, b, c, &["data", "attributes", "properties", "metadata"]]);
    let inner = fields(own[3].unwrap_or_default(), wanted);
    [0, 1, 2].map(|at| own[at].or(inner[at]))
}

/// The ends of a link, and whether it has a weight. D3 replaces the ends by the nodes themselves.
fn ends(link: &str) -> Option<([&str; 2], bool)> {
    let [source, target, weight] = item(link, [&["source", "from"], &["target", "to"], &["weight", "value"]]);
    let pair = || parts(link).next().zip(parts(link).nth(1)).filter(|_| link.starts_with('['));
    let (source, target) = source.zip(target).or_else(pair)?;
    Some(([source, target].map(|end| fields(end, [&["id", "index"]])[0].unwrap_or(end)), weight.is_some()))
}
