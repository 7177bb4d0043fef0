import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ensureWasmTarget } from "../setup/wasm-target.ts";
import { cacheDir, glueDir, root, wasmTargetDir } from "../support/paths.ts";
import { type Command, type Env, read, runQuietly } from "../support/process.ts";
import { stage } from "../support/report.ts";
import { WASM_TARGET } from "../support/settings.ts";
import { writeWasmBytes } from "./wasm-bytes.ts";

const NAME = "planted_coloring";

// Engines optimize a function for its next call only, so a hot loop must not be merged into a caller that
// runs once. The second flag keeps the functions that the Rust source marks `#[inline(never)]`.
const OPTIMIZER_FLAGS = [
  "-O3",
  "--one-caller-inline-max-function-size=0",
  "--strip-debug",
  "--strip-producers",
];

/** scripts/bindgen is compiled into the cache, where every checkout finds its dependencies ready. */
const GLUE_TOOL = [
  "--package",
  "bindgen-glue",
  "--profile",
  "tool",
  "--target-dir",
  join(cacheDir, "bindgen"),
];

/** Panic messages name source files. This cargo setting keeps the builder's folders out of them. */
function anonymousPaths(env: Env): string {
  const prefixes = {
    [env.CARGO_HOME || join(homedir(), ".cargo")]: "/cargo",
    [read(["rustc", "--print", "sysroot"], { env })]: "/rustc",
  };
  const flags = Object.entries(prefixes).map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
  return `target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`;
}

/** The crate's last steps keep only one core busy, so the tool is compiled beside it. */
async function compile(env: Env): Promise<void> {
  const crate: Command = ["cargo", "build", "--lib", "--release", "--target", WASM_TARGET];
  const results = await Promise.allSettled([
    runQuietly([...crate, "--config", anonymousPaths(env)], { env }),
    runQuietly(["cargo", "build", ...GLUE_TOOL]),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

async function writeGlue(): Promise<void> {
  rmSync(glueDir, { recursive: true, force: true });
  await runQuietly([
    "cargo",
    "run",
    ...GLUE_TOOL,
    join(wasmTargetDir, WASM_TARGET, `release/${NAME}.wasm`),
    glueDir,
  ]);
  // The glue's types use Symbol.dispose, which a user's `lib` setting may leave out.
  const types = join(glueDir, `${NAME}.d.ts`);
  writeFileSync(types, `/// <reference lib="esnext.disposable" />\n${readFileSync(types, "utf8")}`);
}

/** wasm-opt takes most of the time of a build in which no Rust changed, so its results are kept. */
async function optimize(binary: string): Promise<Buffer> {
  const digest = createHash("sha256")
    .update(readFileSync(binary))
    .update(readFileSync(join(root, "node_modules/binaryen/package.json")))
    .update(OPTIMIZER_FLAGS.join(" "))
    .digest("hex");
  const optimized = join(wasmTargetDir, `optimized-${digest}.wasm`);
  if (!existsSync(optimized)) {
    await runQuietly(["wasm-opt", ...OPTIMIZER_FLAGS, binary, "--output", `${optimized}.part`]);
    renameSync(`${optimized}.part`, optimized);
  }
  return readFileSync(optimized);
}

/** Compiles the crate to wasm, with its JavaScript glue and a module that holds its bytes. */
export async function buildWasm(): Promise<void> {
  const env = ensureWasmTarget();
  await stage("Compiling the crate to WebAssembly, which takes a minute or two at first", () => compile(env));
  await stage("Writing its JavaScript glue", writeGlue);
  const binary = join(glueDir, `${NAME}_bg.wasm`);
  const bytes = await stage("Optimizing it", () => optimize(binary));
  writeFileSync(binary, bytes);
  writeWasmBytes(bytes);
}
