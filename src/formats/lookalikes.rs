//! Names that are distinct vertices to the reader, and may be one vertex or none to a person.

use unicode_normalization::char::decompose_canonical;

use super::name_table::NameTable;
use super::report::{DoubtKind, Remarks};
use super::wording::excerpt;
use crate::error::Result;

/// What programs write in place of a value that is missing.
pub(super) const MISSING: [&str; 9] = ["NA", "N/A", "#N/A", "NaN", "nan", "None", "null", "NULL", "\\N"];

/// What stands between and around the names in a list.
const LIST_SIGNS: [char; 7] = [',', ';', '|', '[', ']', '{', '}'];

/// Questions a name that may stand for no vertex or for several, and two that have the same plain form.
pub(super) fn question_names(names: &NameTable, remarks: &mut Remarks) -> Result<()> {
    if let Some(name) = MISSING.iter().find(|name| names.find(name).is_some()) {
        let advice = "If that stands for a missing value, empty those cells.";
        remarks.doubt(DoubtKind::Names, format!("One vertex is called “{name}”."), advice);
    }
    let all = || (0..names.len()).map(|vertex| names.name(vertex));
    if let Some(name) = all().find(|name| name.contains(LIST_SIGNS) && lists_others(name, names)) {
        let fact = format!("Read {} as one name, though it is made of other names.", excerpt(name));
        remarks.doubt(DoubtKind::Names, fact, "If it is a list, write one edge a row, with bare names.");
    }
    // ASCII in one case and without blanks, as most machine-made names are, leaves nothing to search for.
    let has = |is_kind: fn(&u8) -> bool| all().any(|name| name.as_bytes().iter().any(is_kind));
    if !(has(|byte| !byte.is_ascii_graphic()) || has(u8::is_ascii_uppercase) && has(u8::is_ascii_lowercase)) {
        return Ok(());
    }
    let (mut plain_names, mut plain) = (NameTable::default(), String::new());
    for vertex in 0..names.len() {
        write_plain(names.name(vertex), &mut plain);
        let earlier = plain_names.intern(&plain)?;
        if earlier != vertex {
            let [first, second] = [earlier, vertex].map(|vertex| excerpt(names.name(vertex)));
            let fact = format!(
                "{first} and {second} differ only in letter case, blanks or how accents are encoded."
            );
            let advice = "They were read as two vertices. If they are one, spell them alike.";
            remarks.doubt(DoubtKind::Names, fact, advice);
            break;
        }
    }
    Ok(())
}

fn lists_others(name: &str, names: &NameTable) -> bool {
    let parts = name.split(LIST_SIGNS).map(|part| part.trim_matches([' ', '\'']));
    let mut parts = parts.filter(|part| !part.is_empty()).peekable();
    parts.peek().is_some() && parts.all(|part| names.find(part).is_some())
}

/// Writes `name` in lower case, with accents decomposed, no invisible characters, and one space for each run
/// of blanks.
fn write_plain(name: &str, plain: &mut String) {
    plain.clear();
    for c in name.chars() {
        match c {
            '!'..='~' => plain.push(c.to_ascii_lowercase()),
            '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => {}
            _ if c.is_whitespace() && plain.ends_with(' ') => {}
            _ if c.is_whitespace() => plain.push(' '),
            _ => c.to_lowercase().for_each(|lower| decompose_canonical(lower, |part| plain.push(part))),
        }
    }
}
