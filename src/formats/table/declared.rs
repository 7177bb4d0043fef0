//! What the opening comments say about a table, in the manner of SNAP or KONECT.

use crate::formats::cursor::Cursor;
use crate::formats::number::digits;

#[derive(Default)]
pub(super) struct Declared {
    pub vertices: Option<u64>,
    pub edges: Option<u64>,
    /// KONECT's files always have the ends in their first two columns.
    pub is_konect: bool,
    /// The two columns number two separate sets of vertices.
    pub is_bipartite: bool,
}

impl Declared {
    pub fn of(text: &Cursor) -> Self {
        let mut declared = Self::default();
        for line in text.opening_comments() {
            let words = line.text.split([' ', '\t', '#', '%', ',']).filter(|word| !word.is_empty());
            let words: Vec<_> = words.take(8).collect();
            let after = |key| digits(words.windows(2).find(|pair| pair[0].eq_ignore_ascii_case(key))?[1]);
            declared.vertices = after("nodes:").or(after("vertices:")).or(declared.vertices);
            declared.edges = after("edges:").or(declared.edges);
            match words[..] {
                [kind @ ("sym" | "asym" | "bip"), ..] if line.text.starts_with('%') => {
                    (declared.is_konect, declared.is_bipartite) = (true, kind == "bip");
                }
                [m, n, _] if declared.is_konect && digits(m).is_some() => {
                    (declared.edges, declared.vertices) =
                        (digits(m), digits(n).filter(|_| !declared.is_bipartite));
                }
                _ => {}
            }
        }
        declared
    }
}
