//! Calls into the user's JavaScript, which may call back into this module.

use std::cell::Cell;

use js_sys::Error;
use wasm_bindgen::prelude::*;

/// Endless recursion must be stopped before the stack overflows, as the module might not survive that.
const MAX_DEPTH: u32 = 16;

thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(0) };
}

/// What a JavaScript function returned or threw.
pub(super) type Reply = Result<JsValue, JsValue>;

#[inline]
pub(super) fn call_out(call: impl FnOnce() -> Reply) -> Reply {
    let depth = DEPTH.get();
    if depth == MAX_DEPTH {
        return Err(Error::new(&format!("callbacks must be nested at most {MAX_DEPTH} deep")).into());
    }
    DEPTH.set(depth + 1);
    let reply = call();
    DEPTH.set(depth);
    reply
}

/// Whether some call into this module is still under way, and so may be borrowing any handle.
#[wasm_bindgen]
pub fn is_in_callback() -> bool {
    DEPTH.get() > 0
}
