//! The few numbers about a graph from which everything is planned. Learning them takes no probe.

use std::fmt;

use libm::sqrt;

use super::OracleOptions;
use crate::error::{Error, Resource, Result};
use crate::graph::Graph;
use crate::limits::check_classes;

/// The most probes that a build, or one query, may be planned to take.
pub(super) const MAX_PROBES: f64 = 3e9;

#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    pub(super) n: f64,
    pub(super) k: f64,
    /// The mean degree after planting, d′ = 2m/n.
    pub(super) degree: f64,
    pub(super) lambda: f64,
}

impl Shape {
    pub(super) fn new(graph: &impl Graph, options: &OracleOptions) -> Result<Self> {
        let n = graph.vertex_count();
        check_classes(n, options.k)?;
        if graph.edge_count() == 0 {
            return Err(Error::out_of_range("graph.edgeCount", 0, "at least 1 for a walk to take a step"));
        }
        let (n, k) = (n as f64, f64::from(options.k));
        let degree = 2.0 * graph.edge_count() as f64 / n;
        let lambda = options.lambda.unwrap_or_else(|| random_host_lambda(n, degree * k / (k - 1.0)));
        Ok(Self { n, k, degree, lambda })
    }

    /// α, the eigenvalue that planting creates.
    pub(super) fn alpha(self) -> f64 {
        -1.0 / (self.k - 1.0)
    }

    /// The radius of the bulk that a random planting leaves: 2/√d′ on a sparse random host. The paper's
    /// ε = √(λ/d) bounds it for every planting, and is far larger.
    pub(super) fn bulk_radius(self) -> f64 {
        self.lambda / (self.degree * sqrt(self.k / (self.k - 1.0)))
    }

    /// 2m.
    pub(super) fn volume(self) -> f64 {
        self.n * self.degree
    }

    /// k/n. Classes lie at a distance of about twice this.
    pub(super) fn unit(self) -> f64 {
        self.k / self.n
    }

    /// Refuses work of more than [`MAX_PROBES`]. `remedy` says what to change.
    pub(super) fn check_probes(self, probes: f64, what: &str, remedy: &str) -> Result<()> {
        Resource::Probes.check(probes, MAX_PROBES, || {
            format!(
                "{what} needs {} probes {self}, and the limit is {MAX_PROBES:.0e}: {remedy}",
                about(probes)
            )
        })
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "at n = {}, mean degree {:.1} and k = {}", self.n, self.degree, self.k)
    }
}

/// A planned amount, for a message.
pub(super) fn about(amount: f64) -> String {
    if amount.is_finite() { format!("about {amount:.1e}") } else { "endless".to_owned() }
}

/// 2√(d(1 − d/n)), which is 2√d unless the host is dense. The floor is for a d inferred from a wrong k.
fn random_host_lambda(n: f64, d: f64) -> f64 {
    2.0 * sqrt(d * (1.0 - d / n).max(0.1))
}
