//! A model of the noise, which says how many walks one dimensions of the sample needs.
//!
//! Two sets of p and q walks, T steps long in all, collide pq/n times by chance. Sharing a class
//! changes that by a share of k·|α|ᵀ, the *gap*, while the count varies as its square root. Short walks
//! have the wide gap, but there are only d′ᵗ different ones, and repeating one adds nothing. A *score*
//! below is a gap in standard deviations.

use libm::log;

use super::plan::Plan;
use crate::oracle::shape::Shape;
use crate::tuning::tuned;

/// The score at which a typical query can stop. Fitted: with less, the pool is too small and queries walk longer.
/// With double, builds are up to three times as large.
const TYPICAL_SCORE: f64 = 2.3;
/// A hard query, or a distance, may take this many times the typical walks. Fitted: with less, the build must make up
/// for it. More only makes distances dearer.
pub(super) const QUERY_RESERVE: f64 = 12.0;
/// The squared score of a member against its group is the first plus k times the second, since more eigenvectors must
/// stand out of the noise. Fitted: with less, retries eat the saving. With double, walks must often lengthen.
const SPLITTING_SQUARE: f64 = 10.0;
const SPLITTING_SQUARE_PER_COLOR: f64 = 2.0;
/// The most of its different walks that a member may need for the split. Fitted: with more, sparse graphs get walks that
/// are too short, and more errors. With half, builds are two thirds larger.
const USABLE_WALKS: f64 = 0.75;
/// A plan must work for a group that is this many standard deviations smaller than the mean. Fitted: with less, the
/// sample must often grow. With more, it starts larger than it needs to be.
const SMALL_GROUP: f64 = 2.0;
/// A shortcut to a member misleads a query once it adds this share of the gap. Derived: the whole gap would tie two
/// colors, and the rest is left to the noise.
const MISLEADING: f64 = 0.7;
/// The share of the vertices that may have a misleading shortcut of one length. Derived: half of the 1% of wrong
/// answers that the check accepts.
const RARE: f64 = 0.005;
/// A query may take this many times the walks of a vertex of mean degree, if they end once each has been taken. Fitted:
/// at 1, vertices of high degree go wrong on sparse graphs. More changes no color.
const HIGH_DEGREE: f64 = 2.0;

/// The size of the sample, and the steps in a walk from a member and from a queried vertex.
#[derive(Clone, Copy)]
pub(super) struct Dimensions {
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
    shape: Shape,
    /// The least |λ| among the planted eigenvalues.
    signal: f64,
    /// The graph is taken to be a random one with this many copies of each vertex.
    copies: f64,
    /// The degree with copies counted as one. A poor expander counts as a sparser graph.
    branching: f64,
}

impl Noise {
    pub(super) fn new(shape: Shape, signal: f64, copies: f64) -> Self {
        let branching = (shape.degree / copies).min((4.0 / power(shape.bulk_radius(), 2)).max(1.0));
        Self { shape, signal, copies, branching }
    }

