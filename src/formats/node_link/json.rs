//! Node-link JSON, as networkx, D3, Cytoscape, graphology and vis.js write it.
//!
//! Values stay slices of the text, since a tree of them would take many times its memory. Nothing recurses.

use serde::de::IgnoredAny;

use super::Listing;
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::foreign::{CONVERT, refusal};
use crate::formats::number::digits;
use crate::formats::report::SourceFormat;
use crate::formats::wording::{error_at, line_error};
use crate::progress::Progress;

/// Whether the text opens an object, or a list of them.
pub fn recognize(text: &Cursor) -> bool {
    let text = text.rest().trim_start();
    let object = text.strip_prefix('[').unwrap_or(text).trim_start();
    object.strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub fn read(text: &str, progress: Progress) -> Result<Draft> {
    serde_json::from_str::<IgnoredAny>(text)
        .map_err(|error| line_error(error.line() as u32, format!("the JSON cannot be read: {error}")))?;
    let root = text.trim();
    let [links, edges, graph, elements] = fields(root, ["links", "edges", "graph", "elements"]);
    let graph = elements.or(graph).filter(|_| links.or(edges).is_none()).unwrap_or(root);
    let [nodes, links, edges] = fields(graph, ["nodes", "links", "edges"]);
    let links = links.or(edges).or(Some(root)).filter(|list| list.starts_with('['));
    let links = links.ok_or_else(|| refusal("JSON without a list called “links” or “edges”", CONVERT))?;
    let offset = |value: &str| value.as_ptr().addr() - text.as_ptr().addr();

    let mut listing = Listing::default();
    // A node may be an object, be its own id, or be kept under its id.
    let nodes = nodes.unwrap_or_default();
    let nodes = || {
        let (mut parts, has_keys) = (parts(nodes), nodes.starts_with('{'));
        std::iter::from_fn(move || {
            let (own_key, node) = (if has_keys { parts.next() } else { None }, parts.next()?);
            let [id, key, label, name] = item(node, ["id", "key", "label", "name"]);
            let id = own_key.or(id).or(key).or((!node.starts_with('{')).then_some(node));
            Some([id, name.or(label), label.or(name)].map(|value| value.map(spelled)))
        })
    };
    // Where the nodes have no numbers of their own, a number in a link is a place in their list.
    let has_numbers = parts(links).next().and_then(ends).is_none_or(|([end, _], _)| digits(end).is_some());
    let is_by_place = has_numbers && !nodes().any(|[id, ..]| id.is_some_and(|id| digits(&id).is_some()));
    for (place, [id, name, label]) in nodes().enumerate() {
        let label = label.or(id.clone()).unwrap_or_default();
        listing.add_vertex(&id.or(name).filter(|_| !is_by_place).unwrap_or(place.to_string()), &label)?;
    }
    for (count, link) in parts(links).enumerate() {
        if count % 16_384 == 0 {
            progress.report((offset(link) - offset(links)) as f64 / links.len() as f64)?;
        }
        let fault = || error_at(text, offset(link), "a link needs a “source” and a “target”");
        let ([source, target], has_weight) = ends(link).ok_or_else(fault)?;
        listing.has_weights |= has_weight;
        listing.add_edge(&spelled(source), &spelled(target))?;
    }
    listing.finish(SourceFormat::Json)
}

/// The ends of a link, and whether it has a weight. D3 replaces the ends by the nodes themselves.
fn ends(link: &str) -> Option<([&str; 2], bool)> {
    let keys = ["source", "target", "from", "to", "weight", "value"];
    let [source, target, from, to, weight, value] = item(link, keys);
    let pair = || parts(link).next().zip(parts(link).nth(1)).filter(|_| link.starts_with('['));
    let (source, target) = source.zip(target).or(from.zip(to)).or_else(pair)?;
    Some(([source, target].map(|end| fields(end, ["id"])[0].unwrap_or(end)), weight.or(value).is_some()))
}

/// The items of a list, or the keys and values of an object by turns. The JSON has been checked.
fn parts(value: &str) -> impl Iterator<Item = &str> {
    let mut rest = value.strip_prefix(['[', '{']).unwrap_or_default();
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches([',', ':', ' ', '\t', '\n', '\r']);
        let mut values = serde_json::Deserializer::from_str(rest).into_iter::<IgnoredAny>();
        values.next()?.ok()?;
        let (part, after) = rest.split_at(values.byte_offset());
        rest = after;
        Some(part)
    })
}

/// The values of an object under `keys`, but for nulls.
fn fields<'a, const N: usize>(object: &'a str, keys: [&str; N]) -> [Option<&'a str>; N] {
    let (mut found, mut parts) = ([None; N], parts(if object.starts_with('{') { object } else { "" }));
    while let Some((key, value)) = parts.next().zip(parts.next()) {
        if let Some(at) = keys.iter().position(|&wanted| wanted == key.trim_matches('"')) {
            found[at] = Some(value).filter(|&value| value != "null");
        }
    }
    found
}

/// The fields of a node or a link, which Cytoscape keeps under `data`.
fn item<'a, const N: usize>(object: &'a str, keys: [&str; N]) -> [Option<&'a str>; N] {
    let own = fields(object, keys);
    if own[0].is_none() { fields(object, ["data"])[0].map_or(own, |data| fields(data, keys)) } else { own }
}

/// A string without its quotes and escapes. A list was a Python tuple, and is spelled as one.
fn spelled(value: &str) -> String {
    if value.starts_with('[') {
        let items: String = parts(value).flat_map(|part| [", ", part]).skip(1).collect();
        return format!("({items})");
    }
    let string = value.starts_with('"').then(|| serde_json::from_str(value).ok()).flatten();
    string.unwrap_or_else(|| value.to_owned())
}
