//! The Lanczos iteration, which sums up the spectrum as one vector sees it in a few weighted points.

use std::iter::once;
use std::ops::Range;

use super::algebra::{Column, add_multiple, dot, eigenpairs, orthonormalize, random_column};
use super::operator::Normalized;
use crate::error::Result;
use crate::progress::Progress;
use crate::random::Key;

/// The columns held for each sequence.
pub(super) const COLUMNS_PER_SEQUENCE: usize = 3;

/// A point of a Gauss quadrature rule for the density of eigenvalues.
pub(super) struct Node {
    pub(super) value: f64,
    /// The share of the eigenvalues that it stands for.
    pub(super) weight: f64,
    /// Some eigenvalue lies within this distance of it.
    pub(super) radius: f64,
}

/// The tridiagonal matrix of one sequence. The last of `beside` leads out of the matrix.
#[derive(Clone, Default)]
struct Tridiagonal {
    diagonal: Vec<f64>,
    beside: Vec<f64>,
}

impl Tridiagonal {
    fn nodes(&self) -> Result<Vec<Node>> {
        let Some(&leak) = self.beside.last() else { return Ok(Vec::new()) };
        let size = self.diagonal.len();
        let (values, vectors) = eigenpairs(size, |i, j| match i - j {
            0 => self.diagonal[j],
            1 => self.beside[j],
            _ => 0.0,
        })?;
        let node = |(value, vector): (f64, Column)| Node {
            value,
            weight: vector[0] * vector[0],
            radius: leak * vector[size - 1].abs(),
        };
        Ok(values.into_iter().zip(vectors).map(node).collect())
    }
}

/// For each of the random starts numbered `starts`, at most `steps` ascending nodes for the spectrum
/// without e₁ and the orthonormal `known`. The sequences share their passes over the edges.
///
/// Earlier vectors are not kept. Rounding then repeats some nodes, but the copies share one weight and
/// none leaves the spectrum's range.
pub(super) fn quadratures(
    matrix: &Normalized,
    known: &[Column],
    starts: Range<usize>,
    steps: usize,
    progress: Progress,
) -> Result<Vec<Vec<Node>>> {
    let deflate = |column: &mut Column| orthonormalize(column, once(&matrix.top).chain(known));
    let mut current = Vec::new();
    let mut running = Vec::new();
    for start in starts {
        let mut column = random_column(matrix.size(), Key::new(start as u64, "lanczos"))?;
        running.push(deflate(&mut column).is_some());
        current.push(column);
    }
    let mut previous = vec![Column::new(); current.len()];
    let mut sequences = vec![Tridiagonal::default(); current.len()];
    for step in 0..steps {
        progress.report(step as f64 / steps as f64)?;
        if !running.contains(&true) {
            break;
        }
        for (lane, mut next) in matrix.times(&current)?.into_iter().enumerate() {
            if !running[lane] {
                continue;
            }
            let sequence = &mut sequences[lane];
            add_multiple(&mut next, -sequence.beside.last().unwrap_or(&0.0), &previous[lane]);
            let diagonal = dot(&next, &current[lane]);
            add_multiple(&mut next, -diagonal, &current[lane]);
            // Nothing is left once the sequence has met every distinct eigenvalue.
            let length = deflate(&mut next);
            running[lane] = length.is_some();
            sequence.diagonal.push(diagonal);
            sequence.beside.push(length.unwrap_or(0.0));
            previous[lane] = std::mem::replace(&mut current[lane], next);
        }
    }
    progress.report(1.0)?;
    sequences.iter().map(Tridiagonal::nodes).collect()
}

/// The least and the greatest eigenvalue without e₁ and `known`, approached from inside, or zeros if no
/// other is left. After s steps, an edge of a continuous spectrum is off by about 5/s² of its radius.
pub(super) fn extremes(matrix: &Normalized, known: &[Column], progress: Progress) -> Result<(f64, f64)> {
    let steps = ((1e8 / matrix.cost(8 + 2 * known.len())) as usize).clamp(40, 160);
    let nodes = quadratures(matrix, known, 0..1, steps, progress)?.swap_remove(0);
    Ok(nodes.first().zip(nodes.last()).map_or((0.0, 0.0), |(least, greatest)| (least.value, greatest.value)))
}
