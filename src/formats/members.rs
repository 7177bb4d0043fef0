//! Which member of an archive is the graph. Only the paths are looked at.

use super::wording::{excerpt, file_error, is_among};
use crate::error::{Error, Result};

const GRAPH_EXTENSIONS: &str = "clq col dimacs edgelist edges gexf gml gr graph graphml metis mtx net paj";
const DOCUMENTS: &str = "license licence citation changelog htm html md pdf rtf doc docx bib jpg png svg";
const VERTEX_TABLES: &str = "nodes nodelist vertices labels";

const LISTED_CANDIDATES: usize = 8;

/// What a path says about its file, the likeliest to be the graph first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// SuiteSparse calls the matrix after its folder, and has further ones for coordinates and the like.
    MainMatrix,
    Graph,
    Unknown,
    VertexTable,
}

/// `None` for documents, and for the hidden files that an operating system adds.
fn rank(path: &str) -> Option<Rank> {
    let path = path.to_ascii_lowercase();
    let mut parts = path.trim_end_matches(".gz").rsplit('/');
    let (name, folder) = (parts.next()?, parts.next());
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let has_word = |list| name.split(['.', '_', '-', ' ']).any(|word| is_among(list, word));
    Some(match extension {
        _ if name.starts_with('.') || has_word("readme") => return None,
        _ if is_among(DOCUMENTS, extension) || is_among(DOCUMENTS, stem) => return None,
        "mtx" if folder == Some(stem) => Rank::MainMatrix,
        // KONECT's files are called out.<network>.
        _ if is_among(GRAPH_EXTENSIONS, extension) || name.starts_with("out.") => Rank::Graph,
        _ if has_word("edges edgelist links") => Rank::Graph,
        _ if has_word(VERTEX_TABLES) => Rank::VertexTable,
        _ => Rank::Unknown,
    })
}

/// The place of the `wanted` path, or else of the one that is likelier than all others to hold a graph.
pub(super) fn choose(paths: &[&str], wanted: Option<&str>) -> Result<usize> {
    if let Some(at) = paths.iter().position(|&path| Some(path) == wanted) {
        return Ok(at);
    }
    let best = paths.iter().filter_map(|path| rank(path)).min();
    let best = best.ok_or_else(|| file_error("the archive holds no graph file"))?;
    let candidates: Vec<_> = (0..paths.len()).filter(|&at| rank(paths[at]) == Some(best)).collect();
    let choices = candidates.iter().take(LISTED_CANDIDATES).map(|&at| format!("member: \"{}\"", paths[at]));
    let choices = format!("such as {}", choices.collect::<Vec<_>>().join(" or "));
    match (wanted, &candidates[..]) {
        (Some(path), _) => Err(Error::out_of_range("member", excerpt(path), format!("a path, {choices}"))),
        (None, &[only]) => Ok(only),
        (None, all) => Err(file_error(format!(
            "{} files in the archive may be the graph. Choose one, {choices}",
            all.len()
        ))),
    }
}
