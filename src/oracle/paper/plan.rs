//! Constants for the paper's algorithms that can be run. Errors here are in units of k/n.

use libm::{log, sqrt};

use super::simulation::Simulation;
use crate::error::{Error, Resource, Result};
use crate::filter::Filter;
use crate::limits::check_memory;
use crate::oracle::options::{MAX_SIMULATED_WALKS, Method, OracleOptions, Parameters, reported};
use crate::oracle::shape::{MAX_PROBES, Shape, about};
use crate::random::Key;
use crate::walk::Distribution;

/// Algorithm 5's own threshold, k/(3n).
const THRESHOLD: f64 = 1.0 / 3.0;
/// How much the bulk may add to a distance within a class, against that threshold.
const BULK_LEAK: f64 = 0.1;
/// How much it may add where longer walks would be refused as too costly.
const TOLERATED_LEAK: f64 = 0.15;
/// The standard deviation allowed to one estimate of a dot product.
const NOISE: f64 = 0.04;
/// A query takes this many times fewer walks than a representative. It must only tell 0 from 2, and the noise
/// of its own norm is the same for every color. Its lead then has a standard deviation of at most
/// 2√2 · √12 · `NOISE` = 0.39, a fifth of that gap.
const QUERY_SAVING: f64 = 12.0;
/// No planned walk is longer. At k = 3 this one would already need 2⁶⁴ walks.
const LONGEST: u32 = 32;
/// Comparing this many endpoints takes about as long as a probe.
const COMPARED_PER_PROBE: f64 = 10.0;
/// An estimate multiplies two coefficients, a degree and n/k. Up to here, that stays finite.
const MAX_COEFFICIENT: f64 = 1e140;
/// What a set of walks takes in memory beside its endpoints.
const BYTES_PER_SET: f64 = 150.0;

pub(super) struct Plan {
    pub(super) shape: Shape,
    pub(super) filter: Filter,
    pub(super) parameters: Parameters,
    /// r, which may be more than the parameters can count.
    walks: f64,
    pub(super) key: Key,
    pub(super) sample_key: Key,
}

impl Plan {
    pub(super) fn new(shape: Shape, options: &OracleOptions, seed: u64) -> Result<Self> {
        let (alpha, radius) = (shape.alpha(), shape.bulk_radius());
        // The bulk pushes the planted eigenvalues about radius²/4|α| beyond α, and the window is twice that.
        let window = options.filter_window.unwrap_or((radius * radius / -alpha).min(-alpha) / 2.0);
        let filter_degree = options.filter_degree.unwrap_or(0);
        let filter_of = |length| Filter::new(alpha, length, filter_degree, window);
        let walks_for =
            |filter: &Filter| options.walks.map_or(walks_needed(shape, filter, NOISE), |walks| walks as f64);
        let sample_size = options.sample_size.unwrap_or((10.0 * shape.k * log(shape.k)).ceil() as u32);
        let repetitions = options.repetitions.unwrap_or(3);
        let build_probes = |filter: &Filter| {
            f64::from(sample_size) * probes_per_vertex(filter, walks_for(filter), repetitions)
        };

        let mut filter = match &options.coefficients {
            Some(coefficients) => Filter::given(alpha, coefficients)?,
            None => filter_of(options.walk_length.unwrap_or(1))?,
        };
        let is_filter_given = options.coefficients.is_some() || options.walk_length.is_some();
        if !(is_filter_given && options.walks.is_some()) {
            check_density(shape)?;
        }
        for length in (2..=LONGEST).filter(|_| !is_filter_given) {
            let (longer, leak) = (filter_of(length)?, bulk_leak(shape, &filter));
            let can_afford_longer = match options.simulate {
                Some(true) => walks_for(&longer) <= MAX_SIMULATED_WALKS as f64,
                _ => build_probes(&longer) <= MAX_PROBES,
            };
            let allowed = if can_afford_longer { BULK_LEAK } else { TOLERATED_LEAK };
            // Where the bulk reaches α, longer walks only amplify it.
            if leak <= allowed || bulk_leak(shape, &longer) >= leak {
                break;
            }
            filter = longer;
        }

        let walks = walks_for(&filter).max(1.0);
        let query_walks = options.query_walks.map_or((walks / QUERY_SAVING).ceil(), |walks| walks as f64);
        let highest = filter.terms().last().map_or(0, |(length, _)| length);
        let parameters = Parameters {
            method: Method::Paper,
            k: options.k,
            seed,
            lambda: shape.lambda,
            sample_size,
            walks: reported(walks),
            walk_length: filter.length(),
            query_walks: reported(query_walks),
            query_length: filter.length(),
            filter_degree: highest - filter.length(),
            filter_window: options.coefficients.is_none().then_some(window),
            repetitions,
            threshold: options.threshold.unwrap_or(THRESHOLD),
            simulate: options.simulate.unwrap_or(false),
            build_probes: build_probes(&filter),
            query_probes: probes_per_vertex(&filter, query_walks, repetitions),
            build_bytes: 0.0,
            attempts: 1,
            too_sparse: false,
        };
        let (key, sample_key) = (Key::new(seed, "paper walks"), Key::new(seed, "paper sample"));
        let mut plan = Self { shape, filter, parameters, walks, key, sample_key };
        plan.parameters.build_bytes = plan.bytes(sample_size.into(), walks).ceil();
        Ok(plan)
    }

