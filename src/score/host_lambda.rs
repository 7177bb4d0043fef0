//! The measured expansion of an instance's host.

use crate::error::Result;
use crate::model::Instance;
use crate::progress::Progress;
use crate::spectrum::expander_lambda;

impl Instance {
    /// The λ of the host, as [`expander_lambda`] measures it. The host is built again for this, and needs
    /// its memory beside the instance's own.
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
    /// An implicit instance has no host to measure. `progress` may cancel.
    pub fn host_lambda(&self, progress: Progress) -> Result<f64> {
        let host = self.host_graph(progress.part(0.0, 0.3))?;
        expander_lambda(&host, progress.part(0.3, 1.0))
    }
}
