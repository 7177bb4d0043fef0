import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root } from "./paths.ts";
import { Failure } from "./report.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";

export type BrowserName = "chrome" | "firefox";

interface Settings {
  test: {
    "node-suite": string;
    browsers: BrowserName[];
  };
  tools: { "wasm-pack": string; geckodriver: string };
}

function readToml<T>(file: string): T {
  return parse(readFileSync(join(root, file), "utf8")) as T;
}

export const settings = readToml<Settings>("wasm-pack.toml");

export function lockedVersion(crate: string): string {
  const lock = readToml<{ package: { name: string; version: string }[] }>("Cargo.lock");
  const entry = lock.package.find(({ name }) => name === crate);
  if (!entry) throw new Failure(`Cargo.lock does not list ${crate}`);
  return entry.version;
}

export function minimumRustVersion(): string {
  return readToml<{ package: { "rust-version": string } }>("Cargo.toml").package["rust-version"];
}
