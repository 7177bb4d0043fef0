//! The crate's errors as JavaScript's, with the codes of `js/errors.ts`.

use js_sys::Reflect;
use wasm_bindgen::prelude::*;

use crate::error::Error;

/// What the bindings return: an `Err` is thrown.
pub(super) type Thrown<T> = Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = Self::from(js_sys::Error::new(&error.to_string()));
        // A fresh object accepts any property.
        let set = |name: &str, value: Self| drop(Reflect::set(&thrown, &name.into(), &value));
        let code = match error {
            Error::OutOfRange { .. } => "outOfRange",
            Error::TooLarge(_) => "tooLarge",
            Error::Format { .. } | Error::NeedsOption { .. } => "format",
            Error::Query(_) | Error::Graph(_) => "query",
            Error::Cancelled => "cancelled",
        };
        set("code", code.into());
        if let Error::NeedsOption { choices, .. } = &error {
            set("choices", serde_wasm_bindgen::to_value(choices).unwrap_or_default());
        }
        if let Error::Format { line: Some(line), .. } | Error::NeedsOption { line: Some(line), .. } = error {
            set("line", (line as f64).into());
        }
        thrown
    }
}
