//! Chooses walk lengths and budgets, as the cheapest that the model of the noise expects to be enough.

use std::iter::{once, successors};

use super::noise::{Dimensions, Goal, Noise, QUERY_RESERVE, power};
use super::plan::Plan;
use super::query::LEAST_OBSERVATIONS;
use crate::error::Result;
use crate::limits::{MEMORY_LIMIT, check_memory};
use crate::oracle::options::{Method, OracleOptions, Parameters, reported};
use crate::oracle::shape::Shape;
use crate::tuning::tuned;
use crate::walk::{EndpointTable, Fan, MAX_OWNERS};

/// The least [`Goal::final_score`]. Fitted: half gives six times the errors, and double nearly twice the probes.
const FINAL_SCORE: f64 = 3.5;
/// Unless the number of queries is given, a plan is for this many, which the option's documentation promises. It then
/// also spends a little more than colors need, on sharper distances: the next three constants say how.
const USUAL_QUERIES: f64 = 200.0;
/// A query takes at least this many times √n walks. Fitted: it trades the length of queries against their noise.
const USUAL_QUERY: f64 = 2.5;
/// A build takes at least this many walks, if there are so many. Fitted: with fewer, small graphs get noisier
/// positions and more retries. This many take about a millisecond.
pub(super) const USUAL_BUILD: f64 = 40_000.0;
/// The final score where [`USUAL_BUILD`] walks are enough for it. Fitted: at half or double, small graphs get the
/// shortest walks. Those do on a random host, but leave no room for a worse one, such as one with unnoticed copies.
const GENEROUS_SCORE: f64 = 8.0;
/// The smallest sample, for each color. Fitted: at half, small groups cause retries. At double, the split takes more walks.
const MEMBERS_PER_COLOR: usize = 8;
/// Only a retry goes beyond this sample. Fitted: at half, walks must lengthen sooner. A larger one is seldom cheapest.
const LARGEST_SAMPLE: usize = 512;
/// The time for one entry of the sample's matrix, in probes. Fitted: it trades larger samples against longer walks.
const MATRIX_COST: f64 = 2.0;
/// The bundles of a vertex, for each (k − 1)², so that its first steps reach every class evenly. Fitted: with half,
/// queries get longer. With more, bundles get narrow, and each endpoint costs more.
const FIRST_STEPS: f64 = 8.0;
/// Fitted: narrower bundles spend too many probes on their stems, and wider ones are too few on small graphs.
const LEAST_FAN: f64 = 4.0;

// The rest are limits on how much is tried. They decide between an answer and "too sparse", not how good the answer is.

/// The ratio between two sizes of the sample that are compared, and the longest walks.
const SAMPLE_STEP: f64 = 1.25;
const LONGEST: u32 = 12;
/// A build that reads more than the graph holds is run only up to this multiple of it, within these bounds.
const AFFORDABLE_MULTIPLE: f64 = 30.0;
const AFFORDABLE_WALKS: [f64; 2] = [1.5e6, 3e7];
const MOST_WALKS: f64 = MEMORY_LIMIT / EndpointTable::BYTES_PER_END;
/// A retry may take this multiple of the first plan's walks, or this share of what is affordable before the
/// lower bound.
const RETRY_MULTIPLE: f64 = 4.0;
const RETRY_SHARE: f64 = 1.0 / 6.0;
/// The walks, the sample and the steps of a build where no plan is expected to work.
const TOKEN_WALKS: f64 = 300_000.0;
const TOKEN_MEMBERS_PER_COLOR: usize = 20;
const TOKEN_LONGEST: u32 = 4;

/// Plans for one graph and one set of options.
#[derive(Clone, Copy)]
pub(super) struct Planner<'a> {
    pub(super) shape: Shape,
    pub(super) options: &'a OracleOptions,
    /// How many copies each vertex seems to have.
    pub(super) copies: f64,
}

impl<'a> Planner<'a> {
    pub(super) fn new(shape: Shape, options: &'a OracleOptions) -> Self {
        Self { shape, options, copies: 1.0 }
    }

    pub(super) fn noise(self, signal: f64) -> Noise {
        Noise::new(self.shape, signal, self.copies)
    }

    /// The plan for the model's own eigenvalue, with the caller's overrides.
    pub(super) fn first(self) -> Plan {
        let signal = -self.shape.alpha();
        let ceiling = self.affordable().max(self.shape.n * self.shape.degree);
        let fitting = self.cheapest(signal, 0, ceiling.min(MOST_WALKS));
        // A plan that is too large for memory is refused by name, which says more than a token run.
        let mut plan =
            fitting.or_else(|| self.cheapest(signal, 0, ceiling)).unwrap_or_else(|| self.token(signal));
        if let Some(walks) = self.options.walks {
            (plan.member_walks, plan.group_walks, plan.query_most) = (walks as f64, 0.0, walks as f64);
        }
        self.with_query_override(plan)
    }

