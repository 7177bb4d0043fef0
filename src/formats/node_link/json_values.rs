//! JSON whose values stay slices of the text, and whose nesting is only counted. A library would keep a tree
//! or a stack of several times that memory, and refuse Python's `NaN`.

use std::borrow::Cow;
use std::iter::from_fn;

use crate::error::Result;
use crate::formats::cursor::Cursor;
use crate::formats::number::{is_decimal, whole};
use crate::formats::wording::{excerpt, is_among};

/// Checks that the text is one whole value. Commas and colons do not matter.
pub fn check(root: &str, text: &Cursor) -> Result<()> {
    let (mut rest, mut depth) = (&root[1..], 1u32);
    while let Some(token) = next_token(&mut rest) {
        text.report(token.len(), root)?;
        let is_word = || is_decimal(token) || is_among("true false null NaN Infinity -Infinity", token);
        match (depth, token.as_bytes()) {
            (1.., [b'[' | b'{']) => depth += 1,
            (1.., [b']' | b'}']) => depth -= 1,
            (1.., [b'"', .., b'"']) => {}
            (1.., _) if is_word() => {}
            _ => return Err(text.fault(token, format!("the JSON cannot be read from {} on", excerpt(token)))),
        }
    }
    if depth == 0 { Ok(()) } else { Err(text.fault(rest, "the JSON is not closed, so it may be cut short")) }
}

/// Moves past a bracket, a word, or a string with its quotes, which a line break ends too.
fn next_token<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let is_gap = |byte: u8| matches!(byte, b',' | b':' | ..=b' ');
    let text = &rest[rest.bytes().position(|byte| !is_gap(byte))?..];
    let (mut later, mut is_escaped) = (text.bytes().skip(1), false);
    let closes = |byte| {
        let was_escaped = is_escaped;
        is_escaped = !was_escaped && byte == b'\\';
        !was_escaped && matches!(byte, b'"' | b'\n')
    };
    let length = match text.as_bytes()[0] {
        b'[' | b']' | b'{' | b'}' => Some(0),
        b'"' => later.position(closes).map(|at| at + 1),
        _ => later.position(|byte| is_gap(byte) || matches!(byte, b'[' | b']' | b'{' | b'}' | b'"')),
    };
    let token;
    (token, *rest) = text.split_at(length.map_or(text.len(), |length| length + 1));
    Some(token)
}

/// The items of a list, or the keys and values of an object by turns.
pub fn parts(value: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = value.strip_prefix(['[', '{']).unwrap_or_default();
    from_fn(move || next_value(&mut rest))
}

#[inline(never)]
fn next_value<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let (whole, first) = (*rest, next_token(rest)?);
    let (start, mut token, mut depth) = (whole.len() - rest.len() - first.len(), first, 0u32);
    loop {
        match token {
            "[" | "{" => depth += 1,
            "]" | "}" => depth = depth.checked_sub(1)?,
            _ => {}
        }
        if depth == 0 {
            return Some(&whole[start..whole.len() - rest.len()]);
        }
        token = next_token(rest)?;
    }
}

/// The keys and values of an object, but for nulls.
pub fn entries(object: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut parts = parts(if object.starts_with('{') { object } else { "" });
    from_fn(move || Some((parts.next()?.trim_matches('"'), parts.next()?)))
        .filter(|&(_, value)| value != "null")
}

/// The items of a list, or the values of an object with their keys.
pub fn items(value: &str) -> impl Iterator<Item = (Option<&str>, &str)> {
    let mut parts = parts(value);
    from_fn(move || Some((if value.starts_with('{') { parts.next() } else { None }, parts.next()?)))
}

/// The fields of a node or a link, which Cytoscape, graphology and others keep in an object of their own.
pub fn item<'a>(object: &'a str, [a, b, c]: [&[&str]; 3]) -> [Option<&'a str>; 3] {
    let own = fields(object, &[a, b, c, &["data", "attributes", "properties", "metadata"]]);
    let inner = fields(own[3].unwrap_or_default(), &[a, b, c]);
    [0, 1, 2].map(|at| own[at].or(inner[at]))
}

/// For up to four lists of keys, the value under the earliest that the object has, or else has in another case.
#[inline(never)]
pub fn fields<'a>(object: &'a str, wanted: &[&[&str]]) -> [Option<&'a str>; 4] {
    let mut found = [None; 4];
    for (key, value) in entries(object) {
        for (keys, best) in wanted.iter().zip(&mut found) {
            let at = keys.iter().position(|wanted| wanted.eq_ignore_ascii_case(key));
            if let Some(rank) = at.map(|at| (keys[at] != key, at))
                && best.is_none_or(|(least, _)| rank <= least)
            {
                *best = Some((rank, value));
            }
        }
    }
    found.map(|best| Some(best?.1))
}

/// A string without its quotes and escapes, and 1.0 as 1. A list was a Python tuple, and is spelled as one.
pub fn spelled(value: &str) -> Cow<'_, str> {
    match value.as_bytes() {
        [b'[', ..] => format!(
            "({})",
            parts(value).map(String::from).reduce(|all, part| all + ", " + part.as_str()).unwrap_or_default()
        )
        .into(),
        [b'"', inside @ .., b'"'] if !inside.contains(&b'\\') => value[1..=inside.len()].into(),
        [b'"', ..] => serde_json::from_str::<String>(value).map_or(value.into(), Cow::from),
        _ => whole(value),
    }
}
