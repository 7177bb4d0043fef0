//! Numbers as graph files spell them.

use std::borrow::Cow;

/// Decimal digits alone. Saturates, so that an absurd count is refused as too large.
#[inline]
pub(super) fn digits(word: &str) -> Option<u64> {
    let mut value = 0u64;
    for byte in word.bytes() {
        let digit = byte.wrapping_sub(b'0');
        if digit > 9 {
            return None;
        }
        value = value.saturating_mul(10).saturating_add(digit.into());
    }
    (!word.is_empty()).then_some(value)
}

/// A number that prints back as `word`. With a leading zero it is a name, such as a postal code.
#[inline]
pub(super) fn canonical(word: &str) -> Option<u64> {
    digits(word).filter(|&value| value < u64::MAX && (word.len() == 1 || !word.starts_with('0')))
}

/// A numeric vertex id, also as pandas (`7.0`), NumPy (`7.00e+00`) and R (`1e+05`) write whole numbers.
#[inline]
pub(super) fn vertex_id(word: &str) -> Option<u64> {
    canonical(word).or_else(|| word.as_bytes().first()?.is_ascii_digit().then(|| whole_float(word))?)
}

/// `word`, with 7 in place of 7.0.
pub(super) fn whole(word: &str) -> Cow<'_, str> {
    vertex_id(word).filter(|_| digits(word).is_none()).map_or(word.into(), |id| id.to_string().into())
}

fn whole_float(word: &str) -> Option<u64> {
    // A bare `1e5` is more likely a hexadecimal name than a float.
    let (mantissa, exponent) = match word.bytes().position(|byte| byte == b'+') {
        Some(plus) => (word[..plus].strip_suffix(['e', 'E'])?, digits(&word[plus + 1..])?),
        None => (word, 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (mut value, mut fraction) = (canonical(whole)?, fraction.chars());
    if exponent > 19 {
        return None;
    }
    for _ in 0..exponent {
        let digit = fraction.next().unwrap_or('0').to_digit(10)?;
        value = value.checked_mul(10)?.checked_add(digit.into())?;
    }
    fraction.all(|digit| digit == '0').then_some(value)
}

/// Whether `word` could be a weight, with a decimal point or comma. Its value is never needed.
#[inline(never)]
pub(super) fn is_decimal(word: &str) -> bool {
    !word.starts_with(['e', 'E'])
        && word.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b',' | b'+' | b'-' | b'e' | b'E'))
        && word.bytes().any(|byte| byte.is_ascii_digit())
}

/// Whether `word` spells zero.
pub(super) fn is_zero(word: &str) -> bool {
    let mantissa = word.split(['e', 'E']).next().unwrap_or_default();
    is_decimal(word) && !mantissa.contains(|c| matches!(c, '1'..='9'))
}
