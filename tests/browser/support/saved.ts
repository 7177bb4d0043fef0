import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Graph } from "planted-coloring";
import type { BrowserContextOptions, Page } from "playwright-core";
import { afterAll } from "vitest";
import type { Baked } from "../../../www/app/state/baked.ts";

export function edgesOf(graph: Graph): [number, number][] {
  const ids = Array.from({ length: graph.vertexCount }, (_, vertex) => vertex);
  const at = (u: number) =>
    Array.from({ length: graph.degree(u) }, (_, index) => graph.neighbor(u, index)).sort((a, b) => a - b);
  return ids.flatMap((u) =>
    at(u)
      .filter((v) => u < v)
      .map((v): [number, number] => [u, v]),
  );
}

/** What a saved page carries. */
export const bakedIn = (page: Buffer): Baked =>
  JSON.parse(/id="baked">(\{.*?\})<\/script>/.exec(page.toString())?.[1] ?? "");

/** Gives a test file the way to open a saved file from the disk, offline. */
export function useSavedFiles(blank: (options: BrowserContextOptions) => Promise<Page>) {
  const folder = mkdtempSync(join(tmpdir(), "planted-coloring-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return async function openSaved(name: string, contents: string | Buffer): Promise<Page> {
    writeFileSync(join(folder, name), contents);
    const page = await blank({ offline: true });
    await page.goto(pathToFileURL(join(folder, name)).href);
    return page;
  };
}
