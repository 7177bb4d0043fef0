//! Deals a list out into random slices, at a third of the cost of shuffling it.
//!
//! The list is cut into blocks with one entry for each slice, and every block is dealt with a random rotation of its
//! own. So a slice is a stratified sample: whatever the order of the list, it varies no more than independent
//! draws would, and two dealings of equal lists overlap in independent blocks.

use super::Shuffle;
use crate::random::{Key, scale_below};

/// Writes the positions of the `rank`-th of `slices` slices of `0..len`, and returns how many there are. Needs
/// `rank < slices <= len`, and room for ⌈`len`/`slices`⌉.
pub(super) fn slice(key: Key, len: u32, slices: u32, rank: u32, positions: &mut [u32]) -> usize {
    if slices == 1 {
        positions[..len as usize].iter_mut().enumerate().for_each(|(at, slot)| *slot = at as u32);
        return len as usize;
    }
    // Successive slices must not be neighbors in every block. Most lists are asked for their first only.
    let place = if rank == 0 { 0 } else { 1 + Shuffle::new(key, slices - 1).at(rank - 1) };
    // Blocks begin at a random position, so that no entry is more often in the short last one.
    let (offset, seed) = (scale_below(key.bits(), len), key.bits() as u32);
    let draw = |block: u32| {
        let mixed = block.wrapping_mul(0x9e37_79b1).wrapping_add(seed);
        let mixed = (mixed ^ (mixed >> 16)).wrapping_mul(0x21f0_aaad);
        (mixed ^ (mixed >> 15)).wrapping_mul(0x735a_2d97)
    };
    let within =
        |block: u32| back(((u64::from(draw(block)) * u64::from(slices)) >> 32) as u32, place, slices);
    let whole = len / slices;
    let count = whole + u32::from(within(whole) < len % slices);
    for (block, slot) in (0u32..).zip(&mut positions[..count as usize]) {
        *slot = back(block.wrapping_mul(slices).wrapping_add(within(block)), offset, len);
    }
    count as usize
}

/// `value − by`, modulo `size`.
#[inline(always)]
fn back(value: u32, by: u32, size: u32) -> u32 {
    value.wrapping_sub(by).wrapping_add(if value < by { size } else { 0 })
}

#[cfg(test)]
mod tests {
    use super::super::shuffle::tests::worst_variance;
    use super::*;

    fn dealt(seed: u64, len: u32, slices: u32, ranks: u32) -> Vec<u32> {
        let one = |rank| {
            let mut positions = vec![0; len.div_ceil(slices) as usize];
            let count = slice(Key::new(seed, "test"), len, slices, rank, &mut positions);
            positions.into_iter().take(count)
        };
        (0..ranks).flat_map(one).collect()
    }

    #[test]
    fn the_slices_hold_every_position_once() {
        for (len, slices) in (1..50).flat_map(|len| (1..=len).map(move |slices| (len, slices))) {
            let mut all = dealt(len.into(), len, slices, slices);
            all.sort_unstable();
            assert!(all.into_iter().eq(0..len), "{slices} slices of {len}");
        }
        assert!(dealt(1, u32::MAX, 1 << 26, 100).iter().all(|&position| position < u32::MAX));
    }

    #[native_test]
    fn no_list_makes_slices_vary_more_than_independent_draws() {
        for (len, slices, ranks) in [(64, 3, 1), (200, 4, 1), (203, 7, 3), (300, 30, 10)] {
            let variance = worst_variance(len, |seed| dealt(seed, len, slices, ranks));
            assert!(
                variance < 1.05 * f64::from(ranks) / f64::from(slices),
                "{slices} slices of {len}: {variance}"
            );
        }
    }
}
