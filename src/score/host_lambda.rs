//! The measured expansion of an instance's host.

use crate::error::Result;
use crate::graph::Graph;
use crate::model::Instance;
use crate::progress::Progress;
use crate::spectrum::{diagnose, expander_lambda};

impl Instance {
    /// The λ of the host, as [`expander_lambda`] measures it. The host is built again for this, and needs
    /// its memory beside the instance's own.
    ///
    /// The paper defines λ for regular hosts only. For any other, this is the mean degree times the largest
    /// magnitude among the normalized eigenvalues after the first, which is the same for a regular one.
    ///
    /// ```
    /// use planted_coloring::{Host, Instance, InstanceOptions, Progress};
    ///
    /// let options = InstanceOptions::new(101, 50, 3).host(Host::Paley);
    /// let lambda = Instance::generate(&options, Progress::SILENT)?.host_lambda(Progress::SILENT)?;
    /// assert!((lambda - (1.0 + 101f64.sqrt()) / 2.0).abs() < 1e-9);
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Self::host_graph`]. `progress` may cancel.
    pub fn host_lambda(&self, progress: Progress) -> Result<f64> {
        let host = self.host_graph(progress.part(0.0, 0.3))?;
        let degree = |vertex: u32| host.list(vertex).len();
        if (0..host.vertex_count() as u32).all(|vertex| degree(vertex) == degree(0)) {
            return expander_lambda(&host, progress.part(0.3, 1.0));
        }
        let found = diagnose(&host, 2, progress.part(0.3, 1.0))?;
        let largest =
            found.lowest_eigenvalues.iter().map(|value| value.abs()).fold(found.second_eigenvalue, f64::max);
        Ok(found.mean_degree * largest)
    }
}
