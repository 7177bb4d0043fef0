//! Lloyd's k-means, with the size of each cluster fixed in advance.

use crate::error::Result;
use crate::limits::filled;
use crate::model::for_each_index;
use crate::progress::Progress;

const ROUNDS: usize = 20;

/// Gathers near points into one class, keeping the class `sizes` that `colors` starts with.
/// Point v is at `axes[0][v], axes[1][v], ...`. Each round takes O(n(k² + log n)) time.
pub(super) fn refine(colors: &mut [u8], axes: &[Vec<f64>], sizes: &[u64], progress: Progress) -> Result<()> {
    let (n, work_each) = (colors.len() as u32, (sizes.len() * axes.len()) as u32);
    let mut queue = filled((0.0, 0), colors.len())?;
    for round in 0..ROUNDS {
        let progress = progress.step(round, ROUNDS);
        let centers = centers(colors, axes, sizes);
        let distance = |vertex: u32, class: usize| -> f64 {
            let offsets = axes.iter().zip(&centers[class]).map(|(axis, at)| axis[vertex as usize] - at);
            offsets.map(|offset| offset * offset).sum()
        };

        // Those with most to lose by their second choice pick first.
        for_each_index(n, work_each, progress.step(0, 2), |vertex| {
            let regret = gap_after_smallest((0..sizes.len()).map(|class| distance(vertex, class)));
            queue[vertex as usize] = (regret, vertex);
        })?;
        // Ids break ties, so the order does not depend on the standard library's choice of sort.
        queue.sort_unstable_by(|a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));

        let mut room = sizes.to_vec();
        for_each_index(n, work_each, progress.step(1, 2), |turn| {
            let (_, vertex) = queue[turn as usize];
            let (class, _) = (0..sizes.len())
                .filter(|&class| room[class] > 0)
                .map(|class| (class, distance(vertex, class)))
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .expect("the sizes add up to n");
            room[class] -= 1;
            colors[vertex as usize] = class as u8;
        })?;
    }
    Ok(())
}

fn centers(colors: &[u8], axes: &[Vec<f64>], sizes: &[u64]) -> Vec<Vec<f64>> {
    let mut centers = vec![vec![0.0; axes.len()]; sizes.len()];
    for (index, axis) in axes.iter().enumerate() {
        for (&color, coordinate) in colors.iter().zip(axis) {
            centers[usize::from(color)][index] += coordinate / sizes[usize::from(color)] as f64;
        }
    }
    centers
}

fn gap_after_smallest(values: impl Iterator<Item = f64>) -> f64 {
    let (smallest, second) = values.fold((f64::INFINITY, f64::INFINITY), |(smallest, second), value| {
        (smallest.min(value), second.min(smallest.max(value)))
    });
    second - smallest
}
