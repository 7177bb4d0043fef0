//! The certificate for an oracle's own answers.

use super::{Oracle, UNDECIDED};
use crate::certificate::{Certificate, CertifyOptions, certify_counted};
use crate::error::Result;
use crate::graph::Graph;
use crate::limits::filled;
use crate::progress::Progress;

/// Answers are kept for the vertices below this, at a byte each. In a larger graph few draws meet one twice.
const REMEMBERED: u64 = 1 << 20;

impl<G: Graph> Oracle<G> {
    /// Bounds the share of the vertices to which [`color`](Self::color) gives the wrong color, as
    /// [`certify`](crate::certify) does for any labelling. It asks for up to two answers a draw.
    pub fn certify(&self, options: &CertifyOptions, progress: Progress) -> Result<Certificate> {
        let parameters = self.parameters();
        let options = options.seed(options.seed.unwrap_or(parameters.seed));
        let mut known = filled(UNDECIDED, self.graph.vertex_count().min(REMEMBERED) as usize)?;
        let mut color = |vertex| {
            if vertex >= REMEMBERED {
                return self.color(vertex);
            }
            if known[vertex as usize] == UNDECIDED {
                known[vertex as usize] = self.color(vertex)?;
            }
            Ok(known[vertex as usize])
        };
        certify_counted(&self.graph, &mut color, parameters.k, &options, progress)
    }
}
