//! Two colors along a spanning tree, which is exact where local search is at its worst: on long paths.

use crate::error::Result;
use crate::graph::StoredGraph;
use crate::limits::{filled, reserve};

/// Gives colors 0 and 1 to each bipartite component that has a conflict. `suspects` must hold an end of each.
pub(super) fn recolor_components(graph: &StoredGraph, colors: &mut [u8], suspects: &[u32]) -> Result<()> {
    if suspects.is_empty() {
        return Ok(());
    }
    let mut sides = filled(None, colors.len())?;
    let mut component = Vec::new();
    reserve(&mut component, colors.len())?;
    for &root in suspects {
        if sides[root as usize].is_some() {
            continue;
        }
        sides[root as usize] = Some(false);
        component.clear();
        component.push(root);
        let (mut read, mut is_bipartite, mut has_conflict) = (0, true, false);
        while let Some(&vertex) = component.get(read) {
            read += 1;
            let other_side = sides[vertex as usize].map(|side| !side);
            for &neighbor in graph.list(vertex) {
                if sides[neighbor as usize].is_none() {
                    sides[neighbor as usize] = other_side;
                    component.push(neighbor);
                }
                is_bipartite &= sides[neighbor as usize] == other_side;
                has_conflict |= colors[neighbor as usize] == colors[vertex as usize];
            }
        }
        if is_bipartite && has_conflict {
            for &vertex in &component {
                colors[vertex as usize] = u8::from(sides[vertex as usize] == Some(true));
            }
        }
    }
    Ok(())
}
