//! The host of an uneven implicit graph, which never made the edges inside its classes.

use crate::error::Result;
use crate::graph::{Graph, StoredGraph, UnevenGraph};
use crate::limits::{check_memory, filled, reserve};
use crate::model::for_each_index;
use crate::progress::Progress;
use crate::random::Key;

/// `graph` and as many random edges inside its classes as bring the mean degree to `d`. Like the others,
/// a few of them repeat. Classes of one vertex get none.
pub(in crate::model) fn completed(
    graph: &UnevenGraph,
    d: u64,
    seed: u64,
    progress: Progress,
) -> Result<StoredGraph> {
    let n = graph.vertex_count();
    check_memory(n as f64 * (4.0 * d as f64 + 8.0), || {
        format!("the host of a graph with n = {n} and d = {d}")
    })?;
    let missing = (n * d / 2 - graph.edge_count() as u64) as u32;
    let inner_edges = |progress: Progress, visit: &mut dyn FnMut(usize, usize)| {
        let stream = &mut Key::new(seed, "uneven host").stream();
        for_each_index(missing, 16, progress, |_| {
            if let Some([u, v]) = graph.random_classmates(stream) {
                visit(u as usize, v as usize);
                visit(v as usize, u as usize);
            }
        })
    };

    // Each list begins with room for its inner edges, which a second run of the same draws fills.
    let mut room = filled(0u32, n as usize)?;
    inner_edges(progress.part(0.0, 0.2), &mut |from, _| room[from] += 1)?;
    let (mut offsets, mut targets) = (filled(0, n as usize + 1)?, Vec::new());
    reserve(&mut targets, (n * d) as usize)?;
    let (mut positions, mut found) = (Vec::new(), Vec::new());
    for vertex in 0..n as usize {
        if vertex % 256 == 0 {
            progress.part(0.2, 0.7).report(vertex as f64 / n as f64)?;
        }
        positions.clear();
        positions.extend(0..graph.degree(vertex as u64)?);
        found.resize(positions.len(), 0);
        graph.neighbors_at(vertex as u64, &positions, &mut found)?;
        targets.resize(targets.len() + room[vertex] as usize, 0);
        targets.extend(found.iter().map(|&neighbor| neighbor as u32));
        offsets[vertex + 1] = targets.len() as u32;
    }
    inner_edges(progress.part(0.7, 0.9), &mut |from, to| {
        room[from] -= 1;
        targets[(offsets[from] + room[from]) as usize] = to as u32;
    })?;

    let stream = &mut Key::new(seed, "uneven host order").stream();
    for_each_index(n as u32, d as u32, progress.part(0.9, 1.0), |vertex| {
        stream
            .shuffle(&mut targets[offsets[vertex as usize] as usize..offsets[vertex as usize + 1] as usize]);
    })?;
    progress.report(1.0)?;
    Ok(StoredGraph::from_lists(offsets, targets))
}
