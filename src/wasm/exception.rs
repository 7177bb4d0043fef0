//! The crate's errors as JavaScript's, with the codes of `js/errors.ts`.

use js_sys::Reflect;
use wasm_bindgen::prelude::*;

use crate::error::{Error, Resource, Shortage};

/// What the bindings return: an `Err` is thrown.
pub(super) type Thrown<T> = Result<T, JsValue>;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = Self::from(js_sys::Error::new(&error.to_string()));
        // A fresh object accepts any property.
        let set = |name: &str, value: Self| drop(Reflect::set(&thrown, &name.into(), &value));
        let code = match &error {
            Error::OutOfRange { name, range, .. } => {
                // A part of an option is named as in `colors[3]` or `colors.length`.
                set("option", name.split(['[', '.']).next().into());
                if let Some((min, max)) = *range {
                    set("min", min.into());
                    set("max", max.into());
                }
                "outOfRange"
            }
            Error::TooLarge(excess) => {
                if let Some(Shortage { resource, needed, limit }) = excess.shortage {
                    let resource = match resource {
                        Resource::Memory => "memory",
                        Resource::Probes => "probes",
                        Resource::Walks => "walks",
                    };
                    set("resource", resource.into());
                    set("needed", needed.into());
                    set("limit", limit.into());
                }
                "tooLarge"
            }
            Error::TooSparse(_) => "tooSparse",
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
