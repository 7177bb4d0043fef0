//! The settings of an instance, and the checks on them.

use serde::Serialize;

use super::{Host, Planting, check_share, count_classes};
use crate::error::{Error, Result, check_range};
use crate::graph::MAX_IMPLICIT_VERTICES;
use crate::limits::{MEMORY_LIMIT, check_color_count, check_memory};

const WITHOUT_COLORS: &str = "left out when colors are given";

/// Where the edges of an instance live.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Storage {
    /// In a [`StoredGraph`](crate::StoredGraph). Generating it takes about 4·n·d bytes, of at most 2 GB.
    Memory,
    /// Nowhere: they are computed on demand, for n up to 10¹². About a share d/2n of them repeat another.
    /// This needs the random host and the random planting, without inner edges.
    Implicit,
}

/// How a graph would be generated.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[non_exhaustive]
pub struct InstancePlan {
    /// Given, or chosen by the size.
    pub storage: Storage,
    /// About the most memory that generating holds at once. An implicit graph's tables of a few megabytes are not counted.
    pub bytes: f64,
}

/// What [`Instance::generate`](crate::Instance::generate) is to make. Values are checked there.
///
/// ```
/// use planted_coloring::{Host, Instance, InstanceOptions, Progress};
///
/// let options = InstanceOptions::new(600, 60, 3)
///     .seed(1)
///     .host(Host::Ring { rewiring: 0.5 })
///     .class_weights(vec![1.0, 2.0, 3.0]);
/// let instance = Instance::generate(&options, Progress::SILENT)?;
/// assert_eq!(instance.report().class_sizes, [100, 200, 300]);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct InstanceOptions {
    pub(super) n: u64,
    pub(super) d: u64,
    pub(super) k: u32,
    pub(super) seed: Option<u64>,
    pub(super) host: Host,
    pub(super) planting: Planting,
    storage: Option<Storage>,
    pub(super) colors: Option<Vec<u8>>,
    pub(super) inner_share: f64,
    class_weights: Option<Vec<f64>>,
    uneven: bool,
}

impl InstanceOptions {
    /// `k` equal classes, planted at random in a random `d`-regular graph on `n` vertices.
    pub fn new(n: u64, d: u64, k: u32) -> Self {
        Self {
            n,
            d,
            k,
            seed: None,
            host: Host::default(),
            planting: Planting::default(),
            storage: None,
            colors: None,
            inner_share: 0.0,
            class_weights: None,
            uneven: true,
        }
    }

