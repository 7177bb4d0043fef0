//! The bindings: convert, call, convert back. `js/` wraps them in the typed, documented interface.
//!
//! Every argument arrives as a `JsValue`, since wasm-bindgen would coerce a bad number silently.

#![expect(missing_debug_implementations, reason = "these types are public only to JavaScript")]

mod call_out;
mod callbacks;
mod certificate;
mod convert;
mod exception;
mod files;
mod graph;
mod listener;
mod numbers;
mod oracle;
mod oracle_options;
mod spectrum;
mod walks;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");

/// No input should cause a panic. If one does, this gives it a readable message.
#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
