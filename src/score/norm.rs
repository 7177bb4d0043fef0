//! An upper bound on the norm of a symmetric matrix. docs/certificate.md has the argument.

use libm::{cos, log, sqrt};

use crate::error::Result;
use crate::limits::filled;
use crate::progress::Progress;
use crate::random::Key;

/// The iteration stops once the bound is within this factor of the norm. Half the excess takes 1.4 times the steps.
const TIGHTNESS: f64 = 1.03;
/// At a risk of 10⁻⁵ and a million rows, about 85 are needed. The bound is valid after any number.
const MOST_STEPS: usize = 200;

/// At least the norm of the matrix that `multiply(x, product)` applies, but for a chance of `risk` over `key`.
/// `ceiling` is a bound that is known already.
pub(super) fn norm_bound(
    size: usize,
    mut multiply: impl FnMut(&[f64], &mut [f64]),
    ceiling: f64,
    risk: f64,
    key: Key,
    progress: Progress,
) -> Result<f64> {
    let [mut previous, mut current, mut next] = [filled(0.0, size)?, filled(0.0, size)?, filled(0.0, size)?];
    let stream = &mut key.stream();
    current.fill_with(|| sqrt(-2.0 * log(1.0 - stream.unit())) * cos(std::f64::consts::TAU * stream.unit()));
    // A standard normal vector has a part of at least `risk` along the extreme eigenvector, but for that chance.
    let growth = normalize(&mut current) / risk;
    let (mut steps, mut bound) = (Vec::<Step>::new(), ceiling);
    for step in 0..MOST_STEPS {
        progress.report(1.0 - libm::exp(step as f64 / -30.0))?;
        multiply(&current, &mut next);
        let diagonal = next.iter().zip(&current).map(|(a, b)| a * b).sum();
        let before = steps.last().map_or(0.0, |step| step.beside);
        for ((next, current), previous) in next.iter_mut().zip(&current).zip(&previous) {
            *next -= diagonal * current + before * previous;
        }
        steps.push(Step { diagonal, beside: normalize(&mut next) });
        bound = least_beyond(&steps, growth, ceiling);
        if bound <= TIGHTNESS * least_beyond(&steps, 0.0, ceiling) {
            break;
        }
        (previous, current, next) = (current, next, previous);
    }
    Ok(bound)
}

/// One step of Lanczos's recurrence, beside · qⱼ₊₁(x) = (x − diagonal) qⱼ(x) − (the last beside) qⱼ₋₁(x).
struct Step {
    diagonal: f64,
    beside: f64,
}

/// Returns the length that `vector` had, which is never given as 0.
fn normalize(vector: &mut [f64]) -> f64 {
    let length = sqrt(vector.iter().map(|entry| entry * entry).sum()).max(1e-100);
    vector.iter_mut().for_each(|entry| *entry /= length);
    length
}

/// The least x up to `ceiling` such that both x and −x lie beyond all roots of the last q, with |q| above `height`.
fn least_beyond(steps: &[Step], height: f64, ceiling: f64) -> f64 {
    let is_beyond = |x: f64, sign: f64| {
        // The ratios qⱼ₊₁/qⱼ are all positive exactly beyond the roots.
        let (mut value, mut ratio, mut before) = (1.0, 1.0, 0.0);
        let all_positive = steps.iter().all(|step| {
            ratio = (x - sign * step.diagonal - before / ratio) / step.beside;
            (value, before) = (value * ratio, step.beside);
            ratio > 0.0
        });
        all_positive && value > height
    };
    let (mut low, mut high) = (0.0, ceiling);
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        *if is_beyond(middle, 1.0) && is_beyond(middle, -1.0) { &mut high } else { &mut low } = middle;
    }
    high
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A normal start makes every basis alike, so diagonal matrices stand for all.
    fn bound_for(eigenvalues: &[f64], risk: f64, seed: u64) -> f64 {
        let multiply = |x: &[f64], product: &mut [f64]| {
            product.iter_mut().zip(x).zip(eigenvalues).for_each(|((product, x), value)| *product = x * value);
        };
        norm_bound(eigenvalues.len(), multiply, 100.0, risk, Key::new(seed, "norm"), Progress::SILENT)
            .unwrap()
    }

    /// 500 eigenvalues from −0.5 to 1, and one more.
    fn bulk_and(extreme: f64) -> Vec<f64> {
        (0..500).map(|index| 1.0 - 1.5 * f64::from(index) / 499.0).chain([extreme]).collect()
    }

    #[test]
    fn the_bound_is_just_above_the_norm_at_either_end_and_with_few_eigenvalues() {
        let spectra =
            [bulk_and(0.0), bulk_and(1.04), bulk_and(-1.04), vec![2.0; 9], vec![-3.0, 1.0, 1.0, 0.0]];
        for (eigenvalues, seed) in
            spectra.iter().flat_map(|spectrum| (0..10).map(move |seed| (spectrum, seed)))
        {
            let norm = eigenvalues.iter().fold(0.0, |largest, value| value.abs().max(largest));
            let bound = bound_for(eigenvalues, 1e-5, seed);
            assert!((norm..=TIGHTNESS * norm).contains(&bound), "{bound} for {norm}");
        }
        assert!(bound_for(&[0.0; 5], 1e-5, 1) < 1e-9);
    }

    #[test]
    fn a_lone_eigenvalue_is_missed_no_more_often_than_the_risk_allows() {
        // Beside one repeated eigenvalue the iteration stops at once, which is its best chance to miss.
        let eigenvalues = [vec![1.0; 4000], vec![1.035]].concat();
        let misses = (0..200).filter(|&seed| bound_for(&eigenvalues, 0.3, seed) < 1.035).count();
        assert!((1..=60).contains(&misses), "{misses}");
    }
}
