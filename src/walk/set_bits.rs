//! The places of a word's ones, from the lowest up.

use std::iter::from_fn;

#[inline]
pub(super) fn set_bits(mut word: u64) -> impl Iterator<Item = u32> {
    from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros());
        word &= word.wrapping_sub(1);
        lowest
    })
}
