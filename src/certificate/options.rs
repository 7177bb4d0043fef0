//! What a certificate assumes, and how much it samples.

use crate::error::{Error, Result, check_range};
use crate::model::Instance;

pub(crate) const MAX_SAMPLES: u32 = 1_000_000_000;

/// The settings of [`certify`](super::certify) and [`Oracle::certify`](crate::Oracle::certify).
#[derive(Clone, Copy, Debug)]
pub struct CertifyOptions<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) balance: f64,
    pub(crate) samples: u32,
    pub(crate) risk: f64,
    pub(crate) seed: Option<u64>,
}

/// Where the facts about the graph come from.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Source<'a> {
    Planted(&'a Instance),
    Given { d: u32, lambda: f64 },
}

impl<'a> CertifyOptions<'a> {
    /// For the graph of `instance`, whose classes the library knows. If it is stored, all that the proof needs is
    /// measured, in about 70 passes over the edges. If it is implicit, λ is assumed to be a random host's, 2√d.
    pub fn planted(instance: &'a Instance) -> Self {
        Self { source: Source::Planted(instance), ..Self::new(0, 0.0) }
    }

    /// For any other graph. Takes on trust that it is left of a host of degree `d`, whose other eigenvalues are at
    /// most `lambda` in absolute value.
    pub fn new(d: u32, lambda: f64) -> Self {
        Self { source: Source::Given { d, lambda }, balance: 1.0, samples: 10_000, risk: 0.001, seed: None }
    }

    /// Assumes only that the smallest class is this share of the largest. The default is 1, give or take a vertex.
    /// A [planted](Self::planted) graph's classes are known, so there it is not used.
    #[must_use]
    pub fn balance(self, balance: f64) -> Self {
        Self { balance, ..self }
    }

    /// The number of draws, each of which takes at most one probe and two colors. The default is 10,000.
    #[must_use]
    pub fn samples(self, samples: u32) -> Self {
        Self { samples, ..self }
    }

    /// The chance allowed for the certificate to be false. The default is 0.001.
    #[must_use]
    pub fn risk(self, risk: f64) -> Self {
        Self { risk, ..self }
    }

    /// Fixes the draws. The default is an oracle's own seed, from which they are derived apart from its
    /// walks, and otherwise a random one.
    #[must_use]
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Roughly how much of the time goes to measuring λ.
    pub(super) fn measuring_share(&self) -> f64 {
        if matches!(self.source, Source::Planted(instance) if instance.stored().is_some()) {
            0.5
        } else {
            0.0
        }
    }

    pub(super) fn validate(&self) -> Result<()> {
        check_range("samples", self.samples, 1, MAX_SAMPLES)?;
        if !(self.risk > 0.0 && self.risk < 1.0) {
            return Err(Error::out_of_range("risk", self.risk, "a number above 0 and below 1"));
        }
        if !(self.balance > 0.0 && self.balance <= 1.0) {
            return Err(Error::out_of_range("balance", self.balance, "a number above 0 and at most 1"));
        }
        Ok(())
    }
}
