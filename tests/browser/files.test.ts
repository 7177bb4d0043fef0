/** A user's own graph: how it is opened and corrected, and what the page offers for it. */
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { range } from "d3-array";
import { accuracy, Graph, init, Spectrum } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { accept, accountOf, choose, NUMBERED_ROWS, offer } from "./support/graph-file.ts";
import { bakedIn, edgesOf } from "./support/saved.ts";
import { download, headline, IDLE, press, save, settingsIn, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
beforeAll(init);

const dialogOn = (page: Page) => expect.poll(() => page.textContent("dialog[open]"));
const listOf = (edges: number[][]): string => edges.map((ends) => ends.join(" ")).join("\n");

/** Drops a file on the page, or pastes it. Without a name, it is pasted as text. */
function bring(page: Page, how: "drop" | "paste", text: string, name?: string, type?: string): Promise<void> {
  return page.evaluate(
    (given) => {
      const data = new DataTransfer();
      if (given.name) data.items.add(new File([given.text], given.name, { type: given.type }));
      else data.setData("text", given.text);
      const init = { dataTransfer: data, clipboardData: data };
      dispatchEvent(given.how === "drop" ? new DragEvent("drop", init) : new ClipboardEvent("paste", init));
    },
    { how, text, name, type },
  );
}

test("a graph with a few edges inside its classes suggests its k, and is saved right, with its conflicts", async () => {
  const graph = Graph.generate({ n: 400, d: 200, k: 4, seed: 2, innerShare: 0.002 });
  const inner = graph.report?.innerEdges;
  expect(inner).toBeGreaterThan(5);
  const page = await visit(IDLE);
  await choose(page, "partition.txt", listOf(edgesOf(graph)));
  expect(await headline(page)).not.toContain("groups that fit");
  await accept(page, "Use 4 colors");
  expect(await headline(page)).toBe("The answers form 4 groups that fit the edges");

  const { bytes, note } = await save(page, "Coloring as CSV");
  const rows = bytes
    .toString()
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").map(Number));
  const hidden = rows.map(([vertex = -1]) => graph.plantedColor(vertex) ?? -1);
  expect(rows).toHaveLength(400);
  expect(
    accuracy(
      hidden,
      rows.map(([, color = -1]) => color),
    ).share,
  ).toBe(1);
  expect(note).toContain(`${inner} have one color at both ends`);
});

test("a coloring planted in a core with a fringe gets no certificate, and all that is saved names the deleted edges", async () => {
  const core = edgesOf(Graph.generate({ n: 240, d: 160, k: 3, seed: 1, planting: "none" }));
  const fringe = range(60).flatMap((at) => [at, at + 100].map((end) => [240 + at, end]));
  const page = await visit(IDLE);
  await choose(page, "core.txt", listOf(core));
  await accept(page, "Plant a coloring in it");
  expect(await page.textContent(".credit summary")).toContain("Certified");

  await choose(page, "fringe.txt", listOf([...core, ...fringe]));
  await accept(page, "Plant a coloring in it");
  expect(await page.textContent(".credit")).toContain("No certificate");
  expect(await page.textContent(".credit summary")).not.toContain("Certified");

  await press(page, "Share");
  const graph = await download(page, "Graph as edge list");
  const deleted = core.length + fringe.length - Graph.parse(graph.bytes).edgeCount;
  const inWords = `deleted ${deleted.toLocaleString("en")} edges`;
  expect(graph.bytes.toString()).toContain(`deleted ${deleted} edges`);
  const coloring = await download(page, "Coloring as CSV");
  const report = await download(page, "Report as JSON");
  expect(JSON.parse(report.bytes.toString()).graph.instance.deletedEdges).toBe(deleted);
  expect((await download(page, "Picture as SVG")).bytes.toString()).toMatch(/deleted [\d,]+ edges/);
  await press(page, "Close");
  await press(page, "Read the whole graph");
  for (const { name, note } of [graph, coloring, await download(page, "Save this coloring as CSV")]) {
    expect(name).toContain(`after-deleting-${deleted}-edges`);
    expect(note).toContain(inWords);
  }
  await press(page, "Close");
  await accept(page, "Back to the graph as it was");
  expect(await accountOf(page)).not.toContain("Edges deleted");
});

test("an open graph outlasts a broken file, a paste, an image and a cancelled file", async () => {
  const page = await visit(IDLE);
  await press(page, "Your graph");
  // A clique of four, a separate edge and two isolated vertices.
  await page.getByLabel("Or paste one").fill("p edge 8 7\ne 1 2\ne 1 3\ne 1 4\ne 2 3\ne 2 4\ne 3 4\ne 5 6");
  await press(page, "Open the pasted graph");
  const account = await accountOf(page);
  expect(account).toContain("Components4");
  expect(account).not.toContain("proper coloring");
  const address = page.url();

  await bring(page, "drop", "p edge 3 2\ne 1 2\ne 2 nine\n", "broken.col");
  await dialogOn(page).toMatch(/line 3.*nine/i);
  await page.keyboard.press("Escape");
  await bring(page, "paste", "dear Ada\nthank you");
  await dialogOn(page).toContain("Use this graph");
  await page.keyboard.press("Escape");
  await bring(page, "paste", "a b\nb c", "screenshot.png", "image/png");
  expect(await page.locator("dialog[open]").count()).toBe(0);

  const slow = gzipSync(Buffer.concat([Buffer.alloc(1e8, "a b\n"), Buffer.from("b c\n")]), { level: 1 });
  await offer(page, "slow.txt.gz", slow);
  await dialogOn(page).toMatch(/Reading the file… [1-9]/);
  await page.keyboard.press("Escape");
  // The engine takes requests in order, so this one ends after the file would have.
  expect((await save(page, "Graph as DIMACS")).bytes.toString()).toContain("p edge 8 7");
  expect([page.url(), await accountOf(page)]).toEqual([address, account]);
  await press(page, "Your graph");
  expect(await page.textContent("dialog[open] .status")).toBe(" ");
});

test("a doubt comes before any result, and stays above the results until its cause is gone", async () => {
  const page = await visit(IDLE);
  await offer(page, "trees.csv", NUMBERED_ROWS);
  await dialogOn(page).toMatch(/9 vertices.*count the rows/);
  expect(await page.locator(".review tbody tr:first-child .end").allTextContents()).toEqual(["0", "ash"]);
  expect(settingsIn(page).graph).toBeUndefined();
  await accept(page, "Use it as it is");
  expect(bakedIn((await save(page, "Save the whole page")).bytes).graph?.name).toContain("misread");
  await press(page, "See the doubt");
  await press(page, "Read columns 2 and 3");
  await accept(page);
  expect(await accountOf(page)).toContain("Vertices4Edges5");
  expect(await page.locator(".doubts-banner").count()).toBe(0);

  // No two columns of an adjacency list hold its edges.
  await offer(page, "lists.txt", "0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n");
  await page.click(".review th:nth-child(3) button");
  await page.waitForSelector(".review th:nth-child(3).end");
  expect(await page.textContent(".file-doubt")).toContain("adjacency list");
  expect(await page.locator(".file-doubt button").count()).toBe(0);
});

test("a delimiter, an encoding and an archive's member are each one choice away", async () => {
  const page = await visit(IDLE);
  await offer(page, "colons.txt", "ash:elm\nelm:oak\n");
  await page.getByLabel("Cells are split at").selectOption(":");
  await dialogOn(page).toContain("3 vertices and 2 edges");
  await page.keyboard.press("Escape");

  await offer(page, "trees.txt", Buffer.from("\xe4\xf3\xe1 elm\nelm oak\n", "latin1"));
  expect(await page.textContent(".file-doubt button")).toContain("windows-1252");
  await press(page, /Cyrillic/);
  await dialogOn(page).toContain("дуб");
  await page.keyboard.press("Escape");

  await offer(page, "trees.zip", readFileSync(new URL("../fixtures/two_graphs.zip", import.meta.url)));
  await press(page, "Read path.col");
  await dialogOn(page).toContain("3 vertices and 2 edges");
  await page.getByLabel("File in the archive").selectOption("triangle.graphml");
  await dialogOn(page).toContain("3 vertices and 3 edges");
  await accept(page);
  expect(await accountOf(page)).toMatch(/GraphML.*Vertices3Edges3/);
});

test("where the oracle fails, the classical coloring is shown as such, finds the fewest colors, and is saved", async () => {
  const clique = listOf(range(36).map((index) => [index % 6, Math.floor(index / 6)]));
  const page = await visit(IDLE);
  await choose(page, "clique.txt", clique);
  await press(page, "Read the whole graph");
  await dialogOn(page).toMatch(
    /not the oracle’s answer.*3 of 15.*No proper coloring with 3 colors exists.*at least 6\./,
  );
  expect(await page.locator(".ring .conflict path").count()).toBe(3);

  await press(page, "Find the fewest colors");
  await page.getByRole("img", { name: "A proper coloring with 6 colors" }).waitFor();
  const graph = Graph.parse(Buffer.from(clique));
  const expected = graph.writeColoring(Spectrum.compute(graph, { k: 6 }).coloring());
  expect((await download(page, "Save this coloring as CSV")).bytes).toEqual(Buffer.from(expected));

  await press(page, "Close");
  await settled(page);
  await press(page, "Share");
  expect((await page.textContent("dialog[open] .hand-over"))?.trim()).toBe("");
});
