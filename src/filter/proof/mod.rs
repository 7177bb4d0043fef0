//! What the paper's proof asks for, and of which hosts. The numbers are far too large to run.

mod polynomial;

use std::f64::consts::LN_10;

use libm::{log, log10, sqrt};
use serde::Serialize;

use self::polynomial::Polynomial;
use crate::error::{Error, Result};
use crate::limits::check_color_count;

/// The least τ in t = τ · ln n / ln(1/ε) that Theorem 5.14 allows.
const TAU: f64 = 10.0;
/// The filter's error on the window. A good vertex has ‖f‖² ≤ 1.5 k/n, so this uses up just under half
/// of the k/(160n) of Lemma 5.9, and leaves the other half to the bulk.
const DELTA: f64 = 1e-3;
/// The largest ε/|α| that Theorem 5.15 allows.
const MAX_WIDTH: f64 = 0.1;
/// The factor on ln n in the proof of Lemma 4.2.
const REPETITIONS_PER_LOG: f64 = 5e6;

/// The parameters of the proof, as logarithms to base 10.
///
/// The paper leaves constants unnamed, and [`constants`](Self::constants) states the values taken for them.
/// Where it asks that ε be small enough, the polynomial is built and tested for what Theorem 5.14 promises.
///
/// ```
/// use planted_coloring::{ProofCondition, ProofCost};
///
/// let cost = ProofCost::new(1e10, 1e8, 3, 2e4)?.expect("this host meets the conditions");
/// assert!(cost.log10_walks > 100.0);
///
/// assert_eq!(ProofCost::new(1e6, 1e4, 3, 200.0)?, None);
/// let obstacle = ProofCost::obstacle(1e6, 1e4, 3, 200.0)?.expect("this one does not");
/// assert_eq!(obstacle.condition, ProofCondition::Gap);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProofCost {
    /// ε = √(λ/d), the radius of both the window and the bulk.
    pub epsilon: f64,
    /// The shortest walk, t.
    pub log10_walk_length: f64,
    /// The degree of Q, or `None` where the monomial is flat enough on the window.
    pub log10_filter_degree: Option<f64>,
    /// The polynomial's largest coefficient, in absolute value.
    pub log10_largest_coefficient: f64,
    /// The walks of each length from each vertex, r.
    pub log10_walks: f64,
    /// The estimates of which `SpectralDistance` takes the median.
    pub log10_repetitions: f64,
    /// The values taken for the unnamed constants, as a sentence.
    pub constants: String,
}

/// What a host must meet to have a [`ProofCost`], in the order of checking.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum ProofCondition {
    /// Theorem 1.1: k is at least 3.
    Colors,
    /// Such a graph is not impossible: d < n, and λ² ≥ d(n − d)/(n − 1).
    Host,
    /// Theorem 5.15: ε is at most a tenth of |α|.
    Gap,
    /// Theorem 5.14: the polynomial is within δ of 1 on the window, and within n⁻² of 0 on the bulk.
    Filter,
}

/// Why a host has no [`ProofCost`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct ProofObstacle {
    /// The first condition that fails.
    pub condition: ProofCondition,
    /// What it asks and what this host has, as a sentence for end users.
    pub message: String,
}

impl ProofCost {
    /// The cost for `k` colors in a host of `n` vertices, degree `d` and second eigenvalue `lambda`.
    /// It is `None` unless every [`ProofCondition`] holds.
    pub fn new(n: f64, d: f64, k: u32, lambda: f64) -> Result<Option<Self>> {
        let host = Host::new(n, d, k, lambda)?;
        Ok(host.filter().ok().map(|filter| {
            let (degree, coefficient) = (f64::from(filter.degree), filter.log_largest_coefficient() / LN_10);
            Self {
                epsilon: host.epsilon(),
                log10_walk_length: log10(filter.length),
                log10_filter_degree: (degree > 0.0).then(|| log10(degree)),
                log10_largest_coefficient: coefficient,
                // The r in the proof of Lemma 4.1.
                log10_walks: log10(n) / 2.0 + 4.0 * coefficient + 6.0 * log10(degree + 1.0),
                log10_repetitions: log10(REPETITIONS_PER_LOG * log(n)),
                constants: format!("τ = {TAU}, δ = {DELTA}, and 1 for every other unnamed constant"),
            }
        }))
    }

