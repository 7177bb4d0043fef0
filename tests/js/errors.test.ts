import { Filter, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, expect, test, vi } from "vitest";
import { sparseGraph } from "./helpers.ts";

beforeAll(init);

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(Error);
    return { ...(error as object) };
  }
}

test("each kind of error has its code, and a file's has its line", () => {
  const [graph, freed] = [sparseGraph(), sparseGraph()];
  freed.free();
  const failing = Graph.fromQueries({
    vertexCount: 9,
    edgeCount: 9,
    degree: () => JSON.parse(""),
    neighbor: () => 0,
  });
  const file = new TextEncoder().encode("p edge 3 2\ne 1 2\ne 1 x\n");
  expect(
    [
      () => graph.degree(-1),
      () => Graph.generate({ n: 1e9, d: 1000, k: 3 }),
      () => Graph.parse(file),
      () => failing.degree(0),
      () => Oracle.build(graph, { k: 3, onProgress: () => false }),
      () => freed.degree(0),
    ].map(thrownBy),
  ).toEqual([
    { code: "outOfRange" },
    { code: "tooLarge" },
    { code: "format", line: 3 },
    { code: "query" },
    { code: "cancelled", name: "AbortError" },
    { code: "freed" },
  ]);
});

test("a misspelled option gets one warning that names the nearest, and another call's option gets none", () => {
  using warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const shared = { n: 600, d: 60, k: 3, method: "fast" };
  const graph = Graph.generate({ ...shared, sed: 1 } as never);
  Oracle.build(graph, { ...shared, sed: 1, methd: "paper" } as never);
  Oracle.plan(graph, { k: 3, query_walks: 5 } as never);
  const names = warn.mock.calls.map(([message]) => message.match(/"\w+"/g).join());
  expect(names).toEqual(['"sed","seed"', '"methd","method"', '"query_walks","queryWalks"']);
});

/** Wraps every object that it hands out, as Vue's `ref` and `reactive` do. */
function reactive<T extends object>(target: T): T {
  return new Proxy(target, {
    get(object, key, receiver) {
      const value = Reflect.get(object, key, receiver) as object;
      return Object.prototype.toString.call(value) === "[object Object]" ? reactive(value) : value;
    },
  });
}

test("objects work behind a reactive proxy, and are freed through it", () => {
  const graph = sparseGraph();
  const oracle = reactive(Oracle.build(reactive(graph), { k: 3, seed: 1 }));
  expect(oracle.color(0)).toBe(Oracle.build(graph, { k: 3, seed: 1 }).color(0));
  expect(reactive(Spectrum.compute(reactive(graph), { k: 3 })).conflicts()).toBe(0);
  expect(reactive(new Filter({ alpha: -0.5, walkLength: 2, filterWindow: 0 })).value(-0.5)).toBe(1);
  reactive(graph).free();
  expect(thrownBy(() => graph.degree(0))).toEqual({ code: "freed" });
});
