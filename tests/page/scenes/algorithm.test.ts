/** The scenes that show a part of the oracle, against an oracle of the test's own. */
import { mean, median, range } from "d3-array";
import { accuracy, Graph, init, type Method, Oracle } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import type { Recovery } from "../../../www/scenes/recover/job.ts";
import { writeReport } from "../../../www/scenes/recover/report.ts";
import { ofGraph } from "../../../www/scenes/shared/common.ts";
import { amount, colorName, count, fixed, signed } from "../../../www/support/format.ts";
import { ink, uses } from "../support/drawing.ts";
import { type Figure, visit } from "../support/visit.ts";

/** So small that the scenes take every vertex, and real walks. */
const [n, d, k, seed] = [120, 100, 3, 7];
const size = `n=${n}&d=${d}&seed=${seed}`;
const METHODS = ["paper", "fast"] as const;
const unit = k / n;
let graph: Graph;

beforeAll(async () => {
  await init();
  graph = Graph.generate({ n, d, k, seed });
});

const build = (method: Method, { parameters }: Figure): Oracle =>
  Oracle.build(graph, { k, seed, method, simulate: parameters?.simulate ?? false });
const truthOf = (of: Graph): number[] => range(n).map((vertex) => of.plantedColor(vertex) ?? -1);

describe("distances", () => {
  const text = (value: number): string => (value < 0 ? "about 0" : fixed(value));

  test.each(METHODS)("under %s, the numbers are the oracle's own", async (method) => {
    const figure = await (await visit(`beat=threshold&${size}&method=${method}`)).press("Another pair");
    const [oracle, truth, { u = 0, v = 0 }] = [build(method, figure), truthOf(graph), figure.settings];
    const dot = (a: number, b: number): number => oracle.dotProduct(a, b) / unit;
    const [own, mutual] = [dot(u, u) + dot(v, v), 2 * dot(u, v)];
    expect(u).not.toBe(v);
    expect(figure.description).toContain(
      `from the same vertex ${signed(own)}, from ${u} and ${v} ${signed(mutual)}. Their distance is ${text(own - mutual)}: ${truth[u] === truth[v] ? "same color" : "different colors"}.`,
    );

    const matrix = oracle.distances(range(n));
    const [same, different] = [true, false].map((isSame) => {
      const row = (a: number) =>
        range(a).flatMap((b) => ((truth[a] === truth[b]) === isSame ? (matrix[n * a + b] ?? 0) : []));
      return text(Number(median(range(n).flatMap(row))) / unit);
    });
    expect(figure.caption).toContain(`${same} for the same color, and ${different} for different`);
    expect(figure.headline).toBe("Near means the same color, and far means different colors");
    expect(figure.credited).toContain(method === "fast" ? "positions first" : "Algorithms 2 and 3");
  });

  test("the pair is the last two vertices that were clicked", async () => {
    let figure = await visit(`beat=threshold&${size}&method=fast`);
    const clicks = figure.hits().flatMap(({ patch }) => patch?.v ?? []);
    const [u, v] = [1, 2].map((color) => clicks.find((vertex) => graph.plantedColor(vertex) === color));
    for (const vertex of [u, v])
      figure = await figure.make(figure.hits().find(({ patch }) => patch?.v === vertex));
    expect(figure.description).toMatch(new RegExp(`from ${u} and ${v} .*: different colors`));
  });

  test("the first step asks, no color shows before the last, and an early pick leads on to that", async () => {
    const figure = await visit(`beat=distance&${size}`);
    expect(figure.at(0).headline).toMatch(/^Do vertices \d+ and \d+ share a color\?$/);
    const picked = await figure.press("Another pair");
    expect([figure, picked].map((each) => uses(each, ink.classes[1]))).toEqual([false, true]);
    expect(picked.headline).toMatch(/^Near means the same color/);
  });

  test("going deeper compares the estimates with the exact positions", async () => {
    expect((await visit(`beat=distance&${size}&deep=1`)).caption).toMatch(/off by 0\.\d\d.* bad/);
  });
});

describe("representatives", () => {
  const link = `beat=representatives&${size}`;
  const named = ({ representatives }: Oracle): string =>
    `The oracle’s representatives are the vertices ${representatives.join(", ")}.`;

  test("under paper it shows Algorithm 5's own run, and its peeling at a dragged threshold", async () => {
    const figure = await visit(link);
    const oracle = build("paper", figure);
    expect(figure.headline).toBe("The build finds 3 representatives, one for each color");
    expect(figure.description).toContain(named(oracle));
    expect(figure.credited).toContain("Algorithm 5, as it ran");

    const dragged = await figure.make(figure.hits().findLast(({ isDrag }) => isDrag));
    expect(dragged.headline).toContain("1 representative for 3 colors");
    const low = await visit(`${link}&threshold=0.05`);
    const moved = Oracle.build(graph, {
      k,
      seed,
      method: "paper",
      simulate: oracle.parameters.simulate,
      threshold: 0.05,
    });
    expect(low.headline).toContain(`${moved.representatives.length} representatives`);
    expect(low.description).toContain(named(moved));
  });

  test.each([{}, { d: 20 }, { k: 8 }])(
    "under fast with %o it shows the split, and no peeling",
    async (change) => {
      const model = { n, d, k, seed, ...change };
      const oracle = Oracle.build(Graph.generate(model), { k: model.k, seed });
      const { headline, caption, description, credited } = await visit({
        ...model,
        beat: "representatives",
        method: "fast",
      });
      expect(headline).toContain(`finds ${oracle.representatives.length} representatives`);
      expect(description).toContain(named(oracle));
      expect(`${caption} ${description}`).not.toMatch(/threshold|peel/);
      expect(credited).toContain("Ours, unproved");
    },
  );

  test("under fast every threshold is a what-if, even the one at which the slider rests", async () => {
    const figure = await visit(`${link}&method=fast&threshold=1`);
    expect(figure.headline).toMatch(/^What if the threshold were 1\.00\?/);
    expect(figure.credited).toContain("never ran");
    expect(figure.description).toContain(named(build("fast", figure)));
    expect((await figure.press("Back to what really ran")).headline).toMatch(/^The build finds/);
  });

  test("the thresholds that it calls good are good, and those just beyond are not", async () => {
    const [, from = 0, to = 0] = (/from ([\d.]+) to ([\d.]+)/.exec((await visit(link)).caption) ?? []).map(
      Number,
    );
    const figures = await Promise.all(
      [from - 0.02, from, to, to + 0.02].map((at) => visit(`${link}&threshold=${at}`)),
    );
    expect(figures.map(({ headline }) => headline.includes("one for each color"))).toEqual([
      false,
      true,
      true,
      false,
    ]);
  });
});

