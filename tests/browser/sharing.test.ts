/** What goes in as a file, and what comes out as one. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { accuracy, Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { singleFile } from "../../scripts/support/paths.ts";
import {
  caption,
  description,
  go,
  headline,
  press,
  queried,
  save,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit, blank } = useChromium();
const folder = mkdtempSync(join(tmpdir(), "planted-coloring-"));
const SMALL = "n=300";
const HOSTILE = ["</script><img src=x onerror=alert(1)>", "=1+1", "a&b<c>"];

beforeAll(init);
afterAll(() => rmSync(folder, { recursive: true }));

function edgesOf(graph: Graph): [number, number][] {
  const ids = Array.from({ length: graph.vertexCount }, (_, vertex) => vertex);
  const at = (u: number) =>
    Array.from({ length: graph.degree(u) }, (_, index) => graph.neighbor(u, index)).sort((a, b) => a - b);
  return ids.flatMap((u) =>
    at(u)
      .filter((v) => u < v)
      .map((v): [number, number] => [u, v]),
  );
}

/** A planted graph as CSV, with names. */
function plantedCsv(k: number): string {
  const name = (vertex: number) => `"${HOSTILE[vertex] ?? `tree ${vertex}`}"`;
  const rows = edgesOf(Graph.generate({ n: 400, d: 200, k, seed: 2 })).map((ends) =>
    ends.map(name).join(","),
  );
  return ["source,target", ...rows, '"tree 9","tree 9"'].join("\r\n");
}

async function choose(page: Page, name: string, contents: string | Buffer): Promise<void> {
  await press(page, "Your graph");
  await page.setInputFiles("[type=file]", { name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
  await settled(page);
}

async function openSaved(name: string, contents: string | Buffer): Promise<Page> {
  writeFileSync(join(folder, name), contents);
  const page = await blank({ offline: true });
  await page.goto(pathToFileURL(join(folder, name)).href);
  return page;
}

async function reportOn(page: Page): Promise<string | null> {
  return page.textContent(".graph-report[aria-busy=false]");
}

test("the link reproduces the picture, stopped where it was", async () => {
  const page = await visit("scene=walk&n=300&seed=4&u=8&autoplay=0", {
    permissions: ["clipboard-read", "clipboard-write"],
  });
  for (const button of ["Step", "Step", "Share", "Copy the link"]) await press(page, button);
  await page.getByText("Link copied.").waitFor();
  const again = await blank();
  await again.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await settled(again);
  expect([await description(again), await again.textContent(".moment")]).toEqual([
    await description(page),
    "After 2 steps",
  ]);
});

test("pictures are saved as PNG, and as SVG with their text", async () => {
  const page = await visit("scene=representatives&n=300&method=paper");
  const png = (await save(page, "Picture as PNG")).bytes;
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
    "PNG",
    2688,
    1512,
  ]);
  const svg = await openSaved("picture.svg", (await save(page, "Picture as SVG")).bytes);
  const text = (await svg.locator("text").allTextContents()).join(" ");
  for (const words of [await headline(page), "Algorithm 5", "The similarity graph"])
    expect(text).toContain(words);
  expect(await svg.locator("path").count()).toBeGreaterThan(50);
});

test("the exported graph, coloring and report are the library's", async () => {
  const page = await visit("n=300&d=120&seed=4");
  const graph = Graph.generate({ n: 300, d: 120, k: 3, seed: 4 });
  for (const button of ["Graph as DIMACS", "Graph as edge list"]) {
    expect(edgesOf(Graph.parse((await save(page, button)).bytes))).toEqual(edgesOf(graph));
  }
  const oracle = Oracle.build(graph, { k: 3, seed: 4 });
  const build = oracle.probes.neighbor;
  const rows = (await save(page, "Coloring as CSV")).bytes
    .toString()
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  expect(rows).toHaveLength(300);
  await press(page, "Share");
  expect(await page.textContent(".hand-over .status")).toContain("colored all 300 vertices");
  await press(page, "Close");
  expect(
    accuracy(
      rows.map(([vertex = -1]) => oracle.color(vertex)),
      rows.map(([, color = -1]) => color),
    ).share,
  ).toBe(1);

  const report = (await save(page, "Report as JSON")).bytes;
  const { verdict, conflictRate } = oracle.check();
  expect(JSON.parse(report.toString())).toMatchObject({
    seed: 4,
    settings: { n: 300 },
    parameters: { walks: oracle.parameters.walks },
    probes: { build },
    verdict,
    conflictRate,
  });
  const other = await visit("scene=walk&d=8");
  await choose(other, "report.json", report);
  expect(await headline(other)).toBe(await headline(page));
});

