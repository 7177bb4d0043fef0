//! The number theory that the algebraic hosts share. Their primes are small, so all of it is by search.

pub(super) fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| !number.is_multiple_of(divisor))
}

/// For each residue of a `prime` below 2¹⁶, whether it is the square of a nonzero one.
pub(super) fn nonzero_squares(prime: u32) -> Vec<bool> {
    let mut is_square = vec![false; prime as usize];
    for root in 1..prime {
        is_square[(root * root % prime) as usize] = true;
    }
    is_square
}
