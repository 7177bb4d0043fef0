//! Lets the same tests run under `cargo test`, and under `wasm-pack test` in browsers and in Node.
//!
//! A suite begins with `#[macro_use] extern crate test_harness;`. Every `#[test]` in it then runs everywhere.
//! The runner gives a whole suite 20 seconds in a browser, so heavy tests are marked `#[native_test]` instead.

/// Rust's own attribute, whose tests wasm-bindgen's runner does not see.
pub use std::prelude::v1::test as native_test;

#[cfg(not(target_arch = "wasm32"))]
pub use std::prelude::v1::test;
#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_test::wasm_bindgen_test as test;

#[cfg(all(target_arch = "wasm32", not(in_node)))]
wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
