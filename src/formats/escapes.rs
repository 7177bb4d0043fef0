//! The escapes in labels of GML and Pajek: XML's, HTML's names for Latin-1, and a backslash before a quote.

use std::borrow::Cow;

/// The characters from U+00A0 to U+00FF.
const LATIN_1: &str = "\
    nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 \
    sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc \
    Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve \
    Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute \
    acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde \
    ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml";

/// Many writers leave an ampersand bare, so what is no escape stays as it is.
pub(super) fn unescaped(text: &str) -> Cow<'_, str> {
    let resolve = |piece: &str| {
        let (name, rest) = piece.split_once(';')?;
        Some(match LATIN_1.split(' ').position(|known| known == name) {
            Some(at) => format!("{}{rest}", char::from(0xa0 + at as u8)),
            None => quick_xml::escape::unescape(&format!("&{name};")).ok()?.into_owned() + rest,
        })
    };
    if !text.contains(['&', '"']) {
        return text.into();
    }
    let text = text.replace("\\\"", "\"");
    let mut pieces = text.split('&');
    let start = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(start, |all, piece| all + &resolve(piece).unwrap_or(format!("&{piece}"))).into()
}
