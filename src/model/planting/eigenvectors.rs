//! Rough top eigenvectors of a regular graph, by power iteration with deflation.
//!
//! This shares nothing with the crate's exact solver on purpose: tuning that one must not change the
//! graph that a seed gives. Any mix of eigenvectors near the top serves the adversary equally well.

use crate::error::Result;
use crate::graph::{Graph, StoredGraph};
use crate::limits::filled;
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Stream;

const ITERATIONS: usize = 40;

/// `count` orthonormal vectors near the top of the adjacency spectrum, leaving out the constant one.
/// Takes O(count·(m + count·n)) time for each iteration.
pub(super) fn top(
    graph: &StoredGraph,
    count: usize,
    stream: &mut Stream,
    progress: Progress,
) -> Result<Vec<Vec<f64>>> {
    let n = graph.vertex_count() as usize;
    let mut found = Vec::new();
    let mut product = filled(0.0, n)?;
    for index in 0..count {
        let mut vector = filled(0.0, n)?;
        vector.fill_with(|| stream.unit());
        orthonormalize(&mut vector, &found);
        for iteration in 0..ITERATIONS {
            multiply(graph, &vector, &mut product, progress.step(index, count).step(iteration, ITERATIONS))?;
            // Shifting by the size of the eigenvalues in play damps the negative ones, which would
            // otherwise grow as fast as the positive. The 1 spares a vector that has nothing else.
            let shift = dot(&product, &product).sqrt() + 1.0;
            vector.iter_mut().zip(&product).for_each(|(entry, sum)| *entry = sum + shift * *entry);
            orthonormalize(&mut vector, &found);
        }
        found.push(vector);
    }
    Ok(found)
}

fn multiply(graph: &StoredGraph, vector: &[f64], product: &mut [f64], progress: Progress) -> Result<()> {
    for_each_index(vector.len() as u32, graph.list(0).len() as u32, progress, |vertex| {
        product[vertex as usize] = graph.list(vertex).iter().map(|&neighbor| vector[neighbor as usize]).sum();
    })
}

/// Makes `vector` a unit vector orthogonal to the constant one and to `earlier`, unless nothing is left.
fn orthonormalize(vector: &mut [f64], earlier: &[Vec<f64>]) {
    let mean = vector.iter().sum::<f64>() / vector.len() as f64;
    vector.iter_mut().for_each(|entry| *entry -= mean);
    for other in earlier {
        let overlap = dot(vector, other);
        vector.iter_mut().zip(other).for_each(|(entry, along)| *entry -= overlap * along);
    }
    let norm = dot(vector, vector).sqrt();
    if norm > 0.0 {
        vector.iter_mut().for_each(|entry| *entry /= norm);
    }
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}