    /// The budgets that reach `goal`, unless the dimensions has too few different walks.
    pub(super) fn plan(self, dimensions: Dimensions, goal: Goal) -> Option<Plan> {
        let Dimensions { size, sample_length, query_length } = dimensions;
        let (n, k) = (self.pairs_per_collision(), self.shape.k);
        let per_group = size as f64 / k;
        let [member_capacity, query_capacity] =
            [sample_length, query_length].map(|length| self.distinct_walks(length));
        let group_capacity = per_group * member_capacity;

        // A query's squared score is its walks times a group's, over this.
        let product = 2.0 * n / power(self.gap(sample_length + query_length), 2);
        let typical = power(tuned!(TYPICAL_SCORE), 2) * product;
        let balanced = f64::sqrt(k * typical / goal.queries).max(goal.least_query).min(query_capacity);
        let economical = (typical / balanced).min((goal.most_build / k).floor());

        // With more rivals, each must be beaten more surely: a union bound on normal tails.
        let final_square = power(goal.final_score, 2) + 2.0 * log((k - 1.0) / 2.0).max(0.0);
        let longest_query = tuned!(QUERY_RESERVE) * typical / economical.min(group_capacity);
        let needed = final_square * product / longest_query.min(query_capacity);
        // Walks that meet one step early collide in bunches, which adds noise as the lists are used up.
        let needed = needed * if sample_length == 1 { 1.0 } else { 1.0 + needed / group_capacity };

        let least_members = (needed / member_capacity).max(self.members_against_shortcuts(dimensions));
        let splitting = self.splitting_walks(dimensions);
        let small_group = per_group / (1.0 + tuned!(SMALL_GROUP) / per_group.sqrt());
        if least_members > small_group || splitting > tuned!(USABLE_WALKS) * member_capacity {
            return None;
        }

        let wanted = economical.max(needed);
        let optional = (wanted / per_group).max(goal.least_build / size as f64);
        let member_walks = splitting.max(optional.min(member_capacity).floor());
        let group_walks = wanted.min(group_capacity);
        let pooled = group_walks.max(member_walks * per_group);
        // However full the pool, a query must see enough endpoints to tell their mix of classes.
        let mixing = 2.0 / (k * power(self.signal, 2 * query_length));
        let query_least = (power(tuned!(TYPICAL_SCORE), 2) * (product / pooled + mixing))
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
            query_most: (tuned!(QUERY_RESERVE) * query_least).min(self.longest_useful_query(query_length)),
            too_sparse: false,
        })
    }

    fn gap(self, steps: u32) -> f64 {
        self.shape.k * power(self.signal, steps)
    }

    /// The walks from each member that tell its group.
    fn splitting_walks(self, dimensions: Dimensions) -> f64 {
        let (n, k) = (self.pairs_per_collision(), self.shape.k);
        let square = tuned!(SPLITTING_SQUARE) + tuned!(SPLITTING_SQUARE_PER_COLOR) * k;
        f64::sqrt(square * 2.0 * n * k / dimensions.size as f64) / self.gap(2 * dimensions.sample_length)
    }

    /// A vertex that happens to lie near a member meets it early, and from there on their walks are the
    /// same. More walks do not average such a *shortcut* out. Only more members in the group do.
    fn members_against_shortcuts(self, dimensions: Dimensions) -> f64 {
        let steps = dimensions.sample_length + dimensions.query_length;
        let share_within = |distance: u32| self.paths(distance) * self.copies / self.shape.n;
        (1..=dimensions.sample_length.min(dimensions.query_length))
            .filter(|early| {
                steps > 2 * early && dimensions.size as f64 * share_within(steps - 2 * early) > tuned!(RARE)
            })
            .map(|early| 1.0 / (share_within(steps - early) * tuned!(MISLEADING) * self.gap(steps)))
            .fold(0.0, f64::max)
    }

    /// How many walks of `length` from a vertex are worth taking. Between copies, the noise that no walk removes
    /// is that of √copies walks for each path of the graph that was copied.
    pub(super) fn distinct_walks(self, length: u32) -> f64 {
        self.copies.sqrt() * self.paths(length)
    }

    pub(super) fn longest_useful_query(self, length: u32) -> f64 {
        self.distinct_walks(length) * if length <= 2 { tuned!(HIGH_DEGREE) } else { 1.0 }
    }

    /// Those of `length` from a vertex, with its copies counted as one.
    fn paths(self, length: u32) -> f64 {
        self.branching * power((self.branching - 1.0).max(1.0), length - 1)
    }

    /// n. Between copies, the walks' own noise comes on top of the graph's, and up to doubles it.
    fn pairs_per_collision(self) -> f64 {
        self.shape.n * (2.0 - 1.0 / self.copies)
    }
}

/// Unlike `powi` this is the same on every platform, and it is far quicker than `pow` for a few factors.
pub(super) fn power(base: f64, exponent: u32) -> f64 {
    (0..exponent).fold(1.0, |product, _| product * base)
}
