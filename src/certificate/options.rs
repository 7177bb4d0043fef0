//! What a certificate assumes, and how much it samples.

use libm::sqrt;

use crate::error::{Error, Result, check_range};
use crate::graph::Graph;

pub(crate) const MAX_SAMPLES: u32 = 1_000_000_000;
/// A measured λ may fall short of an exact one by this factor, through rounding.
const ROUNDING: f64 = 1.0 - 1e-6;

/// The settings of [`certify`](super::certify) and [`Oracle::certify`](crate::Oracle::certify).
#[derive(Clone, Copy, Debug)]
pub struct CertifyOptions {
    pub(crate) d: u32,
    pub(crate) lambda: f64,
    pub(crate) balance: f64,
    pub(crate) samples: u32,
    pub(crate) risk: f64,
    pub(crate) seed: Option<u64>,
}

impl CertifyOptions {
    /// Assumes a host of degree `d`, whose other eigenvalues are at most `lambda` in absolute value.
    pub fn new(d: u32, lambda: f64) -> Self {
        Self { d, lambda, balance: 1.0, samples: 10_000, risk: 0.001, seed: None }
    }

    /// Assumes only that the smallest class is this share of the largest. The default is 1, give or take a vertex.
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

    pub(super) fn validate(&self, graph: &impl Graph) -> Result<()> {
        check_range("samples", self.samples, 1, MAX_SAMPLES)?;
        if !(self.risk > 0.0 && self.risk < 1.0) {
            return Err(Error::out_of_range("risk", self.risk, "a number above 0 and below 1"));
        }
        if !(self.balance > 0.0 && self.balance <= 1.0) {
            return Err(Error::out_of_range("balance", self.balance, "a number above 0 and at most 1"));
        }
        check_range("d", self.d.into(), 1, graph.vertex_count() - 1)?;
        let (n, d) = (graph.vertex_count() as f64, f64::from(self.d));
        let mean_degree = 2.0 * graph.edge_count() as f64 / n;
        if mean_degree > d {
            let allowed =
                format_args!("the host's degree, which is at least the mean degree of {mean_degree:.1}");
            return Err(Error::out_of_range("d", d, allowed));
        }
        // The squares of the eigenvalues add up to nd.
        let least = sqrt(d * (n - d) / (n - 1.0));
        if !(least * ROUNDING..=d).contains(&self.lambda) {
            let allowed =
                format_args!("from {least:.2} to {d}, like that of every host with n = {n} and d = {d}");
            return Err(Error::out_of_range("lambda", self.lambda, allowed));
        }
        Ok(())
    }
}
