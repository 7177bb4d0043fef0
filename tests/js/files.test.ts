import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { accuracy, Graph, init, Oracle, type TableOptions } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { colorsOf, expectModuleToWork, listsOf, range, sparseGraph } from "./helpers.ts";

beforeAll(init);

const parse = (text: string, options?: TableOptions): Graph =>
  Graph.parse(new TextEncoder().encode(text), { name: "test.csv", ...options });

const contentsOf = (graph: Graph) =>
  listsOf(graph).map((list, v) => [graph.vertexName(v), list.sort((a, b) => a - b)]);

test("a planted graph written by networkx is recovered", () => {
  const graph = Graph.parse(readFileSync(new URL("../fixtures/networkx_planted.edgelist", import.meta.url)));
  const truth = range(150).map((v) => Math.floor(Number(graph.vertexName(v)) / 50));
  const recovered = range(10).filter((index) => {
    const oracle = Oracle.build(graph, { k: 3, seed: index + 1 });
    return accuracy(truth, colorsOf(oracle, 150)).share >= 0.99 && oracle.check().verdict === "recovered";
  });
  expect(recovered.length).toBeGreaterThanOrEqual(9);
});

test("the report says what was read and dropped, and vertices keep their names", () => {
  const graph = parse('source,target\nash,"oak, red"\n"oak, red",ash\nelm,elm\n');
  expect(graph.source).toMatchObject({
    name: "test.csv",
    format: "edgeList",
    vertexCount: 3,
    edgeCount: 1,
    isolatedVertices: 1,
  });
  expect(graph.dropped).toEqual({ selfLoops: 1, repeatedEdges: 1 });
  expect([graph.findVertex("oak, red"), graph.findVertex("yew")]).toEqual([1, undefined]);
});

test("a file may be any buffer or view, also from another realm", () => {
  const packed = gzipSync('{"links": [["ash", "elm"]]}');
  const foreign: Uint8Array = runInNewContext(`new Uint8Array([${packed.join()}])`);
  const padded = Uint8Array.from([0, 0, ...packed, 0]);
  const { length } = packed;
  for (const file of [
    foreign,
    foreign.buffer,
    new DataView(padded.buffer, 2, length),
    new Int8Array(padded.buffer, 2, length),
  ]) {
    expect(Graph.parse(file).source).toMatchObject({ format: "json", edgeCount: 1 });
  }
  expect(() => Graph.parse("ash elm" as never)).toThrow(/bytes must be/);
});

test("a doubt names the option that settles it", () => {
  const file = "id,tree,neighbor\n0,ash,elm\n1,elm,oak\n2,oak,ash\n";
  expect(parse(file).source).toMatchObject({
    doubts: [expect.stringContaining("columns: [2, 3]")],
    doubtKinds: ["columns"],
    doubtChoices: [[{ columns: [2, 3] }]],
  });
  for (const columns of [
    [2, 3],
    ["tree", "neighbor"],
  ] as const) {
    expect(parse(file, { columns }).source).toMatchObject({
      vertexCount: 3,
      doubts: [],
      table: { columns: [2, 3] },
    });
  }
});

test("text that is not UTF-8 is refused with the encodings that read it", () => {
  const file = Uint8Array.of(0xe4, 0xf3, 0xe1, 0x2c, 0x80, 0x0a);
  const choices = expect.arrayContaining([{ encoding: "windows-1252" }, { encoding: "windows-1251" }]);
  expect(() => Graph.parse(file)).toThrow(expect.objectContaining({ code: "format", line: 1, choices }));
  expect(Graph.parse(file, { encoding: "windows-1251" }).vertexName(0)).toBe("дуб");
  expect(Graph.parse(file, { encoding: "windows-1252" }).vertexName(1)).toBe("€");
});

test("header and delimiter replace the guesses, and the report shows the table", () => {
  expect(parse("a:b\nb:c\n", { header: true, delimiter: ":" }).source).toMatchObject({
    edgeCount: 1,
    table: {
      rows: [
        ["a", "b"],
        ["b", "c"],
      ],
      columns: [1, 2],
      header: true,
      delimiter: ":",
    },
  });
});

test.each([
  [{ columns: [0, 1] }, /columns.*from 1/],
  [{ columns: "a,b" }, /columns must be an array of two/],
  [{ columns: ["a", "nowhere"] }, /“nowhere”/],
  [{ member: 1 }, /member must be a string/],
  [{ encoding: "elvish" }, /encoding must be a label/],
  [{ header: 1 }, /header must be true or false/],
  [{ delimiter: "::" }, /delimiter must be one character/],
])("the option %j is refused with its cause", (options, message) => {
  expect(() => parse("a,b\nb,c\n", options as unknown as TableOptions)).toThrow(message);
  expectModuleToWork();
});

test.each(["dimacs", "edgeList"] as const)("a graph written as %s reads back the same", (format) => {
  const named = parse('source,target\nash,"oak, red"\nérable,ash\nelm,elm\n');
  for (const graph of [sparseGraph(), named, Graph.fromEdges(5, [3, 1])]) {
    const copy = Graph.parse(graph.write(format));
    expect(copy.source?.format).toBe(format);
    expect(contentsOf(copy)).toEqual(contentsOf(graph));
  }
});

test("only METIS keeps the lists of an implicit graph, and the others count its repeated edges", () => {
  const graph = Graph.generate({ n: 60, d: 30, k: 3, seed: 1, storage: "implicit" });
  expect(listsOf(Graph.parse(graph.write("metis")))).toEqual(listsOf(graph));
  const simple = Graph.parse(graph.write("dimacs"));
  expect(simple.dropped.repeatedEdges).toBeGreaterThan(0);
  expect(simple.edgeCount + simple.dropped.repeatedEdges).toBe(graph.edgeCount);
});

test.each(["dimacs", "edgeList", "metis"] as const)("a planted graph in %s says what it lost", (format) => {
  const host = Graph.fromEdges(3, [0, 1, 1, 2, 2, 0]);
  const text = (graph: Graph) => new TextDecoder().decode(graph.write(format));
  expect(text(Graph.plant(host, [0, 1, 1]))).toContain("deleted 1 edge");
  expect(text(host)).not.toContain("deleted");
});

test("a coloring is written with names that no spreadsheet runs", () => {
  const csv = new TextDecoder().decode(parse("source,target\nash,=1+1\n").writeColoring([0, 1]));
  expect(csv).toMatch(/^ash,0\r?$/m);
  expect(csv).toMatch(/^"?'=1\+1"?,1\r?$/m);
});

test.each([
  ["p edge 3 1\ne 1 9\n", /^line 2: .*9/],
  ["p edge 1000000000000 1\ne 1 2\n", /at most 20000000 vertices/],
  ['<?xml version="1.0"?>\n<graphml></graphml>\n', /no vertices/],
])("the file %j is refused with its cause", (text, message) => {
  expect(() => parse(text)).toThrow(message);
  expectModuleToWork();
});
