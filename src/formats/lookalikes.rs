//! Names that are distinct vertices to the reader, and may be one vertex or none to a person.

use unicode_normalization::char::decompose_canonical;

use super::name_table::NameTable;
use super::report::Doubt;
use super::wording::excerpt;
use crate::error::Result;

/// What programs write in place of a value that is missing.
pub(super) const MISSING: [&str; 9] = ["NA", "N/A", "#N/A", "NaN", "nan", "None", "null", "NULL", "\\N"];

/// How many characters have their plain form kept, since looking one up takes as long as reading a name.
const RECENT_CHARS: usize = 4096;

pub(super) fn missing_value(names: &NameTable) -> Option<Doubt> {
    let name = excerpt(MISSING.iter().find(|name| names.find(name).is_some())?);
    Some(Doubt::new(
        format!("One vertex is called {name}."),
        "If that stands for a missing value, empty those cells.",
    ))
}

/// Questions the first two names that have the same plain form.
pub(super) fn lookalikes(names: &NameTable) -> Result<Option<Doubt>> {
    if spelling_is_uniform(names.all_bytes()) {
        return Ok(None);
    }
    let (mut plain_names, mut plain) = (NameTable::new(), String::new());
    plain_names.reserve(names.len())?;
    let mut recent = vec![('\0', String::new()); RECENT_CHARS];
    for vertex in 0..names.len() {
        write_plain(names.name(vertex), &mut recent, &mut plain);
        let earlier = plain_names.intern(&plain)?;
        if earlier != vertex {
            return Ok(Some(describe(names.name(earlier), names.name(vertex))));
        }
    }
    Ok(None)
}

fn describe(first: &str, second: &str) -> Doubt {
    let difference = if decomposed(first) == decomposed(second) {
        "how their accents are encoded"
    } else if decomposed(&first.to_lowercase()) == decomposed(&second.to_lowercase()) {
        "letter case"
    } else {
        "their blanks"
    };
    let [first, second] = [first, second].map(excerpt);
    Doubt::new(
        format!("{first} and {second} were read as two vertices, but differ only in {difference}."),
        "Names are compared exactly, and no option changes that. If they are one vertex, spell them alike.",
    )
}

/// ASCII in one case and without blanks, as most machine-made names are, leaves nothing to search for.
fn spelling_is_uniform(bytes: &[u8]) -> bool {
    let has = |is_kind: fn(&u8) -> bool| bytes.iter().fold(false, |found, byte| found | is_kind(byte));
    !(has(|byte| !byte.is_ascii_graphic()) || has(u8::is_ascii_uppercase) && has(u8::is_ascii_lowercase))
}

/// Writes `name` in lower case, with accents decomposed, no invisible characters, and one space for each run
/// of blanks.
fn write_plain(name: &str, recent: &mut [(char, String)], plain: &mut String) {
    plain.clear();
    for c in name.chars() {
        match c {
            '!'..='~' => plain.push(c.to_ascii_lowercase()),
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {}
            _ if c.is_whitespace() && plain.ends_with(' ') => {}
            _ if c.is_whitespace() => plain.push(' '),
            _ => {
                let (known, form) = &mut recent[c as usize % RECENT_CHARS];
                if *known != c {
                    (*known, *form) = (c, decomposed(&c.to_lowercase().to_string()));
                }
                plain.push_str(form);
            }
        }
    }
}

fn decomposed(text: &str) -> String {
    let mut parts = String::new();
    text.chars().for_each(|c| decompose_canonical(c, |part| parts.push(part)));
    parts
}
