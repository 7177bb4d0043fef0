//! Limits that are the same on every platform, and allocation that fails without aborting.

use crate::error::{Error, Resource, Result, check_range};

/// The largest number of colors.
pub const MAX_COLORS: u32 = 64;

/// The most bytes that one request may need: half of what a wasm module can address.
pub(crate) const MEMORY_LIMIT: f64 = 2e9;

pub(crate) fn check_color_count(k: u32) -> Result<()> {
    check_range("k", k, 2, MAX_COLORS)
}

/// Checks that `n` vertices can be counted exactly, and split into `k` classes.
pub(crate) fn check_classes(n: u64, k: u32) -> Result<()> {
    check_range("n", n, 2, 1 << 53)?;
    check_range("k", k.into(), 2, n.min(MAX_COLORS.into()))
}

/// Refuses a request before it allocates. `what` names the values that make it large.
pub(crate) fn check_memory(bytes: f64, what: impl FnOnce() -> String) -> Result<()> {
    Resource::Memory.check(bytes, MEMORY_LIMIT, || {
        let (needed, limit) = (bytes / 1e9, MEMORY_LIMIT / 1e9);
        format!("{} needs about {needed:.1} GB of memory, and the limit is {limit} GB", what())
    })
}

/// Makes room for `additional` items. Earlier results may hold the memory that a lawful request needs.
pub(crate) fn reserve<T>(items: &mut Vec<T>, additional: usize) -> Result<()> {
    items.try_reserve_exact(additional).map_err(|_| {
        let megabytes = additional as f64 * size_of::<T>() as f64 / 1e6;
        Error::too_large(format!(
            "out of memory while asking for {megabytes:.0} MB more: free the graphs, oracles and spectra that are no longer in use"
        ))
    })
}

/// `vec![value; len]` for sizes that depend on the input.
pub(crate) fn filled<T: Clone>(value: T, len: usize) -> Result<Vec<T>> {
    let mut items = Vec::new();
    reserve(&mut items, len)?;
    items.resize(len, value);
    Ok(items)
}
