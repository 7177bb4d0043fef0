//! Every kind of graph behind one handle.

use std::cell::OnceCell;
use std::rc::Rc;

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::callbacks::Callbacks;
use super::convert::{Options, Thrown, bytes, choice, flag, ids, list, plain, real, vertex, whole_in};
use super::listener::with_progress;
use crate::error::{Error, Result};
use crate::graph::no_such_position;
use crate::{
    Dropped, Graph, Host, Instance, InstanceOptions, ParsedGraph, Planting, Progress, Storage, StoredGraph,
    Vertex, VertexNames, diagnose,
};

const DEFAULT_REWIRING: f64 = 0.1;
const DEFAULT_STARVED_SHARE: f64 = 0.02;

pub(super) enum Origin {
    Generated(Instance),
    Listed(StoredGraph, Dropped),
    Parsed(ParsedGraph),
    Queried(Callbacks),
}

/// Shared by the handle and by the oracles and spectra built on it, so each can be freed alone.
pub(super) struct AnyGraph {
    pub(super) origin: Origin,
    /// A graph that is not stored is read whole, once, when an exact method first needs it.
    copy: OnceCell<StoredGraph>,
    /// The parsed graph that this one was made from, whose names it shares.
    named_by: Option<Rc<AnyGraph>>,
}

macro_rules! dispatch {
    ($any:expr, $graph:ident => $call:expr) => {
        match &$any.origin {
            Origin::Generated($graph) => $call,
            Origin::Listed($graph, _) | Origin::Parsed(ParsedGraph { graph: $graph, .. }) => $call,
            Origin::Queried($graph) => $call,
        }
    };
}

impl Graph for AnyGraph {
    fn vertex_count(&self) -> u64 {
        dispatch!(self, graph => graph.vertex_count())
    }

    fn edge_count(&self) -> u128 {
        dispatch!(self, graph => graph.edge_count())
    }

    #[inline]
    fn degree(&self, vertex: Vertex) -> Result<u32> {
        dispatch!(self, graph => graph.degree(vertex))
    }

    #[inline]
    fn neighbor(&self, vertex: Vertex, position: u32) -> Result<Vertex> {
        dispatch!(self, graph => graph.neighbor(vertex, position))
    }

    #[inline]
    fn neighbors_at(&self, vertex: Vertex, positions: &[u32], found: &mut [Vertex]) -> Result<()> {
        dispatch!(self, graph => graph.neighbors_at(vertex, positions, found))
    }

    fn degrees_of(&self, vertices: &[Vertex], degrees: &mut [u32]) -> Result<()> {
        dispatch!(self, graph => graph.degrees_of(vertices, degrees))
    }

    fn step(&self, walkers: &mut [Vertex], draws: &[u64]) -> Result<()> {
        dispatch!(self, graph => graph.step(walkers, draws))
    }
}

impl AnyGraph {
    pub(super) fn stored(&self, progress: Progress) -> Result<&StoredGraph> {
        let stored = match &self.origin {
            Origin::Generated(instance) => instance.stored(),
            Origin::Listed(graph, _) | Origin::Parsed(ParsedGraph { graph, .. }) => Some(graph),
            Origin::Queried(_) => None,
        };
        if let Some(stored) = stored.or(self.copy.get()) {
            return Ok(stored);
        }
        let copy = StoredGraph::copy_of(self, progress)?;
        Ok(self.copy.get_or_init(|| copy))
    }

    pub(super) fn instance(&self) -> Result<&Instance> {
        match &self.origin {
            Origin::Generated(instance) => Ok(instance),
            _ => Err(Error::out_of_range(
                "graph",
                "from elsewhere",
                "from Graph.generate or Graph.plant, to have a known host",
            )),
        }
    }

    pub(super) fn with_names<T>(&self, work: impl FnOnce(&VertexNames) -> T) -> T {
        match &self.named_by.as_deref().unwrap_or(self).origin {
            Origin::Parsed(parsed) => work(&parsed.names),
            _ => work(&VertexNames::numbered(self.vertex_count())),
        }
    }
}

fn host(options: &Options) -> Result<Host> {
    let rewiring = options.optional("rewiring", real)?.unwrap_or(DEFAULT_REWIRING);
    let hosts = [
        ("random", Host::Random),
        ("paley", Host::Paley),
        ("lps", Host::Lps),
        ("ring", Host::Ring { rewiring }),
    ];
    Ok(options.optional("host", |name, value| choice(name, value, &hosts))?.unwrap_or(Host::Random))
}

fn instance_options(options: &Options) -> Result<InstanceOptions> {
    let n = options.size("n", 2)?;
    let mut chosen =
        InstanceOptions::new(n, options.whole("d", 1, n - 1)?, options.color_count()?).host(host(options)?);
    let share = options.optional("starvedShare", real)?.unwrap_or(DEFAULT_STARVED_SHARE);
    let plantings = [
        ("random", Planting::Random),
        ("none", Planting::None),
        ("spectral", Planting::Spectral),
        ("starved", Planting::Starved { share }),
        ("ambiguous", Planting::Ambiguous),
    ];
    let storages = [("memory", Storage::Memory), ("implicit", Storage::Implicit)];
    if let Some(seed) = options.seed()? {
        chosen = chosen.seed(seed);
    }
    if let Some(planting) = options.optional("planting", |name, value| choice(name, value, &plantings))? {
        chosen = chosen.planting(planting);
    }
    if let Some(storage) = options.optional("storage", |name, value| choice(name, value, &storages))? {
        chosen = chosen.storage(storage);
    }
    let weights = |name: &str, value: &JsValue| list(name, value, |item| real("classWeights[i]", item));
    if let Some(weights) = options.optional("classWeights", weights)? {
        chosen = chosen.class_weights(weights);
    }
    if let Some(colors) = options.optional("colors", bytes)? {
        chosen = chosen.colors(colors);
    }
    if let Some(share) = options.optional("innerShare", real)? {
        chosen = chosen.inner_share(share);
    }
    Ok(chosen.uneven(options.optional("uneven", flag)?.unwrap_or(true)))
}

