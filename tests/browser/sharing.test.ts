/** What goes in as a file, and what comes out as one. */
import { readFileSync } from "node:fs";
import { accuracy, Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { singleFile } from "../../scripts/support/paths.ts";
import { choose } from "./support/graph-file.ts";
import { edgesOf, useSavedFiles } from "./support/saved.ts";
import { caption, description, headline, press, save, settled, useChromium } from "./support/visit.ts";

const { visit, blank } = useChromium();
const openSaved = useSavedFiles(blank);
const SMALL = "n=300";

beforeAll(init);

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

test("a size chosen in a scene that keeps its own stays there, and any other follows", async () => {
  const page = await visit("scene=walk&n=300&d=120");
  await page.click(".steps [name=recover]");
  expect(page.url()).toContain("n=300&d=120");
  await press(page, "Change the graph");
  await press(page, "Tiny");
  await page.click(".steps [name=plant]");
  expect(page.url()).toContain("n=300&d=120");

  const linked = await visit("scene=collide&n=1000000&d=3000&uneven=1");
  await linked.click(".steps [name=plant]");
  expect(linked.url()).toContain("n=600&d=240");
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
  for (const words of [await headline(page), "Algorithm 5", "The sample"]) expect(text).toContain(words);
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
