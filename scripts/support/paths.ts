import { homedir } from "node:os";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");
export const wwwDir = join(root, "www");
export const glueDir = join(root, "build/wasm");
export const distDir = join(root, "dist");
export const siteDir = join(distDir, "site");
export const singleFile = join(distDir, "planted-coloring.html");

/** The page and the tests import the library by its public name, and get its source. */
export const libraryAlias = { "planted-coloring": join(root, "js/index.ts") };

/** Tools live outside the checkout, so that a fresh clone reuses them. */
export const cacheDir = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "planted-coloring");

/** wasm32 may have a compiler of its own, and two compilers in one folder rebuild each other's work. */
export const wasmTargetDir = resolve(root, process.env.CARGO_TARGET_DIR || "target", "wasm");
