import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { slopeOf } from "../../../www/scenes/scale/fit.ts";
import { count } from "../../../www/support/format.ts";
import { caption, description, headline, save, useChromium } from "../support/visit.ts";

const { visit } = useChromium();

beforeAll(init);

test("both methods run at one degree, and the paper's ends below 1% of the graph", async () => {
  const page = await visit("scene=scale&seed=7");
  const graph = Graph.generate({ n: 1e6, d: 30_000, k: 3, seed: 7, storage: "implicit", uneven: true });
  const probes = Oracle.build(graph, { k: 3, seed: 7 }).probes.neighbor;
  expect(await description(page)).toContain(`fast, 1 million vertices: ${count(probes)} probes to build`);
  expect((await description(page)).match(/paper, /g)?.length).toBeGreaterThanOrEqual(3);
  expect(await headline(page)).toMatch(
    /^On 1 billion vertices, our fast method reads 0\.000\d+% of the graph/,
  );
  expect(await page.textContent(".credit")).toMatch(/always degree 30,000.*unproved/);

  const svg = (await save(page, "Picture as SVG")).bytes.toString();
  for (const line of ["paper: build", "paper: query", "fast (ours): build", "fast (ours): query"])
    expect(svg).toContain(`${line}, slope 0.`);
  await page.getByLabel("Time").fill("2");
  expect(await headline(page)).toMatch(
    /^On 1 million vertices, the paper’s method reads 0\.\d+% of the graph/,
  );
});

test("with many colors it says where each method stopped", async () => {
  const page = await visit("scene=scale&k=8");
  expect(await caption(page)).toMatch(/^Paper .*: at .* too many for this page/);
});

test("a slope is fitted only to three sizes or more, a factor of ten apart", () => {
  const runs = (...sizes: number[]) =>
    sizes.map((n) => ({ n, buildProbes: n, queryProbes: Math.sqrt(n), queries: 1, right: 1 }));
  expect(slopeOf(runs(1e3, 1e4, 1e5), "queryProbes")).toBeCloseTo(0.5);
  expect(slopeOf(runs(1e3, 1e4, 1e5), "buildProbes")).toBeCloseTo(1);
  expect(slopeOf(runs(1e3, 1e6), "queryProbes")).toBeUndefined();
  expect(slopeOf(runs(1e3, 2e3, 3e3), "queryProbes")).toBeUndefined();
});
