//! DIMACS text: `c` comments, `p edge <vertices> <edges>`, then `e <u> <v>` for each edge.

use std::array::from_fn;

use super::cursor::{Cursor, Line};
use super::draft::{Draft, NumberedEdges};
use super::limits::check_vertices;
use super::number::digits;
use super::report::{DoubtKind, Remarks, SourceFormat};
use super::wording::{counted, excerpt, file_error, is_among, line_error, skipped_title, unexpected};
use crate::error::Result;

/// How many stray lines may stand before the `p` line.
const MAX_TITLES: usize = 4;

/// Problems whose instance is a graph: coloring and cliques, shortest paths, flows, matchings, and PACE's.
const PROBLEMS: &str = "edge edges col clq clique graph sp max min asn mat tw td ds tww cep vc ocr";

const NO_PROBLEM_LINE: &str = "a DIMACS file needs the line “p edge <vertices> <edges>” before its edges";

/// Whether the text has a `p` line, and is not an edge list with vertices called c, p or e.
pub(super) fn is_declared(text: Cursor) -> bool {
    let head: Vec<_> = text.filter(is_content).take(MAX_TITLES + 4).collect();
    // A problem that is not known shows by its two counts, above lines of numbers.
    let has_form = |line: &Line| line.words().skip(2).filter_map(digits).count() >= 2;
    let has_numbers = |line: &Line| line.words().nth(1).and_then(digits).is_some();
    head.iter().any(is_problem)
        || matches!(&head[..], [first, rest @ ..] if starts_with_word(first, "p") && has_form(first) && !has_numbers(first)
            && !rest.is_empty() && rest.iter().all(has_numbers))
}

pub(super) fn read(mut text: Cursor) -> Result<Draft> {
    let mut remarks = Remarks::default();
    let (n, claimed) = read_counts(find_problem(&mut text, &mut remarks)?, &mut remarks)?;
    let mut edges = NumberedEdges::new(n, claimed, text.rest)?;
    let mut annotations = 0;
    while let Some(line) = text.find(is_content) {
        let mut words = line.words().peekable();
        match words.next_if(|word| digits(word).is_none()) {
            // PACE leaves out the letter.
            Some("e" | "E" | "a") | None => edges.push(line.number, from_fn(|_| words.next()))?,
            Some("n" | "v" | "d" | "x" | "f" | "N" | "V") => annotations += 1,
            Some("p" | "P") => {
                return Err(line_error(line.number, "a second “p” line starts a second graph"));
            }
            Some(_) => return Err(unexpected(line, "an edge, such as “e 1 2”")),
        }
    }
    if annotations > 0 {
        let lines = counted(annotations, "line", "lines");
        remarks.note(format!("Ignored {lines} of vertex weights, coordinates or other annotations."));
    }
    edges.finish(SourceFormat::Dimacs, remarks)
}

fn find_problem<'a>(text: &mut Cursor<'a>, remarks: &mut Remarks) -> Result<Line<'a>> {
    for line in text.filter(is_content) {
        if starts_with_word(&line, "p") {
            return Ok(line);
        }
        if is_edge(&line) || remarks.notes.len() == MAX_TITLES {
            return Err(line_error(line.number, NO_PROBLEM_LINE));
        }
        remarks.note(skipped_title(line.number, line.text));
    }
    Err(file_error(NO_PROBLEM_LINE))
}

fn read_counts(line: Line, remarks: &mut Remarks) -> Result<(u32, Option<u64>)> {
    let mut words = line.words().skip(1).peekable();
    let problem = words.next_if(|word| digits(word).is_none()).unwrap_or("edge");
    if problem == "hs" || problem.ends_with("cnf") {
        return Err(line_error(line.number, "this is a CNF formula or a hitting set instance, not a graph"));
    }
    if !is_known(problem) {
        let fact =
            format!("Read the file as a DIMACS graph, though {} is no known problem.", excerpt(problem));
        remarks.doubt(DoubtKind::Format, fact, "If its lines are edges, write “p edge” instead.");
    }
    let mut n = words.next().and_then(digits);
    // Crossing minimization counts the two sides of its graph apart.
    if problem == "ocr" {
        n = n.zip(words.next().and_then(digits)).map(|(left, right)| left.saturating_add(right));
    }
    match (n, words.next().map(digits)) {
        (Some(n @ 1..), claimed @ (None | Some(Some(_)))) => Ok((check_vertices(n)?, claimed.flatten())),
        _ => Err(unexpected(line, "“p edge <vertices> <edges>” with at least 1 vertex")),
    }
}

#[inline]
fn is_content(line: &Line) -> bool {
    !line.is_blank_or_comment() && !line.text.starts_with(['c', 'C'])
}

fn starts_with_word(line: &Line, word: &str) -> bool {
    line.words().next().is_some_and(|first| first.eq_ignore_ascii_case(word))
}

fn is_problem(line: &Line) -> bool {
    let mut words = line.words().skip(1);
    starts_with_word(line, "p") && words.next().is_some_and(is_known) && words.next().is_some()
}

fn is_known(problem: &str) -> bool {
    problem.ends_with("cnf") || is_among(PROBLEMS, &problem.to_ascii_lowercase())
}

fn is_edge(line: &Line) -> bool {
    starts_with_word(line, "e") && line.words().skip(1).take(2).filter_map(digits).count() == 2
}
