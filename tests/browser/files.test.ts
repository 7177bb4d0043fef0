/** A user's own graph: how it is opened and corrected, and what the page offers for it. */
import { readFileSync } from "node:fs";
import { Graph, init, Spectrum } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { choose, offer } from "./support/graph-file.ts";
import { edgesOf, useSavedFiles } from "./support/saved.ts";
import {
  description,
  expectRecovered,
  go,
  headline,
  press,
  queried,
  save,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit, blank } = useChromium();
const openSaved = useSavedFiles(blank);
const SMALL = "n=300";
const HOSTILE = ["</script><img src=x onerror=alert(1)>", "=1+1", "a&b<c>"];

/** A square with one diagonal, behind a column that counts the rows. */
const NUMBERED_ROWS = "0,ash,elm\n1,elm,oak\n2,oak,fir\n3,fir,ash\n4,ash,oak\n";

beforeAll(init);

const reviewOn = (page: Page) => expect.poll(() => page.textContent(".review"), { timeout: 30_000 });
const markedCells = (page: Page, within: string) =>
  page.locator(`${within} tbody tr:first-child .end`).allTextContents();

/** A planted graph as CSV, with names. */
function plantedCsv(k: number): string {
  const name = (vertex: number) => `"${HOSTILE[vertex] ?? `tree ${vertex}`}"`;
  const rows = edgesOf(Graph.generate({ n: 400, d: 200, k, seed: 2 })).map((ends) =>
    ends.map(name).join(","),
  );
  return ["source,target", ...rows, '"tree 9","tree 9"'].join("\r\n");
}

async function reportOn(page: Page): Promise<string | null> {
  return page.textContent(".graph-report[aria-busy=false]");
}

test("a chosen file is described, suggests its k, and is recovered in every scene that applies", async () => {
  const page = await visit(SMALL);
  await choose(page, "trees.csv", plantedCsv(4));
  expect(await page.textContent(".verdict")).not.toContain("recovered");
  expect(await reportOn(page)).toMatch(/Edge list.*self-loop/);
  await press(page, "Use 4 colors");
  await settled(page);
  expect(await page.textContent(".verdict")).toBe("Self-check: recovered");
  expect(await headline(page)).toMatch(/^400 answers/);
  expect(await reportOn(page)).toContain("The classical algorithma proper coloring");

  await page.getByLabel("Ask about").fill("tree 77");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await queried(page)).name).toBe("tree 77");
  for (const scene of ["walk", "collide", "filter", "distances", "representatives"]) {
    expect(await go(page, `graph=file&k=4&scene=${scene}`)).toBe("ready");
    expect(await description(page), scene).toMatch(/\d/);
  }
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
  expect(await svg.locator("text").allTextContents()).toContainEqual(expect.stringMatching(/^a&b<c> is /));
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

test("a doubt comes before any result, one click settles it, and a saved page keeps the choice", async () => {
  const page = await visit(SMALL);
  await offer(page, "trees.csv", NUMBERED_ROWS);
  await reviewOn(page).toMatch(/9 vertices.*count the rows/);
  expect(await markedCells(page, ".review")).toEqual(["0", "ash"]);
  expect(page.url()).not.toContain("graph=file");

  await press(page, "Column 3");
  await reviewOn(page).toContain("4 vertices and 5 edges");
  expect(await page.locator(".file-doubt").count()).toBe(0);
  await press(page, "Use this graph");
  await settled(page);
  const baked = await openSaved("trees.html", (await save(page, "Save the whole page")).bytes);
  for (const each of [page, baked]) {
    expect(await reportOn(each)).toContain("Vertices4Edges5");
    expect(await markedCells(each, ".graph-report")).toEqual(["ash", "elm"]);
    expect(await each.locator(".doubts-banner").count()).toBe(0);
  }
});

