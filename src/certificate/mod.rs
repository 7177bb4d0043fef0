//! Bounds the error of any labelling: in an expander, wrong vertices cannot avoid conflicts with right ones.
//!
//! This is our addition to the paper. It sees a graph only through [`Graph`], and never the hidden coloring.

mod binomial;
mod bound;
pub(crate) mod options;
mod result;

pub use options::CertifyOptions;
pub use result::{Certificate, Uncertified};

use self::bound::Model;
use crate::error::{Error, Result};
use crate::graph::{Counted, Graph, Probes, Vertex};
use crate::limits::check_classes;
use crate::progress::Progress;
use crate::random::{Key, fresh_seed};

/// Bounds the share of wrong vertices among `colors`, which has one below `k` for each vertex.
///
/// The bound holds for every graph that is left of a host with the given d and λ when the edges inside k
/// equal classes are deleted. Sizes may differ by one. It cannot verify that the graph is such a one.
///
/// ```
/// use planted_coloring::{CertifyOptions, Instance, InstanceOptions, Oracle, OracleOptions, Progress, certify};
///
/// let graph = Instance::generate(&InstanceOptions::new(3000, 1000, 3).seed(1), Progress::SILENT)?;
/// let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
/// let colors = oracle.color_all(Progress::SILENT)?.colors;
///
/// let options = CertifyOptions::new(1000, graph.host_lambda(Progress::SILENT)?);
/// let certificate = certify(&graph, &colors, 3, &options, Progress::SILENT)?;
/// assert!(certificate.wrong_share.is_some_and(|share| share < 0.03));
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// A degree above d, a λ that no host has, or a color that is not below `k`. `progress` may cancel.
pub fn certify(
    graph: impl Graph,
    colors: &[u8],
    k: u32,
    options: &CertifyOptions,
    progress: Progress,
) -> Result<Certificate> {
    let n = graph.vertex_count();
    if colors.len() as u64 != n {
        return Err(Error::out_of_range(
            "colors.length",
            colors.len(),
            format_args!("{n}, one for each vertex"),
        ));
    }
    check_classes(n, k)?;
    (0..).zip(colors).try_for_each(|(vertex, &color)| check_color(vertex, color, k).map(drop))?;
    certify_with(graph, |vertex| Ok(colors[vertex as usize]), k, options, progress)
}

/// [`certify`] for colors that are computed when asked for. A vertex must always get the same one.
pub fn certify_with(
    graph: impl Graph,
    mut color: impl FnMut(Vertex) -> Result<u8>,
    k: u32,
    options: &CertifyOptions,
    progress: Progress,
) -> Result<Certificate> {
    certify_counted(&Counted::new(&graph as &dyn Graph), &mut color, k, options, progress)
}

/// Reports all that `graph` counts meanwhile, and so also what `color` asks of it.
pub(crate) fn certify_counted(
    graph: &Counted<impl Graph>,
    color: &mut dyn FnMut(Vertex) -> Result<u8>,
    k: u32,
    options: &CertifyOptions,
    progress: Progress,
) -> Result<Certificate> {
    let (n, before) = (graph.vertex_count(), graph.probes());
    check_classes(n, k)?;
    options.validate(graph)?;
    let CertifyOptions { d, lambda, balance, samples, risk, seed } = *options;
    let seed = seed.map_or_else(fresh_seed, Ok)?;
    let model = Model::new(n, k, balance, lambda / f64::from(d));
    let obstacle = if model.wrong_share(0.0).is_none() {
        Some(Uncertified::Expansion)
    } else if 2.0 * (graph.edge_count() as f64) < model.least_filled() * n as f64 * f64::from(d) {
        Some(Uncertified::MissingEdges)
    } else {
        None
    };

    let (mut stream, mut conflicts) = (Key::new(seed, "certificate").stream(), 0);
    let mut color = |vertex| check_color(vertex, color(vertex)?, k);
    for draw in 0..samples {
        progress.report(f64::from(draw) / f64::from(samples))?;
        let (vertex, slot) = (stream.below_wide(n), stream.below(d));
        let degree = graph.degree(vertex)?;
        if degree > d {
            let allowed = format_args!("at most the host's degree, d = {d}");
            return Err(Error::out_of_range(&format!("the degree of vertex {vertex}"), degree, allowed));
        }
        // Behind an obstacle only degrees are looked at, since too small a d may be what raised it.
        if slot < degree && obstacle.is_none() {
            conflicts += u32::from(color(vertex)? == color(graph.neighbor(vertex, slot)?)?);
        }
    }
    progress.report(1.0)?;

    let samples = if obstacle.is_none() { samples } else { 0 };
    let wrong_share = model.wrong_share(binomial::upper_limit(conflicts, samples, risk));
    let cause = obstacle.or(wrong_share.is_none().then_some(Uncertified::Conflicts));
    let probes: Probes = graph.probes() - before;
    let reason = String::new();
    let certificate = Certificate {
        wrong_share,
        cause,
        reason,
        conflicts,
        samples,
        risk,
        probes,
        k,
        d,
        lambda,
        balance,
        seed,
    };
    Ok(Certificate { reason: certificate.explain(), ..certificate })
}

fn check_color(vertex: Vertex, color: u8, k: u32) -> Result<u8> {
    if u32::from(color) < k {
        return Ok(color);
    }
    let value = if color == crate::UNDECIDED { format!("{color} (UNDECIDED)") } else { color.to_string() };
    let allowed = format_args!("a whole number from 0 to {}", k - 1);
    Err(Error::out_of_range(&format!("the color of vertex {vertex}"), value, allowed))
}
