//! Algorithm 4, `Color(u, {cᵢ})`.

use super::plan::Plan;
use super::spectral_distance::{Sketch, spectral_distance};
use crate::oracle::Answer;

/// The index of the representative nearest to `u`.
pub(super) fn color(plan: &Plan, u: &Sketch, representatives: &[Sketch]) -> Answer {
    let distances = representatives.iter().map(|c| spectral_distance(plan, u, c)).collect();
    Answer::nearest(distances, |_, _| 2.0 * plan.shape.unit())
}
