//! What headings say about their columns.
//!
//! The two that name the ends differ in one word, and share the others: `from,to`, `gene1,gene2`.

use std::collections::BinaryHeap;

use super::row::Row;
use crate::formats::number::digits;
use crate::formats::wording::is_among;

/// Any word before a slash and any word after it mark the two ends.
const ROLES: &str = "source from src origin orig/target to dst dest destination tgt trg sink, subject/object, \
    head/tail, sender caller/receiver recipient callee, parent/child, follower/followee followed following, \
    citing/cited, ego/alter, bait regulator tf/prey target, row/col column, init/term";

/// These mark all manner of pairs.
const ORDINALS: &str = "start begin/end stop, 0/1, 1 one first left/2 two second right, a/b, u/v, i/j, x/y";

const VERTEX_WORDS: &str = "node vertex name label id";
const MEASURES: &str = "weight w count value score rating cost distance length time timestamp date year";

#[derive(Clone, Copy)]
pub(super) struct Pair {
    /// Counted from 0.
    pub columns: [usize; 2],
    /// True of `source,target` and `node1,node2`. False of `gene1,gene2`, which `score1,score2` resembles.
    pub is_sure: bool,
}

/// The pairs of headings in `row`, the likeliest first.
pub(super) fn pairs(row: &Row) -> Vec<Pair> {
    let headings: Vec<_> = row.cells.iter().map(|cell| words(cell.text)).collect();
    // A heap sorts with a fraction of the code that a slice needs.
    let mut ranked = BinaryHeap::new();
    for markers in ROLES.split(", ").chain(ORDINALS.split(", ")) {
        let (firsts, seconds) = markers.split_once('/').unwrap_or_default();
        let [firsts, seconds] = [firsts, seconds].map(|markers| marked(&headings, markers));
        let is_role = ROLES.contains(markers);
        for (first, stem) in &firsts {
            for (second, other_stem) in seconds.iter().filter(|(second, _)| second != first) {
                let names_vertices = stem.iter().chain(other_stem).all(|word| is_among(VERTEX_WORDS, word));
                let is_sure = names_vertices && (is_role || !stem.is_empty());
                if is_role || stem == other_stem {
                    let rank = (!is_sure, stem != other_stem, is_sure && !stem.is_empty(), !is_role);
                    ranked.push((rank, [*first, *second]));
                }
            }
        }
    }
    ranked.into_sorted_vec().into_iter().map(|(rank, columns)| Pair { columns, is_sure: !rank.0 }).collect()
}

/// The columns whose heading has one of the `markers`, each with its other words.
fn marked(headings: &[Vec<String>], markers: &str) -> Vec<(usize, Vec<String>)> {
    let without_marker = |(column, words): (usize, &Vec<String>)| {
        let at = words.iter().position(|word| is_among(markers, word))?;
        Some((column, [&words[..at], &words[at + 1..]].concat()))
    };
    headings.iter().enumerate().filter_map(without_marker).collect()
}

/// In lower case, as `FromNodeId` has `from`, `node` and `id`. A remark in parentheses is left out.
fn words(heading: &str) -> Vec<String> {
    let (mut spaced, mut previous) = (String::new(), ' ');
    for c in heading.chars().take(64).take_while(|&c| c != '(') {
        if c.is_uppercase() && previous.is_lowercase() || c.is_numeric() != previous.is_numeric() {
            spaced.push(' ');
        }
        spaced.push(if c.is_alphanumeric() { c.to_ascii_lowercase() } else { ' ' });
        previous = c;
    }
    // Headings such as `fromuser` and `nodeid` run their words together.
    let known = VERTEX_WORDS.split(' ').chain(["user", "from", "source", "target", "src", "dst"]);
    let spaced = known.fold(spaced, |text, word| text.replace(word, &format!(" {word} ")));
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// As `Id` does, in a table of vertices.
pub(super) fn heads_vertices(heading: &str) -> bool {
    !heading.is_empty() && words(heading).iter().all(|word| is_among(VERTEX_WORDS, word))
}

/// Whether the column describes the edge or names the row, so that it cannot hold an end.
pub(super) fn heads_no_end(heading: &str) -> bool {
    words(heading).last().is_some_and(|word| is_among(MEASURES, word)) || heads_row_names(heading, false)
}

/// What pandas and R call the column of row names, also once it has been saved twice.
pub(super) fn heads_row_names(heading: &str, counts_rows: bool) -> bool {
    let is_plain = heading.is_empty() || heading.starts_with("Unnamed: ");
    is_plain || is_among("...1 row.names", heading) || counts_rows && is_among("index level_0 X X.1", heading)
}

/// pandas calls columns 0, 1, 2 and so on, unless it is told otherwise.
pub(super) fn are_default_headings(row: &Row) -> bool {
    let headings = row.cells.iter().take(row.width).skip_while(|cell| heads_row_names(cell.text, false));
    row.width > 1 && headings.zip(0..).all(|(cell, number)| digits(cell.text) == Some(number))
}
