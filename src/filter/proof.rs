//! What the paper's proof asks for. The numbers are far too large to run, or even to hold.

use libm::{log, log10, sqrt};
use serde::Serialize;

use crate::error::{Error, Result};
use crate::limits::check_color_count;

/// The least τ in t = τ · ln n / ln(1/ε) that the polynomial theorem allows.
const TAU: f64 = 10.0;
/// The paper only calls δ, the filter's error on the window, sufficiently small.
const DELTA: f64 = 1e-3;
/// The factor on ln n in the proof of the lemma on `SpectralDistance`.
const REPETITIONS_PER_LOG: f64 = 5e6;

/// The parameters of the proof, as logarithms to base 10.
///
/// The paper leaves constants unnamed. [`constants`](Self::constants) states the values taken for them.
/// It also needs ε below a constant that no real graph reaches, and that condition is waived here.
///
/// ```
/// let cost = planted_coloring::ProofCost::new(1e6, 1e4, 3, 200.0)?.expect("the window avoids the bulk");
/// assert!(cost.log10_walks > 100.0);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProofCost {
    /// ε = √(λ/d), the radius of both the window and the bulk.
    pub epsilon: f64,
    /// The shortest walk, t.
    pub log10_walk_length: f64,
    /// The degree of Q, or `None` in case 1, where the monomial is enough.
    pub log10_filter_degree: Option<f64>,
    /// The proof's bound on the largest coefficient.
    pub log10_largest_coefficient: f64,
    /// The walks of each length from each vertex, r.
    pub log10_walks: f64,
    /// The estimates of which `SpectralDistance` takes the median.
    pub log10_repetitions: f64,
    /// The values taken for the unnamed constants, as a sentence.
    pub constants: String,
}

impl ProofCost {
    /// The cost for `k` colors in a host of `n` vertices, degree `d` and second eigenvalue `lambda`.
    /// It is `None` where ε ≥ |α|/2: the window then meets the bulk, and no polynomial can part them.
    pub fn new(n: f64, d: f64, k: u32, lambda: f64) -> Result<Option<Self>> {
        check_color_count(k)?;
        if !(n >= 2.0 && n.is_finite()) {
            return Err(Error::out_of_range("n", n, "a finite number, at least 2"));
        }
        for (name, value) in [("d", d), ("lambda", lambda)] {
            if !(value > 0.0 && value.is_finite()) {
                return Err(Error::out_of_range(name, value, "a finite number above 0"));
            }
        }
        let (alpha, epsilon) = (1.0 / f64::from(k - 1), sqrt(lambda) / sqrt(d));
        if 2.0 * epsilon >= alpha {
            return Ok(None);
        }
        let length = (TAU * log(n) / -log(epsilon)).ceil().max(1.0);
        let kappa = -log(DELTA) / (4.0 * TAU);
        let degree = match epsilon <= kappa * alpha / log(n) {
            true => 0.0,
            false => (10.0 * TAU * epsilon * log(n) / alpha).ceil(),
        };
        let coefficient = -(length + degree) * log10(alpha) + degree * (log10(alpha) - log10(epsilon));
        Ok(Some(Self {
            epsilon,
            log10_walk_length: log10(length),
            log10_filter_degree: (degree > 0.0).then(|| log10(degree)),
            log10_largest_coefficient: coefficient,
            log10_walks: log10(n) / 2.0 + 4.0 * coefficient + 6.0 * log10(degree + 1.0),
            log10_repetitions: log10(REPETITIONS_PER_LOG * log(n)),
            constants: format!(
                "τ = {TAU}, δ = {DELTA}, 1 for every other unnamed constant, and ε taken to be small enough"
            ),
        }))
    }
}
