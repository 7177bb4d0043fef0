//! What a certificate rests on: measured where the library planted the graph, and otherwise assumed.

use libm::sqrt;

use super::Uncertified;
use super::bound::Model;
use super::options::{CertifyOptions, Source};
use crate::error::{Error, Result, check_range};
use crate::graph::Graph;
use crate::limits::check_classes;
use crate::model::Instance;
use crate::progress::Progress;
use crate::random::Key;
use crate::score::premises::largest_degree;

/// The share of the risk that goes to measuring λ. A tenth of it would take about ten more passes.
const MEASURING_RISK: f64 = 0.01;
/// A measured λ may fall short of an exact one by this factor, through rounding.
const ROUNDING: f64 = 1.0 - 1e-6;

pub(super) struct Premises {
    pub(super) model: Model,
    pub(super) d: u32,
    pub(super) lambda: f64,
    pub(super) lambda_assumed: bool,
    pub(super) balance: f64,
    /// No degree is larger.
    pub(super) slots: u32,
    /// What is left of the risk for the draws.
    pub(super) risk: f64,
    /// Why no draws could give a bound.
    pub(super) obstacle: Option<Uncertified>,
}

impl Premises {
    /// For labels below `k`.
    pub(super) fn new(
        graph: &dyn Graph,
        k: u32,
        options: &CertifyOptions,
        seed: u64,
        progress: Progress,
    ) -> Result<Self> {
        let mut premises = match options.source {
            Source::Planted(instance) => Self::planted(graph, instance, k, options.risk, seed, progress)?,
            Source::Given { d, lambda } => Self::given(graph, k, d, lambda, options)?,
        };
        let lacks_bound = |rho| Model { rho, ..premises.model }.wrong_share(0.0).is_none();
        premises.obstacle = (premises.obstacle)
            .or(lacks_bound(0.0).then_some(Uncertified::Classes))
            .or(lacks_bound(premises.model.rho).then_some(Uncertified::Expansion));
        Ok(premises)
    }

    fn planted(
        graph: &dyn Graph,
        instance: &Instance,
        labels: u32,
        risk: f64,
        seed: u64,
        progress: Progress,
    ) -> Result<Self> {
        if (graph.vertex_count(), graph.edge_count()) != (instance.vertex_count(), instance.edge_count()) {
            return Err(Error::out_of_range("instance", "of another size", "the graph that is certified"));
        }
        let report = instance.report();
        let shares = report.class_sizes.iter().map(|&size| size as f64 / report.n as f64);
        // The proof holds for any d, and is sharpest for the one that fits the edges between classes. That is far
        // from the host's where, say, the host had few edges inside the classes to begin with.
        let apart = 1.0 - shares.clone().map(|share| share * share).sum::<f64>();
        let between = instance.edge_count() as f64 - report.inner_edges as f64;
        let fitted = (2.0 * between / (report.n as f64 * apart)).round();
        let is_far = instance.stored().is_some() && (fitted / report.d as f64 - 1.0).abs() > 0.01;
        let d = if is_far { fitted.max(1.0) } else { report.d as f64 };
        let measured =
            instance.measured_lambda(d, MEASURING_RISK * risk, Key::new(seed, "norm"), progress)?;
        let lambda = measured.unwrap_or(2.0 * sqrt(d));
        let (smallest, largest) = (shares.clone().fold(1.0, f64::min), shares.fold(0.0, f64::max));
        let obstacle = match report.balance {
            None => Some(Uncertified::NothingPlanted),
            // Fewer labels than classes are a labelling like any other.
            Some(_) => (labels > report.k).then_some(Uncertified::Classes),
        };
        Ok(Self {
            model: Model { k: report.k.into(), rho: lambda / d, smallest, largest },
            d: d as u32,
            lambda,
            lambda_assumed: measured.is_none(),
            balance: report.balance.unwrap_or(0.0),
            slots: instance.stored().map_or(report.d as u32, largest_degree),
            risk: if measured.is_some() { (1.0 - MEASURING_RISK) * risk } else { risk },
            obstacle,
        })
    }

    fn given(graph: &dyn Graph, k: u32, slots: u32, lambda: f64, options: &CertifyOptions) -> Result<Self> {
        check_classes(graph.vertex_count(), k)?;
        check_range("d", slots.into(), 1, graph.vertex_count() - 1)?;
        let (n, d) = (graph.vertex_count() as f64, f64::from(slots));
        // The squares of the eigenvalues add up to nd.
        let least = sqrt(d * (n - d) / (n - 1.0));
        if !(least * ROUNDING..=d).contains(&lambda) {
            let allowed =
                format_args!("from {least:.2} to {d}, like that of every host with n = {n} and d = {d}");
            return Err(Error::out_of_range("lambda", lambda, allowed).with_range(least, d));
        }
        let CertifyOptions { balance, risk, .. } = *options;
        let model = Model::new(graph.vertex_count(), k, balance, lambda / d);
        let filled = 2.0 * graph.edge_count() as f64 / (n * d);
        let obstacle = (filled > 1.0)
            .then_some(Uncertified::Degree)
            .or((filled < model.least_filled()).then_some(Uncertified::MissingEdges));
        Ok(Self { model, d: slots, lambda, lambda_assumed: true, balance, slots, risk, obstacle })
    }
}
