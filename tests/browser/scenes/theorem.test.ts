import { accuracy, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { fixed, percent } from "../../../www/support/format.ts";
import { caption, description, headline, press, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, k, seed] = [600, 3, 7];
const all = Array.from({ length: n }, (_, vertex) => vertex);

beforeAll(init);

function measure(d: number, planting: "random" | "ambiguous") {
  const graph = Graph.generate({ n, d, k, seed, planting });
  const [spectrum, oracle] = [Spectrum.compute(graph, { k }), Oracle.build(graph, { k, seed })];
  const truth = all.map((vertex) => graph.plantedColor(vertex) ?? -1);
  const wrong = (answers: ArrayLike<number>) => percent(1 - accuracy(truth, answers).share);
  return {
    ratio: fixed(graph.hostLambda() / d),
    errors: `fast ${wrong(all.map((vertex) => oracle.color(vertex)))}, classical ${wrong(spectrum.coloring())}.`,
    bad: `${percent(spectrum.badSet().vertices.length / n)} are bad`,
    ambiguous: graph.starved.length / n,
  };
}

test("the theorem is stated, and each step of its proof shows the library's figures", async () => {
  const graph = Graph.generate({ n, d: 240, k, seed, planting: "ambiguous" });
  const spectrum = Spectrum.compute(graph, { k });
  // As an old link chooses its planting.
  const page = await visit(`scene=theorem&seed=${seed}&planting=ambiguous`);
  expect(await headline(page)).toContain("color the one thing that walks forget slowly");
  await press(page, "Theorem");
  expect(await page.textContent(".introduction")).toMatch(/nine runs of ten.*as λ\/d falls toward 0/s);
  expect(await page.textContent(".credit summary")).toContain("An illustration");
  await expect.poll(() => page.url()).toContain("claim=1");
  await press(page, "Why is it true?");
  expect(await headline(page)).toContain("color the one thing that walks forget slowly");
  expect(await caption(page)).toContain(spectrum.eigenvalues.map((value) => fixed(value)).join(" and "));
  await press(page, /^2\./);
  expect(await headline(page)).toContain(fixed(graph.hostLambda() / 240));
  expect(await description(page)).toContain(`${spectrum.badSet().vertices.length} are strays`);
  await press(page, /^3\./);
  expect(await headline(page)).toMatch(/get (\d+) of \1 typical vertices right, and \d of \d strays/);
  expect(await page.textContent(".credit summary")).toMatch(/The paper’s method.*Lemma 4\.1/);

  await page.getByRole("slider", { name: "Degree" }).press("Home");
  await settled(page);
  expect(await page.textContent(".credit summary")).toMatch(/Ours, unproved.*too many here/);
  await press(page, /^2\./);
  expect(await headline(page)).toMatch(/, \d\d% of the vertices stray/);
  await press(page, /^1\./);
  expect(await headline(page)).toContain("barely outlasts");
});

test("the sweep gives the library's errors and bad vertices, under both plantings", async () => {
  const page = await visit(`scene=theorem&seed=${seed}&deep=1`);
  expect(await headline(page)).toContain("all three find every color");

  for (const planting of ["random", "ambiguous"] as const) {
    await press(page, planting === "random" ? "Random" : "An opponent’s");
    await settled(page);
    await page.getByLabel("Time").fill("4");
    const { ratio, errors, bad, ambiguous } = measure(60, planting);
    expect(await headline(page)).toContain(
      `At λ/d = ${ratio}, walks find the colors, but the paper’s are too many`,
    );
    expect(await caption(page)).toContain(`paper not run, ${errors} Of the vertices, ${bad}`);
    expect((await caption(page)).includes(`${percent(ambiguous)} were made ambiguous`)).toBe(
      planting !== "random",
    );
    expect(await description(page)).toContain(measure(14, planting).errors);
  }
  await page.getByLabel("Time").fill("0");
  expect(await headline(page)).toContain("none of the three");
});
