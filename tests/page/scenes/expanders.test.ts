/** The scenes about the host: what a poor one keeps, what a filter removes, and what an opponent can do. */
import { mean, range, sum } from "d3-array";
import { accuracy, Filter, Graph, init, Oracle, proofObstacle, Spectrum } from "planted-coloring";
import { beforeAll, describe, expect, test } from "vitest";
import type { Spread } from "../../../www/scenes/expander/job.ts";
import type { Filtering } from "../../../www/scenes/filter/job.ts";
import {
  A,
  B,
  capOnPicks,
  classesFor,
  type Game,
  mostRoom,
  play,
  roomIn,
} from "../../../www/scenes/opponent/game.ts";
import type { Run } from "../../../www/scenes/playground/job.ts";
import { listsOf } from "../../../www/scenes/shared/exact-steps.ts";
import { ringHost } from "../../../www/scenes/shared/ring-host.ts";
import { fixed, percent, vast } from "../../../www/support/format.ts";
import { drawVertices } from "../../../www/support/hash.ts";
import { misprints } from "../support/drawing.ts";
import { type Figure, visit } from "../support/visit.ts";

const [k, seed] = [3, 7];

beforeAll(() => init());

describe("expander", () => {
  const [n, d] = [300, 48];
  const spreadAt = async (rewired: number) =>
    (await visit<Spread>(`scene=expander&seed=${seed}&rewired=${rewired}&start=5`)).data;

  test.each([0, 0.5, 1])("with %f rewired, the other edges are short on the circle", (rewired) => {
    const spans = listsOf(ringHost(seed, rewired)).flatMap((list, u) => list.map((v) => (v - u + n) % n));
    const long = spans.filter((span) => span > d / 2 && span < n - d / 2).length / spans.length;
    // A rewired edge is short by chance at most d times in n − 1.
    expect(long).toBeLessThanOrEqual(rewired * 1.02);
    expect(long).toBeGreaterThanOrEqual(rewired * (1 - d / (n - 1)) * 0.98);
  });

  test.each([0, 0.25, 0.5, 1])(
    "with %f rewired, no step keeps more than λ/d of the place",
    async (rewired) => {
      const { ratio, memory } = await spreadAt(rewired);
      const kept = memory.place.slice(1).map((share, step) => share / (memory.place[step] ?? 0));
      expect(Math.max(...kept)).toBeLessThanOrEqual(ratio + 1e-6);
      if (rewired === 0) expect(Math.min(...kept)).toBeCloseTo(ratio, 5);
    },
  );

  test("the meetings are those of the library's exact walk", async () => {
    const { meetings, colors, lists, start } = await spreadAt(1);
    const graph = Graph.plant(ringHost(seed, 1), colors);
    const column = Spectrum.compute(graph, { k }).filteredColumn([0, 0, 0, 0, 0, 0, 0, 0, 1], start);
    lists.forEach(({ length }, vertex) => {
      const weight = (2 * graph.edgeCount) / Math.sqrt(length * graph.degree(start));
      expect(meetings[vertex]).toBeCloseTo(1 + weight * (column[vertex] ?? 0), 8);
    });
  });

  test("rewiring turns a memory of place into one of color, and keeps the step on show", async () => {
    const ratioAt = (rewiring: number) =>
      `λ/d\u00a0=\u00a0${fixed(Graph.generate({ n, d, k, seed, host: "ring", rewiring }).hostLambda() / d)}`;
    const ring = await visit(`beat=ring&seed=${seed}`);
    expect(ring.headline).toBe(`At ${ratioAt(0)}, place outlasts color`);
    const rewired = await (await ring.press("Whom they meet")).slide("Rewire the edges", 1);
    expect(rewired.headline).toBe(`At ${ratioAt(1)}, meetings tell color, not place`);
    expect(rewired.caption).toContain("all 99 have our color");
    expect((await rewired.press("Where they go")).headline).toContain("color outlasts place");
  });

  test("a click or a key starts the walkers elsewhere", async () => {
    const figure = await visit("beat=ring");
    expect((await figure.make(figure.control("cursor").at(1).move)).description).toContain(
      "from vertex 1 of",
    );
    const click = figure.hits().at(-1);
    expect(click?.patch?.start).toBeCloseTo(n / 2, -2);
    expect((await figure.make(click)).description).toContain(`from vertex ${click?.patch?.start} of`);
  });
});

