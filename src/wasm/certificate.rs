//! The certificate for any labelling, and the options that it shares with an oracle's.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::call_out::call_out;
use super::callbacks::checked;
use super::convert::{Options, Thrown, bytes, plain, real};
use super::graph::{AnyGraph, RawGraph};
use super::listener::with_progress;
use crate::certificate::options::MAX_SAMPLES;
use crate::error::Result;
use crate::{CertifyOptions, certify_with};

/// What the library knows of a graph that it planted takes the place of any given d, λ and balance.
pub(super) fn certify_options<'a>(graph: &'a AnyGraph, options: &Options) -> Result<CertifyOptions<'a>> {
    let usual = match graph.instance() {
        Ok(instance) => CertifyOptions::planted(instance),
        Err(_) => CertifyOptions::new(
            options.whole("d", 1, u32::MAX.into())? as u32,
            real("lambda", &options.required("lambda"))?,
        ),
    };
    let samples = options.optional_whole("samples", 1, MAX_SAMPLES.into())?;
    Ok(CertifyOptions {
        balance: options.optional("balance", real)?.unwrap_or(usual.balance),
        samples: samples.map_or(usual.samples, |samples| samples as u32),
        risk: options.optional("risk", real)?.unwrap_or(usual.risk),
        seed: options.seed()?,
        ..usual
    })
}

#[wasm_bindgen(unchecked_return_type = "Certificate")]
pub fn certify(
    graph: &RawGraph,
    colors: &JsValue,
    options: &JsValue,
    listener: Option<Function>,
) -> Thrown<JsValue> {
    let options = Options::new(options)?;
    let graph = &*graph.0;
    let k = match graph.instance() {
        Ok(instance) if options.optional("k", real)?.is_none() => instance.report().k,
        _ => options.color_count()?,
    };
    let options = certify_options(graph, &options)?;
    plain(&with_progress(listener, |progress| {
        let Some(function) = colors.dyn_ref::<Function>() else {
            return crate::certify(graph, &bytes("colors", colors)?, k, &options, progress);
        };
        let color = |vertex| {
            let reply = call_out(|| function.call1(&JsValue::UNDEFINED, &(vertex as f64).into()));
            Ok(checked(reply, (k - 1).into(), || format!("colors({vertex})"))? as u8)
        };
        certify_with(graph, color, k, &options, progress)
    })?)
}
