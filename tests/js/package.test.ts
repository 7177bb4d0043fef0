import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import semver from "semver";
import { build, type Rolldown } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import lock from "../../package-lock.json" with { type: "json" };
import { copiesOfWasm } from "../../scripts/build/wasm-bytes.ts";
import { singleFile } from "../../scripts/support/paths.ts";
import { read } from "../../scripts/support/process.ts";

/** A user's program, valid both as JavaScript and as TypeScript. */
const PROGRAM = `
import { Graph, init, Oracle } from "planted-coloring";

await init();
const graph = Graph.generate({ n: 600, d: 60, k: 3, seed: 1 });
const oracle = Oracle.build(graph, { k: 3, seed: 1 });

const confusion = new Map();
for (let v = 0; v < graph.vertexCount; v++) {
  const cell = [graph.plantedColor(v), oracle.color(v)].join();
  confusion.set(cell, (confusion.get(cell) ?? 0) + 1);
}
console.log(JSON.stringify({ verdict: oracle.check().verdict, confusion: [...confusion] }));

// @ts-expect-error: the types are real, not \`any\`
export const misuse = () => oracle.color("first");
`;

const USING = `
import { Graph, init } from "planted-coloring";

await init();
function leak(): Graph {
  using graph = Graph.generate({ n: 60, d: 6, k: 3 });
  return graph;
}
leak().degree(0);
`;

test("every Node version that the package admits is one that its tools admit", () => {
  const packages: Record<
    string,
    { version: string; engines?: Partial<Record<string, string>>; optional?: boolean }
  > = lock.packages;
  const narrower = Object.entries(packages).filter(
    ([, { engines, optional }]) => !optional && !semver.subset(manifest.engines.node, engines?.node ?? "*"),
  );
  expect(narrower.map(([path]) => path)).toEqual([]);
});

describe("the packed tarball, installed outside the checkout", () => {
  let cwd: string;

  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), "planted-coloring-user-"));
    const tarball = read(["npm", "pack", "--ignore-scripts", "--silent", "--pack-destination", cwd]);
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }));
    writeFileSync(join(cwd, "main.js"), PROGRAM);
    writeFileSync(join(cwd, "main.ts"), PROGRAM);
    read(["npm", "install", "--offline", "--no-audit", join(cwd, tarball)], { cwd });
  });

  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  test("recovers a coloring in Node", () => {
    const result: { verdict: string; confusion: [cell: string, count: number][] } = JSON.parse(
      read([process.execPath, "main.js"], { cwd }),
    );
    const largest = result.confusion.sort(([, a], [, b]) => b - a).slice(0, 3);

    expect(result.verdict).toBe("recovered");
    expect(new Set(largest.map(([cell]) => cell.split(",")[1])).size).toBe(3);
    expect(largest.reduce((total, [, count]) => total + count, 0) / 600).toBeGreaterThanOrEqual(0.99);
  });

  test("starts in a worker", () => {
    const start = 'new (require("node:worker_threads").Worker)("./main.js")';
    expect(JSON.parse(read([process.execPath, "--eval", start], { cwd })).verdict).toBe("recovered");
  });

  test("says that WebAssembly is missing, where it is", () => {
    expect(() => read([process.execPath, "--jitless", "main.js"], { cwd })).toThrow("needs WebAssembly");
  });

  test("frees a graph at the end of a TypeScript `using` block", () => {
    writeFileSync(join(cwd, "using.ts"), USING);
    read(["tsc", "--strict", "--target", "es2022", "--module", "nodenext", "using.ts"], { cwd });
    expect(() => read([process.execPath, "using.js"], { cwd })).toThrow("this Graph was freed");
  });

  test.each([
    ["nodenext", "nodenext"],
    ["bundler", "esnext"],
  ])("type-checks under %s resolution", (resolution, module) => {
    const options = ["--strict", "--noEmit", "--target", "es2022", "--module", module];
    expect(read(["tsc", ...options, "--moduleResolution", resolution, "main.ts"], { cwd })).toBe("");
  });

  test("puts the wasm binary in a user's bundle once", async () => {
    const { output } = (await build({
      root: cwd,
      configFile: false,
      logLevel: "error",
      build: { write: false, rolldownOptions: { input: join(cwd, "main.js") } },
    })) as Rolldown.RolldownOutput;

    expect(output).toHaveLength(1);
    expect(copiesOfWasm(output[0].code)).toBe(1);
  });

  test("exports the single file", () => {
    const installed = createRequire(join(cwd, "main.js")).resolve("planted-coloring/planted-coloring.html");
    expect(readFileSync(installed).equals(readFileSync(singleFile))).toBe(true);
  });

  test("carries its licenses and those of the bundled libraries", () => {
    const text = (file: string) => readFileSync(join(cwd, "node_modules/planted-coloring", file), "utf8");
    expect(text("LICENSE-MIT")).toContain("The planted-coloring authors");
    expect(text("LICENSE-APACHE")).toContain("Apache License");
    for (const file of ["dist/THIRD-PARTY.txt", "dist/planted-coloring.html"]) {
      expect(text(file).match(/^(preact|wasm-bindgen) \d/gm)).toHaveLength(2);
    }
  });
});
