import { type Answer, Graph, init, Oracle } from "planted-coloring";
import { afterEach, beforeAll, describe, expect, test } from "vitest";
import { expectModuleToWork } from "./helpers.ts";

const OPTIONS = { k: 3, seed: 1 };

beforeAll(init);
afterEach(expectModuleToWork);

describe("queries", () => {
  const large = () => Graph.generate({ n: 1e6, d: 3000, ...OPTIONS, storage: "implicit", uneven: true });

  test("trades a larger build for shorter queries", () => {
    const costs = (queries: number) => {
      const oracle = Oracle.build(large(), { ...OPTIONS, queries });
      const build = oracle.probes.neighbor;
      for (let vertex = 0; vertex < 100; vertex++) oracle.color(vertex);
      return { build, query: (oracle.probes.neighbor - build) / 100 };
    };
    const [few, many] = [costs(1), costs(1e5)];
    expect(few.build).toBeLessThan(many.build / 2);
    expect(many.query).toBeLessThan(Math.min(200, few.query / 2));
  });

  test.each([0, 1.5, -1, Number.NaN, Number.POSITIVE_INFINITY, "9"])(
    "of %s is refused by name",
    (queries) => {
      expect(() => Oracle.plan(large(), { ...OPTIONS, queries: queries as number })).toThrow(
        /^queries must be/,
      );
    },
  );

  test("changes nothing for the paper's method", () => {
    const paper = { ...OPTIONS, method: "paper" } as const;
    expect(Oracle.plan(large(), { ...paper, queries: 1e5 })).toEqual(Oracle.plan(large(), paper));
  });
});

describe("the check's onAnswer", () => {
  const build = () => Oracle.build(Graph.generate({ n: 3000, d: 96, ...OPTIONS }), OPTIONS);

  test("gets each vertex once with its answer, and leaves the verdict as it is", () => {
    const oracle = build();
    const heard: [number, Answer][] = [];
    const check = oracle.check({ onAnswer: (vertex, answer) => heard.push([vertex, answer]) });
    expect(check).toEqual(oracle.check());
    expect(new Map(heard).size).toBe(heard.length);
    expect(heard.length).toBeGreaterThan(check.sampledEdges);
    expect(heard).toEqual(heard.map(([vertex]) => [vertex, oracle.explain(vertex)]));
  });

  test("can cancel or throw, and must be a function", () => {
    const oracle = build();
    const fail = () => {
      throw new RangeError("mine");
    };
    expect(() => oracle.check({ onAnswer: () => false })).toThrow("cancelled");
    expect(() => oracle.check({ onAnswer: fail })).toThrow(RangeError);
    expect(() => oracle.check({ onAnswer: 1 as never })).toThrow("onAnswer must be a function");
    expect(oracle.check().verdict).toBe("recovered");
  });
});
