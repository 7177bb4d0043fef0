//! Which member of an archive is the graph. Only the paths are looked at.

use super::options::Choice;
use super::wording::{excerpt, file_error, is_among, offering};
use crate::error::{Error, Result};

const GRAPH_EXTENSIONS: &str = "clq col dimacs edgelist edges gexf gml gr graph graphml metis mtx net paj";
const DOCUMENT_EXTENSIONS: &str = "htm html md pdf rtf doc docx bib cff jpg png svg";
const EDGE_TABLES: &str = "edges edgelist links";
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
    pub chosen: Option<String>,
    /// All that may be the graph, the likeliest first.
    pub candidates: Vec<String>,
    /// Those among the others that speak against a choice which was a guess.
    pub rivals: Vec<String>,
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
        _ if name.starts_with('.') || has_word("readme") || is_among(DOCUMENT_EXTENSIONS, extension) => {
            return None;
        }
        "mtx" if folder == Some(stem) => Rank::MainMatrix,
        // KONECT's files are called out.<network>, meta.<network> and ent.<network>.
        _ if is_among(GRAPH_EXTENSIONS, extension) || name.starts_with("out.") || has_word(EDGE_TABLES) => {
            Rank::Graph
        }
        _ if is_among("license licence changelog", stem) => return None,
        "" | "txt" if stem == "citation" => Rank::Companion,
        _ if has_word(VERTEX_TABLES) || has_word("labels gprops") => Rank::Companion,
        _ if name.starts_with("meta.") || name.starts_with("ent.") => Rank::Companion,
        _ => Rank::Unknown,
    })
}

impl Members {
    /// The place of the `wanted` path, or else of the one that is likelier than all others to hold a graph.
    /// Beside it, the place of the table that lists its vertices.
    pub fn choose(&mut self, paths: &[String], wanted: Option<&str>) -> Result<(usize, Option<usize>)> {
        // The choice of a member that is an archive itself leaves the next choice open.
        let wanted = wanted.filter(|&wanted| self.chosen.as_deref() != Some(wanted));
        let mut ranked: Vec<_> =
            paths.iter().zip(0..).filter_map(|(path, at)| Some((rank(path)?, at))).collect();
        ranked.sort_unstable();
        let up_to =
            |last: Rank| ranked.iter().filter(move |(rank, _)| *rank <= last).map(|&(_, at)| &paths[at]);
        let leads_to = |path: &String| {
            wanted
                .and_then(|wanted| wanted.strip_prefix(path))
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        };
        let at = match (paths.iter().position(leads_to), wanted, &ranked[..]) {
            (Some(at), ..) => at,
            (_, _, []) => return Err(file_error("the archive holds no graph file")),
            (_, Some(path), &[(_, at), ..]) => {
                return Err(Error::out_of_range(
                    "member",
                    excerpt(path),
                    format!("a path, such as \"{}\"", paths[at]),
                ));
            }
            (_, _, &[(best, first), (next, second), ..]) if best == next => {
                let (count, first, second) = (up_to(best).count(), &paths[first], &paths[second]);
                let cause = format!(
                    "{count} files in the archive may be the graph. Choose one, such as member: \"{first}\" or member: \"{second}\""
                );
                return Err(offering(
                    file_error(cause),
                    up_to(best.max(Rank::Unknown)).cloned().map(Choice::Member),
                ));
            }
            (_, _, &[(best, at), ..]) => {
                self.rivals
                    .extend(up_to(Rank::Unknown).skip(1).filter(|_| best != Rank::MainMatrix).cloned());
                at
            }
        };
        self.candidates.retain(|path| Some(path) != self.chosen.as_ref());
        self.candidates.splice(..0, up_to(Rank::Companion).cloned());
        self.chosen = Some(paths[at].clone());

        let own = paths[at].to_ascii_lowercase();
        let is_vertex_table = |path: &String| {
            let path = path.to_ascii_lowercase();
            let is_twin =
                words(&path).zip(words(&own)).all(|(word, own)| word == own || is_among(VERTEX_TABLES, word));
            let has_word =
                words(path.rsplit('/').next().unwrap_or_default()).any(|word| is_among(VERTEX_TABLES, word));
            has_word
                && path != own
                && rank(&path) == Some(Rank::Companion)
                && (is_twin || up_to(Rank::Unknown).nth(1).is_none())
        };
        Ok((at, paths.iter().position(is_vertex_table)))
    }
}
