//! Random walks without an oracle.

use js_sys::{Float64Array, Function, Uint32Array};
use wasm_bindgen::prelude::*;

use super::convert::{Options, Thrown, plain};
use super::graph::RawGraph;
use super::listener::with_progress;
use crate::Graph;
use crate::filter::MAX_WALK_LENGTH;
use crate::oracle::options::MAX_WALKS;
use crate::random::fresh_seed;

/// The parts of the result, for `js/` to join: serde would turn typed arrays into ordinary ones.
#[wasm_bindgen(unchecked_return_type = "[Float64Array, Uint32Array, Probes]")]
pub fn random_walks(graph: &RawGraph, options: &JsValue, listener: Option<Function>) -> Thrown<Vec<JsValue>> {
    let (graph, options) = (graph.share(), Options::new(options)?);
    let start = options.whole("start", 0, graph.vertex_count().saturating_sub(1))?;
    let walks = options.whole("walks", 1, MAX_WALKS)?;
    let length = options.whole("length", 0, MAX_WALK_LENGTH.into())? as u32;
    let seed = options.seed()?.map_or_else(fresh_seed, Ok)?;
    let ends =
        with_progress(listener, |progress| crate::random_walks(graph, start, walks, length, seed, progress))?;
    let vertices: Vec<f64> = ends.vertices.into_iter().map(|vertex| vertex as f64).collect();
    let (vertices, counts) = (Float64Array::from(&vertices[..]), Uint32Array::from(&ends.counts[..]));
    Ok(vec![vertices.into(), counts.into(), plain(&ends.probes)?])
}
