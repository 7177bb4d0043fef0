//! Finds the members of the sample that do not belong to the expander, such as those of a small second component.
//!
//! Walks from the stationary mix of the classes collide with any member's as often as by chance. So a member that
//! belongs *reaches* the rest of the sample at a mean rate of 1, in units of chance. A stray meets hardly anyone, or a few
//! others very often. Either outweighs the classes in the sample's matrix.

use super::factor::ranked;
use crate::tuning::tuned;

/// A pair that collides at this multiple of the usual rate is not counted. Derived: two members of a component with a
/// share s of the edges collide at 1/s, so this sets aside components of up to about a sixth.
const CLOSE_PAIR: f64 = 4.0;
/// A member belongs if it has this part of the usual reach. Derived: a member of a class with only a tenth of the
/// vertices still has about this much from the other classes alone, at k = 3.
const LEAST_REACH: f64 = 0.25;
/// The same for a member of a close pair. Copies of one vertex have the whole reach, while two members of a loosely
/// attached part lack what stays inside it. Fitted: with less, a part that keeps most of its walks spoils the split.
const LEAST_REACH_OF_A_PAIR: f64 = 0.8;

/// The members that belong, ascending, and their part of the matrix `excess`. `weights` are in proportion to the degrees.
pub(super) fn without_strays(excess: &[f64], weights: &[f64]) -> (Vec<usize>, Vec<f64>) {
    let members = belonging(excess, weights);
    let row = |&a: &usize| members.iter().map(move |&b| excess[a * weights.len() + b]);
    let kept = members.iter().flat_map(row).collect();
    (members, kept)
}

fn belonging(excess: &[f64], weights: &[f64]) -> Vec<usize> {
    let size = weights.len();
    let rates = |member: usize| {
        let row = excess[member * size..][..size].iter().zip(weights).enumerate();
        row.filter(move |&(other, _)| other != member).map(|(_, (excess, &weight))| (excess + 1.0, weight))
    };
    let mut met = Vec::from_iter((0..size).flat_map(rates).map(|(rate, _)| rate).filter(|&rate| rate > 0.0));
    if met.is_empty() {
        return (0..size).collect();
    }
    let (most, total) = (tuned!(CLOSE_PAIR) * median(&mut met).max(1.0), weights.iter().sum::<f64>());
    let reach = |member: usize| {
        let counted = rates(member).filter(|&(rate, _)| rate <= most);
        counted.map(|(rate, weight)| rate * weight).sum::<f64>() / (total - weights[member])
    };
    let reaches = Vec::from_iter((0..size).map(reach));
    let usual = median(&mut reaches.clone()).min(1.0);
    let least = |member: usize| match rates(member).any(|(rate, _)| rate > most) {
        true => tuned!(LEAST_REACH_OF_A_PAIR),
        false => tuned!(LEAST_REACH),
    };
    (0..size).filter(|&member| reaches[member] >= least(member) * usual).collect()
}

fn median(values: &mut [f64]) -> f64 {
    ranked(values, values.len() / 2)
}
