//! Algorithm 5, `FindRepresentatives`.

use super::plan::Plan;
use super::random_walks::Walker;
use super::spectral_distance::{Sketch, all_distances};
use crate::error::Result;
use crate::graph::Vertex;
use crate::oracle::similarity::Similarity;
use crate::progress::Progress;

/// Samples vertices, joins those within the threshold, and peels one representative off each clique.
/// There are k of them only if all goes well.
pub(super) fn find_representatives(
    walker: &mut dyn Walker,
    plan: &Plan,
    progress: Progress,
) -> Result<(Similarity, Vec<(Vertex, Sketch)>)> {
    let mut stream = plan.sample_key.stream();
    let sample: Vec<Vertex> =
        (0..plan.parameters.sample_size).map(|_| stream.below_wide(plan.shape.n as u64)).collect();
    let (sketches, distances) = all_distances(walker, plan, &sample, progress)?;

    let threshold = plan.parameters.threshold * plan.shape.unit();
    let mut similarity = Similarity { distances, threshold, groups: vec![0; sample.len()], sample };
    let rounds = similarity.peel(similarity.threshold);
    for (group, removed) in (0..).zip(&rounds) {
        removed.iter().for_each(|&member| similarity.groups[member] = group);
    }
    let representatives = (sketches.into_iter().enumerate())
        .filter(|(member, _)| rounds.iter().any(|removed| removed[0] == *member))
        .map(|(member, sketch)| (similarity.sample[member], sketch))
        .collect();
    Ok((similarity, representatives))
}
