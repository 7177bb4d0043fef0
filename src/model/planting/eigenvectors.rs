//! Rough top eigenvectors of a regular graph, by conjugate gradients on the Rayleigh quotient.
//!
//! This shares nothing with the crate's exact solver on purpose: tuning that one must not change the
//! graph that a seed gives. Any mix of eigenvectors near the top serves the adversary equally well.

use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::filled;
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

/// Products with the adjacency matrix, for each eigenvector.
const PRODUCTS: usize = 40;

/// A gradient shorter than this is mostly rounding error, and points nowhere.
const CONVERGED: f64 = 1e-6;

/// `count` orthonormal vectors near the top of the adjacency spectrum, leaving out the constant one.
/// Takes O(count·(m + count·n)) time.
pub(super) fn top(
    graph: &StoredGraph,
    count: usize,
    stream: &mut Stream,
    progress: Progress,
) -> Result<Vec<Vec<f64>>> {
    let mut found = Vec::new();
    for index in 0..count {
        let mut vector = filled(0.0, graph.vertex_count() as usize)?;
        vector.fill_with(|| stream.unit());
        deflate(&mut vector, &found);
        normalize(&mut vector);
        climb(graph, &mut vector, &found, progress.step(index, count))?;
        found.push(vector);
    }
    Ok(found)
}

/// Raises xᵀAx over the unit vectors x that are orthogonal to `earlier`, in Fletcher–Reeves directions.
fn climb(graph: &StoredGraph, x: &mut [f64], earlier: &[Vec<f64>], progress: Progress) -> Result<()> {
    let zeros = || filled(0.0, graph.vertex_count() as usize);
    let (mut ax, mut gradient, mut p, mut ap) = (zeros()?, zeros()?, zeros()?, zeros()?);
    multiply(graph, x, &mut ax, progress.step(0, PRODUCTS))?;
    let mut momentum = 0.0;
    for step in 1..PRODUCTS {
        let quotient = dot(x, &ax);
        gradient.copy_from_slice(&ax);
        combine(1.0, &mut gradient, -quotient, x);
        deflate(&mut gradient, earlier);
        let slope_squared = dot(&gradient, &gradient);
        if slope_squared < CONVERGED * CONVERGED {
            break;
        }
        combine(momentum * slope_squared, &mut p, 1.0, &gradient);
        project_out(&mut p, x);
        momentum = normalize(&mut p) / slope_squared;
        multiply(graph, &p, &mut ap, progress.step(step, PRODUCTS))?;

        // The best vector in the plane of x and p is the top eigenvector of a 2×2 matrix.
        let (half_gap, coupling) = ((quotient - dot(&p, &ap)) / 2.0, dot(&p, &ax));
        let mut turn = [half_gap + (half_gap * half_gap + coupling * coupling).sqrt(), coupling];
        normalize(&mut turn);
        combine(turn[0], x, turn[1], &p);
        combine(turn[0], &mut ax, turn[1], &ap);
    }
    Ok(())
}

fn multiply(graph: &StoredGraph, vector: &[f64], product: &mut [f64], progress: Progress) -> Result<()> {
    for_each_index(vector.len() as u32, graph.list(0).len() as u32, progress, |vertex| {
        product[vertex as usize] = graph.list(vertex).iter().map(|&neighbor| vector[neighbor as usize]).sum();
    })
}

/// Makes `vector` orthogonal to the constant vector and to `earlier`.
fn deflate(vector: &mut [f64], earlier: &[Vec<f64>]) {
    let mean = vector.iter().sum::<f64>() / vector.len() as f64;
    vector.iter_mut().for_each(|entry| *entry -= mean);
    earlier.iter().for_each(|unit| project_out(vector, unit));
}

fn project_out(vector: &mut [f64], unit: &[f64]) {
    combine(1.0, vector, -dot(vector, unit), unit);
}

/// Scales `vector` to length 1 unless it is zero, and returns the length that it had.
fn normalize(vector: &mut [f64]) -> f64 {
    let length = dot(vector, vector).sqrt();
    if length > 0.0 {
        vector.iter_mut().for_each(|entry| *entry /= length);
    }
    length
}

/// Sets x to a·x + b·y.
fn combine(a: f64, x: &mut [f64], b: f64, y: &[f64]) {
    x.iter_mut().zip(y).for_each(|(x, y)| *x = a * *x + b * y);
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}