#[wasm_bindgen]
pub struct RawGraph(pub(super) Rc<AnyGraph>);

impl RawGraph {
    pub(super) fn new(origin: Origin) -> Self {
        Self(Rc::new(AnyGraph { origin, copy: OnceCell::new(), named_by: None }))
    }

    /// Another graph on the same vertices.
    fn derive(&self, origin: Origin) -> Self {
        let named_by = match self.0.origin {
            Origin::Parsed(_) => Some(self.share()),
            _ => self.0.named_by.clone(),
        };
        Self(Rc::new(AnyGraph { origin, copy: OnceCell::new(), named_by }))
    }

    pub(super) fn share(&self) -> Rc<AnyGraph> {
        Rc::clone(&self.0)
    }

    pub(super) fn vertex(&self, value: &JsValue) -> Result<Vertex> {
        vertex(value, self.0.vertex_count())
    }
}

#[wasm_bindgen]
impl RawGraph {
    pub fn generate(options: &JsValue, listener: Option<Function>) -> Thrown<Self> {
        let options = instance_options(&Options::new(options)?)?;
        Ok(Self::new(Origin::Generated(with_progress(listener, |progress| {
            Instance::generate(&options, progress)
        })?)))
    }

    #[wasm_bindgen(unchecked_return_type = "InstancePlan")]
    pub fn plan(options: &JsValue) -> Thrown<JsValue> {
        plain(&Instance::plan(&instance_options(&Options::new(options)?)?)?)
    }

    pub fn plant(&self, colors: &JsValue) -> Thrown<Self> {
        let colors = bytes("colors", colors)?;
        Ok(self.derive(Origin::Generated(Instance::plant(self.0.stored(Progress::SILENT)?, &colors)?)))
    }

    #[wasm_bindgen(unchecked_return_type = "[number, number]")]
    pub fn nearest_size(options: &JsValue) -> Thrown<JsValue> {
        let options = Options::new(options)?;
        plain(&host(&options)?.nearest_size(options.size("n", 1)?, options.size("d", 1)?))
    }

    pub fn from_edges(n: &JsValue, endpoints: &JsValue) -> Thrown<Self> {
        let n = whole_in("n", n, 1, u32::MAX.into())?;
        let (graph, dropped) = StoredGraph::from_edges(n, &ids("endpoints", endpoints, n)?)?;
        Ok(Self::new(Origin::Listed(graph, dropped)))
    }

    pub fn from_queries(queries: JsValue) -> Thrown<Self> {
        Ok(Self::new(Origin::Queried(Callbacks::new(queries)?)))
    }

    pub fn vertex_count(&self) -> f64 {
        self.0.vertex_count() as f64
    }

    pub fn edge_count(&self) -> f64 {
        self.0.edge_count() as f64
    }

    pub fn degree(&self, v: &JsValue) -> Thrown<u32> {
        Ok(self.0.degree(self.vertex(v)?)?)
    }

    pub fn neighbor(&self, v: &JsValue, position: &JsValue) -> Thrown<f64> {
        let v = self.vertex(v)?;
        let last = self.0.degree(v)?.checked_sub(1).ok_or_else(|| no_such_position(v, 0, 0))?;
        Ok(self.0.neighbor(v, whole_in("the neighbor index", position, 0, last.into())? as u32)? as f64)
    }

    pub fn planted_color(&self, v: &JsValue) -> Thrown<Option<u8>> {
        let v = self.vertex(v)?;
        Ok(self.0.instance().map_or(Ok(None), |instance| instance.planted_color(v))?)
    }

    pub fn starved(&self) -> Vec<u32> {
        self.0.instance().map(|instance| instance.starved().to_vec()).unwrap_or_default()
    }

    #[wasm_bindgen(unchecked_return_type = "InstanceReport | undefined")]
    pub fn report(&self) -> Thrown<JsValue> {
        plain(&self.0.instance().ok().map(Instance::report))
    }

    #[wasm_bindgen(unchecked_return_type = "Dropped")]
    pub fn dropped(&self) -> Thrown<JsValue> {
        plain(&match &self.0.origin {
            Origin::Listed(_, dropped) => *dropped,
            Origin::Parsed(ParsedGraph { report, .. }) => {
                Dropped { self_loops: report.self_loops, repeated_edges: report.repeated_edges }
            }
            _ => Dropped::default(),
        })
    }

    pub fn host(&self, listener: Option<Function>) -> Thrown<Self> {
        let host = with_progress(listener, |progress| self.0.instance()?.host_graph(progress))?;
        Ok(self.derive(Origin::Listed(host, Dropped::default())))
    }

    pub fn host_lambda(&self, listener: Option<Function>) -> Thrown<f64> {
        Ok(with_progress(listener, |progress| self.0.instance()?.host_lambda(progress))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Diagnosis")]
    pub fn diagnose(&self, options: &JsValue, listener: Option<Function>) -> Thrown<JsValue> {
        let k = Options::new(options)?.optional_whole("k", 2, crate::MAX_COLORS.into())?.map(|k| k as u32);
        plain(&with_progress(listener, |progress| {
            diagnose(self.0.stored(progress.part(0.0, 0.1))?, k, progress)
        })?)
    }
}
