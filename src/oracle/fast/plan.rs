//! Chooses walk lengths and budgets, as the cheapest that a model of the noise expects to be enough.
//!
//! Two sets of p and q walks, T steps long in all, collide pq/n times by chance. Sharing a class
//! changes that by a share of k·|α|ᵀ, the *gap*, while the count varies as its square root. Short walks
//! have the wide gap, but there are only d′ᵗ different ones, and repeating one adds nothing. A *score*
//! below is a gap in standard deviations.

use libm::{pow, sqrt};

use crate::error::Result;
use crate::limits::{MEMORY_LIMIT, check_memory};
use crate::oracle::options::{Method, OracleOptions, Parameters, reported};
use crate::oracle::shape::Shape;
use crate::walk::{EndpointTable, Fan, MAX_OWNERS};

/// The number of queries over which the cost of the build is spread.
const EXPECTED_QUERIES: f64 = 200.0;
/// A query takes at least this many times √n walks. Where fewer would do, the build shrinks instead.
const LEAST_QUERY: f64 = 2.5;
/// The score at which a typical query can stop.
const TYPICAL_SCORE: f64 = 2.3;
/// The score that a query must be able to reach, by taking more walks. The first of these that makes
/// the build [`NEGLIGIBLE`] is used, or else the last.
const FINAL_SCORES: [f64; 4] = [10.0, 7.0, 5.0, 3.5];
const NEGLIGIBLE: f64 = 40_000.0;
/// A hard query, or a distance, may take this many times the typical walks.
const QUERY_RESERVE: f64 = 12.0;
/// A build of more walks than this is run only if it reads less than the graph holds.
const AFFORDABLE: f64 = 3e7;
/// The walks of the build where no plan is expected to work.
const TOKEN_BUDGET: f64 = 300_000.0;
const LONGEST: u32 = 12;

#[derive(Clone, Copy, Debug)]
pub(super) struct Plan {
    pub(super) sample_size: usize,
    pub(super) sample_length: u32,
    pub(super) query_length: u32,
    /// The walks from each member that split the sample.
    pub(super) member_walks: f64,
    /// The walks that queries need each group to have.
    pub(super) group_walks: f64,
    /// The walks of a query before it may stop.
    pub(super) query_least: f64,
    pub(super) query_most: f64,
    pub(super) too_sparse: bool,
}

/// Plans for one graph and one set of options.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub(super) shape: Shape,
    pub(super) options: &'a OracleOptions,
}

