//! Which member of an archive is the graph. Only the paths are looked at.

use std::collections::BinaryHeap;

use super::options::Choice;
use super::wording::{excerpt, file_error, is_among, offering};
use crate::error::{Error, Result};

const GRAPH_EXTENSIONS: &str = "clq col dimacs edgelist edges gexf gml gr graph graphml metis mtx net paj";
const DOCUMENTS: &str = "htm html md pdf rtf doc docx bib cff jpg png svg";
const VERTEX_TABLES: &str = "nodes nodelist vertices";
const MAX_VERTEX_LISTS: usize = 16;

/// What a path says about its file, the likeliest to be the graph first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// SuiteSparse calls the matrix after its folder, and has further ones for coordinates and the like.
    MainMatrix,
    Graph,
    Unknown,
    /// What the collections put beside a graph.
    Companion,
}

#[derive(Default)]
pub(super) struct Members {
    /// The path that the caller named.
    pub wanted: Option<String>,
    pub chosen: Option<String>,
    /// All that may be the graph, the likeliest first.
    pub candidates: Vec<String>,
    /// Those among the others that speak against a choice which was a guess.
    pub rivals: Vec<Choice>,
    /// The paths and the contents of the files that list its vertices.
    pub vertex_lists: Vec<(String, Vec<u8>)>,
    /// A further file that may do so.
    pub unread_list: Option<String>,
}

fn words(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '_', '-', ' ', '/', '[', ']'])
}

/// Whether the `name` has a word of the `list`, perhaps with a number, as `nodes2` has.
#[inline(never)]
fn has_word(name: &str, list: &str) -> bool {
    words(name).any(|word| is_among(list, word.trim_end_matches(|c: char| c.is_ascii_digit())))
}

/// `None` for documents, and for the hidden files that an operating system adds.
fn rank(path: &str) -> Option<Rank> {
    let path = path.to_ascii_lowercase();
    let mut parts = path.trim_end_matches(".gz").rsplit('/');
    let (name, folder) = (parts.next()?, parts.next());
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let has_word = |list| has_word(name, list);
    Some(match extension {
        _ if name.starts_with('.') || has_word("readme") || is_among(DOCUMENTS, extension) => return None,
        "mtx" if folder == Some(stem) => Rank::MainMatrix,
        // KONECT's files are called out.<network>, meta.<network> and ent.<network>.
        _ if is_among(GRAPH_EXTENSIONS, extension) || name.starts_with("out.") => Rank::Graph,
        _ if has_word("edges edgelist links") || has_word("edge") && has_word("list") => Rank::Graph,
        _ if is_among("license licence changelog", stem) => return None,
        "" | "txt" if stem == "citation" => Rank::Companion,
        _ if is_among("node vertex", stem) || has_word("node vertex") && has_word("list") => Rank::Companion,
        _ if has_word(VERTEX_TABLES) || has_word("labels gprops") => Rank::Companion,
        _ if name.starts_with("meta.") || name.starts_with("ent.") => Rank::Companion,
        _ => Rank::Unknown,
    })
}

impl Members {
    /// The place of the wanted path, or else of the one that is likelier than all others to hold a graph.
    pub fn choose(&mut self, paths: &[String]) -> Result<usize> {
        // The choice of a member that is an archive itself leaves the next choice open.
        let wanted = self.wanted.as_deref().filter(|&wanted| self.chosen.as_deref() != Some(wanted));
        let ranked = paths.iter().zip(0..).filter_map(|(path, at)| Some((rank(path)?, at)));
        let ranked: Vec<(Rank, usize)> = BinaryHeap::from_iter(ranked).into_sorted_vec();
        let up_to =
            |last| ranked.iter().filter(move |(rank, _)| *rank <= last).map(|&(_, at)| paths[at].clone());
        let is_wanted =
            |path: &String| Some(wanted?.strip_prefix(path)?.chars().next().is_none_or(|c| c == '/'));
        let at = match (paths.iter().position(|path| is_wanted(path) == Some(true)), ranked.first()) {
            (Some(at), _) => at,
            (None, None) => return Err(file_error("the archive holds no graph file")),
            (None, Some(&(best, at))) => {
                let (ties, example) = (up_to(best).count(), format!("such as member: \"{}\"", paths[at]));
                let plausible = up_to(best.max(Rank::Unknown)).map(Choice::Member);
                if let Some(path) = wanted {
                    return Err(Error::out_of_range("member", excerpt(path), format!("a path, {example}")));
                } else if ties > 1 {
                    let cause =
                        format!("{ties} files in the archive may be the graph. Choose one, {example}");
                    return Err(offering(file_error(cause), plausible.collect()));
                }
                self.rivals.extend(plausible.skip(1).filter(|_| best != Rank::MainMatrix));
                at
            }
        };
        self.candidates.retain(|path| Some(path) != self.chosen.as_ref());
        self.candidates = up_to(Rank::Companion).chain(self.candidates.drain(..)).collect();
        self.chosen = Some(paths[at].clone());
        Ok(at)
    }

    /// The places of the files that list the vertices of the `graph`: those whose path differs only in saying
    /// so, or all of them, if there is no other graph that they could belong to.
    pub fn choose_vertex_lists(&mut self, paths: &[String], graph: &str) -> Vec<usize> {
        let graph = graph.to_ascii_lowercase();
        let is_alone =
            paths.iter().filter_map(|path| rank(path)).filter(|&rank| rank < Rank::Companion).count() < 2;
        let says_so = |name: &str| has_word(name, VERTEX_TABLES) || has_word(name, "node vertex");
        let (mut own, mut other) = (Vec::new(), None);
        for (at, path) in paths.iter().map(|path| path.to_ascii_lowercase()).enumerate() {
            let name = path.rsplit('/').next().unwrap_or_default();
            if path == graph || !says_so(name) || rank(&path) != Some(Rank::Companion) {
                continue;
            }
            let is_twin = words(&path).zip(words(&graph)).all(|(word, own)| {
                word == own
                    || is_among("csv tsv txt json", word)
                    || says_so(word) && own.ends_with(word.trim_start_matches(char::is_alphabetic))
            });
            if is_twin || is_alone {
                own.push(at);
            } else {
                other = Some(at);
            }
        }
        let unread = if own.is_empty() { other } else { own.get(MAX_VERTEX_LISTS).copied() };
        self.unread_list = unread.map(|at| paths[at].clone()).or(self.unread_list.take());
        own.truncate(MAX_VERTEX_LISTS);
        own
    }
}
