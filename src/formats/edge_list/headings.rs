//! Finds the two headings that name the ends of an edge.
//!
//! Such headings differ in a marker and share the rest, their stem: `from,to`, `gene1,gene2`, `:START_ID,:END_ID`.

use super::rows::Row;
use crate::formats::number::digits;

/// Any word of the first list and any word of the second mark two ends, before or after the stem.
type Markers = (&'static [&'static str], &'static [&'static str]);

const SOURCE_AND_TARGET: Markers = (
    &["source", "from", "src", "origin", "orig"],
    &["target", "to", "dst", "dest", "destination", "tgt", "trg", "sink"],
);

/// Bare, these may as well be times.
const START_AND_END: Markers = (&["start", "begin"], &["end", "stop"]);

const WORDS: [Markers; 14] = [
    SOURCE_AND_TARGET,
    (&["subject"], &["object"]),
    (&["head"], &["tail"]),
    (&["sender"], &["receiver", "recipient"]),
    (&["parent"], &["child"]),
    (&["follower"], &["followee", "followed", "following"]),
    (&["citing"], &["cited"]),
    (&["caller"], &["callee"]),
    (&["ego"], &["alter"]),
    (&["bait"], &["prey"]),
    (&["regulator", "tf"], &["target"]),
    (&["row"], &["col", "column"]),
    (&["init"], &["term"]),
    START_AND_END,
];

/// These come after the stem, and mark all manner of pairs.
const ENDINGS: [[&str; 2]; 9] = [
    ["0", "1"],
    ["1", "2"],
    ["a", "b"],
    ["u", "v"],
    ["i", "j"],
    ["x", "y"],
    ["one", "two"],
    ["first", "second"],
    ["left", "right"],
];

/// Words that headings add freely, as in `FromNodeId`.
const VERTEX_WORDS: [&str; 2] = ["node", "vertex"];
const FILLERS: [&str; 3] = ["name", "label", "id"];

/// How surely two headings name the ends, the surest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    /// `source,target`
    SourceAndTarget,
    /// `node1,node2` and `subject,object`
    Vertices,
    /// `gene1,gene2`, but also `score1,score2` and `start,end`
    SharedStem,
    /// `from_city,to_airport`
    OwnStems,
}

pub(super) struct Pair {
    pub columns: [usize; 2],
    pub rank: Rank,
    /// What is left of the headings without their markers, where these are mere endings.
    pub stem_of_endings: Option<String>,
}

struct Heading {
    /// Simplified, and without the words that headings add freely.
    core: String,
    first_word: String,
    /// Which of those words it has.
    fillers: [bool; 3],
    is_vertex: bool,
    is_bare: bool,
}

impl Heading {
    fn new(text: &str) -> Self {
        let simple = simplified(text);
        let core =
            VERTEX_WORDS.iter().chain(&FILLERS).fold(simple.clone(), |core, word| core.replace(word, ""));
        // `from_airport` is a heading, where `From Russia with Love` is a name.
        let first_word = simplified(text.split('_').next().unwrap_or_default());
        let is_vertex = VERTEX_WORDS.iter().any(|word| simple.contains(word));
        let (fillers, is_bare) = (FILLERS.map(|word| simple.contains(word)), core == simple);
        Self { core, first_word, fillers, is_vertex, is_bare }
    }

    fn stems(&self, words: &[&str]) -> impl Iterator<Item = &str> {
        words.iter().flat_map(|word| [self.core.strip_prefix(word), self.core.strip_suffix(word)]).flatten()
    }
}