impl Planner<'_> {
    /// The plan for the model's own eigenvalue, with the caller's overrides.
    pub(super) fn first(self) -> Plan {
        let signal = -self.shape.alpha();
        let volume = self.shape.n * self.shape.degree;
        let mut plan = match self.for_signal(signal, 0) {
            Some(plan) if self.build_walks(&plan) <= AFFORDABLE.max(volume) => plan,
            _ => self.token(signal),
        };
        if let Some(walks) = self.options.walks {
            (plan.member_walks, plan.group_walks, plan.query_most) = (walks as f64, 0.0, walks as f64);
        }
        self.with_query_override(plan)
    }

    pub(super) fn check_cost(self, plan: &Plan) -> Result<()> {
        let remedy = "use a denser graph, fewer colors, or smaller values of walks and walkLength";
        let walks = self.build_walks(plan);
        let probes =
            |walks: f64, length: u32| walks * (1.0 + f64::from(length - 1) / self.fan(walks, length).width());
        self.shape.check_probes(probes(walks, plan.sample_length), "the build", remedy)?;
        self.shape.check_probes(probes(plan.query_most, plan.query_length), "a query", remedy)?;
        check_memory(walks * EndpointTable::BYTES_PER_END, || {
            let Shape { n, degree, k, .. } = self.shape;
            format!("a table of {walks:.1e} walks, for n = {n}, mean degree {degree:.1} and k = {k},")
        })
    }

    /// A plan for planted eigenvalues as weak as `signal`, unless it costs far more than the `first`.
    pub(super) fn retry(self, first: &Plan, signal: f64, sample_size: usize) -> Option<Plan> {
        if first.too_sparse || self.options.walks.is_some() {
            return None;
        }
        let modest = (10.0 * self.shape.n * self.shape.degree).min(5e6);
        let ceiling =
            (4.0 * self.build_walks(first)).max(modest).min(MEMORY_LIMIT / EndpointTable::BYTES_PER_END);
        let plan = self.for_signal(signal, sample_size).filter(|plan| self.build_walks(plan) <= ceiling)?;
        Some(self.with_query_override(plan))
    }

    /// How many different walks of `length` leave a vertex. A poor expander counts as a sparser graph.
    pub(super) fn distinct_walks(self, length: u32) -> f64 {
        let degree = self.shape.degree.min((4.0 / pow(self.shape.bulk_radius(), 2.0)).max(1.0));
        degree * pow((degree - 1.0).max(1.0), f64::from(length - 1))
    }

    /// The endpoints in a bundle, for a vertex that takes `walks` walks. Wide bundles save probes, but
    /// the first step must still reach every class evenly.
    pub(super) fn fan(self, walks: f64, length: u32) -> Fan {
        let (by_budget, degree) = (walks / (8.0 * pow(self.shape.k - 1.0, 2.0)), self.shape.degree);
        Fan::new(if length == 1 { by_budget } else { by_budget.max(4.0).min(degree / 3.0) }, degree)
    }

    pub(super) fn parameters(self, plan: &Plan, seed: u64) -> Parameters {
        Parameters {
            method: Method::Fast,
            k: self.options.k,
            seed,
            lambda: self.shape.lambda,
            sample_size: plan.sample_size as u32,
            walks: reported(self.build_walks(plan) / plan.sample_size as f64),
            walk_length: plan.sample_length,
            query_walks: reported(plan.query_most),
            query_length: plan.query_length,
            filter_degree: 0,
            filter_window: None,
            repetitions: 1,
            attempts: 1,
            too_sparse: plan.too_sparse,
        }
    }

    fn build_walks(self, plan: &Plan) -> f64 {
        (plan.member_walks * plan.sample_size as f64).max(plan.group_walks * self.shape.k)
    }

    fn with_query_override(self, plan: Plan) -> Plan {
        let query_most = self.options.query_walks.map_or(plan.query_most, |walks| walks as f64);
        Plan { query_most, query_least: plan.query_least.min(query_most), ..plan }
    }

    fn for_signal(self, signal: f64, least_sample: usize) -> Option<Plan> {
        let mut plan = None;
        for score in FINAL_SCORES {
            let candidates = (self.layouts(least_sample))
                .filter_map(|(size, lengths)| self.budgets(signal, score, size, lengths));
            plan = candidates.min_by(|a, b| self.cost(a).total_cmp(&self.cost(b)));
            if plan.is_some_and(|plan| self.build_walks(&plan) <= NEGLIGIBLE) {
                break;
            }
        }
        plan
    }

    /// In probes, with the arithmetic on the sample's matrix counted as some.
    fn cost(self, plan: &Plan) -> f64 {
        let size = plan.sample_size as f64;
        self.build_walks(plan) + EXPECTED_QUERIES * plan.query_least + 10.0 * size * size
    }

    /// The sample sizes and the pairs of lengths (sample, query) that the options leave open.
    fn layouts(self, least_sample: usize) -> impl Iterator<Item = (usize, (u32, u32))> {
        let OracleOptions { sample_size, walk_length, query_length, k, .. } = *self.options;
        let sizes = [10, 15, 20, 30, 40].map(|per_color| {
            let planned = (per_color * k as usize).min(400).max(least_sample).min(MAX_OWNERS);
            sample_size.map_or(planned, |given| given as usize).min(self.shape.n as usize)
        });
        walk_length.map_or(1..=LONGEST, |given| given..=given).flat_map(move |sample| {
            let queries = query_length.map_or((sample - 1).max(1)..=sample, |given| given..=given);
            queries.flat_map(move |query| sizes.map(|size| (size, (sample, query))))
        })
    }

    /// The budgets for one layout, unless it has too few different walks.
    fn budgets(
        self,
        signal: f64,
        final_score: f64,
        size: usize,
        (sample, query): (u32, u32),
    ) -> Option<Plan> {
        let Shape { n, k, .. } = self.shape;
        let gap = |steps: u32| k * pow(signal, steps.into());
        let per_group = size as f64 / k;
        // More groups need a wider score before the sample's eigenvectors stand out of the noise.
        let member_walks = sqrt(14.0 + 2.0 * k) * sqrt(2.0 * n / per_group) / gap(2 * sample);

        // A query's squared score is its walks times a group's, over this.
        let product = 2.0 * n / pow(gap(sample + query), 2.0);
        let (group_capacity, query_capacity) =
            (per_group * self.distinct_walks(sample), self.distinct_walks(query));
        let typical = TYPICAL_SCORE * TYPICAL_SCORE * product;
        let least = LEAST_QUERY * sqrt(n);
        let balanced = sqrt(k * typical / EXPECTED_QUERIES).max(least).min(query_capacity);
        let final_need = final_score * final_score * product / (QUERY_RESERVE * balanced).min(query_capacity);
        // Walks that meet one step early collide in bunches, which adds noise as the lists are used up.
        let bunching = if sample == 1 { 1.0 } else { 1.0 + final_need / group_capacity };
        let group_walks = (typical / balanced).max(final_need * bunching);
        if group_walks.max(member_walks * per_group) > 0.8 * group_capacity {
            return None;
        }
        // More walks than are needed make the distances sharper.
        let member_walks =
            member_walks.max((NEGLIGIBLE / size as f64).min(self.distinct_walks(sample)).floor());
        let query_least =
            (0.8 * typical / group_walks.max(member_walks * per_group)).max(least).min(query_capacity);
        Some(Plan {
            sample_size: size,
            sample_length: sample,
            query_length: query,
            member_walks,
            group_walks,
            query_least,
            // Degrees vary, and short walks stop by themselves once each has been taken.
            query_most: (QUERY_RESERVE * query_least)
                .min(query_capacity * if query <= 2 { 2.0 } else { 1.0 }),
            too_sparse: false,
        })
    }

    /// The best use of a small budget, where the model expects no budget to be enough. The model is
    /// cautious on tiny graphs, so this may still work; the check will tell.
    fn token(self, signal: f64) -> Plan {
        let options = self.options;
        let size = options.sample_size.unwrap_or((20 * options.k).min(400)).min(self.shape.n as u32) as usize;
        let walks = |length| (TOKEN_BUDGET / size as f64).min(2.0 * self.distinct_walks(length)).ceil();
        let score = |length: u32| walks(length) * pow(signal, f64::from(2 * length));
        let best = (1..=4).rev().max_by(|&a, &b| score(a).total_cmp(&score(b))).unwrap_or(1);
        let length = options.walk_length.unwrap_or(best);
        let query_length = options.query_length.unwrap_or(length);
        Plan {
            sample_size: size,
            sample_length: length,
            query_length,
            member_walks: walks(length),
            group_walks: 0.0,
            query_least: walks(query_length),
            query_most: walks(query_length),
            too_sparse: options.walk_length.is_none()
                && options.query_length.is_none()
                && options.sample_size.is_none(),
        }
    }
}