describe("filter", () => {
  const [n, d] = [600, 240];
  const OFFER = "Run the paper’s method with it";

  test("a partner's place is the mean count of its meetings", async () => {
    const graph = Graph.generate({ n, d, k, seed });
    const lists = listsOf(graph);
    const own = new Set(lists[5]);
    const excess = (list: number[] = []): number =>
      (2 * graph.edgeCount * sum(list, (at) => Number(own.has(at)) / graph.degree(at))) /
        (own.size * list.length) -
      1;
    const partners = drawVertices(n, n, 1)
      .filter((vertex) => vertex !== 5 && graph.plantedColor(vertex) === graph.plantedColor(5))
      .slice(0, 100);
    expect((await visit(`beat=noise&d=${d}&seed=${seed}&u=5`)).description).toContain(
      `by +${percent(Number(mean(partners, (partner) => excess(lists[partner]))))} for the same color`,
    );
  });

  test("each step costs four times the walks", async () => {
    const figure = await visit("beat=longer");
    expect(figure.caption).toContain("32√n walks");
    expect((await figure.slide("Steps", 3)).caption).toContain("128√n walks");
  });

  test("going deeper shows the polynomial on the real spectrum", async () => {
    const graph = Graph.generate({ n, d, k, seed });
    const { description, caption, notes } = await visit(
      `beat=longer&d=${d}&seed=${seed}&t=4&degree=1&deep=1`,
    );
    const shape = { walkLength: 4, filterDegree: 1 };
    const plan = Oracle.plan(graph, { k, seed, method: "paper", ...shape });
    const p = new Filter({ alpha: -0.5, ...shape, filterWindow: plan.filterWindow ?? 0 });
    const gains = Spectrum.compute(graph, { k }).eigenvalues.map((value) => fixed(p.value(value)));
    expect(description).toContain(`order 1, which multiplies the lowest eigenvalues by ${gains.join(", ")}`);
    expect(caption).toContain(`reach ${vast(p.largestCoefficient)}, and it takes ${vast(plan.walks)} walks`);
    expect(notes).toContain(proofObstacle({ n, d, k, lambda: graph.hostLambda() })?.message);
  });

  test("a design is offered only if it is sharp, and then it recovers the very graph on show", async () => {
    const designs = await Promise.all(
      range(1, 7).map((t) => visit<Filtering>(`beat=longer&d=${d}&deep=1&t=${t}&walks=5`)),
    );
    for (const { offer, headline } of designs) if (offer) expect(headline).toContain("keeps the color");
    const figure = designs.find(({ offer }) => offer) as Figure<Filtering>;
    // The graph on show may be our example, which would not outlast the turn by itself.
    expect(figure.offer?.patch).toMatchObject({ n, d, k });
    const run = (await figure.press(OFFER)) as Figure<unknown> as Figure<Run>;
    expect(run.data.overview.m).toBe(figure.data.backdrop.overview.m);
    expect([run.parameters?.walkLength, run.settings.walks]).toEqual([figure.settings.t, undefined]);
    expect(run.headline).toContain("is recovered");
  });

  test("a billion vertices get a stand-in, on which nothing is offered", async () => {
    const { credited, offer } = await visit("beat=longer&n=1e9&d=3000&deep=1&t=3");
    expect([credited, offer]).toEqual([expect.stringContaining("stand-in with 600 vertices"), undefined]);
  });

  test("where no length brings out a color, the scene says so", async () => {
    expect((await visit("beat=longer&d=8&t=10")).caption).toContain("No length up to 10");
    const deep = await visit("beat=longer&d=8&deep=1");
    expect([deep.headline, deep.offer]).toEqual([expect.stringContaining("do not stand clear"), undefined]);
    expect(misprints(deep, [765, 400])).toEqual([]);
  });
});

