//! From bytes to text: UTF-8, or what a byte-order mark, the caller or an XML declaration names.

use std::borrow::Cow;

use super::cursor::count_line_breaks;
use super::limits::{check_bytes, grow};
use super::options::Choice;
use super::wording::{excerpt, offering};
use crate::error::{Error, Result};
use crate::progress::Progress;

const MARKS: [(&[u8], &str); 3] =
    [(b"\xef\xbb\xbf", "UTF-8"), (b"\xff\xfe", "UTF-16LE"), (b"\xfe\xff", "UTF-16BE")];

/// What Windows saves text as in most of the world, and Excel on a Mac.
const USUAL: &str = "windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 \
    windows-1256 gb18030 big5 shift_jis euc-kr macintosh utf-16le utf-16be";

const CHUNK_BYTES: usize = 1 << 16;

/// The text and its encoding, with no byte-order mark and no ASCII control characters but blanks and line breaks.
pub(super) fn decode<'a>(
    bytes: &'a [u8],
    given: Option<&'a str>,
    progress: Progress,
) -> Result<(Cow<'a, str>, &'a str)> {
    if let Some(label) = given.filter(|label| decoder(label).is_none()) {
        return Err(Error::out_of_range("encoding", excerpt(label), "a label such as \"windows-1252\""));
    }
    let marked = MARKS.iter().find_map(|&(mark, label)| Some((bytes.strip_prefix(mark)?, label)));
    let (bytes, label) =
        marked.unwrap_or_else(|| (bytes, given.or_else(|| declared(bytes)).unwrap_or("UTF-8")));
    // DOS editors end a file with Ctrl-Z.
    let bytes = bytes.strip_suffix(b"\x1a").filter(|rest| !rest.contains(&0)).unwrap_or(bytes);
    let is_utf8 = label.eq_ignore_ascii_case("utf-8");
    let text = match is_utf8 {
        true => str::from_utf8(bytes).ok().map(Cow::from),
        false => convert(bytes, label, progress)?.map(Cow::from),
    };
    if let Some(text) = text.filter(|text| is_text(text)) {
        return Ok((text, label));
    }
    let valid = bytes.utf8_chunks().next().map_or(0, |chunk| chunk.valid().len());
    let fault = bytes[..valid].iter().position(is_control).unwrap_or(valid);
    let sample = &bytes[fault.saturating_sub(64) & !1..bytes.len().min(fault + CHUNK_BYTES)];
    // Most bytes pass for UTF-16, but then hold no blanks or commas, or one by chance.
    let fits = |other: &&str| {
        let text = decoder(other).and_then(|mut decode| decode(sample, false)).unwrap_or_default();
        let gaps = text.matches([' ', '\t', '\n', '\r', ',', ';']).count();
        *other != label && is_text(&text) && gaps > other.starts_with("utf-16").into()
    };
    let others: Vec<_> = USUAL.split(' ').filter(|other| marked.is_none() && fits(other)).collect();
    let cause = match others.first() {
        Some(other) => format!("the text is not {label}. Say what it is, as in encoding: \"{other}\""),
        None => format!("found binary data, a control character or damaged {label}. Save it as plain UTF-8"),
    };
    let line = is_utf8.then(|| u64::from(1 + count_line_breaks(&bytes[..fault])));
    let choices = others.into_iter().map(|other| Choice::Encoding(other.into()));
    Err(offering(Error::Format { line, cause }, choices.collect()))
}

/// A declaration of UTF-16 that can be read as ASCII is wrong, and .NET writes many.
fn declared(bytes: &[u8]) -> Option<&str> {
    let head = bytes[..bytes.len().min(128)].trim_ascii_start().utf8_chunks().next()?.valid();
    let (_, rest) = head.strip_prefix("<?xml")?.split_once("?>")?.0.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1).filter(|label| !label.to_ascii_lowercase().starts_with("utf-16"))
}

fn is_control(byte: &u8) -> bool {
    matches!(byte, 0..=8 | 14..=31)
}

/// Without an early exit the common case, no match, is vectorized.
fn is_text(text: &str) -> bool {
    !text.bytes().fold(false, |found, byte| found | is_control(&byte))
}

/// In chunks, since text can triple in size. `None` if the bytes are not in this encoding.
fn convert(bytes: &[u8], label: &str, progress: Progress) -> Result<Option<String>> {
    let (Some(mut decode), mut text) = (decoder(label), Vec::new()) else { return Ok(None) };
    for (index, chunk) in bytes.chunks(CHUNK_BYTES).chain([&[][..]]).enumerate() {
        progress.report((index * CHUNK_BYTES) as f64 / (bytes.len() + 1) as f64)?;
        let Some(piece) = decode(chunk, chunk.is_empty()) else { return Ok(None) };
        check_bytes((text.len() + piece.len()) as u64)?;
        grow(&mut text, piece.len())?;
        text.extend_from_slice(piece.as_bytes());
    }
    Ok(String::from_utf8(text).ok())
}

/// The platform's decoder, which keeps the encodings' tables out of the module.
#[cfg(target_arch = "wasm32")]
fn decoder(label: &str) -> Option<impl FnMut(&[u8], bool) -> Option<String> + use<>> {
    let (strict, chunked) = (web_sys::TextDecoderOptions::new(), web_sys::TextDecodeOptions::new());
    strict.set_fatal(true);
    let decoder = web_sys::TextDecoder::new_with_label_and_options(label, &strict).ok()?;
    Some(move |chunk: &[u8], is_last: bool| {
        chunked.set_stream(!is_last);
        decoder.decode_with_u8_array_and_options(chunk, &chunked).ok()
    })
}

#[cfg(not(target_arch = "wasm32"))]
fn decoder(label: &str) -> Option<impl FnMut(&[u8], bool) -> Option<String> + use<>> {
    let mut decoder = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes())?.new_decoder();
    Some(move |chunk: &[u8], is_last: bool| {
        let mut text = String::with_capacity(decoder.max_utf8_buffer_length(chunk.len())?);
        let (outcome, _) = decoder.decode_to_string_without_replacement(chunk, &mut text, is_last);
        (outcome == encoding_rs::DecoderResult::InputEmpty).then_some(text)
    })
}
