//! Lets the same tests run under `cargo test`, and under `wasm-pack test` in browsers and in Node.
//!
//! A suite begins with these lines, and every `#[test]` in it then runs everywhere:
//!
//! ```ignore
//! #[macro_use]
//! extern crate test_harness;
//! run_everywhere!();
//! ```
//!
//! A whole suite should take well under 20 seconds in a browser, so heavy tests are marked `#[native_test]` instead.

use proptest::test_runner::{Config, RngSeed};

/// Rust's own attribute, whose tests wasm-bindgen's runner does not see.
pub use std::prelude::v1::test as native_test;

#[cfg(not(target_arch = "wasm32"))]
pub use std::prelude::v1::test;
#[cfg(target_arch = "wasm32")]
pub use wasm_bindgen_test::wasm_bindgen_test as test;

/// Marks the suite's binary as one for browsers, unless build.rs found that it is to run in Node.
#[cfg(all(target_arch = "wasm32", not(in_node)))]
#[macro_export]
macro_rules! run_everywhere {
    () => {
        wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
    };
}

#[cfg(any(not(target_arch = "wasm32"), in_node))]
#[macro_export]
macro_rules! run_everywhere {
    () => {};
}

/// Settings under which a property test draws the same cases in every run, and writes no file.
pub fn seeded(seed: u64) -> Config {
    Config { rng_seed: RngSeed::Fixed(seed), failure_persistence: None, ..Config::default() }
}