    pub(super) fn check_cost(self, plan: &Plan) -> Result<()> {
        let remedy = "use a denser graph, fewer colors, or smaller values of walks and walkLength";
        let walks = self.build_walks(plan);
        self.shape.check_probes(self.probes(walks, plan.sample_length), "the build", remedy)?;
        self.shape.check_probes(self.probes(plan.query_most, plan.query_length), "a query", remedy)?;
        check_memory(walks * EndpointTable::BYTES_PER_END, || {
            let Shape { n, degree, k, .. } = self.shape;
            format!("a table of {walks:.1e} walks, for n = {n}, mean degree {degree:.1} and k = {k},")
        })
    }

    /// The walks of a bundle share all their steps but the last.
    fn probes(self, walks: f64, length: u32) -> f64 {
        (walks * (1.0 + f64::from(length - 1) / self.fan(walks, length).width())).ceil()
    }

    /// Whether the build may depart from `plan`. It may not if the caller set its walks, or if it is a token.
    pub(super) fn may_retry(self, plan: &Plan) -> bool {
        !plan.too_sparse && self.options.walks.is_none()
    }

    /// A plan for planted eigenvalues as weak as `signal`, unless it costs far more than the `first`.
    pub(super) fn retry(self, first: &Plan, signal: f64, sample_size: usize) -> Option<Plan> {
        if !self.may_retry(first) {
            return None;
        }
        let modest =
            RETRY_SHARE * self.affordable().min(AFFORDABLE_MULTIPLE * self.shape.n * self.shape.degree);
        let ceiling = (RETRY_MULTIPLE * self.build_walks(first)).max(modest).min(MOST_WALKS);
        self.cheapest(signal, sample_size, ceiling).map(|plan| self.with_query_override(plan))
    }

    /// Where only `share` of the planned gap was found and no retry is affordable, hard queries walk on.
    pub(super) fn for_narrower_gap(self, plan: Plan, share: f64) -> Plan {
        if !self.may_retry(&plan) {
            return plan;
        }
        let useful = self.noise(0.0).longest_useful_query(plan.query_length).min(self.build_walks(&plan));
        let query_most = (plan.query_most / power(share, 2)).min(useful).max(plan.query_most);
        self.with_query_override(Plan { query_most, ..plan })
    }

    /// Long queries cannot mend a table whose groups are wrong, so they get no more than is usual.
    pub(super) fn for_unclear_split(self, plan: Plan, first: &Plan) -> Plan {
        let usual = USUAL_QUERY * self.shape.n.sqrt();
        Plan {
            query_least: plan.query_least.min(first.query_least.max(usual)),
            query_most: plan.query_most.min(first.query_most.max(QUERY_RESERVE * usual)),
            ..plan
        }
    }

    /// The number of queries that is planned for. There are only n different ones.
    fn queries(self) -> f64 {
        self.options.queries.map_or(USUAL_QUERIES, |queries| (queries as f64).min(self.shape.n))
    }

    /// The endpoints that those queries look up, at least.
    pub(super) fn lookups(self, plan: &Plan) -> f64 {
        self.queries() * plan.query_least
    }

