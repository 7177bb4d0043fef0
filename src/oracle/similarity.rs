//! The similarity graph on the sample, and the peeling that finds its cliques.

use serde::Serialize;

use crate::graph::Vertex;

/// The sample and its estimated distances. Two members are *similar* within the threshold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Similarity {
    /// The sampled vertices. `Paper` draws a multiset.
    pub sample: Vec<Vertex>,
    /// The distance between each two members, row by row.
    pub distances: Vec<f64>,
    /// As a distance: k/n for `Fast`, and by default k/(3n) for `Paper`.
    pub threshold: f64,
    /// The group of each member, as an index into the oracle's representatives. `Paper` peels them
    /// off, and `Fast` clusters the sample as a whole.
    pub groups: Vec<u32>,
}

impl Similarity {
    /// The loop that ends Algorithm 5, at any `threshold`: the first member left becomes a
    /// representative, and leaves with its neighbors. Returns each round's members as indices into the
    /// sample, the representative first.
    pub fn peel(&self, threshold: f64) -> Vec<Vec<usize>> {
        let size = self.sample.len();
        let mut left: Vec<usize> = (0..size).collect();
        let mut rounds = Vec::new();
        while let Some(&chosen) = left.first() {
            let is_removed =
                |&other: &usize| other == chosen || self.distances[chosen * size + other] <= threshold;
            let (removed, rest) = left.into_iter().partition(is_removed);
            rounds.push(removed);
            left = rest;
        }
        rounds
    }
}

/// The symmetric row-major matrix of `distance` between `items`.
pub(super) fn pairwise<T>(items: &[T], distance: impl Fn(&T, &T) -> f64) -> Vec<f64> {
    let size = items.len();
    let mut matrix = vec![0.0; size * size];
    for (i, first) in items.iter().enumerate() {
        for (j, second) in items[..i].iter().enumerate() {
            matrix[i * size + j] = distance(first, second);
            matrix[j * size + i] = matrix[i * size + j];
        }
    }
    matrix
}