test("links, baked settings and reports of version 1 open whole", async () => {
  const link = "scene=plant&n=240&d=90&k=4&seed=9&host=ring&rewiring=0.5&classWeights=1,1,2,2&method=paper";
  const expected = "Planting deleted 2,935 of 10,800 edges";
  const expectGraph = async (page: Page): Promise<void> => {
    await settled(page);
    await page.getByLabel("Time").fill("2");
    await expect.poll(() => caption(page)).toContain(expected);
  };
  await expectGraph(await visit(link));

  const baked = `id="baked">{"version":1,"settings":"${link}"}`;
  const saved = await openSaved("old.html", readFileSync(singleFile, "utf8").replace('id="baked">', baked));
  await expectGraph(saved);

  const page = await visit(SMALL);
  const settings = {
    scene: "plant",
    n: 240,
    d: 90,
    k: 4,
    seed: 9,
    host: "ring",
    rewiring: 0.5,
    classWeights: [1, 1, 2, 2],
    reveal: false,
  };
  await choose(
    page,
    "report.json",
    JSON.stringify({ format: "planted-coloring-report", version: 1, settings }),
  );
  await expectGraph(page);
});

test("a chosen file is described, suggests its k, and is recovered in every scene that applies", async () => {
  const page = await visit(SMALL);
  await choose(page, "trees.csv", plantedCsv(4));
  expect(await page.textContent(".verdict")).not.toContain("recovered");
  expect(await reportOn(page)).toMatch(/Edge list.*self-loop/);
  await press(page, "Use 4 colors");
  await settled(page);
  expect(await page.textContent(".verdict")).toBe("Self-check: recovered");
  expect(await headline(page)).toMatch(/^Answered for 400 vertices/);
  expect(await reportOn(page)).toContain("The classical algorithma proper coloring");

  await page.getByLabel("Ask about").fill("tree 77");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await queried(page)).name).toBe("tree 77");
  for (const scene of ["walk", "collide", "filter", "distances", "representatives"]) {
    expect(await go(page, `graph=file&k=4&scene=${scene}`)).toBe("ready");
    expect(await description(page), scene).toMatch(/\d/);
  }
  await go(page, "graph=file&k=4&scene=plant");
  expect(await page.textContent(".refusal")).toContain("comes from a file");
});

test("a pasted graph outside the model is not called recovered, and no scene hangs on it", async () => {
  const page = await visit(SMALL);
  await press(page, "Your graph");
  // A clique of four, a separate edge and two isolated vertices.
  await page.getByLabel("Or paste one").fill("p edge 8 7\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\ne 5 6");
  await press(page, "Open the pasted graph");
  const report = await reportOn(page);
  expect(report).toContain("Components4");
  expect(report).not.toContain("proper coloring");
  expect(await page.locator(".failed-assumption").count()).toBeGreaterThan(0);
  await settled(page);
  expect(await page.textContent(".verdict")).not.toContain("recovered");
  for (const scene of ["walk", "collide", "filter", "distances", "representatives"]) {
    for (const u of [0, 7]) expect(await go(page, `graph=file&scene=${scene}&u=${u}`), scene).toBe("ready");
  }
});

test("a dropped file with an error gives its line, and the graph stays", async () => {
  const page = await visit(SMALL);
  await choose(page, "trees.csv", plantedCsv(3));
  const before = await headline(page);
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["p edge 3 2\ne 1 2\ne 2 nine\n"], "broken.col"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  expect(await page.textContent(".status.error")).toMatch(/line 3.*nine/i);
  await press(page, "Close");
  await go(page, "graph=file&scene=walk");
  await go(page, "graph=file");
  expect(await headline(page)).toBe(before);
});

test("hostile names stay text in the page, the baked file, SVG and CSV", async () => {
  const page = await visit(SMALL);
  const fileName = "<img src=x onerror=alert(1)><!--<script>.csv";
  await choose(page, fileName, plantedCsv(3));
  await page.getByLabel("Ask about").fill("a&b<c>");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await queried(page)).name).toBe("a&b<c>");

  const svg = await openSaved("names.svg", (await save(page, "Picture as SVG")).bytes);
  expect(await svg.locator("text").allTextContents()).toContain("a&b<c>");
  const csv = (await save(page, "Coloring as CSV")).bytes.toString();
  expect(csv).toContain("1+1");
  expect(csv).not.toMatch(/^"?=/m);

  const baked = await openSaved("names.html", (await save(page, "Save the whole page")).bytes);
  await settled(baked);
  for (const each of [page, baked]) {
    expect(await each.textContent(".graph-report h2")).toBe(fileName);
    expect((await queried(each)).name).toBe("a&b<c>");
    expect(await each.locator("img").count()).toBe(0);
  }
});
