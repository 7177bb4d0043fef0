//! Vector arithmetic and small dense eigenproblems. Sums run in a fixed order, the same on every platform.

use crate::error::Result;
use crate::limits::filled;
use crate::random::Key;

/// A vector with one entry for each vertex, or for each vector of a basis.
pub(super) type Column = Vec<f64>;

pub(super) fn random_column(len: usize, key: Key) -> Result<Column> {
    let mut stream = key.stream();
    let mut column = filled(0.0, len)?;
    column.fill_with(|| stream.unit() - 0.5);
    Ok(column)
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    // The compiler may not reorder a sum, so the partial sums that fill its vectors are spelled out.
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b.as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        for lane in 0..8 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}

pub(super) fn norm(column: &[f64]) -> f64 {
    libm::sqrt(dot(column, column))
}

pub(super) fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    for (target, source) in target.iter_mut().zip(source) {
        *target += factor * source;
    }
}

/// Makes `column` a unit vector orthogonal to the orthonormal `basis`, and returns the length of the part
/// that was kept. Returns `None` if that part is only rounding error, for a `column` of about unit length.
pub(super) fn orthonormalize<'a>(
    column: &mut [f64],
    basis: impl Iterator<Item = &'a Column> + Clone,
) -> Option<f64> {
    let mut length = norm(column);
    for _ in 0..2 {
        for other in basis.clone() {
            add_multiple(column, -dot(column, other), other);
        }
        let before = std::mem::replace(&mut length, norm(column));
        // Only heavy cancellation leaves an error that a second pass has to remove.
        if length > 0.5 * before {
            break;
        }
    }
    (length > 1e-10).then(|| {
        let factor = 1.0 / length;
        column.iter_mut().for_each(|entry| *entry *= factor);
        length
    })
}

/// Replaces `columns` by one linear combination of them for each of `mixes`, in place. There must be no
/// more mixes than columns.
pub(super) fn recombine(columns: &mut Vec<Column>, mixes: &[Column]) {
    /// Few enough rows that those of all columns stay in the cache.
    const ROWS: usize = 128;
    let len = columns[0].len();
    let mut combined = vec![[0.0; ROWS]; mixes.len()];
    for start in (0..len).step_by(ROWS) {
        let end = len.min(start + ROWS);
        for (rows, mix) in combined.iter_mut().zip(mixes) {
            rows.fill(0.0);
            for (column, &factor) in columns.iter().zip(mix) {
                add_multiple(rows, factor, &column[start..end]);
            }
        }
        for (column, rows) in columns.iter_mut().zip(&combined) {
            column[start..end].copy_from_slice(&rows[..end - start]);
        }
    }
    columns.truncate(mixes.len());
}

/// The ascending eigenvalues, and their vectors, of a symmetric matrix of norm at most 1. `entry(i, j)`
/// is asked for i ≥ j only, and `size` must be positive.
pub(super) fn eigenpairs(
    size: usize,
    entry: impl Fn(usize, usize) -> f64,
) -> Result<(Vec<f64>, Vec<Column>)> {
    let (values, vectors) = crate::eigen::eigenpairs(size, entry)?;
    Ok((values.into_iter().map(|value| value.clamp(-1.0, 1.0)).collect(), vectors))
}
