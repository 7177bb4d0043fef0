//! The exact spectrum's handle.

use std::rc::Rc;

use js_sys::{Function, Object, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;

use super::convert::{Options, Thrown, bytes, list, plain, real, vertex, whole_in};
use super::graph::{AnyGraph, RawGraph};
use super::listener::with_progress;
use crate::error::{Error, Result};
use crate::spectrum::density::MAX_BINS;
use crate::{Graph, Progress, Spectrum, StoredGraph, Vertex, bad_set, filtered_column};

#[wasm_bindgen]
pub struct RawSpectrum {
    spectrum: Spectrum,
    graph: Rc<AnyGraph>,
}

impl RawSpectrum {
    fn vertex(&self, value: &JsValue) -> Result<Vertex> {
        vertex(value, self.graph.vertex_count())
    }

    fn stored(&self) -> Result<&StoredGraph> {
        self.graph.stored(Progress::SILENT)
    }
}

#[wasm_bindgen]
impl RawSpectrum {
    pub fn compute(graph: &RawGraph, options: &JsValue, listener: Option<Function>) -> Thrown<Self> {
        let (graph, k) = (graph.share(), Options::new(options)?.color_count()?);
        let compute =
            |progress: Progress| Spectrum::compute(graph.stored(progress.part(0.0, 0.1))?, k, progress);
        Ok(Self { spectrum: with_progress(listener, compute)?, graph })
    }

    #[wasm_bindgen(unchecked_return_type = "number[]")]
    pub fn eigenvalues(&self) -> Thrown<JsValue> {
        plain(&self.spectrum.eigenvalues())
    }

    pub fn residual(&self) -> f64 {
        self.spectrum.residual()
    }

    pub fn converged(&self) -> bool {
        self.spectrum.converged()
    }

    pub fn embedding(&self, v: &JsValue) -> Thrown<Vec<f64>> {
        Ok(self.spectrum.embedding(self.vertex(v)?)?)
    }

    pub fn dot_product(&self, u: &JsValue, v: &JsValue) -> Thrown<f64> {
        Ok(self.spectrum.dot_product(self.vertex(u)?, self.vertex(v)?)?)
    }

    pub fn distance(&self, u: &JsValue, v: &JsValue) -> Thrown<f64> {
        Ok(self.spectrum.distance(self.vertex(u)?, self.vertex(v)?)?)
    }

    /// Built by hand, as serde would turn the colors into an ordinary array.
    #[wasm_bindgen(unchecked_return_type = "{ colors: Uint8Array; conflicts: number }")]
    pub fn coloring(&self, listener: Option<Function>) -> Thrown<Object> {
        let color = |progress: Progress| self.spectrum.coloring_with_progress(self.stored()?, progress);
        let (coloring, result) = (with_progress(listener, color)?, Object::new());
        let colors = Uint8Array::from(&coloring.colors[..]).into();
        for (name, value) in [("colors", colors), ("conflicts", JsValue::from(coloring.conflicts as f64))] {
            Reflect::set(&result, &name.into(), &value)?;
        }
        Ok(result)
    }

    #[wasm_bindgen(unchecked_return_type = "Bulk")]
    pub fn bulk(&self, listener: Option<Function>) -> Thrown<JsValue> {
        plain(&with_progress(listener, |progress| self.spectrum.bulk(self.stored()?, progress))?)
    }

    pub fn histogram(&self, bins: &JsValue, listener: Option<Function>) -> Thrown<Vec<f64>> {
        let bins = whole_in("bins", bins, 1, MAX_BINS.into())? as u32;
        Ok(with_progress(listener, |progress| self.spectrum.histogram(self.stored()?, bins, progress))?)
    }

    pub fn filtered_column(&self, coefficients: &JsValue, v: &JsValue) -> Thrown<Vec<f64>> {
        let coefficients = list("coefficients", coefficients, |item| real("each of coefficients", item))?;
        Ok(filtered_column(self.stored()?, &coefficients, self.vertex(v)?)?)
    }

    #[wasm_bindgen(unchecked_return_type = "BadSet")]
    pub fn bad_set(&self, options: &JsValue, listener: Option<Function>) -> Thrown<JsValue> {
        let instance = self.graph.instance()?;
        let unplanted =
            || Error::out_of_range("planting", "\"none\"", "one that hides a coloring, for a bad set");
        let colors =
            (0..instance.vertex_count()).map(|vertex| instance.planted_color(vertex)?.ok_or_else(unplanted));
        let colors = colors.collect::<Result<Vec<u8>>>()?;
        let lambda = match Options::new(options)?.optional("lambda", real)? {
            Some(lambda) => lambda,
            None => with_progress(listener, |progress| instance.host_lambda(progress))?,
        };
        plain(&bad_set(self.stored()?, &self.spectrum, &colors, instance.report().d as f64, lambda)?)
    }
}

#[wasm_bindgen]
pub fn conflicts(graph: &RawGraph, colors: &JsValue) -> Thrown<f64> {
    let (graph, colors) = (graph.share(), bytes("colors", colors)?);
    Ok(crate::conflicts(graph.stored(Progress::SILENT)?, &colors)? as f64)
}
