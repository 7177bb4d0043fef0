//! Algorithm 3, `SpectralDistance(u, v)`.

use super::plan::Plan;
use super::random_walks::Walker;
use super::spectral_dot_product::{Side, spectral_dot_product};
use crate::error::Result;
use crate::graph::Vertex;
use crate::progress::Progress;
use crate::random::Key;
use crate::walk::OverDegrees;

/// All the walks of one vertex. They are run once and reused across pairs, as in the main proof.
pub(in crate::oracle) struct Sketch {
    vertex: Vertex,
    walks: u64,
    repetitions: Vec<Repetition>,
}

/// A vertex walks once as each argument. Sharing one set would bias ‖f_u‖² by 1/r, far above the signal.
struct Repetition {
    left: Side,
    right: Side<OverDegrees>,
    norm: f64,
}

/// The randomness of a vertex as one `argument` (0 or 1) in one repetition.
pub(super) fn side_key(plan: &Plan, vertex: Vertex, repetition: u32, argument: u64) -> Key {
    plan.key.with(vertex).with(repetition.into()).with(argument)
}

impl Sketch {
    /// Takes `r` walks for each length, argument and repetition.
    pub(super) fn new(
        walker: &mut dyn Walker,
        plan: &Plan,
        vertex: Vertex,
        r: u64,
        progress: Progress,
    ) -> Result<Self> {
        let start = walker.start(vertex)?;
        let count = plan.parameters.repetitions;
        let repetitions = (0..count).map(|repetition| {
            let progress = progress.step(repetition as usize, count as usize);
            let mut side = |argument| {
                let key = side_key(plan, vertex, repetition, argument);
                Side::walk(walker, &plan.filter, r, start, key, progress.step(argument as usize, 2))
            };
            let (left, right) = (side(0)?, side(1)?);
            let right = right.over_degrees(|ends| walker.over_degrees(ends))?;
            let norm = spectral_dot_product(&plan.filter, plan.shape.volume(), &left, &right);
            Ok(Repetition { left, right, norm })
        });
        Ok(Self { vertex, walks: r, repetitions: repetitions.collect::<Result<_>>()? })
    }
}

/// The median of ‖f_u‖² + ‖f_v‖² − 2⟨f_u, f_v⟩ over the repetitions. Noise can take it below 0.
pub(super) fn spectral_distance(plan: &Plan, u: &Sketch, v: &Sketch) -> f64 {
    median_over(plan, u, v, |norms, dot_product| norms - 2.0 * dot_product)
}

/// Sketches each of `vertices`, and returns the sketches with the distances between them, row by row.
pub(super) fn all_distances(
    walker: &mut dyn Walker,
    plan: &Plan,
    vertices: &[Vertex],
    progress: Progress,
) -> Result<(Vec<Sketch>, Vec<f64>)> {
    let size = vertices.len();
    let (mut sketches, mut distances) = (Vec::new(), vec![0.0; size * size]);
    for (row, &vertex) in vertices.iter().enumerate() {
        let sketch = Sketch::new(walker, plan, vertex, plan.parameters.walks, progress.step(row, size))?;
        for (column, earlier) in sketches.iter().enumerate() {
            distances[row * size + column] = spectral_distance(plan, &sketch, earlier);
            distances[column * size + row] = distances[row * size + column];
        }
        sketches.push(sketch);
    }
    Ok((sketches, distances))
}

/// The median of ⟨f_u, f_v⟩ over the repetitions.
pub(super) fn median_dot_product(plan: &Plan, u: &Sketch, v: &Sketch) -> f64 {
    median_over(plan, u, v, |_, dot_product| dot_product)
}

fn median_over(plan: &Plan, u: &Sketch, v: &Sketch, estimate: impl Fn(f64, f64) -> f64) -> f64 {
    // The order of the arguments must not change the answer. Fewer walks go first, which is quicker.
    let (u, v) = if (u.walks, u.vertex) <= (v.walks, v.vertex) { (u, v) } else { (v, u) };
    let mut estimates: Vec<f64> = (u.repetitions.iter().zip(&v.repetitions))
        .map(|(u, v)| {
            estimate(
                u.norm + v.norm,
                spectral_dot_product(&plan.filter, plan.shape.volume(), &u.left, &v.right),
            )
        })
        .collect();
    estimates.sort_by(f64::total_cmp);
    (estimates[(estimates.len() - 1) / 2] + estimates[estimates.len() / 2]) / 2.0
}
