/** The planting, against the library's own graphs in Node. */
import { Graph, init } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { count } from "../../../www/support/format.ts";
import { openIn } from "../support/graph-file.ts";
import { caption, go, headline, pixelsOf, press, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();

beforeAll(init);

test("the deleted edges are counted as the library deleted them", async () => {
  const [n, d] = [600, 120];
  const graph = Graph.generate({ n, d, k: 3, seed: 7 });
  const page = await visit(`scene=plant&n=${n}&d=${d}&seed=7&step=2`);
  const edges = (n * d) / 2;
  expect(await caption(page)).toContain(`deleted ${count(edges - graph.edgeCount)} of ${count(edges)} edges`);
  expect(await page.textContent(".credit")).not.toContain("stand-in");
});

test("one button leads from a grey host, through the planting, to the oracle’s answer", async () => {
  const page = await visit("scene=plant&method=paper");
  const drawn = async (): Promise<boolean[]> =>
    Promise.all(
      ["--class-0", "--alert", "--accent"].map(async (ink) => (await pixelsOf(page, ink)).count > 0),
    );
  expect(await headline(page)).toMatch(/\?$/);
  expect(await drawn()).toEqual([false, false, false]);
  for (const [button, expected] of [
    ["Split it into classes", [true, true, false]],
    ["Delete edges", [true, false, false]],
    ["Hide the colors", [false, false, false]],
    ["Ask the oracle", [true, false, true]],
  ] as const) {
    await press(page, button);
    await settled(page);
    expect(await drawn(), button).toEqual(expected);
  }
  expect(await headline(page)).toBe("From edges alone, the oracle says A, and it is right");
  expect(await page.textContent(".credit b")).toBe("The paper’s method");
});

test("a graph whose planting cannot be drawn gets a stand-in of its kind, and the credit says why", async () => {
  const page = await visit("scene=plant&n=1000000000&d=3000&k=4&seed=7&step=2");
  const standIn = Graph.generate({ n: 600, d: 240, k: 4, seed: 7 });
  expect(await page.textContent(".credit")).toContain(
    "stand-in with 600 vertices, since this view reads every edge",
  );
  expect(await caption(page)).toContain(`deleted ${count(72_000 - standIn.edgeCount)} of 72,000 edges`);
  await press(page, "Open the standard graph");
  await settled(page);
  expect(await page.textContent(".credit")).not.toContain("stand-in");

  await go(page, "scene=plant&n=90&d=30&planting=none");
  expect(await page.textContent(".credit")).toContain("stand-in with 90 vertices, since nothing was planted");

  await openIn(page, "plant", "a b\nb c\nc a\nc d\n");
  expect(await page.textContent(".credit")).toContain("since a file does not say which edges were deleted");
  await page.getByLabel("Time").fill("2");
  expect(await caption(page)).toContain("Planting deleted");
});

test("the credit says where a graph leaves the paper's model", async () => {
  const page = await visit("scene=plant&d=60&host=ring&classWeights=1,2,3");
  expect(await page.textContent(".credit")).toContain("but with unequal classes and a ring for a host");
});
