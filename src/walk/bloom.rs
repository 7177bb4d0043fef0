//! A Bloom filter of vertices, which settles most misses in a large table with one read of memory.

use super::set_bits::set_bits;
use crate::error::Result;
use crate::graph::Vertex;
use crate::limits::filled;

/// The vertices that are tested together, one for each bit of a word.
pub(super) const TOGETHER: usize = u64::BITS as usize;

/// Each range of ids has one word, in which a vertex sets three bits.
pub(crate) struct Bloom {
    shift: u32,
    words: Vec<u32>,
}

impl Bloom {
    /// Of about `count` `vertices`, two to four to a word.
    pub(super) fn new(
        vertex_count: u64,
        count: usize,
        vertices: impl Iterator<Item = Vertex>,
    ) -> Result<Self> {
        let shift = (4 * vertex_count / count.max(1) as u64).max(1).ilog2();
        let mut words = filled(0, (vertex_count >> shift) as usize + 1)?;
        vertices.for_each(|vertex| words[(vertex >> shift) as usize] |= signature(vertex));
        Ok(Self { shift, words })
    }

    /// The places among up to [`TOGETHER`] `vertices` of all that were put in, and of a few others.
    #[inline]
    pub(super) fn passing(&self, vertices: &[Vertex]) -> impl Iterator<Item = usize> + use<> {
        // A loop that does nothing but read lets the waits for memory overlap.
        let mut words = [0; TOGETHER];
        words
            .iter_mut()
            .zip(vertices)
            .for_each(|(word, vertex)| *word = self.words[(vertex >> self.shift) as usize]);
        let passes = words.iter().zip(vertices).map(|(word, &vertex)| signature(vertex) & !word == 0);
        set_bits(passes.rfold(0, |bits, passes| bits << 1 | u64::from(passes))).map(|bit| bit as usize)
    }
}

#[inline]
fn signature(vertex: Vertex) -> u32 {
    let mixed = (vertex as u32).wrapping_mul(0x9e37_79b1);
    let hash = (mixed ^ (mixed >> 15)).wrapping_mul(0x85eb_ca6b);
    1 << (hash >> 27) | 1 << (hash >> 22 & 31) | 1 << (hash >> 17 & 31)
}
