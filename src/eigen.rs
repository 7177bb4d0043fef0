//! Small dense symmetric eigenproblems.

use nalgebra::{DMatrix, SymmetricEigen};

use crate::error::{Error, Result};

/// The ascending eigenvalues, and their unit vectors, of a symmetric matrix with finite entries.
/// `entry(i, j)` is asked for i ≥ j only, and `size` must be positive.
pub(crate) fn eigenpairs(
    size: usize,
    entry: impl Fn(usize, usize) -> f64,
) -> Result<(Vec<f64>, Vec<Vec<f64>>)> {
    let mut matrix = DMatrix::from_fn(size, size, |i, j| if i < j { 0.0 } else { entry(i, j) });
    // nalgebra compares an entry with the diagonal beside it, and may never settle where that is 0.
    let shift = 2.0 * libm::sqrt(matrix.iter().map(|entry| entry * entry).sum()).max(f64::MIN_POSITIVE);
    (0..size).for_each(|i| matrix[(i, i)] += shift);
    let solved = SymmetricEigen::try_new(matrix, f64::EPSILON, 100 * size)
        .ok_or_else(|| Error::too_large(format!("an eigenproblem of size {size} took too many steps")))?;
    let mut order: Vec<usize> = (0..size).collect();
    order.sort_by(|&a, &b| solved.eigenvalues[a].total_cmp(&solved.eigenvalues[b]));
    let vector = |index: usize| solved.eigenvectors.as_slice()[index * size..][..size].to_vec();
    Ok(order.into_iter().map(|index| (solved.eigenvalues[index] - shift, vector(index))).unzip())
}
