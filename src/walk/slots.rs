//! Room for the first few endpoints at each vertex of a small graph, where they meet without being sorted.

use std::iter::successors;
use std::ops::Range;

use super::entry::Entry;
use super::reached_degrees;
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::limits::{filled, reserve};
use crate::unrolled;

/// Derived: the second cache holds a word for each of so many vertices.
const MOST_VERTICES: u64 = 1 << 17;
/// Fitted: with so many endpoints for each vertex, a build with slots is up to a sixth quicker in wasm than one that
/// sorts. With 0.1 or 3 it is no quicker.
const USEFUL_LOAD: Range<f64> = 0.25..2.5;
const SLOT_BITS: u32 = u16::BITS;
const SLOTS: u32 = u64::BITS / SLOT_BITS;
/// The vertices that are searched together, and whose degrees are asked together.
const BATCH: usize = 512;

pub(crate) struct Slots {
    /// For each vertex, the numbers of the bundles that ended there. They fill the word from below. Empty words pad the
    /// last batch.
    words: Vec<u64>,
    /// The owner and weight of each bundle. Number 0 marks an empty slot.
    labels: Vec<Entry>,
    refused: Vec<Vertex>,
    /// The degrees of the vertices with several endpoints, as of the latest count.
    met_degrees: Vec<u32>,
}

impl Slots {
    /// Slots for about `expected` endpoints, where they pay.
    pub(super) fn new(vertex_count: u64, expected: f64) -> Result<Option<Self>> {
        if vertex_count > MOST_VERTICES || !USEFUL_LOAD.contains(&(expected / vertex_count as f64)) {
            return Ok(None);
        }
        let words = filled(0, (vertex_count as usize).next_multiple_of(BATCH))?;
        Ok(Some(Self { words, labels: vec![Entry::default()], refused: Vec::new(), met_degrees: Vec::new() }))
    }

    /// Takes in a bundle, and returns those of its `ends` that found no room.
    #[inline(never)]
    pub(super) fn insert<'a>(&'a mut self, label: Entry, ends: &'a [Vertex]) -> &'a [Vertex] {
        let Ok(number) = u16::try_from(self.labels.len()) else { return ends };
        self.labels.push(label);
        self.refused.resize(self.refused.len().max(ends.len()), 0);
        let (words, refused, mut count) = (&mut self.words[..], &mut self.refused[..], 0);
        unrolled::for_each(ends, |&end| {
            let word = &mut words[end as usize];
            if holds(*word, SLOTS) {
                refused[count] = end;
                count += 1;
            } else {
                *word = *word << SLOT_BITS | u64::from(number);
            }
        });
        &refused[..count]
    }

    /// Empties the slots of `vertex`, and returns what they held.
    pub(super) fn take(&mut self, vertex: Vertex) -> impl Iterator<Item = Entry> {
        let word = std::mem::take(&mut self.words[vertex as usize]);
        self.labels_in(word)
    }

    /// Adds p(w) q(w) / deg w for each two endpoints at a vertex to `sums`, which has a row of `size` for each owner.
    #[inline(never)]
    pub(super) fn count(&mut self, graph: &impl Graph, sums: &mut [f64], size: usize) -> Result<()> {
        let Self { words, labels, met_degrees, .. } = self;
        met_degrees.clear();
        reserve(met_degrees, words.len())?;
        let (mut degrees, mut meetings) = ([0; BATCH], [(0, 0.0); BATCH]);
        each_batch(words, is_meeting, |vertices| {
            let mut left = vertices.len();
            reached_degrees(graph, vertices, &mut degrees[..left])?;
            met_degrees.extend(&degrees[..left]);
            for ((meeting, &vertex), &degree) in meetings.iter_mut().zip(vertices).zip(&degrees) {
                *meeting = (words[vertex as usize], 1.0 / degree as f32);
            }
            for pair in [pair_slot::<1>, pair_slot::<2>, pair_slot::<3>] {
                left = pair(&mut meetings[..left], labels, sums, size);
            }
            Ok(())
        })
    }

    /// Adds every endpoint's weight to its vertex's row of a dense pool. `shares` holds each owner's group and scale.
    pub(super) fn add_to_rows(
        &self,
        graph: &impl Graph,
        shares: &[(usize, f64)],
        rows: &mut [f32],
        groups: usize,
    ) -> Result<()> {
        let mut weights = Vec::from_iter(self.labels.iter().map(|label| {
            let (group, scale) = shares[label.owner()];
            (group, label.weight() * scale as f32)
        }));
        // Not 0 times a scale, which is infinite for a group without endpoints.
        weights[0] = (0, 0.0);
        let (mut known, mut degrees) = (&self.met_degrees[..], [0; BATCH]);
        each_batch(&self.words, is_meeting, |vertices| {
            add_slots::<SLOTS>(&self.words, &weights, vertices, known, rows, groups);
            known = &known[vertices.len()..];
            Ok(())
        })?;
        each_batch(&self.words, is_single, |vertices| {
            reached_degrees(graph, vertices, &mut degrees[..vertices.len()])?;
            add_slots::<1>(&self.words, &weights, vertices, &degrees, rows, groups);
            Ok(())
        })
    }

