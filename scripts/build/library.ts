import { cpSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { distDir, glueDir, root } from "../support/paths.ts";
import { run } from "../support/process.ts";
import { announce } from "../support/report.ts";

/** Compiles js/ to dist/lib, and copies the glue to where its relative imports then point. */
export function buildLibrary(): void {
  announce("Building the library");
  const glueCopy = join(distDir, relative(root, glueDir));
  for (const folder of [join(distDir, "lib"), glueCopy]) rmSync(folder, { recursive: true, force: true });

  run(["tsc", "--project", "tsconfig.lib.json"]);
  // The binary is in bytes.js already.
  cpSync(glueDir, glueCopy, { recursive: true, filter: (path) => !/\.wasm(\.d\.ts)?$/.test(path) });
}
