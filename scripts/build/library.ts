import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { distDir, root } from "../support/paths.ts";
import { run } from "../support/process.ts";
import { announce } from "../support/report.ts";
import { settings } from "../support/settings.ts";

/** Compiles js/ to dist/lib, and copies the glue to where its relative imports then point. */
export function buildLibrary(): void {
  announce("Building the library");
  const glue = settings.build["out-dir"];
  for (const folder of ["lib", glue]) rmSync(join(distDir, folder), { recursive: true, force: true });

  run(["tsc", "--project", "tsconfig.lib.json"]);
  // The binary is in bytes.js already, and wasm-pack's .gitignore would hide the folder from npm.
  const filter = (path: string) => !/\.wasm(\.d\.ts)?$|\.gitignore$/.test(path);
  cpSync(join(root, glue), join(distDir, glue), { recursive: true, filter });
}
