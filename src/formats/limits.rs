//! How large a graph file may be. Together, the limits keep a read within what a wasm module can address.

use crate::error::{Error, Result};
use crate::limits::reserve;

/// The size of the largest file that is read or written, also once it is converted to UTF-8.
pub const MAX_FILE_BYTES: usize = 500_000_000;

/// The most vertices that a file may hold or claim.
pub const MAX_FILE_VERTICES: u32 = 20_000_000;

/// The most edges that a file may list or claim, with self-loops and repeats.
pub const MAX_FILE_EDGES: u32 = 50_000_000;

pub(super) fn check_bytes(count: u64) -> Result<usize> {
    check(count, MAX_FILE_BYTES as u32, "bytes").map(|count| count as usize)
}

pub(super) fn check_vertices(count: u64) -> Result<u32> {
    check(count, MAX_FILE_VERTICES, "vertices")
}

pub(super) fn check_edges(count: u64) -> Result<u32> {
    check(count, MAX_FILE_EDGES, "edges")
}

fn check(count: u64, limit: u32, unit: &str) -> Result<u32> {
    if count <= limit.into() {
        return Ok(count as u32);
    }
    // Counts in headers saturate, and counting stops just past a limit.
    let or_more = if count == u64::MAX || count == u64::from(limit) + 1 { " or more" } else { "" };
    let cause = format!("a graph file may have at most {limit} {unit}, and this one has {count}{or_more}");
    Err(Error::too_large(cause))
}

/// Makes room for `additional` items in amortized constant time, without aborting when memory runs out.
#[inline]
pub(super) fn grow<T>(items: &mut Vec<T>, additional: usize) -> Result<()> {
    if items.capacity() - items.len() >= additional {
        return Ok(());
    }
    reserve(items, additional.max(items.len() / 2).max(16))
}
