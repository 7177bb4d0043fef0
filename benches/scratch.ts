import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Lends `work` the path of a file that is deleted afterwards. */
export function withScratchFile<T>(work: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "planted-coloring-"));
  try {
    return work(join(folder, "graph"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
