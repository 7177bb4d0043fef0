//! Endpoints packed into one word each, since the largest tables hold a hundred million.

/// The most vertices whose walks a table can tell apart.
pub(crate) const MAX_OWNERS: usize = 1 << 10;

/// 1/divisor for each divisor, less one, that a bundle can have.
const RECIPROCALS: [f64; 64] = {
    let (mut table, mut index) = ([0.0; 64], 0);
    while index < table.len() {
        table[index] = 1.0 / (index + 1) as f64;
        index += 1;
    }
    table
};

/// One endpoint. From the top: the id within its shard (32 bits), the owner (10), the bundle's
/// divisor less one (6), and the endpoint's degree (16), which is 0 until it has been asked.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry(u64);

impl Entry {
    /// A degree is kept as a float of 11 mantissa bits, which is exact up to 4,096.
    const DROPPED_BITS: u32 = 12;
    const EXPONENT_OFFSET: u32 = (127 << 11) - 1;

    pub(super) fn new(id: u32, owner: usize, divisor: u32) -> Self {
        Self(u64::from(id) << 32 | (owner as u64) << 22 | u64::from(divisor - 1) << 16)
    }

    pub(super) fn id(self) -> u32 {
        (self.0 >> 32) as u32
    }

    pub(super) fn owner(self) -> usize {
        (self.0 >> 22) as usize % MAX_OWNERS
    }

    pub(super) fn weight(self) -> f64 {
        RECIPROCALS[(self.0 >> 16) as usize % RECIPROCALS.len()]
    }

    pub(super) fn has_degree(self) -> bool {
        self.0 as u16 != 0
    }

    pub(super) fn degree(self) -> f64 {
        f32::from_bits((u32::from(self.0 as u16) + Self::EXPONENT_OFFSET) << Self::DROPPED_BITS).into()
    }

    pub(super) fn set_degree(&mut self, degree: u32) {
        let packed = ((degree as f32).to_bits() >> Self::DROPPED_BITS) - Self::EXPONENT_OFFSET;
        self.0 |= u64::from(packed.min(u16::MAX.into()));
    }

    /// Takes over the degree that `other` has learned of the same vertex.
    pub(super) fn copy_degree(&mut self, other: Self) {
        self.0 |= u64::from(other.0 as u16);
    }
}
