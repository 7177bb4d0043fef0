//! The class centers, and the vertices for which the paper promises nothing.

use serde::Serialize;

use crate::cluster::squared_distance;
use crate::error::{Error, Result};
use crate::graph::{Graph, StoredGraph};
use crate::limits::reserve;
use crate::model::count_classes;
use crate::spectrum::Spectrum;

/// The set B. A vertex may fail several conditions, and counts under each.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BadSet {
    /// μ_i, the mean embedding of each class. An empty class gets the origin, and no vertex is near it.
    pub centers: Vec<Vec<f64>>,
    /// The bad vertices, ascending.
    pub vertices: Vec<u32>,
    /// How many have a degree that differs from d(k − 1)/k by more than a share √(λ/d) of it.
    pub atypical_degree: u64,
    /// How many lie at a squared distance above 0.05 k/n from their own center.
    pub far_from_own_center: u64,
    /// How many lie at a squared distance below k/n from another center.
    pub near_other_center: u64,
}

/// Applies the paper's definition of a good vertex to the planted `colors`.
///
/// `spectrum` must come from `graph`, and sets k. `host_degree` and `lambda` are the d and λ of the
/// host, before planting. Takes O(k²n) time.
///
/// ```
/// use planted_coloring::{Progress, Spectrum, StoredGraph, bad_set};
///
/// // Planting two colors in the complete graph on four vertices, with d = 3 and λ = 1, leaves a square.
/// let (square, _) = StoredGraph::from_edges(4, &[0, 1, 1, 2, 2, 3, 3, 0])?;
/// let spectrum = Spectrum::compute(&square, 2, Progress::SILENT)?;
/// assert!(bad_set(&square, &spectrum, &[0, 1, 0, 1], 3.0, 1.0)?.vertices.is_empty());
/// # Ok::<(), planted_coloring::Error>(())
/// ```
pub fn bad_set(
    graph: &StoredGraph,
    spectrum: &Spectrum,
    colors: &[u8],
    host_degree: f64,
    lambda: f64,
) -> Result<BadSet> {
    spectrum.check_graph(graph)?;
    let (n, k) = (graph.vertex_count() as usize, spectrum.eigenvalues().len() + 1);
    let sizes = count_classes(colors, n as u64, k as u32)?;
    if !(host_degree > 0.0 && host_degree.is_finite()) {
        return Err(Error::out_of_range("d", host_degree, "a positive number"));
    }
    if !(lambda >= 0.0 && lambda.is_finite()) {
        return Err(Error::out_of_range("lambda", lambda, "a number from 0 up"));
    }

    let centers = class_centers(spectrum, colors, &sizes);
    let unit = k as f64 / n as f64;
    let typical = host_degree * ((k - 1) as f64 / k as f64);
    let slack = typical * libm::sqrt(lambda / host_degree);
    let mut bad = BadSet::default();
    reserve(&mut bad.vertices, n)?;
    let mut point = Vec::new();
    for (vertex, &color) in colors.iter().enumerate() {
        point.clear();
        point.extend(spectrum.coordinates(vertex));
        let own = usize::from(color);
        let distance_to = |class: usize| squared_distance(&point, &centers[class]);
        let atypical = (graph.list(vertex as u32).len() as f64 - typical).abs() > slack;
        let far = distance_to(own) > 0.05 * unit;
        let near = (0..k).any(|class| class != own && sizes[class] > 0 && distance_to(class) < unit);
        bad.atypical_degree += u64::from(atypical);
        bad.far_from_own_center += u64::from(far);
        bad.near_other_center += u64::from(near);
        if atypical || far || near {
            bad.vertices.push(vertex as u32);
        }
    }
    bad.vertices.shrink_to_fit();
    Ok(BadSet { centers, ..bad })
}

fn class_centers(spectrum: &Spectrum, colors: &[u8], sizes: &[u64]) -> Vec<Vec<f64>> {
    let mut centers = vec![vec![0.0; sizes.len() - 1]; sizes.len()];
    for (vertex, &color) in colors.iter().enumerate() {
        for (sum, coordinate) in centers[usize::from(color)].iter_mut().zip(spectrum.coordinates(vertex)) {
            *sum += coordinate;
        }
    }
    for (center, &size) in centers.iter_mut().zip(sizes) {
        center.iter_mut().for_each(|sum| *sum /= size.max(1) as f64);
    }
    centers
}
