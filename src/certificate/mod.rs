//! Bounds the error of any labelling: in an expander, wrong vertices cannot avoid conflicts with right ones.
//!
//! This is our addition to the paper. The labels are never compared with the hidden coloring. Where the library
//! knows that coloring, it serves only to measure how well the graph mixes.

mod binomial;
mod bound;
pub(crate) mod options;
mod premises;
mod result;

pub use options::CertifyOptions;
pub use result::{Certificate, Uncertified};

use self::premises::Premises;
use crate::error::{Error, Result};
use crate::graph::{Counted, Graph, Vertex};
use crate::limits::check_color_count;
use crate::progress::Progress;
use crate::random::{Key, fresh_seed};

/// Bounds the share of wrong vertices among `colors`, which has one below `k` for each vertex.
///
/// With [`CertifyOptions::planted`] on a stored graph, the bound assumes nothing. Otherwise it holds only if the
/// graph is what the options say. A graph outside the model gets a [`cause`](Certificate::cause), not an error.
///
/// ```
/// use planted_coloring::{CertifyOptions, Instance, InstanceOptions, Oracle, OracleOptions, Progress, certify};
///
/// let graph = Instance::generate(&InstanceOptions::new(3000, 1000, 3).seed(1), Progress::SILENT)?;
/// let oracle = Oracle::build(&graph, &OracleOptions::new(3).seed(1), Progress::SILENT)?;
/// let colors = oracle.color_all(Progress::SILENT)?.colors;
///
/// let options = CertifyOptions::planted(&graph);
/// let certificate = certify(&graph, &colors, 3, &options, Progress::SILENT)?;
/// assert!(certificate.wrong_share.is_some_and(|share| share < 0.03));
/// # Ok::<(), planted_coloring::Error>(())
/// ```
///
/// # Errors
/// A d and λ that no host has, or a color that is not below `k`. `progress` may cancel.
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
    check_color_count(k)?;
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
    check_color_count(k)?;
    options.validate()?;
    let seed = options.seed.map_or_else(fresh_seed, Ok)?;
    let premises = Premises::new(graph, k, options, seed, progress.part(0.0, options.measuring_share()))?;
    let Premises { model, d, lambda, lambda_assumed, balance, slots, .. } = premises;
    let progress = progress.part(options.measuring_share(), 1.0);

    let (mut stream, mut cause) = (Key::new(seed, "certificate").stream(), premises.obstacle);
    let (mut samples, mut conflicts) = (0, 0);
    let mut color = |vertex| check_color(vertex, color(vertex)?, k);
    while cause.is_none() && samples < options.samples {
        progress.report(f64::from(samples) / f64::from(options.samples))?;
        let (vertex, slot) = (stream.below_wide(n), stream.below(slots));
        let degree = graph.degree(vertex)?;
        if degree > slots {
            cause = Some(Uncertified::Degree);
        } else if slot < degree {
            conflicts += u32::from(color(vertex)? == color(graph.neighbor(vertex, slot)?)?);
        }
        samples += 1;
    }
    progress.report(1.0)?;

    let mu = binomial::upper_limit(conflicts, samples, premises.risk) * f64::from(slots) / f64::from(d);
    let wrong_share = model.wrong_share(mu).filter(|_| cause.is_none());
    let certificate = Certificate {
        wrong_share,
        cause: cause.or(wrong_share.is_none().then_some(Uncertified::Conflicts)),
        reason: String::new(),
        conflicts,
        samples,
        risk: options.risk,
        probes: graph.probes() - before,
        k: model.k as u32,
        d,
        lambda,
        lambda_assumed,
        balance,
        seed,
    };
    Ok(Certificate { reason: certificate.explain(k), ..certificate })
}

fn check_color(vertex: Vertex, color: u8, k: u32) -> Result<u8> {
    if u32::from(color) < k {
        return Ok(color);
    }
    let value = if color == crate::UNDECIDED { format!("{color} (UNDECIDED)") } else { color.to_string() };
    let allowed = format_args!("a whole number from 0 to {}", k - 1);
    Err(Error::out_of_range(&format!("the color of vertex {vertex}"), value, allowed))
}