    /// The endpoints in a bundle, for a vertex that takes `walks` walks. Wide bundles save probes, but each is only
    /// one observation.
    pub(super) fn fan(self, walks: f64, length: u32) -> Fan {
        let Shape { k, degree, .. } = self.shape;
        let widest = match length {
            1 => walks / tuned!(LEAST_OBSERVATIONS) as f64,
            _ => (walks / (tuned!(FIRST_STEPS) * power(k - 1.0, 2))).max(tuned!(LEAST_FAN)),
        };
        Fan::new(widest, degree)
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
            threshold: 1.0,
            simulate: false,
            build_probes: self.probes(self.build_walks(plan), plan.sample_length),
            query_probes: self.probes(plan.query_most, plan.query_length),
            build_bytes: (self.build_walks(plan) * EndpointTable::BYTES_PER_END).ceil(),
            attempts: 1,
            too_sparse: plan.too_sparse,
        }
    }

    fn affordable(self) -> f64 {
        let [least, most] = AFFORDABLE_WALKS;
        (AFFORDABLE_MULTIPLE * self.shape.n * self.shape.degree).clamp(least, most)
    }

    pub(super) fn build_walks(self, plan: &Plan) -> f64 {
        (plan.member_walks * plan.sample_size as f64).max(plan.group_walks * self.shape.k)
    }

    fn with_query_override(self, plan: Plan) -> Plan {
        let query_most = self.options.query_walks.map_or(plan.query_most, |walks| walks as f64);
        Plan { query_most, query_least: plan.query_least.min(query_most), ..plan }
    }

    /// Among the plans of at least `least_sample` members that build with at most `ceiling` walks.
    fn cheapest(self, signal: f64, least_sample: usize, ceiling: f64) -> Option<Plan> {
        let noise = self.noise(signal);
        let reaching = |goal: Goal| {
            let mut plans =
                (self.dimensions(least_sample).filter_map(|dimensions| noise.plan(dimensions, goal)))
                    .filter(|plan| self.build_walks(plan) <= ceiling);
            // Each step narrows the gap, so only one more than the fewest that work can pay.
            let shortest = plans.next()?;
            let others = plans.take_while(|plan| plan.sample_length <= shortest.sample_length + 1);
            once(shortest).chain(others).min_by(|a, b| self.cost(a).total_cmp(&self.cost(b)))
        };
        let usual = Goal {
            queries: self.queries(),
            final_score: tuned!(FINAL_SCORE),
            least_query: tuned!(USUAL_QUERY) * self.shape.n.sqrt(),
            least_build: tuned!(USUAL_BUILD),
            most_build: self.affordable(),
        };
        if self.options.queries.is_some() {
            return reaching(Goal { least_query: 1.0, least_build: 0.0, ..usual });
        }
        let generous = reaching(Goal { final_score: tuned!(GENEROUS_SCORE), ..usual });
        generous.filter(|plan| self.build_walks(plan) <= usual.least_build).or_else(|| reaching(usual))
    }

    /// In probes, with the arithmetic on the sample's matrix counted as some.
    fn cost(self, plan: &Plan) -> f64 {
        let size = plan.sample_size as f64;
        self.build_walks(plan) + self.lookups(plan) + tuned!(MATRIX_COST) * size * size
    }

    /// Those that the options leave open.
    fn dimensions(self, least_sample: usize) -> impl Iterator<Item = Dimensions> {
        let OracleOptions { sample_size, walk_length, query_length, k, .. } = *self.options;
        let vertices = self.shape.n as usize;
        let smallest = (tuned!(MEMBERS_PER_COLOR) * k as usize).max(least_sample);
        let largest = (2 * least_sample).clamp(tuned!(LARGEST_SAMPLE), MAX_OWNERS);
        let grown =
            move |&size: &usize| (size < largest).then(|| (SAMPLE_STEP * size as f64).ceil() as usize);
        let sizes = successors(Some(smallest), grown)
            .map(move |size| sample_size.map_or(size.min(largest), |given| given as usize).min(vertices));
        walk_length.map_or(1..=LONGEST, |given| given..=given).flat_map(move |sample_length| {
            let (shortest, sizes) = ((sample_length - 1).max(1), sizes.clone());
            query_length.map_or(shortest..=sample_length, |given| given..=given).flat_map(
                move |query_length| {
                    sizes.clone().map(move |size| Dimensions { size, sample_length, query_length })
                },
            )
        })
    }

    /// The best use of a small budget, where the model expects no budget to be enough. The model is
    /// cautious on tiny graphs, so this may still work; the check will tell.
    fn token(self, signal: f64) -> Plan {
        let options = self.options;
        let vertices = self.shape.n as usize;
        let planned = (TOKEN_MEMBERS_PER_COLOR * options.k as usize).min(LARGEST_SAMPLE);
        let size = options.sample_size.map_or(planned, |given| given as usize).min(vertices);
        let noise = self.noise(signal);
        let walks = |length| (TOKEN_WALKS / size as f64).min(noise.longest_useful_query(length)).ceil();
        let score = |length: u32| walks(length) * power(signal, 2 * length);
        let best = (1..=TOKEN_LONGEST).rev().max_by(|&a, &b| score(a).total_cmp(&score(b))).unwrap_or(1);
        let length = options.walk_length.unwrap_or(best);
        let query_length = options.query_length.unwrap_or(length);
        Plan {
            sample_size: size,
            sample_length: length,
            query_length,
            member_walks: walks(length),
            group_walks: 0.0,
            least_members: 0.0,
            query_least: walks(query_length),
            query_most: walks(query_length),
            too_sparse: options.walk_length.is_none()
                && options.query_length.is_none()
                && options.sample_size.is_none(),
        }
    }
}
