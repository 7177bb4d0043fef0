/** The paper's method runs in full or not at all, and no remedy leads to a run that is declined. */
import { Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { amount } from "../../www/support/format.ts";
import { expectRecovered, go, headline, press, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();
const [n, k, seed] = [600, 3, 1];

beforeAll(() => init());

test("a plan that is too costly is declined with its cost, and one click runs the other method", async () => {
  const plan = Oracle.plan(Graph.generate({ n, d: 40, k, seed }), { k, seed, method: "paper" });
  const page = await visit("scene=recover&d=40&method=paper");
  expect(await settled(page)).toBe("ready");
  expect(await headline(page)).toBe("");
  expect(await page.textContent(".refusal")).toContain(
    `${amount(2 * plan.repetitions * plan.walkLength * plan.walks)} probes for each vertex`,
  );
  await press(page, "Switch to our fast method");
  await expectRecovered(page);

  expect(await go(page, "scene=recover&n=1000000000&d=3000&method=paper")).toBe("ready");
  expect(await page.textContent(".refusal")).toContain("costs too much");
});

test.each([
  ["a costly plan that is afforded runs with all its walks", { d: 120 }],
  ["walks that the user sets are run, whatever the plan", { d: 40, walks: 50 }],
])("%s", async (_, { d, walks }: { d: number; walks?: number }) => {
  const oracle = Oracle.build(Graph.generate({ n, d, k, seed }), { k, seed, method: "paper", walks });
  const page = await visit(`scene=representatives&method=paper&d=${d}&walks=${walks ?? ""}`);
  expect(await page.textContent(".credit")).toContain(
    `The build took ${amount(oracle.probes.neighbor)} probes`,
  );
});

test.each(["d=40&walks=50", "d=8", "n=36&d=24"])(
  "the remedy for the paper's method at %s works",
  async (settings) => {
    const page = await visit(`scene=recover&method=paper&${settings}`);
    await page.click(".doubt .remedy");
    await expectRecovered(page);
    expect(page.url()).toContain("uneven=1");
  },
);
