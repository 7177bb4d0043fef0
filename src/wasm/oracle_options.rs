//! The options of `Oracle.build`, read from JavaScript.

use wasm_bindgen::prelude::*;

use super::convert::{Options, choice, flag, list, real};
use crate::error::Result;
use crate::filter::{MAX_FILTER_DEGREE, MAX_WALK_LENGTH};
use crate::oracle::options::{MAX_QUERIES, MAX_REPETITIONS};
use crate::walk::MAX_OWNERS;
use crate::{Method, OracleOptions};

pub(super) fn oracle_options(options: &JsValue) -> Result<OracleOptions> {
    let options = Options::new(options)?;
    let small = |name, min: u32, max: u32| -> Result<Option<u32>> {
        Ok(options.optional_whole(name, min.into(), max.into())?.map(|value| value as u32))
    };
    let (k, methods) = (options.color_count()?, [("fast", Method::Fast), ("paper", Method::Paper)]);
    let simulate = options.optional("simulate", flag)?;
    let most_walks = OracleOptions::most_walks(simulate);
    let reals = |name: &str, value: &JsValue| list(name, value, |item| real("coefficients[i]", item));
    Ok(OracleOptions {
        k,
        method: options.optional("method", |name, value| choice(name, value, &methods))?.unwrap_or_default(),
        seed: options.seed()?,
        lambda: options.optional("lambda", real)?,
        queries: options.optional_whole("queries", 1, MAX_QUERIES)?,
        sample_size: small("sampleSize", k, MAX_OWNERS as u32)?,
        walks: options.optional_whole("walks", 1, most_walks)?,
        walk_length: small("walkLength", 1, MAX_WALK_LENGTH)?,
        query_walks: options.optional_whole("queryWalks", 1, most_walks)?,
        query_length: small("queryLength", 1, MAX_WALK_LENGTH)?,
        filter_degree: small("filterDegree", 0, MAX_FILTER_DEGREE)?,
        filter_window: options.optional("filterWindow", real)?,
        repetitions: small("repetitions", 1, MAX_REPETITIONS)?,
        coefficients: options.optional("coefficients", reals)?,
        threshold: options.optional("threshold", real)?,
        simulate,
    })
}
