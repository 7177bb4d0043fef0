import { expect, test } from "vitest";
import { read } from "../../scripts/support/process.ts";

test("the example's two polynomials both go from guessing to recovering as the probes grow", () => {
  const [, ...lines] = read(["node", "examples/own-polynomial.js"]).split("\n");
  const rows = lines.map((line) => line.split("\t").map(Number).slice(1));
  expect(rows.at(0)?.map((share) => share < 0.8)).toEqual([true, true]);
  expect(rows.at(-1)?.map((share) => share > 0.9)).toEqual([true, true]);
});
