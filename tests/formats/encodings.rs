//! Encodings and line endings.

use planted_coloring::TextEncoding;

use crate::{assert_noted, assert_refused, edges, read};

const TEXT: &str = "Zoë,“Œ”\n“Œ”,€5\n";
const EDGES: &str = "Zoë~“Œ” “Œ”~€5";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn utf32(text: &str, bytes: fn(u32) -> [u8; 4]) -> Vec<u8> {
    text.chars().map(u32::from).flat_map(bytes).collect()
}

#[test]
fn unicode_is_read_with_or_without_a_byte_order_mark() {
    for text in [TEXT, &format!("\u{feff}{TEXT}")] {
        for (file, encoding) in [
            (text.into(), TextEncoding::Utf8),
            (utf16(text, u16::to_le_bytes), TextEncoding::Utf16),
            (utf16(text, u16::to_be_bytes), TextEncoding::Utf16),
            (utf32(text, u32::to_le_bytes), TextEncoding::Utf32),
            (utf32(text, u32::to_be_bytes), TextEncoding::Utf32),
        ] {
            let parsed = read(file);
            assert_eq!((edges(&parsed).as_str(), parsed.report.encoding), (EDGES, encoding));
        }
    }
}

#[test]
fn other_text_is_read_as_windows_1252_with_a_note() {
    let file = b"Zo\xeb,\x93\x8c\x94\n\x93\x8c\x94,\x805\n";
    assert_eq!(edges(&read(file)), EDGES);
    assert_noted(file, "Windows-1252");
}

#[test]
fn lines_are_counted_alike_for_each_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        assert_eq!(edges(&read(TEXT.replace('\n', ending))), EDGES);
        assert_refused("p edge 2 1\n\nc\ne 1 3".replace('\n', ending), Some(4), "“3”");
        assert_refused("1 2\n\n2 3\n\0".replace('\n', ending), Some(4), "binary");
    }
}

#[test]
fn invisible_characters_around_a_name_are_not_part_of_it() {
    assert_eq!(edges(&read("a,b\u{a0}\n\u{feff}b,c\n\x1a")), "a~b b~c");
}

#[test]
fn damaged_unicode_is_refused_with_its_line() {
    assert_refused(b"\xef\xbb\xbfa b\nb \xff", Some(2), "UTF-8");
    assert_refused(b"Zo\xc3\xab Ren\xc3\xa9\nZo\xeb Ann", Some(2), "UTF-8");
    let whole = utf16("\u{feff}a b\nb c", u16::to_le_bytes);
    assert_refused(&whole[..whole.len() - 1], Some(2), "UTF-16");
    assert_refused([&whole[..], b"\x00\xd8"].concat(), Some(2), "UTF-16");
}
