//! Seeded randomness that is the same on every platform and in every release.
//!
//! `rand` promises stable output for a named generator but not for its ranges and shuffles, so
//! those are fixed here: stored links rely on a seed giving the same graph.

use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::error::{Error, Result};

/// The largest seed that [`fresh_seed`] returns, so that JavaScript numbers hold it exactly.
const MAX_FRESH_SEED: u64 = (1 << 53) - 1;

/// A seed from the operating system or the browser.
pub(crate) fn fresh_seed() -> Result<u64> {
    getrandom::u64().map(|bits| bits & MAX_FRESH_SEED).map_err(|cause| {
        Error::out_of_range(
            "seed",
            "missing",
            format_args!("given, as this system has no randomness ({cause})"),
        )
    })
}

/// Names one use of randomness. Work keyed by what it is about, such as (seed, vertex, role), gives
/// the same result whenever it runs.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Key(u64);

impl Key {
    /// The root key of `purpose`, which keeps a graph and an oracle with one seed independent.
    pub(crate) fn new(seed: u64, purpose: &str) -> Self {
        purpose.bytes().fold(Self(0).with(seed), |key, byte| key.with(byte.into()))
    }

    /// An independent key for each `label`.
    #[inline]
    pub(crate) fn with(self, label: u64) -> Self {
        // The multipliers and shifts are SplitMix64's.
        let mut bits = self.0.wrapping_add(label.wrapping_add(1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        Self(bits ^ (bits >> 31))
    }

    #[inline]
    pub(crate) fn bits(self) -> u64 {
        self.0
    }

    /// Uniform in `[0, 1)`.
    #[inline]
    pub(crate) fn unit(self) -> f64 {
        (self.0 >> 11) as f64 / (1u64 << 53) as f64
    }

    pub(crate) fn stream(self) -> Stream {
        Stream(Xoshiro256PlusPlus::seed_from_u64(self.0))
    }
}

/// Maps 64 random bits to `0..bound`, with a bias below 2⁻³².
#[inline]
pub(crate) fn scale_below(bits: u64, bound: u32) -> u32 {
    // Two 64-bit products, because wasm has no 128-bit one.
    let low = ((bits & 0xffff_ffff) * u64::from(bound)) >> 32;
    (((bits >> 32) * u64::from(bound) + low) >> 32) as u32
}

/// Bits that [`scale_below`] maps to `value`, which must be below `bound`.
#[inline]
pub(crate) fn bits_for(value: u32, bound: u32) -> u64 {
    (u64::from(value) << 32).div_ceil(bound.into()) << 32
}

/// Takes each of `states` to its next under a linear congruential generator, whose high bits are the good ones.
#[inline]
pub(crate) fn advance_each(states: &mut [u64]) {
    states
        .iter_mut()
        .for_each(|state| *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1));
}

/// A sequence of random draws.
pub(crate) struct Stream(Xoshiro256PlusPlus);

impl Stream {
    /// Uniform in `0..bound`.
    #[inline]
    pub(crate) fn below(&mut self, bound: u32) -> u32 {
        scale_below(self.0.next_u64(), bound)
    }

    /// Uniform in `0..bound`, for bounds beyond 32 bits.
    pub(crate) fn below_wide(&mut self, bound: u64) -> u64 {
        ((u128::from(self.0.next_u64()) * u128::from(bound)) >> 64) as u64
    }

    /// Uniform in `[0, 1)`.
    #[inline]
    pub(crate) fn unit(&mut self) -> f64 {
        Key(self.0.next_u64()).unit()
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last as u32 + 1) as usize);
        }
    }
}