    /// Refuses a build, or a query after it, that is beyond any sensible budget.
    pub(super) fn check_build(&self) -> Result<()> {
        self.check_distances(self.parameters.sample_size.into())?;
        self.check_cost(1.0, self.parameters.query_walks as f64)
    }

    /// The same for the distances between so many `vertices`.
    pub(super) fn check_distances(&self, vertices: f64) -> Result<()> {
        self.check_cost(vertices, self.walks)
    }

    fn check_cost(&self, vertices: f64, walks: f64) -> Result<()> {
        let (shape, repetitions) = (self.shape, self.parameters.repetitions);
        let remedy = "use method \"fast\", a smaller value of walks, or a denser graph, \
                      on which shorter and therefore fewer walks are enough";
        if self.parameters.simulate {
            let limit = MAX_SIMULATED_WALKS as f64;
            Resource::Walks.check(walks, limit, || {
                let needed = about(walks);
                format!("a simulation needs {needed} walks in a set {shape}, and the limit is {limit:.0e}: {remedy}")
            })?;
        } else {
            let probes = vertices * probes_per_vertex(&self.filter, walks, repetitions);
            shape.check_probes(probes, "method \"paper\"", &format!("set simulate, or {remedy}"))?;
        }
        if self.filter.largest_coefficient() > MAX_COEFFICIENT {
            return Err(Error::too_large(format!(
                "the filter's coefficients reach {:.1e}, at which the estimates overflow: use smaller coefficients, or smaller values of walkLength, filterDegree or filterWindow",
                self.filter.largest_coefficient()
            )));
        }
        let request = || {
            let copy =
                if self.parameters.simulate { ", simulated on a copy of the whole graph," } else { "" };
            format!("method \"paper\" with {walks} walks from each of {vertices} vertices{copy}")
        };
        check_memory(self.bytes(vertices, walks), request)?;
        let lengths = self.filter.terms().count() as f64;
        let compared = f64::from(repetitions) * vertices * vertices * lengths * lengths * shape.n.min(walks);
        Resource::Probes.check(compared / COMPARED_PER_PROBE, MAX_PROBES, || {
            format!(
                "{} compares about {compared:.1e} endpoints, and the limit is {:.0e}: use fewer vertices, or smaller values of filterDegree and repetitions",
                request(),
                COMPARED_PER_PROBE * MAX_PROBES
            )
        })
    }

    /// The memory for `walks` from each of `vertices`.
    fn bytes(&self, vertices: f64, walks: f64) -> f64 {
        let lengths = self.filter.terms().count() as f64;
        let sets = vertices * 2.0 * f64::from(self.parameters.repetitions) * lengths;
        let simulation = if self.parameters.simulate { Simulation::bytes(self.shape, lengths) } else { 0.0 };
        sets * (BYTES_PER_SET + Distribution::bytes(self.shape.n, walks)) + simulation
    }
}

/// Refuses a graph on which no monomial silences the bulk.
fn check_density(shape: Shape) -> Result<()> {
    for length in 1..=LONGEST {
        if bulk_leak(shape, &Filter::new(shape.alpha(), length, 0, 0.0)?) <= TOLERATED_LEAK {
            return Ok(());
        }
    }
    Err(Error::TooSparse(format!(
        "the graph is too sparse for method \"paper\" {shape}: no walk length up to {LONGEST} can silence the bulk, \
         whose radius is {:.2} beside planted eigenvalues of {:.2}. Use method \"fast\", a denser graph or fewer \
         colors, or give walkLength and walks to run it anyway",
        shape.bulk_radius(),
        shape.alpha()
    )))
}

/// A vertex walks at each length, as each argument, in each repetition.
fn probes_per_vertex(filter: &Filter, walks: f64, repetitions: u32) -> f64 {
    let steps: f64 = filter.terms().map(|(length, _)| f64::from(length)).sum();
    2.0 * f64::from(repetitions) * walks * steps
}

/// What the bulk adds to a distance: twice the mean of p² over a semicircle of the bulk's radius.
fn bulk_leak(shape: Shape, filter: &Filter) -> f64 {
    const NODES: u32 = 64;
    let weighted = |node: u32| {
        let (sin, cos) = libm::sincos(std::f64::consts::PI * f64::from(node) / f64::from(NODES));
        let value = filter.value(shape.bulk_radius().min(1.0) * cos) * sin;
        2.0 * value * value / f64::from(NODES)
    };
    2.0 * (1..NODES).map(weighted).sum::<f64>() / shape.unit()
}

/// The r at which a dot product has a standard deviation of `noise`. Its variance is a/r² from chance
/// collisions, plus b/r from how many walks happen to end in each class.
pub(in crate::oracle) fn walks_needed(shape: Shape, filter: &Filter, noise: f64) -> f64 {
    let gain: f64 = filter.terms().map(|(_, c)| c * c).sum();
    let a = gain * gain * shape.n / (shape.k * shape.k);
    let b = gain * 2.0 * (shape.k - 1.0) / (shape.k * shape.k);
    ((b + sqrt(b * b + 4.0 * a * noise * noise)) / (2.0 * noise * noise)).ceil()
}
