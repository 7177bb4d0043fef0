/** The story's links, and the figures that its prose quotes. */
import { readFileSync } from "node:fs";
import { mean } from "d3-array";
import { expect, test } from "vitest";
import { wwwDir } from "../../scripts/support/paths.ts";
import { resolve } from "../../www/model/resolve.ts";
import { beats } from "../../www/model/story.ts";
import type { Collisions } from "../../www/scenes/collide/job.ts";
import { countsAt } from "../../www/scenes/collide/verdict.ts";
import type { Recovery } from "../../www/scenes/recover/job.ts";
import type { Scaling } from "../../www/scenes/scale/job.ts";
import type { Walks } from "../../www/scenes/walk/job.ts";
import { homeShares } from "../../www/scenes/walk/words.ts";
import { choicesOf, visit } from "./support/visit.ts";

/** The figure of a beat, whose prose must hold each of the `quotes`. */
function figureFor<Data>(id: string, ...quotes: string[]) {
  const prose = beats.find((beat) => beat.id === id)?.text.replace(/<[^>]+>/g, "");
  for (const quote of quotes) expect(prose).toContain(quote);
  return visit<Data>(`beat=${id}`);
}

test("each beat has a name of its own, and every link leads to the beat or scene that it names", () => {
  expect(new Set(beats.map(({ id }) => id)).size).toBe(beats.length);
  const links = [...readFileSync(`${wwwDir}/story.md`, "utf8").matchAll(/\]\(#([^)]*)\)/g)];
  expect(links.length).toBeGreaterThan(beats.length);
  for (const [, link = ""] of links) {
    const choices = choicesOf(link);
    expect(choices.beat ?? choices.scene, link).toBeDefined();
    expect(resolve(choices), link).toMatchObject(choices);
  }
});

test.each([
  ["planting", ["48 of the 66"], "deleted 18 of 66 edges"],
  ["larger", ["600 vertices, each with 240"], "of 72,000 edges"],
  ["same", ["8 of the 64"], "same color, they meet in 8 of the 64"],
  ["different", ["4 of the 64"], "different colors, they meet in only 4 of the 64"],
  ["luck", ["at 32√n walks", "On 600 vertices"], "32√n walks tell the colors apart"],
  ["tree", ["Whichever of the three colors we try"], "All three colors fit"],
  ["ring", ["remember their place much longer"], "place outlasts color"],
  ["place", ["the method fails here"], "meetings tell place, not color"],
  ["expander", ["cuts the arrow to a fraction"], "color outlasts place"],
  ["color", ["those of our own color"], "meetings tell color, not place"],
  ["noise", ["one step", "overlap"], /After 1 step, (the noise drowns|noise still misleads)/],
  ["longer", ["After two steps", "no longer overlap"], "After 2 steps, the color stands clear"],
  ["threshold", ["can judge every pair"], "Near means the same color"],
  ["representatives", ["one example of each color"], "3 representatives, one for each color"],
  ["query", ["every vertex is placed", "much more than reading"], "All 600 answers are right, but"],
  ["room", ["after a few picks"], /runs out after \d picks/],
  ["lasts", ["almost all that planting adds"], "color the one thing that walks forget slowly"],
  ["bad", ["only a few"], /only \d(\.\d+)?% of the vertices are bad/],
  ["measure", ["every good vertex finds"], /get (\d+) of \1 good vertices right/],
])("the figure of %s bears out its prose", async (id, quotes, shown) => {
  const { headline, caption } = await figureFor(id, ...quotes);
  expect(`${headline} ${caption}`).toMatch(shown);
});

test("the crowd swings as the prose says", async () => {
  const { data } = await figureFor<Walks>("swing", "none of them", "half of them", "a quarter");
  const shares = homeShares(data);
  for (const [step, share] of [1, 0, 1 / 2, 1 / 4].entries()) expect(shares[step]).toBeCloseTo(share, 1);
});

test("walks from one color meet 1/8 more often than chance, and others 1/16 less", async () => {
  const { data, time } = await visit<Collisions>("beat=luck");
  const excess = (kind: "same" | "different"): number =>
    Number(mean(countsAt(data, kind, time))) / 32 ** 2 - 1;
  expect(Math.abs(excess("same") - 1 / 8)).toBeLessThan(0.03);
  expect(Math.abs(excess("different") + 1 / 16)).toBeLessThan(0.03);
});

test("the paper's method wins by as much as the prose says, and loses once the graph is shrunk", async () => {
  const quotes = ["300,000 vertices with two billion edges", "under 1%", "about 0.002%"];
  const figure = await figureFor<Recovery>("wins", ...quotes, "two steps in place of three", "twice as much");
  const before = (await figureFor<Recovery>("query", "walks of three steps")).data.overview;
  const { overview, replies, accuracy } = figure.data;
  expect(overview).toMatchObject({
    n: 300_000,
    isEven: false,
    parameters: { method: "paper", simulate: false },
  });
  expect([overview.parameters.walkLength, before.parameters.walkLength]).toEqual([2, 3]);
  expect(overview.buildProbes / before.buildProbes).toBeCloseTo(2, 1);
  expect(overview.m / 2e9).toBeCloseTo(1, 2);
  expect(overview.buildProbes / (2 * overview.m)).toBeLessThan(0.01);
  expect(overview.buildProbes / Number(mean(replies, ({ probes }) => probes)) / 400).toBeCloseTo(1, 1);
  expect(accuracy?.share).toBeGreaterThanOrEqual(0.99);
  expect(figure.credited).toMatch(/^The paper’s method .* Certified by us: at most [0-4]\.\d% wrong, if /);

  const smaller = await figure.make(figure.control("slider", "Size").stops[1]);
  expect(smaller.headline).toMatch(/right, but the build read [\d.]+ times the graph$/);
});

test("a hundred times the vertices cost about ten times the walks, apart from jumps", async () => {
  const { data } = await figureFor<Scaling>("scale", "a hundred times larger", "only tenfold");
  const costs =
    data.plans.find(({ d }) => d === data.d)?.paper.filter(({ isPowerOfTen }) => isPowerOfTen) ?? [];
  const factors = costs.slice(2).map(({ probes }, index) => probes / Number(costs[index]?.probes));
  expect(Math.min(...factors) / 10).toBeCloseTo(1, 0);
});
