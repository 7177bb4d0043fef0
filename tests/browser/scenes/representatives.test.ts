import { Graph, init, type Method, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { caption, description, go, headline, press, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const [n, seed] = [600, 7];
const link = `scene=representatives&seed=${seed}`;

function build(method: Method, { d = 240, k = 3 } = {}): Oracle {
  return Oracle.build(Graph.generate({ n, d, k, seed }), { k, seed, method });
}

const named = ({ representatives }: Oracle): string =>
  `The oracle’s representatives are the vertices ${representatives.join(", ")}.`;

beforeAll(() => init());

test("under paper it shows Algorithm 5's own run, and a dragged threshold is a what-if", async () => {
  const oracle = build("paper");
  const page = await visit(`${link}&method=paper`);
  expect(await headline(page)).toBe("The build finds 3 representatives, one for each color");
  expect(await description(page)).toContain(named(oracle));
  expect(await page.textContent(".credit")).toContain("Algorithm 5, as it ran");

  const box = await page.locator("canvas").boundingBox();
  if (!box) throw new Error("no canvas");
  await page.mouse.move(box.x + 0.75 * box.width, box.y + 0.6 * box.height);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width - 12, box.y + 0.6 * box.height, { steps: 5 });
  await page.mouse.up();
  await expect.poll(() => headline(page)).toMatch(/^What if .* 1 representative for 3 colors/);
  expect(await page.textContent(".credit")).toContain("what-if");
  expect(await description(page)).toContain(named(oracle));

  await go(page, `${link}&method=paper&threshold=0.05`);
  expect(await headline(page)).toContain(`${oracle.peel((0.05 * 3) / n).length} representatives`);
  await press(page, "Back to what really ran");
  await settled(page);
  expect(await headline(page)).toMatch(/^The build finds/);
});

test.each([{}, { d: 40 }, { k: 8 }])(
  "under fast with %o it shows the split, and no peeling",
  async (graph) => {
    const oracle = build("fast", graph);
    const page = await visit(`${link}&${new URLSearchParams(graph as Record<string, string>)}`);
    expect(await headline(page)).toContain(`finds ${oracle.representatives.length} representatives`);
    expect(await description(page)).toContain(named(oracle));
    expect(`${await caption(page)} ${await description(page)}`).not.toMatch(/threshold|peel/);
    expect(await page.textContent(".credit")).toContain("Ours, unproved");
  },
);

test("under fast every threshold is a what-if, even the one at which the slider rests", async () => {
  const page = await visit(`${link}&threshold=1`);
  expect(await headline(page)).toMatch(/^What if the threshold were 1\.00\?/);
  expect(await page.textContent(".credit")).toContain("never ran");
  expect(await description(page)).toContain(named(build("fast")));
});

test("the thresholds that it calls good are good, and those just beyond are not", async () => {
  const page = await visit(`${link}&method=paper`);
  const [, from, to] = (/from ([\d.]+) to ([\d.]+)/.exec(await caption(page)) ?? []).map(Number);
  const works = async (threshold: number): Promise<boolean> => {
    await go(page, `${link}&method=paper&threshold=${threshold.toFixed(2)}`);
    return (await headline(page)).includes("one for each color");
  };
  const verdicts = [];
  for (const threshold of [Number(from) - 0.02, Number(from), Number(to), Number(to) + 0.02])
    verdicts.push(await works(threshold));
  expect(verdicts).toEqual([false, true, true, false]);
});