    /// Why [`new`](Self::new) gives `None` for this host, if it does.
    pub fn obstacle(n: f64, d: f64, k: u32, lambda: f64) -> Result<Option<ProofObstacle>> {
        Ok(Host::new(n, d, k, lambda)?.filter().err())
    }
}

#[derive(Clone, Copy)]
struct Host {
    n: f64,
    d: f64,
    k: u32,
    lambda: f64,
}

impl Host {
    fn new(n: f64, d: f64, k: u32, lambda: f64) -> Result<Self> {
        check_color_count(k)?;
        if !(n >= 2.0 && n.is_finite()) {
            return Err(Error::out_of_range("n", n, "a finite number, at least 2"));
        }
        for (name, value) in [("d", d), ("lambda", lambda)] {
            if !(value > 0.0 && value.is_finite()) {
                return Err(Error::out_of_range(name, value, "a finite number above 0"));
            }
        }
        Ok(Self { n, d, k, lambda })
    }

    fn epsilon(self) -> f64 {
        sqrt(self.lambda) / sqrt(self.d)
    }

    /// The proof's polynomial, if all conditions hold.
    fn filter(self) -> std::result::Result<Polynomial, ProofObstacle> {
        let Self { n, d, k, lambda } = self;
        let unmet = |condition, message: String| Err(ProofObstacle { condition, message });
        if k < 3 {
            return unmet(ProofCondition::Colors, "The theorem is about 3 or more colors.".to_owned());
        }
        if d < 1.0 || n - d < 1.0 {
            return unmet(ProofCondition::Host, "The degree must be from 1 to n − 1.".to_owned());
        }
        // The squares of the n eigenvalues add up to nd, and the first takes only d² of that.
        let least = sqrt(d * ((n - d) / (n - 1.0)));
        if lambda < least {
            let message = format!("No graph of this size and degree has a λ below {}.", short(least));
            return unmet(ProofCondition::Host, message);
        }
        let (alpha, epsilon) = (1.0 / f64::from(k - 1), self.epsilon());
        let width = epsilon / alpha;
        if width > MAX_WIDTH {
            let (most, actual) = (short(MAX_WIDTH * alpha), short(epsilon));
            let message =
                format!("The proof needs √(λ/d) to be at most {most} for {k} colors, and it is {actual}.");
            return unmet(ProofCondition::Gap, message);
        }

        // The proof's own boundary between its two cases is sound only for an ε below e⁻⁶⁹⁰⁰, so the
        // monomial of case 1 is taken just where it really is flat enough.
        let length = (TAU * log(n) / -log(epsilon)).ceil();
        let mut filter = Polynomial { alpha, width, length, degree: 0 };
        if filter.log_window_error() > log(DELTA) {
            filter.degree = (10.0 * TAU * width * log(n)).ceil() as u32;
        }
        for (place, found, allowed) in [
            ("of 1 on the planted eigenvalues", filter.log_window_error(), log(DELTA)),
            ("of 0 on the noise", filter.log_bulk_size(), -2.0 * log(n)),
        ] {
            if found > allowed {
                let (allowed, found) = (from_log(allowed), from_log(found));
                let message = format!(
                    "The proof needs its polynomial to be within {allowed} {place}, and it is off by {found}."
                );
                return unmet(ProofCondition::Filter, message);
            }
        }
        Ok(filter)
    }
}

fn short(value: f64) -> String {
    from_log(log(value))
}

/// The number with this natural logarithm, to three digits. It need not fit in a float.
fn from_log(logarithm: f64) -> String {
    let digits = logarithm / LN_10;
    // The nudge keeps 9.996 from being written as 10.00.
    let exponent = (digits + 2.2e-4).floor();
    if (-3.0..3.0).contains(&exponent) {
        return format!("{:.*}", (2.0 - exponent) as usize, libm::exp(logarithm));
    }
    format!("{:.2}e{exponent}", libm::exp10(digits - exponent))
}
