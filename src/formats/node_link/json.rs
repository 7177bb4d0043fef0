//! Node-link JSON, as networkx, D3, Cytoscape, graphology and vis.js write it.
//!
//! Values stay slices of the text, and nesting is only counted. A JSON library would keep a tree or a stack
//! of several times that memory, and refuse Python's `NaN`.

use std::borrow::Cow;
use std::iter::from_fn;

use super::Listing;
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::foreign::{CONVERT, refusal};
use crate::formats::number::{digits, is_decimal, vertex_id};
use crate::formats::report::{DoubtKind, SourceFormat};
use crate::formats::wording::{excerpt, is_among};

const LINKS: &[&str] = &["links", "edges"];
const NODE: [&[&str]; 3] = [&["id", "key"], &["label", "name"], &["name", "label"]];

/// Whether the text opens an object, or a list of them.
pub fn recognize(text: &Cursor) -> bool {
    let text = text.rest().trim_start();
    let object = text.strip_prefix('[').unwrap_or(text).trim_start();
    object.strip_prefix('{').is_some_and(|inside| inside.trim_start().starts_with('"'))
}

pub fn read<'a>(text: &Cursor<'a>) -> Result<Draft> {
    let root = text.rest().trim();
    check(root, text)?;
    let [links, elements, graph] = fields(root, [LINKS, &["elements"], &["graph"]]);
    let graph =
        elements.or(graph.filter(|graph| graph.starts_with('{'))).filter(|_| links.is_none()).unwrap_or(root);
    let [nodes, links] = fields(graph, [&["nodes", "vertices"], LINKS]);
    let links = links.or(Some(graph)).filter(|list| list.starts_with('['));
    let links = links.ok_or_else(|| refusal("JSON without a list called “links” or “edges”", CONVERT))?;
    // Cytoscape may have the nodes and the links in one list.
    let is_mixed = links.len() == graph.len();
    let is_node = |part: &&str| is_mixed && ends(part).is_none() && item(part, NODE)[0].is_some();
    // A node may be an object, be its own id, or be kept under its id.
    let nodes_in = |list: &'a str| {
        let (mut parts, has_keys) = (parts(list), list.starts_with('{'));
        let nodes = from_fn(move || Some((if has_keys { parts.next() } else { None }, parts.next()?)));
        let nodes = nodes.take_while(|(_, node)| text.report(node.len(), root).is_ok());
        nodes.filter(|(_, node)| !is_mixed || is_node(node)).map(|(own_key, node)| {
            let [id, label, name] = item(node, NODE);
            (node, [own_key.or(id).or((!node.starts_with('{')).then_some(node)), label, name])
        })
    };

    // The first links show which values they call the nodes by.
    let sample: Vec<_> = parts(links).filter_map(ends).take(32).flat_map(|(ends, _)| ends).collect();
    let has_numbers = sample.first().is_none_or(|end| vertex_id(end).is_some());
    let sample: Vec<_> = sample.into_iter().map(spelled).collect();
    let has_each_once = |values: &mut dyn Iterator<Item = Option<&str>>| {
        let mut counts = vec![0; sample.len()];
        for value in values.flatten().map(spelled) {
            counts.iter_mut().zip(&sample).for_each(|(count, end)| *count += u32::from(*end == value));
        }
        !counts.is_empty() && counts.iter().all(|&count| count == 1)
    };
    let lists_nodes = |list: &&'a str| {
        list.as_ptr() != links.as_ptr()
            && has_each_once(&mut nodes_in(list).map(|(_, [id, _, name])| id.or(name)))
    };
    let list =
        if is_mixed { links } else { nodes.or_else(|| parts(graph).find(lists_nodes)).unwrap_or_default() };
    let nodes = || nodes_in(list);
    let has_ids =
        nodes().any(|(_, [id, ..])| id.is_some_and(|id| !has_numbers || digits(&spelled(id)).is_some()));
    // Without ids, a number is a place in the list, unless another field holds these numbers.
    let values = |key: &'a str| nodes().map(move |(node, _)| fields(node, [&[key]])[0]);
    let is_own = |key| values(key).zip(0..).any(|(value, place)| value.and_then(vertex_id) != Some(place));
    let first = nodes().next().filter(|_| !has_ids).map_or("", |(node, _)| node);
    let found = entries(first).take(16).find(|&(key, _)| is_own(key) && has_each_once(&mut values(key)));
    let (mut listing, mut key) = (Listing::default(), found.map(|(key, _)| key));
    if let Some((name, value)) = found.filter(|_| has_numbers)
        && sample.iter().map(|end| digits(end)).max() < Some(Some(nodes().count() as u64))
    {
        key.take_if(|_| !is_among("name label", name) || value.starts_with('"'));
        let taken = if key.is_some() { "the former" } else { "the latter" };
        let fact = format!(
            "A number in a link may be a node's {} or its place, and was read as {taken}.",
            excerpt(name)
        );
        listing.remarks.doubt(DoubtKind::Names, fact, "Give each node an “id”, and use that in the links.");
    }
    for (place, (node, [id, label, name])) in nodes().enumerate() {
        let own =
            key.map_or(id.or(name).filter(|_| has_ids || !has_numbers), |key| fields(node, [&[key]])[0]);
        let label = label.or(id).map(spelled).unwrap_or_default();
        listing.add_vertex(&own.map_or_else(|| place.to_string().into(), spelled), &label)?;
    }
    for link in parts(links).filter(|part| !is_node(part)) {
        text.report(link.len(), link)?;
        let (ends, has_weight) =
            ends(link).ok_or_else(|| text.fault(link, "a link needs a “source” and a “target”"))?;
        listing.has_weights |= has_weight;
        listing.edges.push([&spelled(ends[0]), &spelled(ends[1])])?;
    }
    listing.finish(SourceFormat::Json)
}

