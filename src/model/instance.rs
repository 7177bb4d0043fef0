//! A generated graph together with its hidden coloring.

use super::host::completed;
use super::planting::{Planted, Spared};
use super::{Host, InstanceOptions, InstancePlan, InstanceReport, Storage, count_classes};
use crate::error::{Error, Result};
use crate::graph::{Graph, ImplicitGraph, StoredGraph, UnevenGraph, Vertex, check_vertex};
use crate::limits::{MAX_COLORS, check_memory};
use crate::progress::Progress;
use crate::random::fresh_seed;

/// A graph from the planted model, which knows its coloring. As a [`Graph`] it does not give that away:
/// the order of each list is random, and so are the ids unless the colors were given.
///
/// ```
/// use planted_coloring::{Graph, Instance, InstanceOptions, Progress};
///
/// let instance = Instance::generate(&InstanceOptions::new(600, 60, 3).seed(1), Progress::SILENT)?;
/// let neighbor = instance.neighbor(0, 0)?;
/// assert_ne!(instance.planted_color(0)?, instance.planted_color(neighbor)?);
/// # Ok::<(), planted_coloring::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Instance {
    body: Body,
    host: Source,
    d: u64,
    k: u32,
    seed: u64,
    class_sizes: Vec<u64>,
}

/// Where the host comes from when it is asked for.
#[derive(Clone, Debug)]
enum Source {
    Family(Host),
    Given(StoredGraph),
}

#[derive(Clone, Debug)]
enum Body {
    Stored(Planted),
    Even(ImplicitGraph),
    Uneven(UnevenGraph),
}

impl Instance {
    /// Builds the host and plants the coloring, in time about n·d if stored and at once if implicit.
    ///
    /// # Errors
    /// Impossible settings and those past the memory limit are refused before anything is allocated.
    /// `progress` may cancel.
    pub fn generate(options: &InstanceOptions, progress: Progress) -> Result<Self> {
        let seed = options.seed.map_or_else(fresh_seed, Ok)?;
        let instance = match options.plan()?.storage {
            Storage::Memory => Self::generate_stored(options, seed, progress)?,
            Storage::Implicit => Self::generate_implicit(options, seed)?,
        };
        progress.report(1.0)?;
        Ok(instance)
    }

    /// Where [`generate`](Self::generate) would keep the graph, and in how much memory.
    ///
    /// # Errors
    /// A graph past the memory limit, and most impossible settings.
    pub fn plan(options: &InstanceOptions) -> Result<InstancePlan> {
        options.plan()
    }

    /// Plants `colors` in any `host`, by deleting the edges inside each class. The host need not be regular,
    /// nor the classes equal. Ids and the order of each list stay, and the instance keeps a copy of the host.
    ///
    /// ```
    /// use planted_coloring::{Instance, StoredGraph};
    ///
    /// let (triangle, _) = StoredGraph::from_edges(3, &[0, 1, 1, 2, 2, 0])?;
    /// assert_eq!(Instance::plant(&triangle, &[0, 1, 1])?.report().deleted_edges, 1.0);
    /// # Ok::<(), planted_coloring::Error>(())
    /// ```
    ///
    /// # Errors
    /// There must be one color for each vertex, below [`MAX_COLORS`].
    pub fn plant(host: &StoredGraph, colors: &[u8]) -> Result<Self> {
        let (n, entries) = (host.vertex_count(), 2 * host.edge_count() as u64);
        let mut class_sizes = count_classes(colors, n, MAX_COLORS)?;
        let k = class_sizes.iter().rposition(|&size| size > 0).map_or(0, |last| last + 1).max(2);
        class_sizes.truncate(k);
        check_memory(8.0 * entries as f64 + 9.0 * n as f64, || {
            format!("planting in a host with n = {n} and {} edges", entries / 2)
        })?;
        let body = Body::Stored(Planted::given(host.try_clone()?, colors, Spared { share: 0.0, seed: 0 })?);
        let d = ((entries + n / 2) / n.max(1)).max(1);
        Ok(Self { body, host: Source::Given(host.try_clone()?), d, k: k as u32, seed: 0, class_sizes })
    }

    fn generate_stored(options: &InstanceOptions, seed: u64, progress: Progress) -> Result<Self> {
        let mut class_sizes = options.class_sizes()?;
        let &InstanceOptions { n, d, k, host, planting, .. } = options;
        let split = 1.0 - planting.share_of_work();
        let graph = host.build(n as u32, d as u32, seed, progress.part(0.0, split))?;
        let spared = Spared { share: options.inner_share, seed };
        let planted = match &options.colors {
            Some(colors) => Planted::given(graph, colors, spared)?,
            None => planting.plant(graph, &class_sizes, seed, spared, progress.part(split, 1.0))?,
        };
        if planted.colors.is_none() {
            class_sizes.clear();
        }
        Ok(Self { body: Body::Stored(planted), host: Source::Family(host), d, k, seed, class_sizes })
    }

    fn generate_implicit(options: &InstanceOptions, seed: u64) -> Result<Self> {
        let &InstanceOptions { n, d, k, .. } = options;
        let host = Source::Family(options.host);
        if options.is_uneven() {
            let class_sizes = options.class_sizes()?;
            let graph = UnevenGraph::new(&class_sizes, options.colors.as_deref(), d, seed)?;
            return Ok(Self { body: Body::Uneven(graph), host, d, k, seed, class_sizes });
        }
        let graph = ImplicitGraph::new(n, d, k, seed)?;
        let class_sizes = vec![graph.vertex_count() / u64::from(k); k as usize];
        Ok(Self { d: graph.host_degree(), body: Body::Even(graph), host, k, seed, class_sizes })
    }

