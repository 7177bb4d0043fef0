import { accuracy, Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { listsOf } from "../../../www/scenes/shared/exact-steps.ts";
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
import { ringHost } from "../../../www/scenes/shared/ring-host.ts";
import { drawVertices } from "../../../www/support/hash.ts";
import {
  caption,
  description,
  go,
  headline,
  pixelsOf,
  press,
  settled,
  useChromium,
  type View,
} from "../support/visit.ts";

const { visit } = useChromium();
const [n, d, k, seed] = [300, 48, 3, 7];

beforeAll(init);

function plant(rewiring: number, wanted: number[], isGreedy: boolean) {
  const host = ringHost(seed, rewiring);
  const { turns } = play(listsOf(host), wanted, isGreedy);
  const game = turns.at(-1) as Game;
  const colors = classesFor(game, seed);
  const graph = Graph.plant(host, colors);
  return { turns, picks: game.picks, colors, graph, ratio: graph.hostLambda() / d };
}

const picksOn = async (view: View): Promise<string> =>
  /Picked: (.*?)\./.exec(await description(view))?.[1] ?? "";

test.each([0, 0.5, 1])(
  "with %f rewired, any play plants equal classes, and stays under the cap",
  (rewiring) => {
    for (const wanted of [[], drawVertices(n, n, 1), [4, 4, 5]]) {
      const { turns, picks, colors, graph, ratio } = plant(rewiring, wanted, true);
      expect(graph.report?.classSizes).toEqual([100, 100, 100]);
      expect(new Set(picks.map((pick) => colors[pick]))).toEqual(new Set([A]));
      const lists = listsOf(graph);
      expect(new Set(picks.flatMap((pick) => lists[pick]?.map((end) => colors[end])))).toEqual(new Set([B]));
      expect(picks.length).toBeLessThanOrEqual(capOnPicks(n, ratio));
      for (const [count, turn] of turns.entries())
        expect(roomIn(turn)).toBeLessThanOrEqual(mostRoom(count, n, ratio) + 1e-9);
    }
  },
);

test("on the ring a whole class is ambiguous, which leaves the model, and the oracle fails", async () => {
  const page = await visit(`scene=opponent&seed=${seed}`);
  expect(await headline(page)).toContain("How many vertices of the ring");
  await press(page, "Play greedily");
  expect(await headline(page)).toContain("a whole class can be ambiguous: 100 picks");
  await press(page, "Run the oracle");
  await settled(page);
  expect(await headline(page)).toContain("the oracle fails");
  expect(await caption(page)).toContain("but one keeps 0 of its 48 edges");
  expect(await page.textContent(".credit")).toContain("outside the model");
  expect(await caption(page)).toContain("the ring alone defeats the oracle");
  await press(page, "Now try an expander");
  await settled(page);
  expect(await headline(page)).toContain("How many vertices of the expander");
});

test("on the expander room runs out, and the mistakes on show are the oracle's", async () => {
  const { picks, colors, graph, ratio } = plant(1, [17, 40], true);
  const oracle = Oracle.build(graph, { k, seed });
  const answers = colors.map((_, vertex) => oracle.color(vertex));
  const { matching } = accuracy(colors, answers);
  const wrong = answers.flatMap((answer, vertex) => (matching[answer] === colors[vertex] ? [] : [vertex]));

  const page = await visit(`scene=opponent&seed=${seed}&board=expander&picks=17,40&greedy=1`);
  expect(await headline(page)).toContain(`runs out after ${picks.length} picks`);
  expect(await caption(page)).toContain(`can pass ${capOnPicks(n, ratio)} picks`);
  await press(page, "Run the oracle");
  await settled(page);
  expect(await description(page)).toContain(`wrong about these vertices: ${wrong.join(", ") || "none"}.`);
  expect(await caption(page)).toContain("here each keeps at least");
  expect(await page.textContent(".introduction")).toContain("few such edges certifies a run");
  await press(page, "Undo");
  expect(await picksOn(page)).toBe(picks.slice(0, -1).join(", "));
});

test("picks are made by key, click and drag, and travel in the link", async () => {
  const page = await visit("scene=opponent");
  const picker = page.getByLabel("Vertex (Enter picks it)");
  for (const key of ["Enter", "ArrowRight", "Enter", "ArrowRight"]) await picker.press(key);
  expect(await picksOn(page)).toBe("0, 1");
  expect(await picker.getAttribute("aria-valuetext")).toBe("Vertex 2. Takes 1 from C");

  const { x, y } = await pixelsOf(page, "--class-2");
  const box = await page.locator("canvas").boundingBox();
  if (!box) throw new Error("the canvas is not on screen");
  const [left, top] = [box.x + x * box.width, box.y + y * box.height];
  await page.mouse.click(left, top);
  expect((await picksOn(page)).split(", ")).toHaveLength(3);
  await page.mouse.down();
  await page.mouse.move(left, top + (y < 0.5 ? 40 : -40), { steps: 8 });
  await page.mouse.up();
  const picks = await picksOn(page);
  expect(picks.split(", ").length).toBeGreaterThan(3);

  await expect.poll(() => page.url()).toContain(`picks=${picks.replaceAll(" ", "")}`);
  const link = new URL(page.url()).hash;
  await press(page, "Clear");
  expect(await picksOn(page)).toBe("none");
  await go(page, link);
  expect(await picksOn(page)).toBe(picks);
});