test("a doubt that is left open stays above the results, and the option it names is a button", async () => {
  const page = await visit(SMALL);
  await offer(page, "trees.csv", "tree,neighbor\nash,elm\nelm,oak\noak,ash\n");
  await press(page, "Use it as it is");
  await settled(page);
  expect(await page.textContent(".doubts-banner")).toContain("may not be the graph that you meant");
  await press(page, "See the doubt");
  await press(page, "header: true");
  await press(page, "Use this graph");
  expect(await reportOn(page)).toContain("Vertices3Edges3");
  expect(await page.locator(".doubts-banner").count()).toBe(0);
});

test("a table that cannot be read is offered the delimiters", async () => {
  const page = await visit(SMALL);
  await offer(page, "colons.txt", "ash:elm\nelm:oak\n");
  await page.getByLabel("Cells are split at").selectOption(":");
  await reviewOn(page).toContain("3 vertices and 2 edges");
});

test("an archive with two graphs offers each, and a saved page keeps the choice", async () => {
  const page = await visit(SMALL);
  await offer(page, "trees.zip", readFileSync(new URL("../fixtures/two_graphs.zip", import.meta.url)));
  await press(page, 'member: "triangle.graphml"');
  await press(page, "Use this graph");
  await settled(page);
  const baked = await openSaved("trees.html", (await save(page, "Save the whole page")).bytes);
  for (const each of [page, baked]) expect(await reportOn(each)).toContain("GraphML, UTF-8Vertices3Edges3");
});

test("a coloring that the eigenvalues rule out is not said to be possible", async () => {
  const clique = Array.from({ length: 36 }, (_, index) => `${index % 6} ${Math.floor(index / 6)}`);
  const page = await visit(SMALL);
  await choose(page, "clique.txt", clique.join("\n"));
  await page.locator(".figure").getByRole("button", { name: "Read the whole graph" }).click();
  await page.getByText(/No proper coloring with 3 colors exists.*at least 6\./).waitFor();
});

test("where the oracle fails, the classical coloring is shown as such and saved", async () => {
  // A wheel with five spokes needs four colors.
  const wheel = "hub a\nhub b\nhub c\nhub d\nhub e\na b\nb c\nc d\nd e\ne a\n";
  const page = await visit(SMALL);
  await choose(page, "wheel.txt", wheel);
  await page.locator(".figure").getByRole("button", { name: "Read the whole graph" }).click();
  const shown = page.locator("dialog[open]");
  await shown.getByRole("img", { name: "1 conflict left with 3 colors" }).waitFor();
  expect(await shown.textContent()).toMatch(/not the oracle’s answer.*1 of 10.*all 10/);
  expect(await shown.locator(".conflict path").count()).toBe(1);

  await press(page, "One color more");
  await shown.getByRole("img", { name: "A proper coloring with 4 colors" }).waitFor();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Save this coloring as CSV"),
  ]);
  const graph = Graph.parse(Buffer.from(wheel));
  const expected = graph.writeColoring(Spectrum.compute(graph, { k: 4 }).coloring());
  expect(readFileSync(await download.path())).toEqual(Buffer.from(expected));
});

test("a coloring planted in the user's graph is recovered, and the graph can be had back", async () => {
  const host = Graph.generate({ n: 400, d: 200, k: 3, seed: 1, planting: "none" });
  const page = await visit(SMALL);
  await choose(page, "host.col", Buffer.from(host.write("dimacs")));
  expect(await page.textContent(".verdict")).not.toContain("recovered");
  await page.locator(".figure").getByRole("button", { name: "Plant a coloring in it" }).click();
  await expectRecovered(page);
  const deleted = Number(/Edges deleted([\d,]+)/.exec((await reportOn(page)) ?? "")?.[1]?.replace(",", ""));
  expect(deleted / host.edgeCount).toBeCloseTo(1 / 3, 1);
  await press(page, "Back to the graph as it was");
  expect(await reportOn(page)).not.toContain("Edges deleted");
});
