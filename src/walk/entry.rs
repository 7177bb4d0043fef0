//! Endpoints packed into one word each, since the largest tables hold a hundred million.

/// The most vertices whose walks a table can tell apart.
pub(crate) const MAX_OWNERS: usize = 1 << 10;

/// One endpoint. The low half is its id within the shard. The high half is its weight as a float, whose last ten bits
/// give way to its owner.
#[derive(Clone, Copy, Default)]
pub(super) struct Entry(u64);

impl Entry {
    const OWNER_BITS: u32 = MAX_OWNERS as u32 - 1;

    /// What the endpoints of one bundle have in common.
    pub(super) fn new(owner: usize, divisor: u32) -> Self {
        let weight = (1.0 / divisor as f32).to_bits() & !Self::OWNER_BITS;
        Self(u64::from(weight | owner as u32) << 32)
    }

    /// Gives an id to an entry from [`Entry::new`].
    pub(super) fn at(self, id: u32) -> Self {
        Self(self.0 | u64::from(id))
    }

    pub(super) fn id(self) -> u32 {
        self.0 as u32
    }

    pub(super) fn owner(self) -> usize {
        ((self.0 >> 32) as u32 & Self::OWNER_BITS) as usize
    }

    /// 1/divisor, to 13 bits.
    pub(super) fn weight(self) -> f32 {
        f32::from_bits((self.0 >> 32) as u32 & !Self::OWNER_BITS)
    }
}
