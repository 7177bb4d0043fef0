//! The groups of the sample, and how clearly they lie apart.

use super::frame::Frame;
use super::profiles::{Profiles, mean};
use crate::cluster::squared_distance;
use crate::tuning::tuned;

/// The least [`Split::separation`] of a clear split. Fitted: cutting one cloud of noise gives about 1.5, and at double
/// the builds are several times as large.
const CLEAR_SEPARATION: f64 = 2.5;
/// A member far out on the safe side of its center says little about the boundary, so it counts as at most this many
/// half gaps away. Fitted: at half, unequal classes end up with far larger builds. With more, sparse graphs are walked again.
const SAFE_SIDE: f64 = 0.6;

pub(super) struct Split {
    /// The places in the sample of those that belong, ascending. The other fields are about these alone.
    pub(super) members: Vec<usize>,
    /// The group of each member. Groups are numbered in the order of their first members.
    pub(super) groups: Vec<u8>,
    pub(super) sizes: Vec<usize>,
    pub(super) frame: Frame,
    /// Each member's coordinates, from its collisions with the others.
    pub(super) points: Vec<Vec<f64>>,
    /// Half the gap between the two closest groups, in standard deviations of their members.
    pub(super) separation: f64,
}

impl Split {
    /// Places the `members`, whose walks have `length` steps, and measures how clearly they fall into their groups.
    pub(super) fn new(members: Vec<usize>, profiles: Profiles, frame: Frame, length: u32) -> Self {
        let Profiles { groups, lists, of_members, .. } = profiles;
        let (count, sizes) = (lists.len(), lists.iter().map(Vec::len).collect());
        let placement = frame.placement(2 * length);
        let points: Vec<Vec<f64>> = of_members.iter().map(|profile| placement.apply(profile)).collect();

        let safe_side = tuned!(SAFE_SIDE);
        let pairs = (0..count).flat_map(|a| (0..a).map(move |b| (a, b)));
        let separations = pairs.map(|(a, b)| {
            let gap = frame.gap(a, b);
            let errors = [(a, b), (b, a)].into_iter().flat_map(|(own, rival)| {
                let (points, centers) = (&points, &frame.centers);
                lists[own].iter().map(move |&member| {
                    let to = |group: usize| squared_distance(&points[member], &centers[group]);
                    (1.0 - (to(rival) - to(own)) / gap).clamp(-safe_side, 1.0)
                })
            });
            1.0 / f64::sqrt(mean(errors.map(|error| error * error)).unwrap_or(1.0).max(1e-6))
        });
        let separation = separations.reduce(f64::min).unwrap_or(0.0);
        Self { members, groups, sizes, frame, points, separation }
    }

    /// The group of the one at this place in the sample, unless it was set aside.
    pub(super) fn group_of(&self, member: usize) -> Option<usize> {
        self.members.binary_search(&member).ok().map(|index| self.groups[index].into())
    }

    pub(super) fn is_clear(&self, k: usize) -> bool {
        self.sizes.len() == k && self.separation >= tuned!(CLEAR_SEPARATION)
    }

    /// The member nearest to the center of each group.
    pub(super) fn representatives(&self) -> impl Iterator<Item = usize> {
        self.frame.centers.iter().zip(0..).filter_map(|(center, group)| {
            let offset = |&member: &usize| squared_distance(&self.points[member], center);
            let members = (0..self.groups.len()).filter(|&member| self.groups[member] == group);
            members.min_by(|a, b| offset(a).total_cmp(&offset(b)))
        })
    }
}
