//! What a caller may choose, and what was chosen in the end.

use serde::Serialize;

use crate::error::{Error, Result, check_range};
use crate::filter::MAX_WALK_LENGTH;
use crate::walk::MAX_OWNERS;

/// The most walks from one vertex.
pub(crate) const MAX_WALKS: u64 = 2_000_000_000;
/// The most in a simulated set. A plan for more has a signal so faint that rounding would rival its noise.
pub(crate) const MAX_SIMULATED_WALKS: u64 = 1_000_000_000_000_000;
/// The most queries that a plan can be for, which is the most that JavaScript can count.
pub(crate) const MAX_QUERIES: u64 = (1 << 53) - 1;
pub(crate) const MAX_REPETITIONS: u32 = 1000;

/// A number of walks for [`Parameters`]. A plan may call for more than JavaScript can count.
pub(super) fn reported(walks: f64) -> u64 {
    (walks.ceil() as u64).min((1 << 53) - 1)
}

/// How an oracle estimates distances.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Method {
    /// The same quantities as the paper's for far fewer probes. The paper's proof does not cover it.
    #[default]
    Fast,
    /// Algorithms 1 to 5 as written, with constants that can be run.
    Paper,
}

/// Gives each optional setting a field and a setter, with one comment for both.
macro_rules! oracle_options {
    ($($(#[$doc:meta])* $name:ident: $kind:ty;)*) => {
        /// The settings of [`Oracle::build`](super::Oracle::build). What is left out is planned.
        #[derive(Clone, Debug, Default)]
        #[cfg_attr(test, derive(ts_rs::TS))]
        #[cfg_attr(test, ts(rename = "OracleSettings", rename_all = "camelCase", optional_fields = nullable))]
        pub struct OracleOptions {
            /// The number of colors, from 2 to 64.
            pub(crate) k: u32,
            /// The default is `Fast`.
            #[cfg_attr(test, ts(as = "Option<Method>", optional = nullable))]
            pub(crate) method: Method,
            $($(#[$doc])* pub(crate) $name: Option<$kind>,)*
        }

        impl OracleOptions {$(
            $(#[$doc])*
            #[must_use]
            pub fn $name(self, $name: $kind) -> Self {
                Self { $name: Some($name), ..self }
            }
        )*}
    };
}

oracle_options! {
    /// Fixes every answer. Without it a seed is drawn, and reported in [`Parameters`].
    seed: u64;
    /// The host's second largest adjacency eigenvalue in absolute value. The default is that of a
    /// random host, 2√(d(1 − d/n)).
    lambda: f64;
    /// About how many vertices will be asked for. `Fast` then plans for the fewest probes in all: a
    /// small build for few queries, and short queries for many. `Paper` has no such choice, and ignores it.
    queries: u64;
    /// The number of vertices in the sample.
    sample_size: u32;
    /// The walks from each sample vertex, and for `Fast` also from a queried one. Turns off `Fast`'s retries.
    walks: u64;
    /// The steps in a walk from a sample vertex; for `Paper`, t.
    walk_length: u32;
    /// The walks from a queried vertex: for `Fast` the most. `Paper` plans a twelfth of a representative's.
    query_walks: u64;
    /// `Fast` only: the steps in a walk from a queried vertex.
    query_length: u32;
    /// `Paper` only: the degree of the filter's Chebyshev factor. The default, 0, is the monomial.
    filter_degree: u32;
    /// `Paper` only: the radius around α on which that factor is fitted.
    filter_window: f64;
    /// `Paper` only: the estimates of which a distance is the median. The default is 3.
    repetitions: u32;
    /// `Paper` only: a polynomial of your own as the filter, with the coefficient of xᵗ at index t. It should be
    /// 1 at −1/(k − 1) and tiny near 0. It takes the place of `walk_length`, `filter_degree` and `filter_window`.
    coefficients: Vec<f64>;
    /// `Paper` only: the distance within which two sample vertices are similar, in units of k/n. The default is 1/3.
    threshold: f64;
    /// `Paper` only: reads the whole graph once, and then draws the ends of each set of walks from their exact
    /// distribution. The time then does not depend on the number of walks, of which a set may have 10¹⁵.
    simulate: bool;
}

impl OracleOptions {
    /// Looks for `k` colors.
    pub fn new(k: u32) -> Self {
        Self { k, ..Self::default() }
    }

    /// The default is [`Method::Fast`].
    #[must_use]
    pub fn method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    pub(crate) fn most_walks(simulate: Option<bool>) -> u64 {
        if simulate == Some(true) { MAX_SIMULATED_WALKS } else { MAX_WALKS }
    }

    pub(super) fn validate(&self) -> Result<()> {
        if let Some(threshold) = self.threshold.filter(|threshold| !(0.0..f64::INFINITY).contains(threshold))
        {
            return Err(Error::out_of_range("threshold", threshold, "a finite number from 0 up"));
        }
        if let Some(lambda) = self.lambda.filter(|lambda| !(*lambda > 0.0 && lambda.is_finite())) {
            return Err(Error::out_of_range("lambda", lambda, "a finite number above 0"));
        }
        let wide = |value: Option<u32>| value.map(u64::from);
        for (name, value, min, max) in [
            ("queries", self.queries, 1, MAX_QUERIES),
            ("sampleSize", wide(self.sample_size), self.k.into(), MAX_OWNERS as u64),
            ("walks", self.walks, 1, Self::most_walks(self.simulate)),
            ("queryWalks", self.query_walks, 1, Self::most_walks(self.simulate)),
            ("walkLength", wide(self.walk_length), 1, MAX_WALK_LENGTH.into()),
            ("queryLength", wide(self.query_length), 1, MAX_WALK_LENGTH.into()),
            ("repetitions", wide(self.repetitions), 1, MAX_REPETITIONS.into()),
        ] {
            value.map_or(Ok(()), |value| check_range(name, value, min, max))?;
        }
        let refuse = |with: &str, unused: &[(&str, bool)]| match unused.iter().find(|(_, is_given)| *is_given)
        {
            Some((name, _)) => Err(Error::out_of_range(name, "given", format_args!("left out with {with}"))),
            None => Ok(()),
        };
        let filter = [
            ("filterDegree", self.filter_degree.is_some_and(|degree| degree != 0)),
            ("filterWindow", self.filter_window.is_some()),
        ];
        if self.method == Method::Fast {
            let others = [
                ("repetitions", self.repetitions.is_some_and(|count| count != 1)),
                ("coefficients", self.coefficients.is_some()),
                ("threshold", self.threshold.is_some()),
                ("simulate", self.simulate == Some(true)),
            ];
            return refuse("method \"fast\", which has no use for it", &[&filter[..], &others].concat());
        }
        if self.coefficients.is_some() {
            let length = ("walkLength", self.walk_length.is_some());
            refuse("coefficients, which take its place", &[length, filter[0], filter[1]])?;
        }
        refuse("method \"paper\", which has no use for it", &[("queryLength", self.query_length.is_some())])
    }
}

/// What an oracle runs with, planned or given. Plans may improve from one release to the next.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS), ts(rename = "OracleParameters"))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Parameters {
    /// The method that is running.
    pub method: Method,
    /// The number of colors looked for.
    pub k: u32,
    /// The seed, given or drawn.
    pub seed: u64,
    /// The λ that the plan assumed.
    pub lambda: f64,
    /// The number of vertices in the sample.
    pub sample_size: u32,
    /// The walks from a sample vertex: for `Fast` the mean, and for `Paper` r.
    pub walks: u64,
    /// Their steps: for `Paper` t, the fewest.
    pub walk_length: u32,
    /// The most walks from a queried vertex. `Fast` stops earlier once its answer is clear.
    pub query_walks: u64,
    /// Their steps.
    pub query_length: u32,
    /// The degree of the filter's Chebyshev factor.
    pub filter_degree: u32,
    /// The radius around α on which that factor is fitted, for `Paper`.
    pub filter_window: Option<f64>,
    /// The estimates of which a distance is the median.
    pub repetitions: u32,
    /// The distance within which two sample vertices are similar, in units of k/n.
    pub threshold: f64,
    /// Whether the walks are simulated.
    pub simulate: bool,
    /// The probes of the build's walks, as planned. A simulation stands for these, and itself takes 2m.
    pub build_probes: f64,
    /// The same for one query. For `Fast` it is the most, and a usual query takes far fewer.
    pub query_probes: f64,
    /// The most memory that the build is planned to hold beside the graph, in bytes.
    pub build_bytes: f64,
    /// How many budgets `Fast` tried on its sample. More than one means that a split was unclear.
    pub attempts: u32,
    /// Whether no sensible number of walks was expected to be enough, so that `Fast` ran only a few.
    pub too_sparse: bool,
}
