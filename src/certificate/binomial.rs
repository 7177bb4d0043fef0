//! Clopper and Pearson's upper confidence limit for a rate.

use libm::{lgamma, log, log1p};

/// The rate at which `events` or fewer in `trials` have a chance of `risk`.
pub(super) fn upper_limit(events: u32, trials: u32, risk: f64) -> f64 {
    if events == trials {
        return 1.0;
    }
    let (mut low, mut high) = (f64::from(events) / f64::from(trials), 1.0);
    for _ in 0..f64::MANTISSA_DIGITS {
        let middle = (low + high) / 2.0;
        *if log_chance_of_at_most(events, trials, middle) > log(risk) { &mut low } else { &mut high } =
            middle;
    }
    high
}

/// For a `rate` above the observed one, where the terms of the sum shrink from the last on.
fn log_chance_of_at_most(events: u32, trials: u32, rate: f64) -> f64 {
    let (x, n) = (f64::from(events), f64::from(trials));
    let last =
        lgamma(n + 1.0) - lgamma(x + 1.0) - lgamma(n - x + 1.0) + x * log(rate) + (n - x) * log1p(-rate);
    let earlier = (1..=events).rev().map(f64::from).scan(1.0, |term, count| {
        *term *= count * (1.0 - rate) / ((n - count + 1.0) * rate);
        (*term > f64::EPSILON).then_some(*term)
    });
    last + log1p(earlier.sum())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn limits_match_scipy() {
        // scipy.stats.beta.isf(risk, events + 1, trials - events)
        for (events, trials, risk, limit) in [
            (0, 1_000, 0.001, 6.88395158e-03),
            (5, 20_000, 0.001, 8.22501685e-04),
            (9, 10, 0.05, 9.94883803e-01),
            (300, 1_000, 1e-12, 4.07867681e-01),
            (100_000, 100_000_000, 0.001, 1.00980577e-03),
            (7, 7, 0.001, 1.0),
        ] {
            assert!((upper_limit(events, trials, risk) / limit - 1.0).abs() < 1e-6, "{events} of {trials}");
        }
    }
}