    /// Adds each group's weights at `ends` to its score.
    pub(super) fn score(
        &self,
        graph: &impl Graph,
        shares: &[(usize, f64)],
        ends: &[Vertex],
        scores: &mut [f64],
    ) -> Result<()> {
        let (mut reached, mut degrees) = ([0; 64], [0; 64]);
        for ends in ends.chunks(reached.len()) {
            let mut count = 0;
            for &end in ends {
                reached[count] = end;
                count += usize::from(holds(self.words[end as usize], 1));
            }
            reached_degrees(graph, &reached[..count], &mut degrees[..count])?;
            for (&vertex, &degree) in reached[..count].iter().zip(&degrees) {
                for label in self.labels_in(self.words[vertex as usize]) {
                    let (group, scale) = shares[label.owner()];
                    scores[group] += f64::from(label.weight()) * scale / f64::from(degree);
                }
            }
        }
        Ok(())
    }

    fn labels_in(&self, word: u64) -> impl Iterator<Item = Entry> {
        let words = successors(Some(word), |word| Some(word >> SLOT_BITS)).take_while(|&word| word != 0);
        words.map(|word| self.labels[number_in(word, 0)])
    }
}

/// Whether at least `count` slots are taken, from 1 on.
#[inline]
fn holds(word: u64, count: u32) -> bool {
    count <= SLOTS && word >> (SLOT_BITS * (count - 1)) != 0
}

#[inline]
fn is_meeting(word: u64) -> bool {
    holds(word, 2)
}

#[inline]
fn is_single(word: u64) -> bool {
    holds(word, 1) & !holds(word, 2)
}

#[inline]
fn number_in(word: u64, slot: u32) -> usize {
    usize::from((word >> (SLOT_BITS * slot)) as u16)
}

/// Shows `visit` the vertices whose words are `wanted`, in order.
fn each_batch(
    words: &[u64],
    wanted: impl Fn(u64) -> bool + Copy,
    mut visit: impl FnMut(&[Vertex]) -> Result<()>,
) -> Result<()> {
    let mut vertices = [0; BATCH];
    let mut batches = (0..).step_by(BATCH).zip(words.as_chunks().0);
    batches.try_for_each(|(first, words)| visit(list(first, words, wanted, &mut vertices)))
}

/// Has no branch, as it cannot be predicted which words are wanted.
#[inline(never)]
fn list<'a>(
    mut vertex: Vertex,
    words: &[u64; BATCH],
    wanted: impl Fn(u64) -> bool,
    vertices: &'a mut [Vertex; BATCH],
) -> &'a [Vertex] {
    let mut count = 0;
    unrolled::for_each(words, |&word| {
        vertices[count % BATCH] = vertex;
        (vertex, count) = (vertex + 1, count + usize::from(wanted(word)));
    });
    &vertices[..count]
}

/// Pairs one slot with those below it in each of `meetings`, a word with 1/degree. Keeps those that hold more, and
/// returns their number. A loop over the slots of one word would end unpredictably.
#[inline(never)]
fn pair_slot<const SLOT: u32>(
    meetings: &mut [(u64, f32)],
    labels: &[Entry],
    sums: &mut [f64],
    size: usize,
) -> usize {
    let mut kept = 0;
    for index in 0..meetings.len() {
        let (word, share) = meetings[index];
        let label = labels[number_in(word, SLOT)];
        for other in (0..SLOT).map(|slot| labels[number_in(word, slot)]) {
            sums[label.owner() * size + other.owner()] += f64::from(label.weight() * share * other.weight());
        }
        meetings[kept] = (word, share);
        kept += usize::from(holds(word, SLOT + 2));
    }
    kept
}

/// Adds the lowest `COUNT` slots of each of `vertices`. An empty one has no weight.
#[inline(never)]
fn add_slots<const COUNT: u32>(
    words: &[u64],
    weights: &[(usize, f32)],
    vertices: &[Vertex],
    degrees: &[u32],
    rows: &mut [f32],
    groups: usize,
) {
    for (&vertex, &degree) in vertices.iter().zip(degrees) {
        let (word, share) = (words[vertex as usize], 1.0 / degree as f32);
        for (group, weight) in (0..COUNT).map(|slot| weights[number_in(word, slot)]) {
            rows[vertex as usize * groups + group] += weight * share;
        }
    }
}
