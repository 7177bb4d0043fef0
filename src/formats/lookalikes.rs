//! Names that are distinct vertices to the reader, and may be one vertex or none to a person.

use hashbrown::HashTable;
use unicode_normalization::char::decompose_canonical;

use super::name_table::NameTable;
use super::report::Remarks;
use super::wording::excerpt;
use crate::error::{Error, Result};

/// What programs write in place of a value that is missing.
pub(super) const MISSING: [&str; 9] = ["NA", "N/A", "#N/A", "NaN", "nan", "None", "null", "NULL", "\\N"];

pub(super) fn question_names(names: &NameTable, remarks: &mut Remarks) -> Result<()> {
    if let Some(name) = MISSING.iter().find(|name| names.find(name).is_some()) {
        remarks.doubt(
            format!("One vertex is called {}.", excerpt(name)),
            "If that stands for a missing value, empty those cells.",
        );
    }
    if let Some([first, second]) = first_lookalikes(names)? {
        let (lower, other_lower) = (first.to_lowercase(), second.to_lowercase());
        let difference = if decomposed(first) == decomposed(second) {
            "how their accents are encoded"
        } else if decomposed(&lower) == decomposed(&other_lower) {
            "letter case"
        } else {
            "their blanks"
        };
        remarks.doubt(
            format!("{} and {} were read as two vertices, but differ only in {difference}.", excerpt(first), excerpt(second)),
            "Names are compared exactly, and no option changes that. If they are one vertex, spell them alike.",
        );
    }
    Ok(())
}

fn decomposed(text: &str) -> String {
    let mut parts = String::new();
    text.chars().for_each(|c| decompose_canonical(c, |part| parts.push(part)));
    parts
}

fn first_lookalikes(names: &NameTable) -> Result<Option<[&str; 2]>> {
    if spelling_is_uniform(names.all_bytes()) {
        return Ok(None);
    }
    let mut seen = HashTable::<(u64, u32)>::new();
    seen.try_reserve(names.len() as usize, |&(hash, _)| hash)
        .map_err(|_| Error::TooLarge(format!("out of memory for {} vertex names", names.len())))?;
    let (mut writer, mut plain, mut other_plain) = (PlainWriter::new(), Vec::new(), Vec::new());
    for vertex in 0..names.len() {
        writer.write(names.name(vertex), &mut plain);
        let hash = names.hash_bytes(&plain);
        let Some(&(_, other)) = seen.find(hash, |entry| entry.0 == hash) else {
            seen.insert_unique(hash, (hash, vertex), |&(hash, _)| hash);
            continue;
        };
        writer.write(names.name(other), &mut other_plain);
        if plain == other_plain {
            return Ok(Some([names.name(other), names.name(vertex)]));
        }
    }
    Ok(None)
}

/// ASCII in one case and without blanks, as most machine-made names are, leaves nothing to search for.
fn spelling_is_uniform(bytes: &[u8]) -> bool {
    let has = |is_kind: fn(&u8) -> bool| bytes.iter().fold(false, |found, byte| found | is_kind(byte));
    !(has(|byte| !byte.is_ascii_graphic()) || has(u8::is_ascii_uppercase) && has(u8::is_ascii_lowercase))
}

/// Writes names in lower case, with accents decomposed, no invisible characters, and one space for each run
/// of blanks.
struct PlainWriter {
    /// The plain forms of recent characters, since looking one up takes as long as reading a name.
    recent: Vec<(char, String)>,
}

impl PlainWriter {
    const SLOTS: usize = 4096;

    fn new() -> Self {
        Self { recent: vec![('\0', String::new()); Self::SLOTS] }
    }

    fn write(&mut self, name: &str, plain: &mut Vec<u8>) {
        plain.clear();
        let mut last = 0;
        let mut put = |byte: u8| {
            if std::mem::replace(&mut last, byte) != b' ' || byte != b' ' {
                plain.push(byte);
            }
        };
        for c in name.chars() {
            match c {
                '!'..='~' => put((c as u8).to_ascii_lowercase()),
                ' ' => put(b' '),
                _ => self.form(c).bytes().for_each(&mut put),
            }
        }
    }

    #[inline]
    fn form(&mut self, c: char) -> &str {
        let (known, form) = &mut self.recent[c as usize % Self::SLOTS];
        if *known != c {
            (*known, *form) = (c, plain_form(c));
        }
        form
    }
}

#[cold]
fn plain_form(c: char) -> String {
    match c {
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => String::new(),
        _ if c.is_whitespace() => " ".to_owned(),
        _ => decomposed(&c.to_lowercase().to_string()),
    }
}
