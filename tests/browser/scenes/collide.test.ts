/** The meetings, against the library's own walks in Node. */
import { Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { count } from "../../../www/support/format.ts";
import { openIn } from "../support/graph-file.ts";
import { caption, description, go, headline, press, save, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [600, 240, 3, 7];

beforeAll(init);

const numbers = (list = ""): number[] => list.split(", ").map((text) => Number(text.replaceAll(",", "")));

async function shown(page: Page) {
  const text = await description(page);
  const [same, different] = [...text.matchAll(/with vertex (\d+) they meet (.*?) times/g)].map(
    ([, partner, list]) => ({
      partner: Number(partner),
      counts: numbers(list),
    }),
  );
  if (!same || !different) throw new Error(`no two partners in “${text}”`);
  return { walks: numbers(/ number (.*?)\. /.exec(text)?.[1]), same, different };
}

test("each count is that of all pairs of the paper's walks, for a partner of each kind", async () => {
  const graph = Graph.generate({ n, d, k, seed });
  const oracle = Oracle.build(graph, { k, seed, method: "paper" });
  const ends = (from: number, walks: number) =>
    oracle.traceWalks(from, { walks, walkLength: 2 }).map((path) => path[2]);
  const { walks, same, different } = await shown(await visit(`scene=collide&seed=${seed}&u=5&v=9`));

  expect(walks).toEqual([5, ...[1, 2, 4, 8, 16, 32].map((times) => Math.round(times * Math.sqrt(n)))]);
  expect([same.partner, different.partner]).toContain(9);
  expect(graph.plantedColor(same.partner)).toBe(graph.plantedColor(5));
  expect(graph.plantedColor(different.partner)).not.toBe(graph.plantedColor(5));
  for (const { partner, counts } of [same, different]) {
    const meetings = (r: number): number => {
      const others = ends(partner, r);
      return ends(5, r).flatMap((end) => others.filter((other) => other === end)).length;
    };
    expect(counts).toEqual(walks.map(meetings));
  }
});

test("the scene opens on a question, and its first step is √n", async () => {
  const page = await visit("scene=collide&step=0");
  expect(await headline(page)).toMatch(/\?$/);
  await press(page, "Step");
  await settled(page);
  expect(await headline(page)).toBe("Meetings begin at about √n walks, which is 24 here");
});

test("the same multiple of √n tells the colors apart on 600 vertices and on a billion", async () => {
  const page = await visit("scene=collide&method=paper");
  expect(await headline(page)).toMatch(/^32√n walks tell the colors apart/);
  await press(page, "Try a billion vertices");
  await settled(page);
  expect(await caption(page)).toContain("1.01 million walks");
  expect(await headline(page)).toMatch(/^32√n walks tell the colors apart/);
});

test("on a sparse graph, what is printed follows from the one formula shown, and no success is claimed", async () => {
  const page = await visit("scene=collide&d=8&deep=1");
  const { walks, same } = await shown(page);
  const picture = (await save(page, "Picture as SVG")).bytes.toString();
  expect(await page.locator(".formula annotation").allTextContents()).toEqual([
    expect.stringContaining("{r^2}{n}"),
  ]);
  expect(picture).toContain(`chance gives ${count((walks.at(-1) ?? 0) ** 2 / n)}`);
  expect(picture).toContain(`${count(same.counts.at(-1) ?? -1)} meetings`);
  expect(picture + (await caption(page))).not.toContain("dot product");
  expect(await headline(page)).toContain("do not tell the colors apart");

  await go(page, "scene=collide&planting=none");
  expect(await headline(page)).toContain("do not tell the colors apart");
});

test("a link may set the length of the walks, and a vertex is never its own partner", async () => {
  const page = await visit("scene=collide&walkLength=1&u=5&v=5");
  expect(await page.textContent(".credit")).toContain("Walks of 1 step");
  expect(await page.textContent(".notes")).toContain("cannot be its own partner");
  expect((await shown(page)).same.partner).not.toBe(5);
});

test("where all walks crowd onto a few vertices, the stages end early", async () => {
  const page = await visit("scene=collide&n=36&d=24");
  // 2,000 triangles that share one vertex.
  const fan = Array.from(
    { length: 2000 },
    (_, at) => `0 ${2 * at + 1}\n0 ${2 * at + 2}\n${2 * at + 1} ${2 * at + 2}\n`,
  );
  await openIn(page, "collide", fan.join(""));
  const { walks, same, different } = await shown(page);
  expect(walks.at(-1)).toBeLessThan(32 * Math.sqrt(4001));
  expect([same.counts.length, different.counts.length]).toEqual([walks.length, walks.length]);
});
