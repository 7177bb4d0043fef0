//! Clusters the members, by the leading eigenvectors of their matrix of excess collisions.
//!
//! That matrix has rank k − 1 but for noise. Two kinds of entries do not fit, and are replaced. A
//! vertex's product with itself is mostly bulk, so it is never measured. And two members that happen to
//! lie close together share many of their walks, which can outweigh a whole class.

use super::frame::dot;
use crate::cluster::k_means;
use crate::random::Key;
use crate::tuning::tuned;

/// One entry for each member.
type Column = Vec<f64>;

/// An entry is an outlier if it exceeds those within a class by this many times the usual entry's size. Fitted: at
/// half, true entries are cut and positions get noisier. Without it, a close pair can pass for a class.
const OUTLYING: f64 = 4.0;
/// Limits of the iteration, which ends once its vectors turn by less than this, as a sum of squared sines, or after
/// so many rounds. Where it is that slow, some eigenvector is lost in the noise anyway.
const SETTLED: f64 = 1e-3;
const MAX_ROUNDS: usize = 30;

/// One of up to `k` labels for each of `size` members. Mends `excess` first.
pub(super) fn cluster(excess: &mut [f64], size: usize, k: usize, key: Key) -> Vec<u8> {
    if size < 2 {
        return vec![0; size];
    }
    let rank = k.min(size) - 1;
    k_means(&factor(excess, size, rank, key.with(0)), rank, rank + 1, key.with(1))
}

/// The members' coordinates in an orthonormal basis of the top `rank` eigenvectors, row by row, by
/// subspace iteration. A round takes O(`rank` · `size`²). Mends `excess` first.
fn factor(excess: &mut [f64], size: usize, rank: usize, key: Key) -> Vec<f64> {
    replace_misfits(excess, size, rank + 1);
    let mut stream = key.stream();
    let mut random_column = || (0..size).map(|_| stream.unit() - 0.5).collect();
    let mut basis = orthonormal((0..rank).map(|_| random_column()).collect());
    for _ in 0..MAX_ROUNDS {
        let next = orthonormal(basis.iter().map(|vector| image(excess, vector)).collect());
        let kept: f64 = next.iter().flat_map(|a| basis.iter().map(|b| dot(a, b))).map(|cos| cos * cos).sum();
        let turn = next.len() as f64 - kept;
        basis = next;
        if turn < SETTLED {
            break;
        }
    }
    basis.resize(rank, vec![0.0; size]);
    (0..size).flat_map(|member| basis.iter().map(move |vector| vector[member])).collect()
}

/// The matrix is symmetric, so its rows can be summed, which vectorizes as dot products do not.
#[inline(never)]
fn image(matrix: &[f64], vector: &[f64]) -> Column {
    let mut image = vec![0.0; vector.len()];
    for (row, factor) in matrix.chunks_exact(vector.len()).zip(vector) {
        image.iter_mut().zip(row).for_each(|(sum, entry)| *sum += factor * entry);
    }
    image
}

/// Gram and Schmidt's basis of the span of `columns`. One that adds only rounding error is left out.
fn orthonormal(columns: Vec<Column>) -> Vec<Column> {
    let mut basis: Vec<Column> = Vec::new();
    for mut column in columns {
        let before = dot(&column, &column);
        for other in &basis {
            let overlap = dot(&column, other);
            column.iter_mut().zip(other).for_each(|(entry, other)| *entry -= overlap * other);
        }
        let left = dot(&column, &column);
        if left > 1e-20 * before {
            basis.push(column.iter().map(|entry| entry / left.sqrt()).collect());
        }
    }
    basis
}

/// Replaces the diagonal and the outliers by what is usual within a class.
fn replace_misfits(excess: &mut [f64], size: usize, k: usize) {
    // The middle of the largest 1/k of a row is a product within the member's class.
    let within: Vec<f64> =
        excess.chunks_exact(size).map(|row| ranked(&mut row.to_vec(), size / (2 * k))).collect();
    let mut spreads: Vec<f64> =
        excess.chunks_exact(size).map(|row| f64::sqrt(dot(row, row) / size as f64)).collect();
    // An outlier touches two rows only, so it does not move these medians.
    let (usual, slack) =
        (ranked(&mut within.clone(), size / 2), tuned!(OUTLYING) * ranked(&mut spreads, size / 2));
    for (member, row) in excess.chunks_exact_mut(size).enumerate() {
        let own = within[member].max(usual);
        for (entry, &other) in row.iter_mut().zip(&within) {
            let expected = if other > own { other } else { own };
            *entry = if *entry > expected + slack { expected } else { *entry };
        }
        row[member] = within[member];
    }
}

/// The value that has `rank` larger ones before it.
#[inline(never)]
pub(super) fn ranked(values: &mut [f64], rank: usize) -> f64 {
    *values.select_nth_unstable_by(rank, |a, b| b.total_cmp(a)).1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pair_that_outweighs_a_class_does_not_become_a_group() {
        let (size, key) = (30, Key::new(1, "test"));
        let noise = |i: usize, j: usize| key.with((i.min(j) * size + i.max(j)) as u64).stream().unit() - 0.5;
        let entry = |(i, j): (usize, usize)| match (i.min(j), i.max(j)) {
            _ if i == j => 0.0,
            (4, 17) => 100.0,
            _ => 3.0 * f64::from(i % 3 == j % 3) - 1.0 + 3.0 * noise(i, j),
        };
        let mut excess: Vec<f64> = (0..size * size).map(|cell| entry((cell / size, cell % size))).collect();
        let groups = k_means(&factor(&mut excess, size, 2, key), 2, 3, key);
        assert!((0..size).all(|i| (0..size).all(|j| (groups[i] == groups[j]) == (i % 3 == j % 3))));
    }
}
