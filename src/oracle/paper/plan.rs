//! Constants for the paper's algorithms that can be run. Errors here are in units of k/n.

use libm::{log, sqrt};

use crate::error::{Error, Result};
use crate::filter::Filter;
use crate::limits::check_memory;
use crate::oracle::options::{Method, OracleOptions, Parameters, reported};
use crate::oracle::shape::{MAX_PROBES, Shape};
use crate::random::Key;
use crate::walk::Distribution;

/// How much the bulk may add to a distance within a class, against a threshold of 1/3.
const BULK_LEAK: f64 = 0.1;
/// How much it may add where longer walks would be refused as too costly.
const TOLERATED_LEAK: f64 = 0.15;
/// The standard deviation allowed to one estimate of a dot product.
const NOISE: f64 = 0.04;
/// A query takes this many times fewer walks than a representative. It must only tell 0 from 2, and the noise
/// of its own norm is the same for every color. Its lead then has a standard deviation of at most
/// 2√2 · √12 · `NOISE` = 0.39, a fifth of that gap.
const QUERY_SAVING: u64 = 12;
/// No planned walk is longer. At k = 3 this one would already need 2⁶⁴ walks.
const LONGEST: u32 = 32;
/// The most endpoints that comparing all pairs may visit: about as long as the most probes take.
const MAX_COMPARED: f64 = 3e10;
/// An estimate multiplies two coefficients, a degree and n/k. Up to here, that stays finite.
const MAX_COEFFICIENT: f64 = 1e140;
/// What a set of walks takes in memory beside its endpoints.
const BYTES_PER_SET: f64 = 150.0;

pub(super) struct Plan {
    pub(super) filter: Filter,
    pub(super) parameters: Parameters,
    /// 2m.
    pub(super) volume: f64,
    /// k/n.
    pub(super) unit: f64,
    pub(super) key: Key,
    pub(super) sample_key: Key,
}

impl Plan {
    pub(super) fn new(shape: Shape, options: &OracleOptions, seed: u64) -> Result<Self> {
        let (alpha, radius) = (shape.alpha(), shape.bulk_radius());
        // The bulk pushes the planted eigenvalues about radius²/4|α| beyond α, and the window is twice that.
        let window = options.filter_window.unwrap_or((radius * radius / -alpha).min(-alpha) / 2.0);
        let filter_of = |length| Filter::new(alpha, length, options.filter_degree.unwrap_or(0), window);
        let walks_for =
            |filter: &Filter| options.walks.unwrap_or(reported(walks_needed(shape, filter, NOISE)));
        let sample_size = options.sample_size.unwrap_or((10.0 * shape.k * log(shape.k)).ceil() as u32);
        let repetitions = options.repetitions.unwrap_or(3);
        let mut filter = filter_of(options.walk_length.unwrap_or(1))?;
        if options.walk_length.is_none() {
            for length in 2..=LONGEST {
                let longer = filter_of(length)?;
                let leak = bulk_leak(shape, &filter);
                let build =
                    f64::from(sample_size) * probes_per_vertex(&longer, walks_for(&longer), repetitions);
                let allowed = if build <= MAX_PROBES { BULK_LEAK } else { TOLERATED_LEAK };
                // Where the bulk reaches α, longer walks only amplify it.
                if leak <= allowed || bulk_leak(shape, &longer) >= leak {
                    break;
                }
                filter = longer;
            }
        }

        let walks = walks_for(&filter);
        let parameters = Parameters {
            method: Method::Paper,
            k: options.k,
            seed,
            lambda: shape.lambda,
            sample_size,
            walks,
            walk_length: filter.length(),
            query_walks: options.query_walks.or(options.walks).unwrap_or(walks.div_ceil(QUERY_SAVING)),
            query_length: filter.length(),
            filter_degree: options.filter_degree.unwrap_or(0),
            filter_window: Some(window),
            repetitions,
            attempts: 1,
            too_sparse: false,
        };
        Ok(Self {
            filter,
            parameters,
            volume: shape.n * shape.degree,
            unit: shape.unit(),
            key: Key::new(seed, "paper walks"),
            sample_key: Key::new(seed, "paper sample"),
        })
    }

    /// Refuses to take `walks` from each of `vertices` and compare them, if that is beyond any sensible budget.
    pub(super) fn check_cost(&self, shape: Shape, vertices: f64, walks: u64) -> Result<()> {
        let repetitions = self.parameters.repetitions;
        let probes = vertices * probes_per_vertex(&self.filter, walks, repetitions);
        let remedy = "use method \"fast\", a smaller value of walks, or a denser graph, \
                      on which shorter and therefore fewer walks are enough";
        shape.check_probes(probes, "method \"paper\"", remedy)?;
        if self.filter.largest_coefficient() > MAX_COEFFICIENT {
            return Err(Error::TooLarge(format!(
                "the filter's coefficients reach {:.1e}, at which the estimates overflow: use smaller values of walkLength, filterDegree or filterWindow",
                self.filter.largest_coefficient()
            )));
        }
        let sides = vertices * 2.0 * f64::from(repetitions);
        let (lengths, ends) = (self.filter.terms().count() as f64, shape.n.min(walks as f64));
        let request = || format!("method \"paper\" with {walks} walks from each of {vertices} vertices");
        check_memory(
            sides * lengths * (BYTES_PER_SET + Distribution::bytes(shape.n, walks as f64)),
            request,
        )?;
        let compared = sides * vertices / 2.0 * lengths * lengths * ends;
        if compared <= MAX_COMPARED {
            return Ok(());
        }
        Err(Error::TooLarge(format!(
            "{} compares about {compared:.1e} endpoints, and the limit is {MAX_COMPARED:.0e}: use fewer vertices, or smaller values of filterDegree and repetitions",
            request()
        )))
    }
}

/// A vertex walks at each length, as each argument, in each repetition.
fn probes_per_vertex(filter: &Filter, walks: u64, repetitions: u32) -> f64 {
    let steps: f64 = filter.terms().map(|(length, _)| f64::from(length)).sum();
    2.0 * f64::from(repetitions) * walks as f64 * steps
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
