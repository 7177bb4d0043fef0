//! Places one vertex from its collisions with the pooled sample, and stops when its color is clear.

use super::frame::{Frame, Placement, dot};
use crate::cluster::squared_distance;
use crate::error::Result;
use crate::graph::Graph;
use crate::oracle::Answer;
use crate::tuning::tuned;
use crate::walk::{Pool, Tree};

/// The log-likelihood ratio over each rival color at which a query stops (Wald's sequential test). Fitted: half gives
/// about twice the errors, and double makes queries half as long again for few errors less.
const CLEAR_EVIDENCE: f64 = 8.0;
/// A vertex this near to a boundary walks on, so that a small final margin means true ambiguity. Fitted: it must stay
/// above the margin that the check doubts, and at double most queries walk on.
const CLEAR_MARGIN: f64 = 0.4;
/// Derived: 20 observations give their standard deviation to within a sixth, 1/√(2 · 19).
pub(super) const LEAST_OBSERVATIONS: u64 = 20;
/// The share by which a query's walks grow between two looks at the evidence. Derived: half of it is wasted.
const GROWTH_BETWEEN_LOOKS: f64 = 0.1;

pub(super) struct Locator {
    pub(super) pool: Pool,
    pub(super) frame: Frame,
    pub(super) placement: Placement,
}

/// The first two moments of the excess collisions with each group, over independent observations.
struct Evidence {
    mass: f64,
    count: f64,
    sums: Vec<f64>,
    products: Vec<f64>,
}

impl Evidence {
    fn add(&mut self, mass: f64, excess: &[f64]) {
        self.mass += mass;
        self.count += 1.0;
        for ((sum, row), x) in
            self.sums.iter_mut().zip(self.products.chunks_exact_mut(excess.len())).zip(excess)
        {
            *sum += x;
            row.iter_mut().zip(excess).for_each(|(product, y)| *product += x * y);
        }
    }

    fn mean(&self) -> Vec<f64> {
        self.sums.iter().map(|sum| if self.mass > 0.0 { sum / self.mass } else { 0.0 }).collect()
    }

    /// The variance of the mean's dot product with `weights`.
    fn variance(&self, weights: &[f64]) -> f64 {
        let rows = self.products.chunks_exact(weights.len());
        let squares: f64 = rows.zip(weights).map(|(row, weight)| weight * dot(row, weights)).sum();
        let sum = dot(&self.sums, weights);
        (squares - sum * sum / self.count) / (self.mass * self.mass)
    }
}

impl Locator {
    /// φ of the tree's start, from at least `least` walks, and at most `most`.
    pub(super) fn locate(&self, graph: &impl Graph, tree: Tree, least: u64, most: u64) -> Result<Vec<f64>> {
        let count = self.frame.centers.len();
        if count < 2 || tree.start.degree == 0 {
            return Ok(vec![0.0; count.saturating_sub(1)]);
        }
        let mut evidence =
            Evidence { mass: 0.0, count: 0.0, sums: vec![0.0; count], products: vec![0.0; count * count] };
        let last = tree.bundles_for(most);
        let mut scores = Vec::new();
        let (mut done, mut next_look) = (0, tree.bundles_for(least).max(tuned!(LEAST_OBSERVATIONS)));
        loop {
            // The walks of a bundle share all but their last step, so they make one observation.
            tree.run(graph, done..next_look.min(last), |bundles| {
                scores.clear();
                scores.resize(bundles.each().len() * count, 0.0);
                self.pool.score(graph, bundles, count, &mut scores)?;
                let weight = 1.0 / f64::from(bundles.divisor);
                for (excess, ends) in scores.chunks_exact_mut(count).zip(bundles.each()) {
                    excess.iter_mut().for_each(|score| *score = (*score - ends.len() as f64) * weight);
                    evidence.add(ends.len() as f64 * weight, excess);
                }
                Ok(())
            })?;
            let point = self.placement.apply(&evidence.mean());
            if next_look >= last || self.is_clear(&point, &evidence) {
                return Ok(point);
            }
            (done, next_look) =
                (next_look, next_look + (next_look as f64 * GROWTH_BETWEEN_LOOKS).ceil() as u64);
        }
    }

    /// The nearest center, with squared distances in φ.
    pub(super) fn nearest(&self, point: &[f64]) -> Answer {
        let distances = self.frame.centers.iter().map(|center| squared_distance(point, center)).collect();
        Answer::nearest(distances, |a, b| self.frame.gap(a, b))
    }

    fn is_clear(&self, point: &[f64], evidence: &Evidence) -> bool {
        let answer = self.nearest(point);
        let (best, centers) = (usize::from(answer.color), &self.frame.centers);
        let beats = |rival: usize| {
            let variance =
                evidence.variance(&self.placement.weights_between(&centers[best], &centers[rival]));
            let lead = answer.distances[rival] - answer.distances[best];
            lead * self.frame.gap(best, rival) >= 2.0 * tuned!(CLEAR_EVIDENCE) * variance
        };
        answer.margin >= tuned!(CLEAR_MARGIN) && (0..centers.len()).filter(|&rival| rival != best).all(beats)
    }
}