    /// Whether it comes from [`plant`](Self::plant).
    #[cfg(all(target_arch = "wasm32", not(test)))]
    pub(crate) fn has_given_host(&self) -> bool {
        matches!(self.host, Source::Given(_))
    }

    /// The graph after planting, unless it is implicit.
    pub fn stored(&self) -> Option<&StoredGraph> {
        match &self.body {
            Body::Stored(planted) => Some(&planted.graph),
            _ => None,
        }
    }

    /// The whole hidden coloring, if the graph is stored and has one.
    pub(crate) fn stored_colors(&self) -> Option<&[u8]> {
        match &self.body {
            Body::Stored(planted) => planted.colors.as_deref(),
            _ => None,
        }
    }

    /// The hidden color of `vertex`, from 0 to k−1, or `None` if nothing was planted.
    pub fn planted_color(&self, vertex: Vertex) -> Result<Option<u8>> {
        check_vertex(vertex, self.vertex_count())?;
        match &self.body {
            Body::Stored(planted) => Ok(planted.colors.as_ref().map(|colors| colors[vertex as usize])),
            Body::Even(graph) => graph.planted_color(vertex).map(Some),
            Body::Uneven(graph) => graph.planted_color(vertex).map(Some),
        }
    }

    /// The vertices that [`Planting::Starved`](crate::Planting::Starved) or
    /// [`Planting::Ambiguous`](crate::Planting::Ambiguous) left with a second proper color, in ascending order.
    pub fn starved(&self) -> &[u32] {
        match &self.body {
            Body::Stored(planted) => &planted.starved,
            _ => &[],
        }
    }

    /// What was generated, and how it stands to the model. Takes O(n) time on a stored graph.
    pub fn report(&self) -> InstanceReport {
        let (n, d) = (self.vertex_count(), self.d);
        let smallest_degree = match &self.body {
            Body::Stored(Planted { graph, .. }) => {
                (0..n as u32).map(|vertex| graph.list(vertex).len() as u64).fold(d, u64::min)
            }
            Body::Even(_) => d - d / u64::from(self.k),
            Body::Uneven(graph) => graph.smallest_degree().into(),
        };
        let (host_edges, known_lambda) = match &self.host {
            Source::Family(family) => (u128::from(n) * u128::from(d) / 2, family.known_lambda(n, d)),
            Source::Given(host) => (host.edge_count(), None),
        };
        let extreme_classes = self.class_sizes.iter().min().zip(self.class_sizes.iter().max());
        InstanceReport {
            n,
            d,
            k: self.k,
            seed: self.seed,
            class_sizes: self.class_sizes.clone(),
            deleted_edges: (host_edges - self.edge_count()) as f64,
            inner_edges: if let Body::Stored(planted) = &self.body { planted.inner_edges } else { 0 },
            smallest_degree_share: smallest_degree as f64 / d as f64,
            balance: extreme_classes.map(|(&smallest, &largest)| smallest as f64 / largest as f64),
            known_lambda,
            uneven: self.stored().is_none().then_some(matches!(self.body, Body::Uneven(_))),
        }
    }

    /// The graph before any edge was deleted, with the same ids. A generated one is built again, not kept.
    /// An uneven implicit instance draws the edges inside its classes for this.
    ///
    /// # Errors
    /// An even implicit instance has no host, and an uneven one's must fit in memory. `progress` may cancel.
    pub fn host_graph(&self, progress: Progress) -> Result<StoredGraph> {
        match (&self.host, &self.body) {
            (Source::Given(host), _) => progress.report(1.0).and_then(|()| host.try_clone()),
            (Source::Family(family), Body::Stored(_)) => {
                family.build(self.vertex_count() as u32, self.d as u32, self.seed, progress)
            }
            (_, Body::Uneven(graph)) => completed(graph, self.d, self.seed, progress),
            (_, Body::Even(_)) => Err(Error::out_of_range(
                "storage",
                "\"implicit\"",
                "\"memory\" to build the host, or else uneven",
            )),
        }
    }
}

macro_rules! ask_graph {
    ($instance:ident.$query:ident($($argument:expr),*)) => {
        match &$instance.body {
            Body::Stored(planted) => planted.graph.$query($($argument),*),
            Body::Even(graph) => graph.$query($($argument),*),
            Body::Uneven(graph) => graph.$query($($argument),*),
        }
    };
}

impl Graph for Instance {
    #[inline]
    fn vertex_count(&self) -> u64 {
        ask_graph!(self.vertex_count())
    }

    fn edge_count(&self) -> u128 {
        ask_graph!(self.edge_count())
    }

    #[inline]
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        ask_graph!(self.degree(vertex))
    }

    #[inline]
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        ask_graph!(self.neighbor(vertex, position))
    }

    #[inline]
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        ask_graph!(self.neighbors_at(vertex, positions, found))
    }

    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        ask_graph!(self.degrees_of(vertices, degrees))
    }

    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        ask_graph!(self.step(walkers, draws))
    }
}
