//! A wasm test binary is made either for browsers or for Node, and the runner skips the other kind. This makes
//! it for the one that wasm-pack was asked for.

const SET_BY_WASM_PACK_FOR_NODE: &str = "WASM_BINDGEN_TEST_ONLY_NODE";

fn main() {
    println!("cargo::rustc-check-cfg=cfg(in_node)");
    println!("cargo::rerun-if-env-changed={SET_BY_WASM_PACK_FOR_NODE}");
    if std::env::var_os(SET_BY_WASM_PACK_FOR_NODE).is_some() {
        println!("cargo::rustc-cfg=in_node");
    }
}
