//! Chooses walk lengths and budgets, as the cheapest that the model of the noise expects to be enough.

use libm::sqrt;

use super::noise::{Goal, Layout, Noise, QUERY_RESERVE, distinct_walks, longest_useful_query, power};
use crate::error::Result;
use crate::limits::{MEMORY_LIMIT, check_memory};
use crate::oracle::options::{Method, OracleOptions, Parameters, reported};
use crate::oracle::shape::Shape;
use crate::walk::{EndpointTable, Fan, MAX_OWNERS};

/// The least [`Goal::final_score`].
const FINAL_SCORE: f64 = 3.5;
/// Unless the number of queries is given, a plan is for this many. It then also spends a little more than
/// colors need, which sharpens the distances: the next three constants say how.
const USUAL_QUERIES: f64 = 200.0;
/// A query takes at least this many times √n walks. Where fewer would do, the build shrinks instead.
const USUAL_QUERY: f64 = 2.5;
/// A build takes at least this many walks, if there are so many.
const NEGLIGIBLE: f64 = 40_000.0;
/// The first of these final scores that makes the build [`NEGLIGIBLE`] is used.
const GENEROUS_SCORES: [f64; 3] = [10.0, 7.0, 5.0];
/// The smallest sample that is planned, for each color, and the multiples of it that are tried.
const MEMBERS_PER_COLOR: usize = 10;
const SAMPLE_GROWTHS: [f64; 12] = [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.0, 10.0, 14.0, 26.0];
/// Only a retry goes beyond this sample, whose matrix takes about as long as its shortest walks.
const LARGEST_SAMPLE: usize = 512;
/// A build that reads more than the graph holds is run only up to this multiple of it, within these bounds.
const AFFORDABLE_MULTIPLE: f64 = 30.0;
const AFFORDABLE_WALKS: [f64; 2] = [1.5e6, 3e7];
const MOST_WALKS: f64 = MEMORY_LIMIT / EndpointTable::BYTES_PER_END;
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
    /// The members without which a group cannot give queries what they need, however far they walk.
    pub(super) least_members: f64,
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
        let ceiling = (4.0 * self.build_walks(first)).max(modest).min(MOST_WALKS);
        self.cheapest(signal, sample_size, ceiling).map(|plan| self.with_query_override(plan))
    }

    /// Where only `share` of the planned gap was found and no retry is affordable, hard queries walk on.
    pub(super) fn for_narrower_gap(self, plan: Plan, share: f64) -> Plan {
        if plan.too_sparse || self.options.walks.is_some() {
            return plan;
        }
        let wanted = plan.query_most / power(share.clamp(0.25, 1.0), 2);
        let useful = longest_useful_query(self.shape, plan.query_length).max(plan.query_most);
        self.with_query_override(Plan { query_most: wanted.min(useful), ..plan })
    }

    /// Long queries cannot mend a table whose groups are wrong, so they get no more than is usual.
    pub(super) fn for_unclear_split(self, plan: Plan, first: &Plan) -> Plan {
        let usual = USUAL_QUERY * sqrt(self.shape.n);
        Plan {
            query_least: plan.query_least.min(first.query_least.max(usual)),
            query_most: plan.query_most.min(first.query_most.max(QUERY_RESERVE * usual)),
            ..plan
        }
    }

    /// The number of queries that is planned for. There are only n different ones.
    pub(super) fn queries(self) -> f64 {
        self.options.queries.map_or(USUAL_QUERIES, |queries| (queries as f64).min(self.shape.n))
    }

    /// The endpoints in a bundle, for a vertex that takes `walks` walks. Wide bundles save probes, but
    /// the first step must still reach every class evenly. With one step only, they merely batch the probes.
    pub(super) fn fan(self, walks: f64, length: u32) -> Fan {
        let Shape { k, degree, .. } = self.shape;
        let widest = match length {
            1 => (walks / 4.0).max(16.0).min(walks),
            _ => (walks / (8.0 * power(k - 1.0, 2))).max(4.0).min(degree / 3.0),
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
            attempts: 1,
            too_sparse: plan.too_sparse,
        }
    }

    fn affordable(self) -> f64 {
        let [least, most] = AFFORDABLE_WALKS;
        (AFFORDABLE_MULTIPLE * self.shape.n * self.shape.degree).clamp(least, most)
    }

    fn build_walks(self, plan: &Plan) -> f64 {
        (plan.member_walks * plan.sample_size as f64).max(plan.group_walks * self.shape.k)
    }

    fn with_query_override(self, plan: Plan) -> Plan {
        let query_most = self.options.query_walks.map_or(plan.query_most, |walks| walks as f64);
        Plan { query_most, query_least: plan.query_least.min(query_most), ..plan }
    }

    /// Among the plans of at least `least_sample` members that build with at most `ceiling` walks.
    fn cheapest(self, signal: f64, least_sample: usize, ceiling: f64) -> Option<Plan> {
        let noise = Noise { shape: self.shape, signal };
        let reaching = |goal: Goal| {
            let plans = self.layouts(least_sample).filter_map(|layout| noise.plan(layout, goal));
            (plans.filter(|plan| self.build_walks(plan) <= ceiling))
                .min_by(|a, b| self.cost(a, goal).total_cmp(&self.cost(b, goal)))
        };
        let usual = Goal {
            queries: self.queries(),
            final_score: FINAL_SCORE,
            least_query: USUAL_QUERY * sqrt(self.shape.n),
            least_build: NEGLIGIBLE,
            most_build: self.affordable(),
        };
        if self.options.queries.is_some() {
            return reaching(Goal { least_query: 1.0, least_build: 0.0, ..usual });
        }
        let is_negligible = |plan: &Plan| self.build_walks(plan) <= NEGLIGIBLE;
        let generous = |final_score| reaching(Goal { final_score, ..usual }).filter(is_negligible);
        GENEROUS_SCORES.into_iter().find_map(generous).or_else(|| reaching(usual))
    }

    /// In probes, with the arithmetic on the sample's matrix counted as some.
    fn cost(self, plan: &Plan, goal: Goal) -> f64 {
        let size = plan.sample_size as f64;
        self.build_walks(plan) + goal.queries * plan.query_least + (1.0 + self.shape.k / 4.0) * size * size
    }

    /// Those that the options leave open.
    fn layouts(self, least_sample: usize) -> impl Iterator<Item = Layout> {
        let OracleOptions { sample_size, walk_length, query_length, k, .. } = *self.options;
        let smallest = (MEMBERS_PER_COLOR * k as usize).max(least_sample);
        let largest = (2 * least_sample).clamp(LARGEST_SAMPLE, MAX_OWNERS);
        let sizes = SAMPLE_GROWTHS.map(|growth| {
            let planned = ((growth * smallest as f64) as usize).min(largest);
            sample_size.map_or(planned, |given| given as usize).min(self.shape.n as usize)
        });
        walk_length.map_or(1..=LONGEST, |given| given..=given).flat_map(move |sample_length| {
            let shortest = (sample_length - 1).max(1);
            (query_length.map_or(shortest..=sample_length, |given| given..=given))
                .flat_map(move |query_length| sizes.map(|size| Layout { size, sample_length, query_length }))
        })
    }

    /// The best use of a small budget, where the model expects no budget to be enough. The model is
    /// cautious on tiny graphs, so this may still work; the check will tell.
    fn token(self, signal: f64) -> Plan {
        let options = self.options;
        let size = options.sample_size.unwrap_or((20 * options.k).min(400)).min(self.shape.n as u32) as usize;
        let walks =
            |length| (TOKEN_BUDGET / size as f64).min(2.0 * distinct_walks(self.shape, length)).ceil();
        let score = |length: u32| walks(length) * power(signal, 2 * length);
        let best = (1..=4).rev().max_by(|&a, &b| score(a).total_cmp(&score(b))).unwrap_or(1);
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