    /// Fixes the instance, on every platform and in every release. Without it a seed is drawn and reported.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed: Some(seed), ..self }
    }

    /// Chooses the graph to plant in.
    pub fn host(self, host: Host) -> Self {
        Self { host, ..self }
    }

    /// Chooses how the vertices are split into classes.
    pub fn planting(self, planting: Planting) -> Self {
        Self { planting, ..self }
    }

    /// Sizes the classes in proportion to k positive `weights`, each to within one vertex.
    pub fn class_weights(self, weights: Vec<f64>) -> Self {
        Self { class_weights: Some(weights), ..self }
    }

    /// Leaves each of the host's edges inside a class with this chance, in a stored graph. The model has 0.
    ///
    /// At a small share, about `share`/(k − 1) of the graph's edges are then inner ones.
    pub fn inner_share(self, share: f64) -> Self {
        Self { inner_share: share, ..self }
    }

    /// Chooses where the edges live. By default a graph is stored, unless it is too large and can be implicit.
    pub fn storage(self, storage: Storage) -> Self {
        Self { storage: Some(storage), ..self }
    }

    /// Whether an [implicit](Storage::Implicit) graph has the noise of a random one, as it does by default.
    ///
    /// A vertex then has a Poisson number of neighbors in each other class b, with mean d·|b|/n, as in the
    /// host G(n, d/n). So d is the host's mean degree, and at a small d some vertices are isolated. No two
    /// classes may share more than 9·10¹⁸ edges, which allows d up to 8·10⁷ at n = 10¹² and k = 3.
    ///
    /// In an *even* graph each vertex has exactly d/k neighbors in every other class. That is easier than a
    /// random planting, as no vertex is bad. It needs equal classes, and rounds n down and d to the nearest
    /// multiple of k below n; [`Instance::report`](crate::Instance::report) has the real values.
    ///
    /// ```
    /// use planted_coloring::{Graph, Instance, InstanceOptions, Progress};
    ///
    /// let options = InstanceOptions::new(1_000_000_000, 3000, 3).seed(1);
    /// let uneven = Instance::generate(&options, Progress::SILENT)?;
    /// assert_ne!(uneven.degree(0)?, uneven.degree(1)?);
    /// assert_eq!(Instance::generate(&options.uneven(false), Progress::SILENT)?.degree(0)?, 2000);
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    pub fn uneven(self, uneven: bool) -> Self {
        Self { uneven, ..self }
    }

    /// Plants these classes: one color below k for each vertex. They may be unequal, or even empty.
    ///
    /// This takes the place of the planting and the class weights. An implicit graph is then always
    /// [uneven](Self::uneven), and keeps 8 bytes for each vertex.
    pub fn colors(self, colors: Vec<u8>) -> Self {
        Self { colors: Some(colors), ..self }
    }

    pub(super) fn is_uneven(&self) -> bool {
        self.uneven || self.colors.is_some()
    }

    pub(super) fn plan(&self) -> Result<InstancePlan> {
        let is_too_large = self.d < self.n && self.stored_bytes() > MEMORY_LIMIT;
        let by_size =
            if is_too_large && self.check_implicit().is_ok() { Storage::Implicit } else { Storage::Memory };
        let storage = self.storage.unwrap_or(by_size);
        let bytes = match storage {
            Storage::Memory => self.check_stored().map(|()| self.stored_bytes())?,
            Storage::Implicit => self.check_implicit().map(|()| self.implicit_bytes())?,
        };
        Ok(InstancePlan { storage, bytes })
    }

    fn stored_bytes(&self) -> f64 {
        self.host.peak_bytes(self.n, self.d) + self.planting.peak_bytes(self.n, self.k)
    }

    fn implicit_bytes(&self) -> f64 {
        9.0 * self.colors.as_ref().map_or(0, Vec::len) as f64
    }

    /// Refuses what cannot be stored. Afterwards n·d fits in 32 bits.
    fn check_stored(&self) -> Result<()> {
        let &Self { n, d, k, host, planting, .. } = self;
        check_color_count(k)?;
        check_range("n", n, 2, MAX_IMPLICIT_VERTICES)?;
        check_range("k", k.into(), 2, n)?;
        host.check(n, d)?;
        planting.check(k)?;
        check_share("innerShare", self.inner_share)?;
        check_memory(self.stored_bytes(), || format!("a stored graph with n = {n} and d = {d}"))
    }

    /// Refuses what the implicit constructions lack. They check d themselves, and the even one n.
    fn check_implicit(&self) -> Result<()> {
        check_color_count(self.k)?;
        let only_random = "\"random\" with implicit storage";
        if self.host != Host::Random {
            return Err(Error::out_of_range("host", self.host.quoted_name(), only_random));
        }
        if self.planting != Planting::Random {
            return Err(Error::out_of_range("planting", self.planting.quoted_name(), only_random));
        }
        if self.inner_share != 0.0 {
            return Err(Error::out_of_range("innerShare", self.inner_share, "0 with implicit storage"));
        }
        if self.is_uneven() {
            check_range("n", self.n, self.k.into(), MAX_IMPLICIT_VERTICES)?;
            return check_memory(self.implicit_bytes(), || "planting the given colors".to_owned());
        }
        let weights = self.checked_weights()?;
        if weights.iter().any(|&weight| weight != weights[0]) {
            let allowed = "all equal in an even graph";
            return Err(Error::out_of_range("classWeights", format_args!("{weights:?}"), allowed));
        }
        Ok(())
    }

    /// The number of vertices in each class, for options whose n and k have been checked.
    pub(super) fn class_sizes(&self) -> Result<Vec<u64>> {
        if let Some(colors) = &self.colors {
            if self.planting != Planting::Random {
                return Err(Error::out_of_range("planting", self.planting.quoted_name(), WITHOUT_COLORS));
            }
            if let Some(weights) = &self.class_weights {
                return Err(Error::out_of_range("classWeights", format_args!("{weights:?}"), WITHOUT_COLORS));
            }
            return count_classes(colors, self.n, self.k);
        }
        let weights = self.checked_weights()?;
        // Dividing by the largest weight keeps the sum finite.
        let largest = weights.iter().copied().fold(0.0, f64::max);
        let total: f64 = weights.iter().map(|weight| weight / largest).sum();
        // Rounding the boundaries between classes, not their sizes, makes the sizes add up to n.
        let (mut sum, mut start) = (0.0, 0);
        let mut sizes = Vec::new();
        for weight in &weights {
            sum += weight / largest;
            let end = (sum / total * self.n as f64).round() as u64;
            sizes.push(end - start);
            start = end;
        }
        if sizes.contains(&0) {
            let allowed = format_args!("even enough to give each class one of the {} vertices", self.n);
            return Err(Error::out_of_range("classWeights", format_args!("{weights:?}"), allowed));
        }
        Ok(sizes)
    }

    fn checked_weights(&self) -> Result<Vec<f64>> {
        let Some(weights) = &self.class_weights else { return Ok(vec![1.0; self.k as usize]) };
        if weights.len() != self.k as usize {
            let allowed = format_args!("k = {}", self.k);
            return Err(Error::out_of_range("classWeights.length", weights.len(), allowed));
        }
        if let Some(index) = weights.iter().position(|&weight| !(weight > 0.0 && weight.is_finite())) {
            let name = format!("classWeights[{index}]");
            return Err(Error::out_of_range(&name, weights[index], "a finite number above 0"));
        }
        Ok(weights.clone())
    }
}
