//! Paley graphs: two residues of a prime are adjacent when they differ by a square.

use super::lists::Lists;
use super::primes::{is_prime, nonzero_squares};
use super::{Host, random_ids};
use crate::error::Result;
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

const SMALLEST_PRIME: u32 = 5;

fn size(prime: u32) -> (u64, u64) {
    (prime.into(), (prime / 2).into())
}

pub(super) fn nearest_size(n: u64) -> (u64, u64) {
    // Only modulo a prime ≡ 1 (mod 4) is −1 a square, which makes adjacency symmetric.
    let nearest = (SMALLEST_PRIME..)
        .step_by(4)
        .take_while(|&number| Host::Paley.fits_in_memory(size(number)))
        .filter(|&number| is_prime(number))
        .min_by_key(|&prime| n.abs_diff(prime.into()));
    size(nearest.unwrap_or(SMALLEST_PRIME))
}

/// Takes O(n²) time, which is the size of the graph.
pub(super) fn build(prime: u32, stream: &mut Stream, progress: Progress) -> Result<Lists> {
    let is_square = nonzero_squares(prime);
    let squares: Vec<u32> = (1..prime).filter(|&residue| is_square[residue as usize]).collect();
    let ids = random_ids(prime, stream)?;
    let id = |residue: u32| ids[(residue % prime) as usize];
    let mut lists = Lists::zeroed(prime, prime / 2)?;
    for_each_index(prime, prime / 2, progress, |residue| {
        lists.set_list(id(residue), squares.iter().map(|square| id(residue + square)));
    })?;
    Ok(lists)
}
