//! Which member of an archive is the graph. Only the paths are looked at.

use std::collections::BinaryHeap;

use super::options::Choice;
use super::wording::{excerpt, file_error, is_among, offering};
use crate::error::{Error, Result};

const GRAPH_EXTENSIONS: &str = "clq col dimacs edgelist edges gexf gml gr graph graphml metis mtx net paj";
const DOCUMENTS: &str = "htm html md pdf rtf doc docx bib cff jpg png svg";
const VERTEX_TABLES: &str = "nodes nodelist vertices";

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
    /// The path and the contents of a table that lists the vertices.
    pub vertex_table: Option<(String, Vec<u8>)>,
}

fn words(path: &str) -> impl Iterator<Item = &str> {
    path.split(['.', '_', '-', ' ', '/', '[', ']'])
}

/// `None` for documents, and for the hidden files that an operating system adds.
fn rank(path: &str) -> Option<Rank> {
    let path = path.to_ascii_lowercase();
    let mut parts = path.trim_end_matches(".gz").rsplit('/');
    let (name, folder) = (parts.next()?, parts.next());
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let has_word = |list| words(name).any(|word| is_among(list, word));
    Some(match extension {
        _ if name.starts_with('.') || has_word("readme") || is_among(DOCUMENTS, extension) => return None,
        "mtx" if folder == Some(stem) => Rank::MainMatrix,
        // KONECT's files are called out.<network>, meta.<network> and ent.<network>.
        _ if is_among(GRAPH_EXTENSIONS, extension) || name.starts_with("out.") => Rank::Graph,
        _ if has_word("edges edgelist links") => Rank::Graph,
        _ if is_among("license licence changelog", stem) => return None,
        "" | "txt" if stem == "citation" => Rank::Companion,
        _ if is_among("node vertex", stem) => Rank::Companion,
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
}

/// The place of the table that lists the vertices of the `graph`: the one whose path differs only in saying
/// so, or else any of the same type, if there is no other graph that it could belong to.
pub(super) fn vertex_table(paths: &[String], graph: &str) -> Option<usize> {
    let graph = graph.to_ascii_lowercase();
    let is_alone =
        paths.iter().filter_map(|path| rank(path)).filter(|&rank| rank < Rank::Companion).count() < 2;
    paths.iter().map(|path| path.to_ascii_lowercase()).position(|path| {
        let name = path.rsplit('/').next().unwrap_or_default();
        let says_so = |word| is_among(VERTEX_TABLES, word) || is_among("node vertex", word);
        let is_twin = words(&path)
            .zip(words(&graph))
            .all(|(word, own)| word == own || says_so(word) || is_among("csv tsv txt", word));
        let belongs = is_twin || is_alone && words(name).last() == words(&graph).last();
        belongs && path != graph && words(name).any(says_so) && rank(&path) == Some(Rank::Companion)
    })
}
