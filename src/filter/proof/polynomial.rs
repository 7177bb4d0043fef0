//! The polynomial of Theorem 5.14 at the size that its proof needs. Its values overflow every float, so
//! it is measured in natural logarithms, from sums whose terms all have one sign.

use libm::{acosh, exp, expm1, lgamma, log, log1p};

use crate::filter::chebyshev_series;

/// Beyond the proof's degree each term of the expansion is under a tenth of the one before.
const TAIL_TERMS: u32 = 20;

/// p(x) = (x/α)ᵗ · Σ aⱼ Tⱼ((1 − x/α) / width), like a [`Filter`](crate::Filter). Each aⱼ is positive.
#[derive(Clone, Copy)]
pub(super) struct Polynomial {
    /// |α|.
    pub(super) alpha: f64,
    /// ε/|α|, at most 0.1.
    pub(super) width: f64,
    /// t.
    pub(super) length: f64,
    /// Of Q. At 0, Q is 1.
    pub(super) degree: u32,
}

impl Polynomial {
    /// Bounds |p(x) − 1| for x within ε of α, by the terms that were cut off.
    pub(super) fn log_window_error(self) -> f64 {
        let steepest = self.length * log1p(self.width);
        if self.degree == 0 {
            return log(expm1(steepest));
        }
        steepest + log_sum((1..=TAIL_TERMS).map(|beyond| self.log_weight(self.degree + beyond)))
    }

    /// The largest |p(x)| for |x| ≤ ε. Both of its factors are largest at the end that is far from α.
    pub(super) fn log_bulk_size(self) -> f64 {
        let angle = acosh((1.0 + self.width) / self.width);
        let log_cosh = |x: f64| x + log((1.0 + exp(-2.0 * x)) / 2.0);
        let terms = (0..=self.degree).map(|j| self.log_weight(j) + log_cosh(f64::from(j) * angle));
        self.length * log(self.width) + log_sum(terms)
    }

    /// The largest coefficient of p. As α is negative, Tⱼ(constant + slope · x) has only positive ones.
    pub(super) fn log_largest_coefficient(self) -> f64 {
        let (constant, slope) = (1.0 / self.width, 1.0 / (self.width * self.alpha));
        // Dividing Tⱼ by growthʲ keeps the sum of its coefficients between 1/2 and 1.
        let log_growth = acosh(constant + slope);
        let shrink = exp(-log_growth);
        let log_weight = |j: u32| self.log_weight(j) + f64::from(j) * log_growth;
        let log_scale = log_sum((0..=self.degree).map(log_weight));

        let zero = vec![0.0; self.degree as usize + 1];
        let (mut sum, mut earlier, mut basis) = (zero.clone(), zero.clone(), zero);
        basis[0] = 1.0;
        for j in 0..=self.degree {
            let (weight, doubling) = (exp(log_weight(j) - log_scale), if j == 0 { 1.0 } else { 2.0 });
            let times_x = std::iter::once(&0.0).chain(&basis);
            for (power, (same, raised)) in basis.iter().zip(times_x).enumerate() {
                sum[power] += weight * same;
                earlier[power] =
                    shrink * (doubling * (constant * same + slope * raised) - shrink * earlier[power]);
            }
            std::mem::swap(&mut earlier, &mut basis);
        }
        log_scale + log(sum.into_iter().fold(0.0, f64::max)) - self.length * log(self.alpha)
    }

    /// aⱼ.
    fn log_weight(self, order: u32) -> f64 {
        if self.degree == 0 {
            return 0.0;
        }
        let (t, j) = (self.length, f64::from(order));
        let first_term = lgamma(t + j) - lgamma(t) - lgamma(j + 1.0) + j * log(self.width / 2.0);
        first_term + log(chebyshev_series(t, order, self.width, 1.0))
    }
}

/// The logarithm of a sum, from those of its terms.
fn log_sum(terms: impl Iterator<Item = f64>) -> f64 {
    terms.reduce(|a, b| a.max(b) + log1p(exp(-(a - b).abs()))).unwrap_or(f64::NEG_INFINITY)
}
