//! Passes progress on to a JavaScript function, at a rate that does not slow the work.

use std::cell::Cell;
use std::ops::ControlFlow;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use super::call_out::call_out;
use super::convert::property;
use crate::progress::Progress;

/// A report is passed on once either of these has gone by since the last.
const MILLISECONDS: f64 = 50.0;
const SHARE: f64 = 0.02;

/// Runs `work`, which `listener` cancels by returning `false`.
pub(super) fn with_progress<T>(listener: Option<Function>, work: impl FnOnce(Progress) -> T) -> T {
    let Some(listener) = listener else { return work(Progress::SILENT) };
    // Windows, workers and Node all have this global, though no one web-sys type describes all three.
    let clock: Performance = property(&js_sys::global(), "performance").unchecked_into();
    let last = Cell::new((f64::NEG_INFINITY, 0.0));
    let forward = |share: f64| {
        let (now, (then, reported)) = (clock.now(), last.get());
        if now - then < MILLISECONDS && share - reported < SHARE && share < 1.0 {
            return ControlFlow::Continue(());
        }
        last.set((now, share.max(reported)));
        match call_out(|| listener.call1(&JsValue::UNDEFINED, &share.max(reported).into())) {
            Ok(reply) if reply != JsValue::FALSE => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    };
    work(Progress::new(&forward))
}
