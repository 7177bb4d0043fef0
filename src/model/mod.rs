//! The planted model of David and Feige: take a d-regular host, split its vertices into k classes, and
//! delete the edges inside each class.
//!
//! A seed must give the same instance on every platform and in every release. So all randomness comes
//! from [`crate::random`], and all arithmetic on floats is of the kinds that IEEE 754 rounds exactly.

mod host;
mod instance;
mod options;
mod planting;
mod report;

pub use host::Host;
pub use instance::Instance;
pub use options::{InstanceOptions, InstancePlan, Storage};
pub use planting::Planting;
pub use report::InstanceReport;

use std::ops::Range;

use crate::error::{Error, Result, check_range};
use crate::progress::Progress;

/// List entries to visit between two reports of progress: some milliseconds of work.
const ENTRIES_PER_REPORT: u32 = 1 << 19;

/// Calls `body` for each index in `0..count`, where one call visits about `entries_each` list entries.
#[inline]
fn for_each_index(
    count: u32,
    entries_each: u32,
    progress: Progress,
    mut body: impl FnMut(u32),
) -> Result<()> {
    let batch = ENTRIES_PER_REPORT.div_ceil(entries_each.max(1));
    for start in (0..count).step_by(batch as usize) {
        progress.report(f64::from(start) / f64::from(count))?;
        run_batch(start..start.saturating_add(batch).min(count), &mut body);
    }
    Ok(())
}

/// A call of its own, so that a wasm engine can switch to optimized code between batches.
#[inline(never)]
fn run_batch(indices: Range<u32>, body: &mut impl FnMut(u32)) {
    indices.for_each(body);
}

/// The size of each class, if `colors` gives each of `n` vertices one of `k` colors.
pub(crate) fn count_classes(colors: &[u8], n: u64, k: u32) -> Result<Vec<u64>> {
    if colors.len() as u64 != n {
        return Err(Error::out_of_range("colors.length", colors.len(), format_args!("n = {n}")));
    }
    if let Some(vertex) = colors.iter().position(|&color| u32::from(color) >= k) {
        check_range(&format!("colors[{vertex}]"), colors[vertex].into(), 0, k - 1)?;
    }
    let mut sizes = vec![0; k as usize];
    colors.iter().for_each(|&color| sizes[usize::from(color)] += 1);
    Ok(sizes)
}

fn check_share(name: &str, value: f64) -> Result<()> {
    if (0.0..=1.0).contains(&value) {
        return Ok(());
    }
    Err(Error::out_of_range(name, value, "a number from 0 to 1").with_range(0.0, 1.0))
}
