//! Sorts a shard of endpoints.

use super::entry::Entry;
use crate::error::Result;
use crate::limits::reserve;

pub(super) const RADIX_BITS: u32 = 12;

/// A stable radix sort on the `id_bits` that can differ.
pub(super) fn sort_by_id(entries: &mut [Entry], scratch: &mut Vec<Entry>, id_bits: u32) -> Result<()> {
    if entries.len() < 256 {
        entries.sort_by_key(|entry| entry.id());
        return Ok(());
    }
    if scratch.len() < entries.len() {
        reserve(scratch, entries.len() - scratch.len())?;
        scratch.resize(entries.len(), Entry::default());
    }
    let passes = id_bits.div_ceil(RADIX_BITS);
    let (mut to, mut from) = (&mut scratch[..entries.len()], entries);
    if passes % 2 == 1 {
        // The last pass must write to `entries`.
        to.copy_from_slice(from);
        std::mem::swap(&mut from, &mut to);
    }
    for pass in 0..passes {
        let bits = id_bits.div_ceil(passes);
        scatter(from, to, pass * bits, bits);
        std::mem::swap(&mut from, &mut to);
    }
    Ok(())
}

/// Orders by the digit of `bits` bits that starts at bit `shift` of the id.
#[inline(never)]
fn scatter(from: &[Entry], to: &mut [Entry], shift: u32, bits: u32) {
    let mask = ((1 << bits) - 1) % (1 << RADIX_BITS);
    let digit = |entry: &Entry| (entry.id() >> shift & mask) as usize;
    let mut next = [0u32; 1 << RADIX_BITS];
    from.iter().for_each(|entry| next[digit(entry)] += 1);
    let mut total = 0;
    for slot in &mut next[..=mask as usize] {
        total += std::mem::replace(slot, total);
    }
    for entry in from {
        let slot = &mut next[digit(entry)];
        to[*slot as usize] = *entry;
        *slot += 1;
    }
}