/// The pairs of headings in `row`, the likeliest first.
pub(super) fn pairs(row: &Row) -> Vec<Pair> {
    let headings: Vec<_> = row.cells.iter().map(|cell| Heading::new(cell.text)).collect();
    let mut pairs = Vec::new();
    for (column, first) in headings.iter().enumerate() {
        let mut pair_with = |rank, stem: Option<&str>, fits: &dyn Fn(&Heading) -> bool| {
            // `source_id` goes with `target_id` rather than with `target_name`.
            let others = (0..headings.len()).filter(|&other| other != column && fits(&headings[other]));
            if let Some(other) = others.min_by_key(|&other| headings[other].fillers != first.fillers) {
                pairs.push(Pair { columns: [column, other], rank, stem_of_endings: stem.map(str::to_owned) });
            }
        };
        for markers @ (firsts, seconds) in WORDS {
            for stem in first.stems(firsts) {
                let rank = match markers {
                    _ if !stem.is_empty() => Rank::SharedStem,
                    START_AND_END if first.is_bare => Rank::SharedStem,
                    SOURCE_AND_TARGET => Rank::SourceAndTarget,
                    _ => Rank::Vertices,
                };
                pair_with(rank, None, &|other| other.stems(seconds).any(|own| own == stem));
            }
            if firsts.contains(&first.first_word.as_str()) {
                pair_with(Rank::OwnStems, None, &|other| seconds.contains(&other.first_word.as_str()));
            }
        }
        for [one, two] in ENDINGS {
            let stem = first.core.strip_suffix(one);
            let Some(stem) = stem.filter(|stem| !stem.ends_with(|c: char| c.is_ascii_digit())) else {
                continue;
            };
            let is_vertex = stem.is_empty() && (first.is_vertex || matches!(one, "u" | "i"));
            let rank = if is_vertex { Rank::Vertices } else { Rank::SharedStem };
            pair_with(rank, Some(stem), &|other| other.core.strip_suffix(two) == Some(stem));
        }
    }
    // Of `from` and `from_name`, the bare heading is the vertex itself.
    pairs.sort_by_key(|pair| (pair.rank, pair.rank < Rank::SharedStem && !headings[pair.columns[0]].is_bare));
    pairs
}

impl Pair {
    /// Among vertices called v3 and v4, or c and d, "v1 v2" and "a b" are edges.
    pub fn has_siblings(&self, row: &Row, later: &[Row]) -> bool {
        let Some(stem) = &self.stem_of_endings else { return false };
        let own = Heading::new(row.cell(self.columns[0]));
        let is_numbered = digits(&own.core[stem.len()..]).is_some();
        let is_like_own = |ending: &str| {
            if digits(ending).is_some() { is_numbered } else { !is_numbered && ending.len() == 1 }
        };
        let mut names =
            later.iter().flat_map(|row| self.columns.map(|column| Heading::new(row.cell(column))));
        names.any(|name| {
            (name.fillers, name.is_vertex) == (own.fillers, own.is_vertex)
                && name.core.strip_prefix(stem).is_some_and(is_like_own)
        })
    }
}

/// What pandas and R call the column of row names, also once it has been saved twice.
pub(super) fn heads_row_names(heading: &str) -> bool {
    heading.is_empty()
        || heading.starts_with("Unnamed: ")
        || matches!(heading, "...1" | "row.names" | "Row.names")
}

/// These may also head the row names, if the column counts the rows.
pub(super) fn may_head_row_names(heading: &str) -> bool {
    matches!(heading, "index" | "level_0" | "X" | "X.1")
}

/// Whether the heading says that its column describes the edge, so that it cannot hold an end.
pub(super) fn heads_a_measure(heading: &str) -> bool {
    let measures =
        ["weight", "count", "value", "score", "rating", "cost", "distance", "length", "capacity", "time"];
    let heading = simplified(heading);
    measures.iter().any(|measure| heading.ends_with(measure))
        || matches!(heading.as_str(), "w" | "timestamp" | "date" | "year")
}

/// Letters and digits alone, with ASCII in lower case. No heading is longer than the part kept.
fn simplified(text: &str) -> String {
    text.chars()
        .take(64)
        .filter(|c| !c.is_ascii() || c.is_ascii_alphanumeric())
        .map(|c| c.to_ascii_lowercase())
        .collect()
}