describe("recover", () => {
  const link = `beat=query&${size}`;

  test.each(METHODS)("under %s it gives the library's answers and costs", async (method) => {
    const figure = await visit(`${link}&method=${method}`);
    const oracle = build(method, figure);
    const spent = (): number =>
      oracle.parameters.simulate ? oracle.simulatedProbes : oracle.probes.neighbor;
    const built = spent();
    const answers = range(n).map((vertex) => {
      const before = spent();
      return { color: oracle.color(vertex), probes: spent() - before };
    });
    const perQuery = Math.round(Number(mean(answers, ({ probes }) => probes || undefined)));
    expect(
      accuracy(
        truthOf(graph),
        answers.map(({ color }) => color),
      ).share,
    ).toBe(1);
    expect(figure.headline).toMatch(
      `All 120 answers are right, ${method === "paper" ? "but" : "and"} the build read ${ofGraph(built / (2 * graph.edgeCount))}`,
    );
    expect(figure.caption).toContain(`${amount(built)} probes, once. Each answer takes ${amount(perQuery)}`);

    for (const color of range(k)) {
      const click = figure.hits().find(({ patch }) => graph.plantedColor(patch?.u ?? 0) === color);
      const u = click?.patch?.u ?? -1;
      expect((await figure.make(click)).description).toContain(
        `Vertex ${u} is ${colorName(color)}. Asking took ${count(answers[u]?.probes ?? -1)} probes.`,
      );
    }
  });

  test("while it builds it counts what it has read, and claims nothing", async () => {
    const [first] = (await visit("beat=wins")).earlier();
    expect(first?.headline).toMatch(/read so far/);
    expect([first?.check, first?.credit.certified]).toEqual([undefined, undefined]);
  });

  test("the certificate is the library's, on the page and in the report, with its assumptions", async () => {
    const { choices, data, credited } = await visit<Recovery>(`${link}&method=fast`);
    const { samples, wrongShare } = JSON.parse(writeReport(choices, data)).certificate;
    expect(wrongShare).toBe(Oracle.build(graph, { k, seed }).certify({ samples }).wrongShare);
    const shown = Number(/^Ours \| Certified: at most (.*?)% wrong\./.exec(credited)?.[1]) / 100;
    expect(shown).toBeGreaterThanOrEqual(wrongShare);
    expect(shown).toBeLessThan(1.1 * wrongShare);
    expect(credited).toMatch(/on λ\/d ≤ .* measured .* probes are counted apart/);
    expect((await visit("beat=query&n=300&d=40&method=fast")).credited).toMatch(
      /^Ours, unproved .*No certificate/,
    );
  });

  test("waiting at its first step, it gives neither the score nor the verdict away", async () => {
    const { headline, check, credited } = await visit(`${link}&autoplay=0`);
    expect([headline, check]).toEqual(["Can walks tell the color of any of 120 vertices?", undefined]);
    expect(credited).not.toContain("Certified");
  });

  test("mistakes are marked only once the truth is revealed", async () => {
    const figure = await visit(`beat=query&n=${n}&d=8&seed=${seed}&method=fast`);
    const revealed = await figure.make({ patch: { [figure.control("toggle").key]: true } });
    expect([figure, revealed].map((each) => uses(each, ink.alert))).toEqual([false, true]);

    const sparse = Graph.generate({ n, d: 8, k, seed });
    const failing = Oracle.build(sparse, { k, seed });
    const { confusion, matching } = accuracy(
      truthOf(sparse),
      range(n).map((vertex) => failing.color(vertex)),
    );
    const row = range(k).map((color) => confusion[0]?.[matching.indexOf(color)]);
    expect(revealed.description).toContain(`A: ${row.join(", ")};`);
  });

  test("on a huge graph it draws the self-check's answers, and asks no others", {
    tags: "slow",
  }, async () => {
    const huge = Graph.generate({ n: 1e8, d: 3000, k, seed, storage: "implicit", uneven: true });
    const oracle = Oracle.build(huge, { k, seed, queries: 1500 });
    const { headline, credited, data } = await visit<Recovery>(
      `beat=query&n=1e8&d=3000&seed=${seed}&method=fast`,
    );
    const asked = new Set([...oracle.similarity().sample, data.selected]);
    oracle.check({ onAnswer: (vertex) => asked.add(vertex) });
    expect(headline).toContain(` ${count(asked.size)} answers are right`);
    expect(credited).toContain("planned for 1,500 queries");
  });
});
