import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { wasmTargetDir } from "../support/paths.ts";
import { attempt, type Env, probe, toolEnv, withPath } from "../support/process.ts";
import { announce, missing } from "../support/report.ts";
import { WASM_TARGET } from "../support/settings.ts";
import { isDebian } from "./apt.ts";
import { debianToolchainBin, installDebianToolchain } from "./debian-toolchain.ts";
import { ensureRust } from "./rust.ts";

/** Compiles an empty crate, which also catches a standard library left over from an older compiler. */
function compilesWasm(env: Env): boolean {
  mkdirSync(wasmTargetDir, { recursive: true });
  const emit = `--emit=metadata=${join(wasmTargetDir, "empty.rmeta")}`;
  return probe(["rustc", "--target", WASM_TARGET, "--crate-type=lib", emit, "-"], { env }) !== undefined;
}

/** Makes sure that Rust can build for wasm32, and returns the environment in which it does. */
export function ensureWasmTarget(): Env {
  ensureRust();
  const ordinary = { ...toolEnv, CARGO_TARGET_DIR: wasmTargetDir };
  const fallback = withPath(ordinary, debianToolchainBin);
  const ready = [ordinary, fallback].find(compilesWasm);
  if (ready) return ready;

  announce(`Installing the ${WASM_TARGET} target with rustup`);
  if (attempt(["rustup", "target", "add", WASM_TARGET]) && compilesWasm(ordinary)) return ordinary;

  if (isDebian) {
    announce("rustup could not install it; falling back to Debian's packages");
    if (installDebianToolchain() && compilesWasm(fallback)) return fallback;
  }
  throw missing(`Rust's ${WASM_TARGET} target`, `rustup target add ${WASM_TARGET}`);
}
