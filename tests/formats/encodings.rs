//! Encodings and line endings.

use planted_coloring::{Choice, Error, ParseOptions};

use crate::{assert_refused, edges, offered, read, try_read_with};

const TEXT: &str = "Zoë,“Œ”\n“Œ”,€5\n";
const EDGES: &str = "Zoë~“Œ” “Œ”~€5";

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn edges_in(label: &str, file: &[u8]) -> String {
    edges(&try_read_with(file, &ParseOptions::new().encoding(label)).unwrap())
}

#[test]
fn a_byte_order_mark_names_the_encoding_and_overrules_the_option() {
    let marked = format!("\u{feff}{TEXT}");
    for (file, encoding) in [
        (utf16(&marked, u16::to_le_bytes), "UTF-16LE"),
        (utf16(&marked, u16::to_be_bytes), "UTF-16BE"),
        (marked.into(), "UTF-8"),
    ] {
        assert_eq!(read(&file).report.encoding, encoding);
        assert_eq!(edges_in("windows-1251", &file), EDGES);
    }
}

#[test]
fn other_text_is_refused_with_the_encodings_that_read_it() {
    for (file, likeliest) in [
        (b"Zo\xeb,\x93\x8c\x94\n\x93\x8c\x94,\x805\n".to_vec(), "windows-1252"),
        (utf16(TEXT, u16::to_le_bytes), "utf-16le"),
        (utf16(TEXT, u16::to_be_bytes), "utf-16be"),
    ] {
        assert_refused(&file, Some(1), &format!("encoding: \"{likeliest}\""));
        assert_eq!(offered(&file)[0], Choice::Encoding(likeliest.into()));
        assert_eq!(edges_in(likeliest, &file), EDGES);
    }
    let cyrillic = b"\xe4\xf3\xe1,\xe2\xff\xe7\n";
    assert!(offered(cyrillic).contains(&Choice::Encoding("windows-1251".into())));
    assert_eq!(edges_in("windows-1251", cyrillic), "дуб~вяз");
    assert_eq!(offered("ab\0,c\nc,d\n"), []);
    let unknown = try_read_with("a b", &ParseOptions::new().encoding("elvish"));
    assert!(matches!(unknown, Err(Error::OutOfRange { .. })));
}

#[test]
fn a_character_may_span_two_chunks_of_a_long_file() {
    assert_eq!(edges_in("shift_jis", &b"\x8f\xbc,\x92\x7ca\n".repeat(20_000)), "松~竹a");
}

#[test]
fn xml_is_read_as_it_declares() {
    let file = |label: &str, id: &[u8]| {
        let top = format!("<?xml version='1.0' encoding='{label}'?><gexf><graph><node id='");
        [top.as_bytes(), id, b"'/></graph></gexf>"].concat()
    };
    for file in [file("ISO-8859-2", b"\xb3\xb1ka"), file("utf-16", "łąka".as_bytes())] {
        assert_eq!(read(file).names.find("łąka"), Some(0));
    }
    assert_refused(file("elvish", b"a"), None, "not elvish");
}

#[test]
fn lines_are_counted_alike_for_each_line_ending() {
    for ending in ["\n", "\r\n", "\r"] {
        assert_eq!(edges(&read(TEXT.replace('\n', ending))), EDGES);
        assert_refused("p edge 2 1\n\nc\ne 1 3".replace('\n', ending), Some(4), "“3”");
        assert_refused("\n\n<gexf>\n<node/>".replace('\n', ending), Some(4), "“id”");
        assert_refused("1 2\n\n2 3\n\u{1}".replace('\n', ending), Some(4), "binary");
    }
}

#[test]
fn invisible_characters_around_a_name_are_not_part_of_it() {
    assert_eq!(edges(&read("a,b\u{a0}\n\u{feff}b,c\n\x1a")), "a~b b~c");
}

#[test]
fn damaged_unicode_is_refused() {
    assert_refused(b"\xef\xbb\xbfa b\nb \xff", Some(2), "damaged UTF-8");
    let whole = utf16("\u{feff}a b\nb c", u16::to_le_bytes);
    assert_refused(&whole[..whole.len() - 1], None, "damaged UTF-16");
    assert_refused([&whole[..], b"\x00\xd8"].concat(), None, "damaged UTF-16");
    assert_refused(b"\xff\xfe\0\0a\0\0\0", None, "UTF-32");
}
