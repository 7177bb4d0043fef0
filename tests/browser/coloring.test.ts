/** "Coloring as CSV": what the file holds, and what the page says about it. */
import { range } from "d3-array";
import { Graph, init } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { openIn } from "./support/graph-file.ts";
import { press, save, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
const [k, seed] = [3, 7];

/** The color cell of each row, and the words that came with the file. */
async function saveColoring(page: Page): Promise<{ cells: string[]; note: string }> {
  const rows = (await save(page, "Coloring as CSV")).bytes.toString().trim().split("\n").slice(1);
  await press(page, "Share");
  return {
    cells: rows.map((row) => row.slice(row.indexOf(",") + 1)),
    note: (await page.textContent("dialog[open] .status")) ?? "",
  };
}

beforeAll(() => init());

test("every vertex of a large graph gets its hidden color, by deduction", async () => {
  const [n, d] = [100_000, 3000];
  const graph = Graph.generate({ n, d, k, seed, storage: "implicit", uneven: true });
  const page = await visit(`scene=representatives&n=${n}&d=${d}&seed=${seed}&uneven=1`);
  const { cells, note } = await saveColoring(page);
  expect(range(n).filter((vertex) => cells[vertex] !== String(graph.plantedColor(vertex)))).toEqual([]);
  expect(note).toContain("deductions colored all 100,000 vertices");
});

test("a vertex that no color fits is left empty, and counted", async () => {
  const edges = new TextDecoder().decode(Graph.generate({ n: 300, d: 100, k, seed }).write("edgeList"));
  const clique = range(300, 304).flatMap((u) => range(300, u).map((v) => `${u} ${v}\n`));
  const page = await visit("scene=representatives");
  await openIn(page, "representatives", edges.replace(/^#.*\n/gm, "") + clique.join(""));
  const { cells, note } = await saveColoring(page);
  expect(cells.filter((cell) => !["0", "1", "2"].includes(cell))).toEqual([""]);
  expect(note).toMatch(/303 of 304 vertices.*left empty for 1 vertex/);
});

test("where deduction gives up, the file holds the oracle's answers and the page says so", async () => {
  const { cells, note } = await saveColoring(await visit("scene=representatives&planting=none"));
  expect([cells.length, [...new Set(cells)].sort()]).toEqual([600, ["0", "1", "2"]]);
  expect(note).toMatch(/found no coloring.*may be wrong/);
});
