//! `bindgen-glue <binary.wasm> <folder>` writes the binary's JavaScript glue and its types into the folder.

use anyhow::{Result, bail};
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<()> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [binary, folder] = &arguments[..] else { bail!("usage: bindgen-glue <binary.wasm> <folder>") };
    Bindgen::new()
        .input_path(binary)
        .web(true)?
        .typescript(true)
        .remove_name_section(true)
        .remove_producers_section(true)
        // The library hands the module its bytes. A default URL would make bundlers emit the binary again.
        .omit_default_module_path(true)
        .generate(folder)
}
