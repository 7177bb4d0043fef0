//! The lowest eigenpairs, by Knyazev's locally optimal block conjugate gradient method.
//!
//! Each round takes the best block in the span of the current block, its residuals and its last move.
//! A whole block finds equal eigenvalues, which one Krylov sequence cannot, and no bounds on the spectrum
//! are needed. The basis is kept orthonormal, so it stays sound when it fills a tiny graph's whole space.

use std::iter::once;

use super::algebra::{Column, add_multiple, dot, eigenpairs, norm, orthonormalize, random_column, recombine};
use super::operator::Normalized;
use crate::error::Result;
use crate::limits::filled;
use crate::progress::Progress;
use crate::random::Key;

/// The residual at which an eigenpair counts as found.
pub(super) const TOLERANCE: f64 = 1e-6;
/// The columns held for each eigenpair: the three parts of the basis, and Ā times each.
pub(super) const COLUMNS_PER_PAIR: usize = 6;
const MAX_ROUNDS: usize = 500;

/// How long to go on while the residual is barely falling, as it does when there is no gap.
#[derive(Clone, Copy)]
pub(super) struct Patience {
    /// Rounds that even the largest graph gets: an outlier takes O(log n) of them to emerge.
    pub(super) rounds: usize,
    /// Operations within which a small graph gets more rounds.
    pub(super) operations: f64,
}

/// Orthonormal vectors with their ascending Rayleigh quotients.
#[derive(Clone, Debug)]
pub(super) struct Eigenpairs {
    pub(super) values: Vec<f64>,
    pub(super) vectors: Vec<Column>,
    /// The largest ‖Āx − λx‖.
    pub(super) residual: f64,
}

/// The lowest `count` eigenpairs, for a `count` from 1 to n − 1. A round takes O(count · m + count² · n).
pub(super) fn lowest(
    matrix: &Normalized,
    count: usize,
    patience: Patience,
    progress: Progress,
) -> Result<Eigenpairs> {
    progress.report(0.0)?;
    let affordable = patience.operations / (count as f64 * matrix.cost(12 * count));
    let granted = (affordable as usize).clamp(patience.rounds, MAX_ROUNDS);
    let mut basis = random_block(matrix, count)?;
    let mut images = matrix.roughly_times(&basis)?;
    let mut history: Vec<f64> = Vec::new();
    let mut share = 0.0;
    loop {
        let (mut values, mixes) = eigenpairs(basis.len(), |i, j| dot(&basis[i], &images[j]))?;
        values.truncate(count);
        let mixes = block_and_move(mixes, count);
        recombine(&mut basis, &mixes);
        recombine(&mut images, &mixes);

        let mut residual = 0.0f64;
        for (index, &value) in values.iter().enumerate() {
            let mut column = filled(0.0, matrix.size())?;
            column.copy_from_slice(&images[index]);
            add_multiple(&mut column, -value, &basis[index]);
            let length = norm(&column);
            residual = residual.max(length);
            if length > TOLERANCE && orthonormalize(&mut column, once(&matrix.top).chain(&basis)).is_some() {
                basis.push(column);
            }
            progress.report(share)?;
        }

        history.push(residual);
        let round = history.len();
        let falling = round > 10 && residual < history[round - 11] / 10.0;
        if basis.len() == images.len() || round >= MAX_ROUNDS || (round >= granted && !falling) {
            basis.truncate(count);
            progress.report(1.0)?;
            return Ok(Eigenpairs { values, vectors: basis, residual });
        }
        let digits = libm::log(residual / history[0]) / libm::log(TOLERANCE / history[0]);
        share = share.max(digits).max(round as f64 / granted as f64).min(0.99);
        images.extend(matrix.roughly_times(&basis[images.len()..])?);
    }
}

/// `count` random orthonormal columns, orthogonal to e₁.
fn random_block(matrix: &Normalized, count: usize) -> Result<Vec<Column>> {
    let mut key = Key::new(0, "eigenvectors");
    let mut block = Vec::new();
    while block.len() < count {
        key = key.with(0);
        let mut column = random_column(matrix.size(), key)?;
        if orthonormalize(&mut column, once(&matrix.top).chain(&block)).is_some() {
            block.push(column);
        }
    }
    Ok(block)
}

/// The first `count` of `mixes`, which give the new block, and then the directions in which it moved.
/// Orthonormalizing those here, as short columns, spares the long ones any cancellation.
fn block_and_move(mut mixes: Vec<Column>, count: usize) -> Vec<Column> {
    mixes.truncate(count);
    for index in 0..count {
        let mut moved = mixes[index].clone();
        moved[..count].fill(0.0);
        if orthonormalize(&mut moved, mixes.iter()).is_some() {
            mixes.push(moved);
        }
    }
    mixes
}
