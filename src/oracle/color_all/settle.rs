//! The last stages: vertices without a margin go by their whole lists, and those with a tie are given a choice.

use std::collections::VecDeque;

use super::lists::Part;
use super::run::Run;
use super::votes::Flag;
use super::{Step, push};
use crate::graph::{Graph, Vertex};
use crate::tuning::tuned;

/// A limit: following up conflicts may add this share to the probes, and again whenever it finds a wrong color.
const SHARE_FOR_CONFLICTS: f64 = 0.2;
/// Where that share cannot pay for all suspects, a part of it tries the likeliest. They are most often the ends of
/// edges inside the classes, and right. Fitted: with all of it, hardly more are found.
const TRIAL_DIVISOR: usize = 4;
/// A limit on the changes of color, for each doubtful vertex. Each lowers the number of conflicts unless a count has
/// outgrown its byte, or the lists are not symmetric.
const MOST_CHANGES: usize = 4;

impl<G: Graph> Run<'_, G> {
    /// Settles the `doubtful`, and follows up the conflicts that were seen. A margin guards against conflicts that lie at
    /// random, and these may be the sign of some that do not. It goes on for as long as that changes colors.
    pub(super) fn settle(&mut self, doubtful: &mut Vec<u32>) -> Step {
        let spare_probes = SHARE_FOR_CONFLICTS * self.budget.spent().neighbor as f64;
        let allowance = (spare_probes / self.shape.degree) as usize;
        let (mut settled, mut left) = (0, allowance);
        loop {
            if self.go_by_whole_lists(&doubtful[settled..])? > 0 {
                left = allowance;
            }
            settled = doubtful.len();
            let mut suspects = self.suspects()?;
            let wanted = suspects.len();
            if wanted > left {
                suspects.truncate(left / tuned!(TRIAL_DIVISOR));
            }
            if suspects.is_empty() {
                break;
            }
            left = left.saturating_sub(wanted);
            for suspect in suspects {
                self.votes.flag(suspect.into(), Flag::Doubtful);
                push(doubtful, suspect)?;
            }
        }
        for vertex in doubtful.iter().map(|&vertex| Vertex::from(vertex)) {
            if self.votes.color(vertex).is_some() && self.votes.rarest(vertex).lead == 0 {
                self.votes.flag(vertex, Flag::Ambiguous);
            }
        }
        Ok(())
    }

    /// The ends of conflicts whose lists have not been read, those with the most conflicts first.
    fn suspects(&mut self) -> Step<Vec<u32>> {
        let mut ends = Vec::new();
        for end in self.conflicts.remaining(&self.votes).flatten() {
            if !self.votes.is(end.into(), Flag::Doubtful) {
                push(&mut ends, end)?;
            }
        }
        ends.sort_unstable();
        let mut ranked =
            Vec::from_iter(ends.chunk_by(|a, b| a == b).map(|same| [same.len() as u32, same[0]]));
        ranked.sort_unstable();
        Ok(ranked.into_iter().rev().map(|[_, end]| end).collect())
    }

    /// Each of the `doubtful` takes its rarest color, by any lead. Returns how often one changed its color.
    fn go_by_whole_lists(&mut self, doubtful: &[u32]) -> Step<usize> {
        let mut counts = vec![0; self.shape.k as usize];
        for &vertex in doubtful {
            self.recount(vertex.into(), &mut counts)?;
        }
        let (mut pending, mut changes) = (VecDeque::new(), 0);
        for &vertex in doubtful {
            pending.push_back(vertex);
            while let Some(vertex) = pending.pop_front().map(Vertex::from) {
                let has_color = self.votes.color(vertex).is_some();
                let may_change = !self.votes.fits(vertex) && changes < MOST_CHANGES * doubtful.len();
                if if has_color { may_change } else { self.votes.rarest(vertex).lead > 0 } {
                    changes += usize::from(has_color);
                    self.take_rarest(vertex, |neighbor, _| {
                        pending.push_back(neighbor);
                        Ok(())
                    })?;
                }
            }
        }
        self.conflicts.check()?;
        Ok(changes)
    }

    /// Those that are left take one of their rarest colors. What a choice forces comes next, and then a choice beside it.
    /// One that could only repeat a neighbor's choice stays undecided, which casts no doubt on the other colors.
    pub(super) fn choose(&mut self, doubtful: &[u32]) -> Step {
        let (mut forced, mut tied) = (Vec::new(), Vec::new());
        for &first in doubtful {
            tied.push(first);
            while let Some(vertex) = forced.pop().or_else(|| tied.pop()).map(Vertex::from) {
                if self.votes.color(vertex).is_some() || self.votes.is(vertex, Flag::Chosen) {
                    continue;
                }
                self.votes.flag(vertex, Flag::Chosen);
                if !self.repeats_a_choice(vertex)? {
                    self.votes.flag(vertex, Flag::Ambiguous);
                    self.take_rarest(vertex, |neighbor, lead| {
                        Ok(push(if lead > 0 { &mut forced } else { &mut tied }, neighbor)?)
                    })?;
                }
            }
        }
        Ok(())
    }

    fn recount(&mut self, vertex: Vertex, counts: &mut [u32]) -> Step {
        let Self { lists, votes, conflicts, .. } = self;
        counts.fill(0);
        lists.read(vertex, Part::Whole, |neighbors| {
            for (neighbor, color) in neighbors.iter().filter_map(|&v| Some((v, votes.color(v)?))) {
                counts[usize::from(color)] += 1;
                if let Some(own) = votes.color(vertex) {
                    conflicts.compare((vertex, own), (neighbor, color))?;
                }
            }
            Ok(true)
        })?;
        votes.replace(vertex, counts);
        Ok(())
    }

    /// Colors `vertex`, and votes at its doubtful neighbors. `touched` hears of each with its lead, if it may have to act.
    fn take_rarest(&mut self, vertex: Vertex, mut touched: impl FnMut(u32, u8) -> Step) -> Step {
        let Self { lists, votes, conflicts, .. } = self;
        let color = votes.rarest(vertex).color;
        let had = votes.set_color(vertex, color);
        lists.read(vertex, Part::Whole, |neighbors| {
            for &neighbor in neighbors {
                if let Some(other) = votes.color(neighbor) {
                    conflicts.compare((vertex, color), (neighbor, other))?;
                }
                if votes.is(neighbor, Flag::Doubtful) {
                    votes.add(neighbor, color, had);
                    if !votes.fits(neighbor) {
                        touched(neighbor as u32, votes.rarest(neighbor).lead)?;
                    }
                }
            }
            Ok(true)
        })?;
        self.note_progress();
        Ok(())
    }

    fn repeats_a_choice(&mut self, vertex: Vertex) -> Step<bool> {
        let (votes, mut repeats) = (&self.votes, false);
        let color = Some(votes.rarest(vertex).color);
        self.lists.read(vertex, Part::Whole, |neighbors| {
            repeats = neighbors.iter().any(|&v| votes.is(v, Flag::Chosen) && votes.color(v) == color);
            Ok(!repeats)
        })?;
        Ok(repeats)
    }
}
