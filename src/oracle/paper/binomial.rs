//! Binomial draws, in a time that does not grow with the number of trials, and the same on every platform.

use libm::{exp, lgamma, log, log1p};

use crate::random::Stream;

/// Rejection is valid from this mean on.
const LEAST_FOR_REJECTION: f64 = 10.0;

/// The successes among a whole number of `trials`, at most 2⁵³.
pub(super) fn binomial(trials: f64, chance: f64, stream: &mut Stream) -> f64 {
    if chance > 0.5 {
        trials - binomial(trials, 1.0 - chance, stream)
    } else if trials * chance < LEAST_FOR_REJECTION {
        by_inversion(trials, chance, stream)
    } else {
        by_rejection(trials, chance, stream)
    }
}

fn by_inversion(n: f64, p: f64, stream: &mut Stream) -> f64 {
    let mut left = stream.unit();
    // The chance of no success is at least 1 − np, which settles most draws of a small mean.
    if left < 1.0 - n * p {
        return 0.0;
    }
    let (odds, mut mass, mut count) = (p / (1.0 - p), exp(n * log1p(-p)), 0.0);
    // Rounding may leave the masses short of 1.
    while left >= mass && mass > 0.0 && count < n {
        left -= mass;
        mass *= odds * (n - count) / (count + 1.0);
        count += 1.0;
    }
    count
}

/// The method BTRS, with its constants, from W. Hörmann, *The generation of binomial random variates* (1993).
fn by_rejection(n: f64, p: f64, stream: &mut Stream) -> f64 {
    let deviation = (n * p * (1.0 - p)).sqrt();
    let b = 1.15 + 2.53 * deviation;
    let a = -0.0873 + 0.0248 * b + 0.01 * p;
    loop {
        let (u, v) = (stream.unit() - 0.5, stream.unit());
        let rim = 0.5 - u.abs();
        let count = ((2.0 * a / rim + b) * u + n * p + 0.5).floor();
        if rim >= 0.07 && v <= 0.92 - 4.2 / b {
            return count;
        }
        let height = v * (2.83 + 5.1 / b) * deviation / (a / (rim * rim) + b);
        if (0.0..=n).contains(&count) && log(height) <= log_mass_ratio(n, p, count, ((n + 1.0) * p).floor()) {
            return count;
        }
    }
}

/// The log of the chance of `count` successes over that of `mode`. The factorials' large terms are cancelled by
/// hand, since at 10¹⁵ trials their rounding alone would be above 1.
fn log_mass_ratio(n: f64, p: f64, count: f64, mode: f64) -> f64 {
    let part = |from: f64, to: f64| {
        stirling_error(from) - stirling_error(to) - (from + 0.5) * log1p((to - from) / (from + 1.0))
    };
    let odds = p * (n - count + 1.0) / ((1.0 - p) * (count + 1.0));
    part(mode, count) + part(n - mode, n - count) + (count - mode) * log(odds)
}

/// ln x! less Stirling's approximation of Γ(x + 1).
fn stirling_error(x: f64) -> f64 {
    let z = x + 1.0;
    if z < 6.0 {
        return lgamma(z) - ((z - 0.5) * log(z) - z + log(std::f64::consts::TAU) / 2.0);
    }
    // The next term is below 10⁻¹⁰.
    let (inverse, square) = (1.0 / z, 1.0 / z / z);
    inverse * (1.0 / 12.0 - square * (1.0 / 360.0 - square * (1.0 / 1260.0 - square * (1.0 / 1680.0))))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::random::Key;

    const DRAWS: usize = 100_000;

    fn draws(n: f64, p: f64) -> Vec<f64> {
        let stream = &mut Key::new(1, "binomial").stream();
        (0..DRAWS).map(|_| binomial(n, p, stream)).collect()
    }

    /// Each count of draws up to a value must be within five deviations of what its `chance` predicts.
    #[track_caller]
    fn assert_distribution(draws: &[f64], steps: impl Iterator<Item = (f64, f64)>) {
        for (value, chance) in steps {
            let found = draws.iter().filter(|&&draw| draw <= value).count() as f64;
            let (mean, variance) = (DRAWS as f64 * chance, DRAWS as f64 * chance * (1.0 - chance).max(0.0));
            assert!((found - mean).abs() < 5.0 * variance.sqrt() + 1.0, "{found} up to {value}, for {mean}");
        }
    }

    #[test]
    fn draws_have_the_binomial_distribution() {
        for (n, p) in
            [(1.0, 0.3), (19.0, 0.5), (20.0, 0.5), (60.0, 0.8), (1e3, 0.011), (1e15, 3e-15), (1e15, 2e-14)]
        {
            let (mut mass, mut sum) = (exp(n * log1p(-p)), 0.0);
            let steps = (0..=60).map(f64::from).map(|count| {
                sum += mass;
                mass *= p / (1.0 - p) * (n - count) / (count + 1.0);
                (count, sum)
            });
            assert_distribution(&draws(n, p), steps);
        }
        assert!(draws(7.0, 0.0).iter().all(|&count| count == 0.0));
        assert!(draws(1e15, 1.0).iter().all(|&count| count == 1e15));
    }

    #[test]
    fn draws_of_a_vast_mean_are_normal() {
        for (n, p) in [(1e15, 0.4), (1e15, 1e-3), (1e10, 0.9)] {
            let step =
                |z: f64| (n * p + z * f64::sqrt(n * p * (1.0 - p)), libm::erfc(-z / f64::sqrt(2.0)) / 2.0);
            assert_distribution(&draws(n, p), (-12..=12).map(|quarters| step(f64::from(quarters) / 4.0)));
        }
    }
}
