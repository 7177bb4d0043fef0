//! How an instance stands to the paper's model.

use serde::Serialize;

/// What was generated, and how near it is to the model's assumptions.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InstanceReport {
    /// The number of vertices, after any rounding.
    pub n: u64,
    /// The degree of the host, after any rounding. If the host is not regular, its mean degree, rounded
    /// to a whole number from 1 up.
    pub d: u64,
    /// The number of colors asked for, or in a given host one more than the largest color, and at least 2.
    pub k: u32,
    /// The seed that was given or drawn. It is 0 for a given host, where nothing is random.
    pub seed: u64,
    /// The number of vertices of each color. Empty if nothing was planted.
    pub class_sizes: Vec<u64>,
    /// How many of the host's edges are gone. A float, since implicit graphs pass 2⁶⁴.
    pub deleted_edges: f64,
    /// How many edges inside classes are left. The model has none.
    pub inner_edges: u64,
    /// The smallest degree over d. The model needs it to stay well above 0; (k−1)/k is typical.
    ///
    /// An uneven implicit graph is searched for it, not read whole. With many colors and many vertices the
    /// search may end early, and this is then a lower bound.
    pub smallest_degree_share: f64,
    /// The smallest class over the largest, which is 1 in the model. `None` if nothing was planted.
    pub balance: Option<f64>,
    /// The host's λ where a theorem gives it: exact for Paley graphs, an upper bound for LPS graphs.
    pub known_lambda: Option<f64>,
    /// Whether an implicit graph is the uneven one. `None` if it is stored.
    #[cfg_attr(test, ts(optional))]
    #[serde(skip_serializing_if = "Option::is_none")]
    pub uneven: Option<bool>,
}
