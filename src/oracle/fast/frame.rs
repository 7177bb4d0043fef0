//! Coordinates for the planted eigenspace, learned from the sample (the Nyström method, on groups).
//!
//! The walk's right eigenvectors φ are nearly constant on a class, and f_v = √(deg v / 2m) · φ(v).
//! Walks of T steps in all, from u and from v, collide more than by chance by Σ λᵀ φ(u) φ(v). So the
//! matrix of excess collisions between groups gives each class's φ and the eigenvalues λ, and a
//! vertex's excess with each group gives its own φ. Scaling φ to mean square 1 is Σ‖f_v‖² = k − 1.

use libm::pow;

use crate::cluster::squared_distance;
use crate::eigen::eigenpairs;
use crate::error::Result;

/// Derived: centering leaves no entry, and so no eigenvalue, beyond 4 times the largest entry. Any more will do.
const BELOW_ALL: f64 = 8.0;
/// Limits that only an unclear split reaches: of an eigenvalue against the largest entry, and of a class's mass
/// against an equal share.
const LEAST_EIGENVALUE: f64 = 1e-4;
const LEAST_MASS: f64 = 0.05;

#[derive(Clone)]
pub(super) struct Frame {
    /// φ at the center of each group, with one coordinate fewer than there are groups.
    pub(super) centers: Vec<Vec<f64>>,
    /// |λ| for each coordinate, ascending. Planting makes them negative.
    signals: Vec<f64>,
    /// Each class's share of the edges.
    masses: Vec<f64>,
}

/// The linear map from a vertex's excess collisions with each group to its φ.
pub(super) struct Placement(Vec<Vec<f64>>);

impl Placement {
    pub(super) fn apply(&self, excess: &[f64]) -> Vec<f64> {
        self.0.iter().map(|row| dot(row, excess)).collect()
    }

    /// The weight of each group's excess in the coordinate along `a` − `b`.
    pub(super) fn weights_between(&self, a: &[f64], b: &[f64]) -> Vec<f64> {
        let axes = || self.0.iter().zip(a).zip(b);
        (0..=self.0.len()).map(|group| axes().map(|((row, a), b)| row[group] * (a - b)).sum()).collect()
    }
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Frame {
    /// `excess(a, b)` is that between the walks of `length` steps from the groups a and b.
    pub(super) fn new(count: usize, excess: impl Fn(usize, usize) -> f64, length: u32) -> Result<Self> {
        if count < 2 {
            return Ok(Self {
                centers: vec![Vec::new(); count],
                signals: Vec::new(),
                masses: vec![1.0; count],
            });
        }
        let matrix: Vec<Vec<f64>> = (0..count).map(|a| (0..count).map(|b| excess(a, b)).collect()).collect();
        let scale = matrix.iter().flatten().fold(1e-12, |largest, entry| entry.abs().max(largest));
        let masses = class_masses(&matrix, scale)?;

        let means: Vec<f64> = matrix.iter().map(|row| dot(row, &masses)).collect();
        // The last term sends the constant vector below all others, even those that noise made negative.
        let offset = dot(&means, &masses) - BELOW_ALL * scale;
        let centered = |a: usize, b: usize| {
            (matrix[a][b] - means[a] - means[b] + offset) * f64::sqrt(masses[a] * masses[b])
        };
        let (values, vectors) = eigenpairs(count, centered)?;
        let signal = |value: &f64| pow(value.max(LEAST_EIGENVALUE * scale), 0.5 / f64::from(length));
        let center = |group: usize| {
            vectors[1..].iter().map(|vector| vector[group] / f64::sqrt(masses[group])).collect()
        };
        Ok(Self {
            centers: (0..count).map(center).collect(),
            signals: values[1..].iter().map(signal).collect(),
            masses,
        })
    }

    /// The map for walks of `steps` steps in all.
    pub(super) fn placement(&self, steps: u32) -> Placement {
        let row = |(axis, signal): (usize, &f64)| {
            // The floor keeps the coordinates finite where there is no signal at all.
            let gain = pow(*signal, steps.into()).max(1e-30) * if steps % 2 == 1 { -1.0 } else { 1.0 };
            self.centers.iter().zip(&self.masses).map(|(center, mass)| center[axis] * mass / gain).collect()
        };
        Placement(self.signals.iter().enumerate().map(row).collect())
    }

    /// The squared distance between two centers.
    pub(super) fn gap(&self, a: usize, b: usize) -> f64 {
        squared_distance(&self.centers[a], &self.centers[b])
    }

    /// The least |λ|. Unequal classes put it below 1/(k − 1).
    pub(super) fn weakest_signal(&self) -> f64 {
        self.signals.first().copied().unwrap_or(0.0)
    }
}

/// A walk from the stationary mix of the classes has no excess with anything, so the masses π solve
/// (M + c·11ᵀ) π ∝ 1. That is far more precise than counting the sample. Where noise gives a
/// nonsensical solution, the classes are taken as equal.
fn class_masses(matrix: &[Vec<f64>], scale: f64) -> Result<Vec<f64>> {
    let count = matrix.len();
    let (values, vectors) = eigenpairs(count, |a, b| matrix[a][b] + scale)?;
    let solved = |group: usize| -> f64 {
        values
            .iter()
            .zip(&vectors)
            .map(|(value, vector)| vector[group] * vector.iter().sum::<f64>() / value)
            .sum()
    };
    let total: f64 = (0..count).map(solved).sum();
    let masses: Vec<f64> = (0..count).map(|group| solved(group) / total).collect();
    let equal = 1.0 / count as f64;
    Ok(if masses.iter().all(|&mass| mass > LEAST_MASS * equal) { masses } else { vec![equal; count] })
}
