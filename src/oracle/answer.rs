//! One query's result, with the evidence for it.

use serde::Serialize;

use crate::graph::Probes;
use crate::tuning::tuned;

/// Fitted: the check and `color_all` do not rely on an answer with a smaller margin. At 0 the check takes
/// a third longer to refuse and passes more doubtful oracles. At twice, it refuses a tenth of the good ones.
const RELIABLE_MARGIN: f64 = 0.2;

/// A color, and how it was chosen.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Answer {
    /// The nearest color.
    pub color: u8,
    /// The estimated distance to each color: to its representative for `Paper`, and to the center of
    /// its group in the sample for `Fast`.
    pub distances: Vec<f64>,
    /// The lead over the closest rival: about 1 at a color's center, and 0 halfway between two.
    pub margin: f64,
    /// What the query cost.
    pub probes: Probes,
}

impl Answer {
    pub(super) fn is_clear(&self) -> bool {
        self.margin >= tuned!(RELIABLE_MARGIN)
    }

    /// Picks the least of `distances`. `gap(a, b)` is the distance between the colors a and b.
    pub(super) fn nearest(distances: Vec<f64>, gap: impl Fn(usize, usize) -> f64) -> Self {
        let colors = 0..distances.len();
        let color = colors.clone().min_by(|&a, &b| distances[a].total_cmp(&distances[b])).unwrap_or(0);
        let margin = (colors.filter(|&rival| rival != color))
            .map(|rival| {
                // A lead counts for less at a vertex that is far from both colors.
                let scale = gap(color, rival).max(distances[rival] + distances[color]);
                if scale > 0.0 { (distances[rival] - distances[color]) / scale } else { 0.0 }
            })
            .reduce(f64::min);
        Self { color: color as u8, distances, margin: margin.unwrap_or(0.0), probes: Probes::default() }
    }
}
