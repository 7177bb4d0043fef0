import { mean, range } from "d3-array";
import { accuracy, Graph, init, Oracle, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import { drawCharts } from "../../../www/draw/charts.ts";
import { toSvg } from "../../../www/draw/svg-pen.ts";
import { neighborsIn } from "../../../www/engine/subject.ts";
import { scenes } from "../../../www/scenes/index.ts";
import { signalDegree } from "../../../www/scenes/limits/grid.ts";
import type { Run } from "../../../www/scenes/playground/job.ts";
import { STEP } from "../../../www/scenes/playground/steps.ts";
import { DISTANCES, SIMILARITY, WALKS } from "../../../www/scenes/playground/trouble.ts";
import { digestOf } from "../../../www/support/hash.ts";
import { BOX, ink, uses } from "../support/drawing.ts";
import { type Figure, opened, visit } from "../support/visit.ts";

const [n, d, k, seed] = [300, 120, 3, 7];
const link = `scene=playground&n=${n}&d=${d}&seed=${seed}`;

beforeAll(() => init());

const truthOf = (graph: Graph): number[] =>
  range(graph.vertexCount).map((vertex) => graph.plantedColor(vertex) ?? -1);

describe("playground", () => {
  test("it opens on the paper's method, and recovers its graph", async () => {
    const { headline, board, credit, parameters } = await visit("scene=playground");
    expect([parameters?.method, credit.source, board?.trouble]).toEqual(["paper", "paper", undefined]);
    expect(headline).toContain("The hidden coloring is recovered");
  });

  test("it gives the host's measured λ/d, also where the run fails", async () => {
    for (const host of ["random", "ring"] as const) {
      const ratio = Graph.generate({ n, d, k, seed, host }).hostLambda() / d;
      expect((await visit(`${link}&host=${host}`)).credit.clause).toContain(ratio.toFixed(2));
    }
  });

  test.each([
    { method: "paper", d },
    { method: "paper", d, threshold: 0.05 },
    { method: "paper", d, threshold: 3 },
    { method: "fast", d },
    { method: "fast", d: 16 },
  ] as const)(
    "with %o, the representatives, the score and the costs are the library's",
    async ({ d, ...options }) => {
      const { data, board, parameters } = await visit<Run>({ scene: "playground", n, d, seed, ...options });
      const graph = Graph.generate({ n, d, k, seed });
      const oracle = Oracle.build(graph, { k, seed, ...options, simulate: parameters?.simulate ?? false });
      const built = parameters?.simulate ? oracle.simulatedProbes : oracle.probes.neighbor;
      const { share } = accuracy(
        truthOf(graph),
        range(n).map((vertex) => oracle.color(vertex)),
      );
      expect(data.groups.map(([first = 0]) => data.sample[first])).toEqual([...oracle.representatives]);
      expect(board?.score).toEqual({ text: `${Math.round(share * n)} of ${n} right`, isGood: share >= 0.95 });
      expect(board?.costs.slice(0, 2).map(({ probes }) => probes)).toEqual([2 * graph.edgeCount, built]);
    },
  );

  test.each(["paper", "fast"])(
    "under %s, nothing gives the hidden classes away before the answers",
    async (method) => {
      const figure = await visit<Run>(`${link}&method=${method}`);
      const { data, settings } = figure;
      const other: Run = {
        ...data,
        classes: data.classes.map((_, member) => member % k),
        misplaced: [0, 1],
        answers: { colors: data.vertices.map((vertex) => vertex % k), wrong: [0, 1], meanProbes: 1 },
      };
      const seen = (run: Run, time: number): string[] => {
        const { headline = "", charts = [] } = scenes.playground?.present(run, settings, time) ?? {};
        const pixels = ({ data }: { data: Uint8ClampedArray }) => digestOf(new Uint8Array(data));
        return [headline, toSvg(ink, BOX, (pen) => drawCharts(pen, BOX, charts, time), pixels)];
      };
      const times = range(0, STEP.answered + 0.5, 0.5);
      const telling = times.filter((time) => String(seen(other, time)) !== String(seen(data, time)));
      expect(telling).toEqual(times.filter((time) => time > STEP.asked));
      const isColored = (time: number) =>
        ink.classes.some((color) => uses({ shown: figure.at(time).charts, time }, color));
      expect(times.filter(isColored)[0]).toBeGreaterThan(STEP.joined);
    },
  );

  test("the threshold changes the representatives and the answers, and the offered one mends them", async () => {
    const own = await visit<Run>(link);
    const high = await own.make(own.control("slider", "Threshold").stops.at(-1));
    expect([own, high].map(({ data }) => [data.groups.length, new Set(data.answers?.colors).size])).toEqual([
      [3, 3],
      [1, 1],
    ]);
    expect((await high.make(high.offer)).board).toMatchObject({
      trouble: undefined,
      score: { isGood: true },
    });
  });

  const classesIn = ({ classes }: Run): number => new Set(classes).size;

  test.each<[string, string, number, (run: Run) => boolean]>([
    ["threshold=0.05", "too low", SIMILARITY, (run) => run.groups.length > k],
    ["threshold=3", "too high", SIMILARITY, (run) => run.groups.length < k],
    ["k=6&d=290&sampleSize=6", "missed a color", SIMILARITY, (run) => classesIn(run) < 6],
    [
      "walks=10",
      "The distances fail",
      DISTANCES,
      (run) => classesIn(run) === k && run.misplaced.length + Math.abs(run.groups.length - k) > 0,
    ],
    ["d=8&method=fast", "The distances fail", DISTANCES, (run) => run.misplaced.length > 0],
    ["queryWalks=2", "sorted well", WALKS, (run) => run.groups.length === k && run.misplaced.length === 0],
    ["planting=none", "Nothing was planted", DISTANCES, (run) => !run.overview.hasTruth],
  ])("the trouble at %s is named: %s", async (change, words, chart, isSo) => {
    const { data, board, headline } = await visit<Run>(`${link}&${change}`);
    expect(isSo(data)).toBe(true);
    expect(board?.trouble).toMatchObject({ text: expect.stringContaining(words), chart });
    expect(headline).toBe(board?.trouble?.text);
  });

  test("a file is judged by its edges, since it has no hidden coloring", async () => {
    const file = opened(Graph.generate({ n, d, k, seed }).write("edgeList"));
    const right = await visit(`scene=playground&${file}&method=fast`);
    expect([right.headline, right.board?.score.text]).toEqual([
      "The answers form 3 groups that fit the edges",
      expect.stringMatching(/^0% of .*edges clash$/),
    ]);
    const { board } = await visit(`scene=playground&${file}&method=fast&k=2`);
    expect([board?.score.isGood, board?.trouble?.text]).toEqual([
      false,
      expect.stringContaining("do not fit"),
    ]);
  });

  test("the views are linked: a cell shows its pair in all three, and a vertex its query", async () => {
    const figure = await visit<Run>(link);
    const { sample, distances } = figure.data;
    const cell = figure.hits().find(({ patch }) => patch?.v !== undefined && patch.u !== patch.v);
    const [a = 0, b = 0] = cell?.pointed ?? [];
    const joined = Number(distances[a * sample.length + b]) <= 1 / 3 ? "near enough" : "too far apart";
    for (const { description } of [await figure.make(cell), await visit(link, { pointed: [a, b] })])
      expect(description).toMatch(
        new RegExp(`often than chance.*Vertices ${sample[a]} and ${sample[b]} lie.*${joined}`),
      );
    const click = figure.hits().find(({ label }) => label?.startsWith("Ask about"));
    const answer = "ABC"[figure.data.answers?.colors[click?.patch?.u ?? -1] ?? -1];
    expect((await figure.make(click)).description).toContain(
      `Vertex ${click?.patch?.u} is nearest to ${answer}`,
    );
  });
});

describe("limits", () => {
  const size = 100;
  const gridOf = (solver: string) =>
    visit(`scene=limits&size=${size}&seed=${seed}&solver=${solver}&step=100`);

  function rowsOf({ table: [header = [], ...rows] = [] }: Figure) {
    return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
  }

  test.each(["paper", "fast"])("under %s, a cell is the run that its click opens", async (solver) => {
    const grid = await gridOf(solver);
    const rows = rowsOf(grid);
    expect(rows.filter((row) => row.accuracy === "")).toEqual([]);
    const clicks = [...new Map(grid.hits().map((hit) => [String(hit.pointed), hit])).values()];
    expect(clicks).toHaveLength(rows.length);
    for (const click of clicks.filter((_, index) => index % 11 === 0)) {
      const { settings, board, parameters } = await grid.make(click);
      const row = rows.find((each) => each.d === settings.d && each.k === settings.k);
      expect(settings).toMatchObject({ scene: "playground", n: size, seed, method: solver });
      expect(board?.score.text).toBe(`${Math.round(Number(row?.accuracy) * size)} of ${size} right`);
      expect(row?.simulated).toBe(Number(parameters?.simulate));
      expect(click.label).toContain(`Degree ${settings.d}, ${settings.k} colors`);
    }
  });

  test("the table has the classical algorithm's score for every cell, in cells that need no quotes", async () => {
    const grid = await gridOf("classical");
    expect(grid.table?.flat().filter((cell) => !/^[\w.+-]+$/.test(String(cell)))).toEqual([]);
    for (const { d, k, ...row } of rowsOf(grid).filter((_, index) => index % 7 === 0)) {
      const graph = Graph.generate({ n: size, d: Number(d), k: Number(k), seed });
      const { share } = accuracy(truthOf(graph), Spectrum.compute(graph, { k: Number(k) }).coloring());
      expect(row).toMatchObject({ n: size, seed, method: "classical", accuracy: share, costOverReading: 1 });
    }
  });

  test.each([
    [3, 0],
    [5, 0],
    [3, 0.35],
  ])("with %i colors and %f of the inner edges, d′α² is 1 at the signal degree", (k, innerShare) => {
    const [vertices, degree] = [1200, 200];
    const graph = Graph.generate({ n: vertices, d: degree, k, seed, innerShare });
    const truth = truthOf(graph);
    const staying = mean(truth, (color, vertex) =>
      mean(neighborsIn(graph, vertex), (end) => Number(truth[end] === color)),
    );
    const alpha = (k * Number(staying) - 1) / (k - 1);
    const kept = (2 * graph.edgeCount) / (vertices * degree);
    expect((signalDegree(k, innerShare) - 1) * kept * alpha ** 2).toBeCloseTo(1, 1);
  });
});
