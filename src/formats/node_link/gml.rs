//! GML: pairs of a key and a value, where a value may be a further list of pairs in square brackets.

use std::borrow::Cow;

use super::{Listing, MAX_DEPTH, TOO_DEEP};
use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::draft::Draft;
use crate::formats::escapes::unescaped;
use crate::formats::number::whole;
use crate::formats::report::SourceFormat;
use crate::formats::wording::excerpt;

/// What is read of a node or an edge. The first of the last three that is not blank names a node.
const FIELDS: [&str; 6] = ["id", "source", "target", "label", "name", "text"];

/// Whether `graph [` comes first, or after a few pairs such as a creator and a version.
pub fn recognize(text: &Cursor) -> bool {
    let mut tokens = Tokens(text.rest);
    let pairs = std::iter::from_fn(|| tokens.next().filter(|key| is_key(key)).zip(tokens.next()));
    let has_graph = pairs.take(8).any(|(key, value)| key.eq_ignore_ascii_case("graph") && value == "[");
    // An edge list may have vertices called `graph` and `[a]`.
    has_graph && tokens.next().is_some_and(|key| key == "]" || is_key(key) && tokens.next() != Some("]"))
}

pub fn read(text: &Cursor) -> Result<Draft> {
    let (mut tokens, mut listing) = (Tokens(text.rest), Listing::default());
    // The keys of the open lists, and the values in the open node or edge.
    let (mut open, mut fields) = (Vec::new(), [const { None::<Cow<str>> }; FIELDS.len()]);
    while let Some(key) = tokens.next() {
        // A key stands for about this many bytes.
        text.report(16, key)?;
        let fault = |cause: &str| text.fault(key, cause);
        let is = |key: &str, wanted| key.eq_ignore_ascii_case(wanted);
        let is_in_graph = listing.graphs == 1 && open.len() >= 2 && is(open[0], "graph");
        if key == "]" {
            let list = open.pop().ok_or_else(|| fault("this “]” closes no list"))?;
            if !is_in_graph || open.len() > 1 {
                continue;
            }
            match std::mem::take(&mut fields) {
                [Some(id), _, _, labels @ ..] if is(list, "node") => {
                    let label = labels.iter().flatten().find(|label| !label.trim().is_empty());
                    listing.add_vertex(&id, label.unwrap_or(&id))?
                }
                [_, Some(source), Some(target), ..] if is(list, "edge") => {
                    listing.edges.push([&source, &target])?
                }
                _ if is(list, "node") => return Err(fault("this node has no id")),
                _ if is(list, "edge") => return Err(fault("this edge lacks a source or a target")),
                _ => {}
            }
            continue;
        }
        match tokens.next().filter(|&value| is_key(key) && value != "]") {
            None => return Err(fault(&format!("{} is no key with a value", excerpt(key)))),
            Some("[") if open.len() == MAX_DEPTH => return Err(fault(TOO_DEEP)),
            Some("[") => {
                listing.graphs += u64::from(open.is_empty() && is(key, "graph"));
                open.push(key);
            }
            Some(value) if is_in_graph && open.len() == 2 => {
                if let Some(at) = FIELDS.iter().position(|known| is(key, known)) {
                    fields[at] = Some(unquoted(value));
                }
                listing.has_weights |= is(open[1], "edge") && (is(key, "weight") || is(key, "value"));
            }
            // yEd keeps the label among the graphics.
            Some(value) if is_in_graph && is(open[2], "LabelGraphics") && is(key, "text") => {
                let [.., drawn] = &mut fields;
                drawn.take_if(|text| text.trim().is_empty());
                drawn.get_or_insert_with(|| unquoted(value));
            }
            Some(_) => {}
        }
    }
    if !open.is_empty() {
        return Err(text.fault(tokens.0, "the file ends within a list, so it may be cut short"));
    }
    listing.finish(SourceFormat::Gml)
}

fn is_key(token: &str) -> bool {
    token.starts_with(|c: char| c.is_alphabetic() || c == '_')
}

/// A string without its quotes and escapes, and 1.0 as 1.
fn unquoted(value: &str) -> Cow<'_, str> {
    match value.strip_prefix('"').and_then(|text| text.strip_suffix('"')) {
        Some(text) => unescaped(text),
        None => whole(value),
    }
}

/// The brackets, strings with their quotes, and words in the text that is left.
struct Tokens<'a>(&'a str);

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let mut rest = self.0.trim_ascii_start();
        while rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| c != '\n' && c != '\r').trim_ascii_start();
        }
        let bytes = rest.as_bytes();
        // Some writers put a backslash before a quote in a string, where others end a string with one.
        let closes = |at: usize| {
            bytes[at] == b'"' && (bytes[at - 1] != b'\\' || matches!(bytes.get(at + 1), Some(b'\n' | b'\r')))
        };
        let length = match bytes.first()? {
            b'[' | b']' => Some(1),
            b'"' => (1..bytes.len()).find(|&at| closes(at)).map(|at| at + 1),
            _ => bytes.iter().position(|byte| byte.is_ascii_whitespace() || b"[]\"".contains(byte)),
        };
        let token;
        (token, self.0) = rest.split_at(length.unwrap_or(rest.len()));
        Some(token)
    }
}
