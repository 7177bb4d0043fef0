import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ensureCargoTool } from "../setup/cargo-tools.ts";
import { ensureWasmTarget } from "../setup/wasm-target.ts";
import { root, wasmTargetDir } from "../support/paths.ts";
import { type Env, read, run } from "../support/process.ts";
import { announce } from "../support/report.ts";
import { settings, WASM_TARGET } from "../support/settings.ts";

const { target, "out-dir": outDir, "out-name": outName, "wasm-opt": optimizerFlags } = settings.build;

/** Panic messages name source files. This cargo setting keeps the builder's folders out of them. */
function anonymousPaths(env: Env): string {
  const prefixes = {
    [root]: ".",
    [env.CARGO_HOME || join(homedir(), ".cargo")]: "/cargo",
    [read(["rustc", "--print", "sysroot"], { env })]: "/rustc",
  };
  const flags = Object.entries(prefixes).map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
  return `target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`;
}

/** wasm-opt takes most of the time of a build in which no Rust changed, so its results are kept. */
function optimize(binary: string): Buffer {
  const digest = createHash("sha256")
    .update(readFileSync(binary))
    .update(readFileSync(join(root, "node_modules/binaryen/package.json")))
    .update(optimizerFlags.join(" "))
    .digest("hex");
  const optimized = join(wasmTargetDir, `optimized-${digest}.wasm`);
  if (!existsSync(optimized)) {
    run(["wasm-opt", ...optimizerFlags, binary, "--output", `${optimized}.part`]);
    renameSync(`${optimized}.part`, optimized);
  }
  return readFileSync(optimized);
}

/** Compiles the crate to wasm, with its JavaScript glue and a module that holds its bytes. */
export function buildWasm(): void {
  const env = ensureWasmTarget();
  ensureCargoTool("wasm-bindgen");
  ensureCargoTool("wasm-pack");

  announce(`Building ${outDir}`);
  const mode = ["--release", "--mode", "no-install", "--no-opt", "--no-pack"];
  const output = ["--target", target, "--out-dir", outDir, "--out-name", outName];
  const cargo = ["--config", anonymousPaths(env)];
  run(["wasm-pack", "--log-level", "error", "build", ...mode, ...output, ".", "--", ...cargo], { env });

  const binary = join(root, outDir, `${outName}_bg.wasm`);
  const bytes = optimize(binary);
  writeFileSync(binary, bytes);
  writeFileSync(join(root, outDir, "bytes.js"), `export const wasmBase64 = "${bytes.toString("base64")}";\n`);
  writeFileSync(join(root, outDir, "bytes.d.ts"), "export const wasmBase64: string;\n");

  // The glue's types use Symbol.dispose, which a user's `lib` setting may leave out.
  const types = join(root, outDir, `${outName}.d.ts`);
  writeFileSync(types, `/// <reference lib="esnext.disposable" />\n${readFileSync(types, "utf8")}`);
}
