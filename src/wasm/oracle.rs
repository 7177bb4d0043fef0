//! The oracle's handle.

use std::ops::ControlFlow;
use std::rc::Rc;

use js_sys::{Function, Uint8Array, Uint32Array};
use wasm_bindgen::prelude::*;

use super::call_out::call_out;
use super::certificate::certify_options;
use super::convert::{Options, Thrown, list, plain, real, vertex};
use super::graph::{AnyGraph, RawGraph};
use super::listener::with_progress;
use super::oracle_options::oracle_options;
use crate::error::Result;
use crate::filter::MAX_WALK_LENGTH;
use crate::oracle::trace::{MAX_TRACED_ENDS, MAX_TRACED_PATHS};
use crate::{Answer, Graph, Oracle, Vertex};

#[wasm_bindgen]
pub struct RawOracle {
    oracle: Oracle<Rc<AnyGraph>>,
    graph: Rc<AnyGraph>,
}

impl RawOracle {
    fn vertex(&self, value: &JsValue) -> Result<Vertex> {
        vertex(value, self.graph.vertex_count())
    }
}

#[wasm_bindgen]
impl RawOracle {
    pub fn build(graph: &RawGraph, options: &JsValue, listener: Option<Function>) -> Thrown<Self> {
        let options = oracle_options(options)?;
        let oracle = with_progress(listener, |progress| Oracle::build(graph.share(), &options, progress))?;
        Ok(Self { oracle, graph: graph.share() })
    }

    #[wasm_bindgen(unchecked_return_type = "OracleParameters")]
    pub fn plan(graph: &RawGraph, options: &JsValue) -> Thrown<JsValue> {
        plain(&Oracle::plan(graph.share(), &oracle_options(options)?)?)
    }

    pub fn color(&self, v: &JsValue) -> Thrown<u8> {
        Ok(self.oracle.color(self.vertex(v)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn explain(&self, v: &JsValue) -> Thrown<JsValue> {
        plain(&self.oracle.explain(self.vertex(v)?)?)
    }

    pub fn dot_product(&self, u: &JsValue, v: &JsValue) -> Thrown<f64> {
        Ok(self.oracle.dot_product(self.vertex(u)?, self.vertex(v)?)?)
    }

    pub fn distance(&self, u: &JsValue, v: &JsValue) -> Thrown<f64> {
        Ok(self.oracle.distance(self.vertex(u)?, self.vertex(v)?)?)
    }

    pub fn distances(&self, vertices: &JsValue, listener: Option<Function>) -> Thrown<Vec<f64>> {
        let vertices = list("vertices", vertices, |item| self.vertex(item))?;
        Ok(with_progress(listener, |progress| self.oracle.distances(&vertices, progress))?)
    }

    #[wasm_bindgen(unchecked_return_type = "number[]")]
    pub fn representatives(&self) -> Thrown<JsValue> {
        plain(&self.oracle.representatives())
    }

    #[wasm_bindgen(unchecked_return_type = "Similarity")]
    pub fn similarity(&self) -> Thrown<JsValue> {
        plain(self.oracle.similarity())
    }

    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn peel(&self, threshold: &JsValue) -> Thrown<JsValue> {
        plain(&self.oracle.similarity().peel(real("threshold", threshold)?))
    }

    #[wasm_bindgen(unchecked_return_type = "OracleParameters")]
    pub fn parameters(&self) -> Thrown<JsValue> {
        plain(self.oracle.parameters())
    }

    #[wasm_bindgen(unchecked_return_type = "Probes")]
    pub fn probes(&self) -> Thrown<JsValue> {
        plain(&self.oracle.probes())
    }

    pub fn simulated_probes(&self) -> f64 {
        self.oracle.simulated_probes()
    }

    /// `on_answer` cancels by returning `false`.
    #[wasm_bindgen(unchecked_return_type = "Check")]
    pub fn check(&self, on_answer: Option<Function>, listener: Option<Function>) -> Thrown<JsValue> {
        let pass_on = |vertex: Vertex, answer: &Answer| {
            let Some(on_answer) = &on_answer else { return ControlFlow::Continue(()) };
            match call_out(|| on_answer.call2(&JsValue::UNDEFINED, &(vertex as f64).into(), &plain(answer)?))
            {
                Ok(reply) if reply != JsValue::FALSE => ControlFlow::Continue(()),
                _ => ControlFlow::Break(()),
            }
        };
        plain(&with_progress(listener, |progress| self.oracle.check_with(pass_on, progress))?)
    }

    #[wasm_bindgen(unchecked_return_type = "Certificate")]
    pub fn certify(&self, options: &JsValue, listener: Option<Function>) -> Thrown<JsValue> {
        let options = certify_options(&self.graph, &Options::new(options)?)?;
        plain(&with_progress(listener, |progress| self.oracle.certify(&options, progress))?)
    }

    /// The parts of the result, for `js/` to join: serde would turn typed arrays into ordinary ones.
    #[wasm_bindgen(
        unchecked_return_type = "[ColoringSummary, Uint8Array, TraceSummary, Uint32Array, Uint32Array]"
    )]
    pub fn color_all(&self, is_traced: bool, listener: Option<Function>) -> Thrown<Vec<JsValue>> {
        let (coloring, trace) = with_progress(listener, |progress| self.oracle.trace_color_all(progress))?;
        let mut parts = vec![plain(&coloring)?, Uint8Array::from(&coloring.colors[..]).into()];
        if is_traced {
            parts.push(plain(&trace)?);
            parts.extend([trace.order, trace.sparks].map(|ids| Uint32Array::from(&ids[..]).into()));
        }
        Ok(parts)
    }

    #[wasm_bindgen(unchecked_return_type = "number[][]")]
    pub fn trace_walks(&self, v: &JsValue, options: &JsValue) -> Thrown<JsValue> {
        let options = Options::new(options)?;
        let count = options.whole("walks", 1, MAX_TRACED_PATHS.into())? as u32;
        let length = options.whole("walkLength", 1, MAX_WALK_LENGTH.into())? as u32;
        plain(&self.oracle.trace_walks(self.vertex(v)?, count, length)?)
    }

    pub fn trace_ends(&self, v: &JsValue, options: &JsValue) -> Thrown<Vec<f64>> {
        let options = Options::new(options)?;
        let count = options.whole("walks", 1, MAX_TRACED_ENDS.into())? as u32;
        let length = options.whole("walkLength", 1, MAX_WALK_LENGTH.into())? as u32;
        let ends = self.oracle.trace_ends(self.vertex(v)?, count, length)?;
        Ok(ends.into_iter().map(|end| end as f64).collect())
    }

    #[wasm_bindgen(unchecked_return_type = "CollisionTrace")]
    pub fn trace_collisions(&self, u: &JsValue, v: &JsValue, listener: Option<Function>) -> Thrown<JsValue> {
        let (u, v) = (self.vertex(u)?, self.vertex(v)?);
        plain(&with_progress(listener, |progress| self.oracle.trace_collisions(u, v, progress))?)
    }
}
