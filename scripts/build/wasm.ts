import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ensureWasmTarget } from "../setup/wasm-target.ts";
import { cacheDir, glueDir, root, wasmTargetDir } from "../support/paths.ts";
import { type Command, type Env, read, runQuietly } from "../support/process.ts";
import { stage } from "../support/report.ts";
import { WASM_TARGET } from "../support/settings.ts";
import { writeWasmBytes } from "./wasm-bytes.ts";

const NAME = "planted_coloring";

/**
 * scripts/bindgen is compiled into the cache, where every checkout finds it ready. Cargo tells sources apart by
 * their age alone, so each version of it has its own folder.
 */
const toolSource = readFileSync(join(root, "scripts/bindgen/main.rs"));
const toolDir = join(
  cacheDir,
  `bindgen-${createHash("sha256").update(toolSource).digest("hex").slice(0, 8)}`,
);
const GLUE_TOOL = ["--package", "bindgen-glue", "--profile", "tool", "--target-dir", toolDir];

/** Panic messages name source files. This cargo setting keeps the builder's folders out of them. */
function anonymousPaths(env: Env): string {
  const prefixes = {
    [env.CARGO_HOME || join(homedir(), ".cargo")]: "/cargo",
    [read(["rustc", "--print", "sysroot"], { env })]: "/rustc",
  };
  const flags = Object.entries(prefixes).map(([from, to]) => `--remap-path-prefix=${from}=${to}`);
  return `target.${WASM_TARGET}.rustflags=${JSON.stringify(flags)}`;
}

/** The crate's last steps keep only one core busy, so the tool is compiled beside it, on one core. */
async function compile(env: Env): Promise<void> {
  const crate: Command = ["cargo", "build", "--lib", "--release", "--target", WASM_TARGET];
  const results = await Promise.allSettled([
    runQuietly([...crate, "--config", anonymousPaths(env)], { env }),
    runQuietly(["cargo", "build", "--jobs", "1", ...GLUE_TOOL]),
  ]);
  for (const result of results) if (result.status === "rejected") throw result.reason;
}

async function writeGlue(): Promise<void> {
  rmSync(glueDir, { recursive: true, force: true });
  const binary = join(wasmTargetDir, WASM_TARGET, `release/${NAME}.wasm`);
  await runQuietly(["cargo", "run", ...GLUE_TOOL, binary, glueDir]);
  // The glue's types use Symbol.dispose, which a user's `lib` setting may leave out.
  const types = join(glueDir, `${NAME}.d.ts`);
  writeFileSync(types, `/// <reference lib="esnext.disposable" />\n${readFileSync(types, "utf8")}`);
  writeWasmBytes(readFileSync(join(glueDir, `${NAME}_bg.wasm`)));
}

/** Compiles the crate to wasm, with its JavaScript glue and a module that holds its bytes. */
export async function buildWasm(): Promise<void> {
  const env = ensureWasmTarget();
  await stage("Compiling the crate to WebAssembly, which takes a minute or two at first", () => compile(env));
  await stage("Writing its JavaScript glue", writeGlue);
}
