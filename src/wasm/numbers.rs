//! The functions that need no graph: the filter, the proof's cost, and accuracy.

use wasm_bindgen::prelude::*;

use super::convert::{Options, Thrown, bytes, plain, real};
use crate::error::Result;
use crate::filter::{MAX_FILTER_DEGREE, MAX_WALK_LENGTH};
use crate::limits::MEMORY_LIMIT;
use crate::{Filter, MAX_FILE_BYTES, ProofCost};

/// A filter is cheap to make again, which spares its users a handle to free.
fn filter(options: &JsValue) -> Result<Filter> {
    let options = Options::new(options)?;
    Filter::new(
        real("alpha", &options.required("alpha"))?,
        options.whole("walkLength", 1, MAX_WALK_LENGTH.into())? as u32,
        options.optional_whole("filterDegree", 0, MAX_FILTER_DEGREE.into())?.unwrap_or(0) as u32,
        real("filterWindow", &options.required("filterWindow"))?,
    )
}

#[wasm_bindgen(unchecked_return_type = "[number[], number, number]")]
pub fn filter_summary(options: &JsValue) -> Thrown<JsValue> {
    let filter = filter(options)?;
    plain(&(filter.coefficients(), filter.window_error(), filter.largest_coefficient()))
}

#[wasm_bindgen]
pub fn filter_value(options: &JsValue, x: &JsValue) -> Thrown<f64> {
    Ok(filter(options)?.value(real("x", x)?))
}

#[wasm_bindgen]
pub fn filter_bulk_size(options: &JsValue, radius: &JsValue) -> Thrown<f64> {
    Ok(filter(options)?.bulk_size(real("radius", radius)?))
}

/// Asks `question` about the n, d, k and λ in `options`.
fn about_host<T>(options: &JsValue, question: fn(f64, f64, u32, f64) -> Result<T>) -> Result<T> {
    let options = Options::new(options)?;
    let number = |name| real(name, &options.required(name));
    question(number("n")?, number("d")?, options.color_count()?, number("lambda")?)
}

#[wasm_bindgen(unchecked_return_type = "ProofCost | undefined")]
pub fn proof_cost(options: &JsValue) -> Thrown<JsValue> {
    plain(&about_host(options, ProofCost::new)?)
}

#[wasm_bindgen(unchecked_return_type = "ProofObstacle | undefined")]
pub fn proof_obstacle(options: &JsValue) -> Thrown<JsValue> {
    plain(&about_host(options, ProofCost::obstacle)?)
}

#[wasm_bindgen(unchecked_return_type = "Accuracy")]
pub fn accuracy(truth: &JsValue, answers: &JsValue) -> Thrown<JsValue> {
    plain(&crate::accuracy(&bytes("truth", truth)?, &bytes("answers", answers)?)?)
}

#[wasm_bindgen]
pub fn max_file_bytes() -> f64 {
    MAX_FILE_BYTES as f64
}

#[wasm_bindgen]
pub fn max_request_bytes() -> f64 {
    MEMORY_LIMIT
}
