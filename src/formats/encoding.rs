//! From bytes to text. A general decoding library would add its East Asian tables to the wasm.

use std::borrow::Cow;

use serde::Serialize;

use super::limits::check_bytes;
use super::wording::error_at;
use crate::error::{Error, Result};
use crate::limits::reserve;

/// How the text of a file was encoded. Serializes as the encoding's usual label, such as `"UTF-8"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub enum TextEncoding {
    /// UTF-8 or ASCII.
    #[serde(rename = "UTF-8")]
    Utf8,
    /// UTF-16 in either byte order.
    #[serde(rename = "UTF-16")]
    Utf16,
    /// UTF-32 in either byte order.
    #[serde(rename = "UTF-32")]
    Utf32,
    /// The guess for text that is not Unicode.
    #[serde(rename = "Windows-1252")]
    Windows1252,
}

/// Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}',
    '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text of a file, with no byte-order mark and no ASCII control characters but blanks and line breaks.
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, TextEncoding)> {
    let (text, encoding) = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=127, 0, 0, 0, ..] => {
            (utf32(bytes, u32::from_le_bytes)?, TextEncoding::Utf32)
        }
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=127, ..] => {
            (utf32(bytes, u32::from_be_bytes)?, TextEncoding::Utf32)
        }
        [0xff, 0xfe, ..] => (utf16(bytes, u16::from_le_bytes)?, TextEncoding::Utf16),
        [0xfe, 0xff, ..] => (utf16(bytes, u16::from_be_bytes)?, TextEncoding::Utf16),
        _ if has_high_bytes_at(1, bytes) => (utf16(bytes, u16::from_le_bytes)?, TextEncoding::Utf16),
        _ if has_high_bytes_at(0, bytes) => (utf16(bytes, u16::from_be_bytes)?, TextEncoding::Utf16),
        // DOS editors end a file with Ctrl-Z.
        _ => narrow(bytes.strip_suffix(b"\x1a").unwrap_or(bytes))?,
    };
    let is_binary = |byte: u8| matches!(byte, 0..=8 | 14..=31);
    // Without an early exit the common case, no match, is vectorized.
    if text.bytes().fold(false, |found, byte| found | is_binary(byte)) {
        let at = text.bytes().position(is_binary).unwrap_or_default();
        let cause = "found a control character, as in binary data. Save the graph as a plain-text edge list";
        return Err(error_at(&*text, at, cause));
    }
    Ok((text, encoding))
}

/// Unmarked UTF-16 shows by its digits, blanks and line breaks, whose high bytes are zero.
fn has_high_bytes_at(side: usize, bytes: &[u8]) -> bool {
    let units = bytes[..bytes.len().min(512)].as_chunks::<2>().0;
    let ascii = units.iter().filter(|unit| unit[side] == 0 && matches!(unit[1 - side], 9..=126)).count();
    ascii >= 2 && ascii * 8 >= units.len()
}

fn narrow(bytes: &[u8]) -> Result<(Cow<'_, str>, TextEncoding)> {
    let unmarked = bytes.strip_prefix("\u{feff}".as_bytes());
    let bytes = unmarked.unwrap_or(bytes);
    match std::str::from_utf8(bytes) {
        Ok(text) => Ok((text.into(), TextEncoding::Utf8)),
        Err(error) if unmarked.is_some() || is_mostly_utf8(bytes) => {
            Err(damaged(&bytes[..error.valid_up_to()], "UTF-8"))
        }
        Err(_) => {
            let chars = bytes.iter().map(|&byte| match byte {
                0x80..0xa0 => Some(WINDOWS_1252[usize::from(byte - 0x80)]),
                _ => Some(byte.into()),
            });
            Ok((collect(chars, "Windows-1252")?, TextEncoding::Windows1252))
        }
    }
}

/// Such text, read as Windows-1252, would have all its other accents garbled.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    valid > invalid
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let (units, leftover) = bytes.as_chunks();
    let chars = char::decode_utf16(units.iter().copied().map(unit)).map(|decoded| decoded.ok());
    collect(chars.chain(leftover.first().map(|_| None)), "UTF-16")
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>> {
    let (units, leftover) = bytes.as_chunks();
    let chars = units.iter().copied().map(unit).map(char::from_u32);
    collect(chars.chain(leftover.first().map(|_| None)), "UTF-32")
}

/// Measures before it allocates, since text can triple in size. `None` stands for an invalid sequence.
fn collect(chars: impl Iterator<Item = Option<char>> + Clone, encoding: &str) -> Result<Cow<'static, str>> {
    let length = chars.clone().flatten().map(|c| c.len_utf8() as u64).sum();
    let mut room = Vec::new();
    reserve(&mut room, check_bytes(length)?)?;
    let mut text = String::from_utf8(room).unwrap_or_default();
    for c in chars {
        match c {
            Some('\u{feff}') if text.is_empty() => {}
            Some(c) => text.push(c),
            None => return Err(damaged(text.as_bytes(), encoding)),
        }
    }
    Ok(text.into())
}

fn damaged(before: &[u8], encoding: &str) -> Error {
    error_at(before, before.len(), format!("this {encoding} text is damaged here. Save it again as UTF-8"))
}
