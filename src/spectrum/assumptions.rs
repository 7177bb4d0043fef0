//! The model's assumptions, and a sentence for each that a graph does not meet.

use serde::Serialize;

use super::Diagnosis;

/// How far a degree may be from the mean, as a factor, and still count as even.
const DEGREE_SPREAD: f64 = 3.0;

/// Something that the oracle relies on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Assumption {
    /// The graph is in one piece.
    Connected,
    /// Every degree is within a factor of 3 of the mean.
    EvenDegrees,
    /// The mean degree is at least 4(k − 1)², where a random host's bulk shrinks to 1/(k − 1).
    Dense,
    /// The second eigenvalue is below 1/(k − 1), the size of the colors' own, and below 0.9.
    Expander,
    /// The spectrum shows k colors.
    Planted,
}

/// An assumption that a graph does not meet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FailedAssumption {
    /// Which one.
    pub assumption: Assumption,
    /// What is wrong, with the figures, for end users. The wording is not promised.
    pub message: String,
}

impl Diagnosis {
    pub(super) fn failures(&self, n: usize, k: u32) -> Vec<FailedAssumption> {
        let Self { min_degree, mean_degree, max_degree, components, second_eigenvalue, .. } = *self;
        let mut failures = Vec::new();
        let mut fail = |assumption, message| failures.push(FailedAssumption { assumption, message });
        if components > 1 {
            let message = format!(
                "The graph falls into {components} pieces that no walk can cross between, and the largest holds {} of its {n} vertices.",
                self.largest_component
            );
            fail(Assumption::Connected, message);
        }
        if f64::from(min_degree) * DEGREE_SPREAD < mean_degree
            || f64::from(max_degree) > mean_degree * DEGREE_SPREAD
        {
            let message = format!(
                "Degrees run from {min_degree} to {max_degree}, but the model keeps them all near their mean of {mean_degree:.1}."
            );
            fail(Assumption::EvenDegrees, message);
        }
        let needed = 4 * (k - 1) * (k - 1);
        if mean_degree < f64::from(needed) {
            let message = format!(
                "The mean degree is {mean_degree:.1}, but {k} colors need at least {needed} to stand out clearly."
            );
            fail(Assumption::Dense, message);
        }
        let limit = (1.0 / f64::from(k - 1)).min(0.9);
        if second_eigenvalue >= limit {
            let message = format!(
                "Walks mix too slowly: the second eigenvalue is {second_eigenvalue:.3}, and {k} colors need it below {limit:.3}."
            );
            fail(Assumption::Expander, message);
        }
        if self.suggested_k != Some(k) {
            fail(Assumption::Planted, self.why_not_planted(k));
        }
        failures
    }

    fn why_not_planted(&self, k: u32) -> String {
        if let Some(shown) = self.suggested_k {
            return format!("The spectrum shows {shown} colors, not {k}.");
        }
        match self.lowest_eigenvalues[..] {
            [first, .., last] if self.max_degree > 0 => format!(
                "The spectrum shows no planted coloring: with {k} colors, {} near {:.3} would stand apart and split the graph cleanly. Here the lowest {} run from {first:.3} to {last:.3}.",
                if k == 2 { "one eigenvalue".to_owned() } else { format!("{} eigenvalues", k - 1) },
                -1.0 / f64::from(k - 1),
                self.lowest_eigenvalues.len()
            ),
            _ => format!("The graph has too few edges to show {k} colors."),
        }
    }
}
