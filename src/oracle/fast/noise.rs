//! A model of the noise, which says how many walks one layout of the sample needs.
//!
//! Two sets of p and q walks, T steps long in all, collide pq/n times by chance. Sharing a class
//! changes that by a share of k·|α|ᵀ, the *gap*, while the count varies as its square root. Short walks
//! have the wide gap, but there are only d′ᵗ different ones, and repeating one adds nothing. A *score*
//! below is a gap in standard deviations.

use libm::{log, sqrt};

use super::plan::Plan;
use crate::oracle::shape::Shape;

/// The score at which a typical query can stop.
const TYPICAL_SCORE: f64 = 2.3;
/// A hard query, or a distance, may take this many times the typical walks.
pub(super) const QUERY_RESERVE: f64 = 12.0;
/// The share of its walks that a group of average size takes before the sample is split. The rest
/// waits until it is known which groups are small.
const ADVANCE: f64 = 0.75;
/// A shortcut to a member misleads a query once it adds this share of the gap.
const MISLEADING: f64 = 0.7;
/// The share of the vertices that may have a misleading shortcut of one length.
const RARE: f64 = 0.005;

/// The size of the sample, and the steps in a walk from a member and from a queried vertex.
#[derive(Clone, Copy)]
pub(super) struct Layout {
    pub(super) size: usize,
    pub(super) sample_length: u32,
    pub(super) query_length: u32,
}

/// What a plan is to achieve.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// The number of queries over which the cost of the build is spread.
    pub(super) queries: f64,
    /// The score that a query must be able to reach against two rivals, by taking more walks.
    pub(super) final_score: f64,
    /// The walks of a query and of the build that are taken even where fewer would do.
    pub(super) least_query: f64,
    pub(super) least_build: f64,
    /// The walks of the build beyond which none are added merely to shorten queries.
    pub(super) most_build: f64,
}

#[derive(Clone, Copy)]
pub(super) struct Noise {
    pub(super) shape: Shape,
    /// The least |λ| among the planted eigenvalues.
    pub(super) signal: f64,
}

impl Noise {
    /// The budgets that reach `goal`, unless the layout has too few different walks.
    pub(super) fn plan(self, layout: Layout, goal: Goal) -> Option<Plan> {
        let Layout { size, sample_length, query_length } = layout;
        let Shape { n, k, .. } = self.shape;
        let per_group = size as f64 / k;
        let [member_capacity, query_capacity] =
            [sample_length, query_length].map(|length| distinct_walks(self.shape, length));
        let group_capacity = per_group * member_capacity;

        // A query's squared score is its walks times a group's, over this.
        let product = 2.0 * n / power(self.gap(sample_length + query_length), 2);
        let typical = TYPICAL_SCORE * TYPICAL_SCORE * product;
        let balanced = sqrt(k * typical / goal.queries).max(goal.least_query).min(query_capacity);
        let economical = (typical / balanced).min((goal.most_build / k).floor());

        // With more rivals, each must be beaten more surely.
        let final_square = goal.final_score * goal.final_score + 2.0 * log((k - 1.0) / 2.0).max(0.0);
        let longest_query = QUERY_RESERVE * typical / economical.min(group_capacity);
        let needed = final_square * product / longest_query.min(query_capacity);
        // Walks that meet one step early collide in bunches, which adds noise as the lists are used up.
        let needed = needed * if sample_length == 1 { 1.0 } else { 1.0 + needed / group_capacity };

        let least_members = (needed / member_capacity).max(self.members_against_shortcuts(layout));
        let splitting = self.splitting_walks(layout);
        // Groups vary in size, and most samples should need no further members.
        let small_group = (per_group - 1.5 * sqrt(per_group)).max(0.5 * per_group);
        if least_members > small_group || splitting > 0.8 * member_capacity {
            return None;
        }

        let wanted = economical.max(needed);
        let optional = (ADVANCE * wanted / per_group).max(goal.least_build / size as f64);
        let member_walks = splitting.max(optional.min(member_capacity).floor());
        let group_walks = wanted.min(group_capacity);
        let pooled = group_walks.max(member_walks * per_group);
        // However full the pool, a query must see enough endpoints to tell their mix of classes.
        let mixing = 2.0 / (k * power(self.signal, 2 * query_length));
        let query_least = (0.8 * TYPICAL_SCORE * TYPICAL_SCORE * (product / pooled + mixing))
            .max(goal.least_query)
            .min(query_capacity);
        Some(Plan {
            sample_size: size,
            sample_length,
            query_length,
            member_walks,
            group_walks,
            least_members,
            query_least,
            query_most: (QUERY_RESERVE * query_least).min(longest_useful_query(self.shape, query_length)),
            too_sparse: false,
        })
    }

    fn gap(self, steps: u32) -> f64 {
        self.shape.k * power(self.signal, steps)
    }

    /// The walks from each member that tell its group. More groups need a wider score before the
    /// sample's eigenvectors stand out of the noise.
    fn splitting_walks(self, layout: Layout) -> f64 {
        let Shape { n, k, .. } = self.shape;
        sqrt((14.0 + 2.0 * k) * 2.0 * n * k / layout.size as f64) / self.gap(2 * layout.sample_length)
    }

    /// A vertex that happens to lie near a member meets it early, and from there on their walks are the
    /// same. More walks do not average such a *shortcut* out. Only more members in the group do.
    fn members_against_shortcuts(self, layout: Layout) -> f64 {
        let steps = layout.sample_length + layout.query_length;
        let share_within = |distance: u32| distinct_walks(self.shape, distance) / self.shape.n;
        (1..=layout.sample_length.min(layout.query_length))
            .filter(|early| steps > 2 * early && layout.size as f64 * share_within(steps - 2 * early) > RARE)
            .map(|early| 1.0 / (share_within(steps - early) * MISLEADING * self.gap(steps)))
            .fold(0.0, f64::max)
    }
}

/// How many different walks of `length` leave a vertex. A poor expander counts as a sparser graph.
pub(super) fn distinct_walks(shape: Shape, length: u32) -> f64 {
    let degree = shape.degree.min((4.0 / power(shape.bulk_radius(), 2)).max(1.0));
    degree * power((degree - 1.0).max(1.0), length - 1)
}

/// Degrees vary, and short walks stop by themselves once each has been taken.
pub(super) fn longest_useful_query(shape: Shape, length: u32) -> f64 {
    distinct_walks(shape, length) * if length <= 2 { 2.0 } else { 1.0 }
}

/// Unlike `powi` this is the same on every platform, and it is far quicker than `pow` for a few factors.
pub(super) fn power(base: f64, exponent: u32) -> f64 {
    (0..exponent).fold(1.0, |product, _| product * base)
}