/// Checks that the text is one whole value. Commas and colons do not matter.
fn check(root: &str, text: &Cursor) -> Result<()> {
    let (mut rest, mut depth) = (&root[1..], 1u32);
    while let Some(token) = next_token(&mut rest) {
        text.report(token.len(), root)?;
        match token.as_bytes() {
            [b'[' | b'{'] if depth > 0 => depth += 1,
            [b']' | b'}'] if depth > 0 => depth -= 1,
            [b'"', .., b'"'] if depth > 0 => {}
            _ if depth > 0
                && (is_decimal(token) || is_among("true false null NaN Infinity -Infinity", token)) => {}
            _ => return Err(text.fault(token, format!("the JSON cannot be read from {} on", excerpt(token)))),
        }
    }
    if depth == 0 {
        Ok(())
    } else {
        Err(text.fault(rest, "the JSON ends within a list or an object, so it may be cut short"))
    }
}

/// Moves past a bracket, a word, or a string with its quotes, which a line break ends too.
#[inline]
fn next_token<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let is_gap = |byte: u8| matches!(byte, b',' | b':' | ..=b' ');
    let text = &rest[rest.bytes().position(|byte| !is_gap(byte))?..];
    let (mut later, mut is_escaped) = (text.bytes().skip(1), false);
    let length = match text.as_bytes()[0] {
        b'[' | b']' | b'{' | b'}' => Some(0),
        b'"' => {
            let closes = |byte| {
                !std::mem::replace(&mut is_escaped, false) && {
                    is_escaped = byte == b'\\';
                    matches!(byte, b'"' | b'\n')
                }
            };
            later.position(closes).map(|at| at + 1)
        }
        _ => later.position(|byte| is_gap(byte) || matches!(byte, b'[' | b']' | b'{' | b'}' | b'"')),
    };
    let token;
    (token, *rest) = text.split_at(length.map_or(text.len(), |length| length + 1));
    Some(token)
}

/// The items of a list, or the keys and values of an object by turns.
fn parts(value: &str) -> impl Iterator<Item = &str> {
    let mut rest = value.strip_prefix(['[', '{']).unwrap_or_default();
    from_fn(move || {
        let (start, mut depth) = (rest.trim_start_matches([',', ':', ' ', '\t', '\n', '\r']), 0u32);
        loop {
            match next_token(&mut rest)? {
                "[" | "{" => depth += 1,
                "]" | "}" => depth = depth.checked_sub(1)?,
                _ => {}
            }
            if depth == 0 {
                return Some(&start[..start.len() - rest.len()]);
            }
        }
    })
}

/// The keys and values of an object, but for nulls.
fn entries(object: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut parts = parts(if object.starts_with('{') { object } else { "" });
    from_fn(move || Some((parts.next()?.trim_matches('"'), parts.next()?)))
        .filter(|&(_, value)| value != "null")
}

/// For each list of keys, the value under the earliest that the object has.
fn fields<'a, const N: usize>(object: &'a str, wanted: [&[&str]; N]) -> [Option<&'a str>; N] {
    let mut found = wanted.map(|keys| (keys, None));
    for (key, value) in entries(object) {
        for (keys, best) in &mut found {
            if let Some(at) = keys.iter().position(|&wanted| wanted == key) {
                (*keys, *best) = (&keys[..=at], Some(value));
            }
        }
    }
    found.map(|(_, best)| best)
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

/// A string without its quotes and escapes, and 1.0 as 1. A list was a Python tuple, and is spelled as one.
fn spelled(value: &str) -> Cow<'_, str> {
    match value.as_bytes() {
        [b'[', ..] => {
            format!("({})", String::from_iter(parts(value).flat_map(|part| [", ", part]).skip(1))).into()
        }
        [b'"', inside @ .., b'"'] if !inside.contains(&b'\\') => value[1..=inside.len()].into(),
        [b'"', ..] => serde_json::from_str::<String>(value).map_or(value.into(), Cow::from),
        _ => vertex_id(value)
            .filter(|_| digits(value).is_none())
            .map_or(value.into(), |id| id.to_string().into()),
    }
}
