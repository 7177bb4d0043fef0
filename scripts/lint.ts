import { buildWasm } from "./build/wasm.ts";
import { ensureComponent, ensureRust } from "./setup/rust.ts";
import { ensureWasmTarget } from "./setup/wasm-target.ts";
import { attempt } from "./support/process.ts";
import { announce, Failure } from "./support/report.ts";
import { select } from "./support/select.ts";
import { WASM_TARGET } from "./support/settings.ts";

const DENY_WARNINGS = ["--", "-D", "warnings"];

const checks: Record<string, () => boolean | Promise<boolean>> = {
  rustfmt() {
    ensureRust();
    ensureComponent("rustfmt");
    return attempt(["cargo", "fmt", "--all", "--check"]);
  },
  clippy() {
    ensureRust();
    ensureComponent("clippy");
    return attempt(["cargo", "clippy", "--all-targets", "--all-features", ...DENY_WARNINGS]);
  },
  "clippy-wasm"() {
    const env = ensureWasmTarget();
    ensureComponent("clippy", env);
    const targets = ["--target", WASM_TARGET, "--lib", "--tests"];
    return attempt(["cargo", "clippy", ...targets, ...DENY_WARNINGS], { env });
  },
  biome: () => attempt(["biome", "check", "--error-on-warnings"]),
  async tsc() {
    await buildWasm(); // for the types of the bindings
    return attempt(["tsc"]);
  },
};

/** `npm run lint [-- check...]` */
export default async function lint(names: string[]): Promise<void> {
  const failed: string[] = [];
  for (const [name, check] of select(checks, names)) {
    announce(`Checking with ${name}`);
    if (!(await check())) failed.push(name);
  }
  if (failed.length > 0) throw new Failure(`these checks failed: ${failed.join(", ")}`);
}
