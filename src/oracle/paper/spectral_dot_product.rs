//! Algorithm 2, `SpectralDotProduct(u, v)`.

use super::random_walks::Walker;
use crate::error::Result;
use crate::filter::Filter;
use crate::progress::Progress;
use crate::random::Key;
use crate::walk::{Distribution, OverDegrees, PlainWalks, Start};

/// One argument of the dot product, after the algorithm's loop: p̂ for each length of the filter.
pub(in crate::oracle) struct Side<Vector = Distribution> {
    pub(in crate::oracle) degree: u32,
    pub(in crate::oracle) by_length: Vec<Vector>,
}

impl Side {
    /// Each length gets its own `r` walks.
    pub(super) fn walk(
        walker: &mut dyn Walker,
        filter: &Filter,
        r: u64,
        start: Start,
        key: Key,
        progress: Progress,
    ) -> Result<Self> {
        let lengths = filter.terms().count();
        let by_length = filter.terms().enumerate().map(|(index, (length, _))| {
            let walks = PlainWalks { start, length, key: key.with(length.into()) };
            walker.random_walks(r, walks, progress.step(index, lengths))
        });
        Ok(Self { degree: start.degree, by_length: by_length.collect::<Result<_>>()? })
    }

    /// Makes this a second argument. ⟨D^(−1/2) p̂, D^(−1/2) q̂⟩ is ⟨p̂, D⁻¹ q̂⟩, so the first needs no degrees.
    pub(in crate::oracle) fn over_degrees(
        self,
        divide: impl FnMut(Distribution) -> Result<OverDegrees>,
    ) -> Result<Side<OverDegrees>> {
        let by_length = self.by_length.into_iter().map(divide);
        Ok(Side { degree: self.degree, by_length: by_length.collect::<Result<_>>()? })
    }
}

/// √deg u · √deg v · Σ cₜ cₜ′ (⟨D^(−1/2) p̂ᵤᵗ, D^(−1/2) p̂ᵥᵗ′⟩ − 1/2m), where `volume` is 2m.
///
/// If the two sides' walks are independent, its mean is the (u, v) entry of p(Ā − e₁e₁ᵀ)².
pub(in crate::oracle) fn spectral_dot_product(
    filter: &Filter,
    volume: f64,
    u: &Side,
    v: &Side<OverDegrees>,
) -> f64 {
    let mut sum = 0.0;
    for ((_, c), from_u) in filter.terms().zip(&u.by_length) {
        for ((_, c_prime), from_v) in filter.terms().zip(&v.by_length) {
            sum += c * c_prime * (from_u.dot(from_v) - 1.0 / volume);
        }
    }
    libm::sqrt(f64::from(u.degree) * f64::from(v.degree)) * sum
}