describe("opponent", () => {
  const [n, d] = [300, 48];

  function plant(rewiring: number, wanted: number[]) {
    const host = ringHost(seed, rewiring);
    const { turns } = play(listsOf(host), wanted, true);
    const game = turns.at(-1) as Game;
    const colors = classesFor(game, seed);
    const graph = Graph.plant(host, colors);
    return { turns, picks: game.picks, colors, graph, ratio: graph.hostLambda() / d };
  }

  const picksOn = ({ description }: Figure) => /Picked: (.*?)\./.exec(description)?.[1];

  test.each([0, 0.5, 1])(
    "with %f rewired, any play plants equal classes, and stays under the cap",
    (rewiring) => {
      for (const wanted of [[], drawVertices(n, n, 1), [4, 4, 5]]) {
        const { turns, picks, colors, graph, ratio } = plant(rewiring, wanted);
        expect(graph.report?.classSizes).toEqual([100, 100, 100]);
        expect(new Set(picks.map((pick) => colors[pick]))).toEqual(new Set([A]));
        const lists = listsOf(graph);
        expect(new Set(picks.flatMap((pick) => lists[pick]?.map((end) => colors[end])))).toEqual(
          new Set([B]),
        );
        expect(picks.length).toBeLessThanOrEqual(capOnPicks(n, ratio));
        for (const [count, turn] of turns.entries())
          expect(roomIn(turn)).toBeLessThanOrEqual(mostRoom(count, n, ratio) + 1e-9);
      }
    },
  );

  test("on the ring a whole class is ambiguous, which leaves the model, and the oracle fails", async () => {
    const start = await visit(`beat=opponent&seed=${seed}`);
    expect(start.headline).toContain("How many vertices of the ring");
    const greedy = await start.press("Play greedily");
    expect(greedy.headline).toContain("a whole class can be ambiguous: 100 picks");
    const run = await greedy.press("Run the oracle");
    expect(run.at(2).caption).toContain("but one keeps 0 of its 48 edges");
    expect(`${run.headline} ${run.caption} ${run.credited}`).toMatch(
      /the oracle fails.*the ring alone defeats it.*outside the model/,
    );
    expect((await run.press("Expander")).headline).toContain("How many vertices of the expander");
  });

  test("on the expander room runs out, and the mistakes on show are the oracle's", async () => {
    const { picks, colors, graph, ratio } = plant(1, [17, 40]);
    const oracle = Oracle.build(graph, { k, seed });
    const answers = range(n).map((vertex) => oracle.color(vertex));
    const { matching } = accuracy(colors, answers);
    const wrong = answers.flatMap((answer, vertex) => (matching[answer] === colors[vertex] ? [] : [vertex]));

    const figure = await visit(`beat=room&seed=${seed}&picks=17,40`);
    expect(figure.headline).toContain(`runs out after ${picks.length} picks`);
    expect(figure.caption).toContain(`can pass ${capOnPicks(n, ratio)} picks`);
    const run = await figure.press("Run the oracle");
    expect(run.description).toContain(`wrong about these vertices: ${wrong.join(", ") || "none"}.`);
    expect(run.caption).toContain("here each keeps at least");
    expect(picksOn(await run.press("Undo"))).toBe(picks.slice(0, -1).join(", "));
  });

  test("picks are made by key and by click, and are cleared", async () => {
    let figure = await visit("beat=opponent");
    for (const vertex of [0, 1]) figure = await figure.make(figure.control("cursor").at(vertex).move);
    expect(figure.control("cursor").at(2).reading).toBe("Vertex 2. Takes 1 from C");
    const click = figure.hits().at(-1);
    figure = await figure.make(click);
    expect(picksOn(figure)).toBe(`0, 1, ${click?.pointed}`);
    expect(picksOn(await figure.press("Clear"))).toBe("none");
  });
});
