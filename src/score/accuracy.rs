//! Agreement between two colorings, up to a renaming of the colors.

use pathfinding::kuhn_munkres::kuhn_munkres;
use pathfinding::matrix::Matrix;
use serde::Serialize;

use crate::error::{Error, Result};

/// How well answers agree with the truth. Each side has the colors from 0 to the largest that it uses.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Accuracy {
    /// The share of answers that are right under `matching`, from 0 to 1.
    pub share: f64,
    /// `matching[answer]` is the true color that `answer` stands for. Where the answers have more colors
    /// than the truth, those left over are `None`. Which of several best matchings this is, is not promised.
    pub matching: Vec<Option<u8>>,
    /// `confusion[truth][answer]` counts the vertices with that true color and that answer, before renaming.
    pub confusion: Vec<Vec<u64>>,
}

/// Scores `answers` against `truth` under the best one-to-one renaming of colors: the permutation π in
/// the paper's definition of a coloring oracle.
///
/// Uses the Hungarian method (Kuhn and Munkres), in O(n + k³) time for n answers and k colors.
///
/// # Errors
/// If the two differ in length or are empty.
///
/// ```
/// let score = planted_coloring::accuracy(&[0, 0, 1, 1], &[1, 1, 0, 1])?;
/// assert_eq!(score.share, 0.75);
/// assert_eq!(score.matching, [Some(1), Some(0)]);
/// assert_eq!(score.confusion, [[0, 2], [1, 1]]);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub fn accuracy(truth: &[u8], answers: &[u8]) -> Result<Accuracy> {
    if answers.len() != truth.len() {
        let allowed = format_args!("{}, one for each true color given", truth.len());
        return Err(Error::out_of_range("the number of answers", answers.len(), allowed));
    }
    let (Some(true_colors), Some(answer_colors)) = (color_count(truth), color_count(answers)) else {
        return Err(Error::out_of_range("the number of answers", 0, "at least 1"));
    };

    let mut confusion = vec![vec![0; answer_colors]; true_colors];
    for (&color, &answer) in truth.iter().zip(answers) {
        confusion[usize::from(color)][usize::from(answer)] += 1;
    }

    // Padding to a square gives the side with more colors somewhere to put its surplus.
    let size = true_colors.max(answer_colors);
    let agreement = Matrix::from_fn(size, size, |(answer, color)| {
        confusion.get(color).and_then(|row| row.get(answer)).map_or(0, |&count| count as i64)
    });
    let (right, assigned) = kuhn_munkres(&agreement);
    let matching =
        assigned[..answer_colors].iter().map(|&color| (color < true_colors).then_some(color as u8)).collect();
    Ok(Accuracy { share: right as f64 / truth.len() as f64, matching, confusion })
}

fn color_count(coloring: &[u8]) -> Option<usize> {
    coloring.iter().max().map(|&largest| usize::from(largest) + 1)
}
