/** Where the oracle fails, no scene's words claim a success. */
import { expect, test } from "vitest";
import { caption, go, headline, useChromium } from "../support/visit.ts";

const { visit } = useChromium();

/** What each scene's last headline must say on such a graph. `plant` and `walk` show things that hold there too. */
const ADMISSIONS = {
  collide: /do not tell the colors apart/,
  filter: /noise drowns the color|only noise/,
  distances: /run together|do not part/,
  representatives: /wrong group|mixed groups|nothing was planted|representatives? for 3 colors/,
  recover: /^Only|does not trust/,
};
const BOASTS = /Certified|Self-check: recovered|one for each color|Near means|stands clear/;

test.each([
  ["d=4"],
  ["d=8&method=paper&walks=200"],
  ["planting=none"],
  ["d=120&host=ring&rewiring=0.05"],
  // The others show a stand-in here, or take seconds.
  ["n=1000000000&d=24&uneven=1", "distances", "representatives"],
])("at %s", async (graph, ...only) => {
  const page = await visit("scene=plant");
  for (const [scene, admission] of Object.entries(ADMISSIONS)) {
    if (only.length > 0 && !only.includes(scene)) continue;
    await go(page, `scene=${scene}&${graph}&step=100`);
    expect.soft(await headline(page), scene).toMatch(admission);
    expect.soft(`${await page.innerText("figcaption")} ${await caption(page)}`, scene).not.toMatch(BOASTS);
  }
});
