/** A run that fails says so in every scene, and the remedy that the page offers leads to one that does not. */
import { expect, test } from "vitest";
import type { Patch } from "../../www/model/fields.ts";
import { after } from "../../www/model/moves.ts";
import { activePreset, type PresetName, presetNames, presets } from "../../www/model/presets.ts";
import { resolve } from "../../www/model/resolve.ts";
import type { Recovery } from "../../www/scenes/recover/job.ts";
import { drawn } from "./support/drawing.ts";
import { choicesOf, linkOf, refusalOf, remedyFor, visit } from "./support/visit.ts";

/** What each scene's last headline must say on such a graph. `plant` and `walk` show things that hold there too. */
const ADMISSIONS = {
  collide: /do not tell the colors apart/,
  filter: /noise drowns the color|only noise/,
  distances: /run together|do not part/,
  representatives: /wrong group|mixed groups|nothing was planted|representatives? for 3 colors/,
  recover: /^Only|do not fit/,
  playground: /fail|Nothing was planted|missed|threshold is|another color/,
};
const BOASTS = /Certified|is recovered|All of the vertices|one for each color|Near means|stands clear/;

test.each([
  ["n=300&d=4&method=fast"],
  ["n=300&d=8&walks=200"],
  ["n=300&planting=none&method=fast"],
  ["n=300&d=60&host=ring&rewiring=0.05&method=fast"],
  // The others show a stand-in here, or take seconds.
  ["n=1e9&d=24&method=fast", "distances", "representatives"],
])("no scene claims a success at %s", async (graph, ...only) => {
  for (const [scene, admission] of Object.entries(ADMISSIONS)) {
    if (only.length > 0 && !only.includes(scene)) continue;
    const { headline, caption, credited } = await visit(`scene=${scene}&${graph}&step=100`);
    expect.soft(headline, scene).toMatch(admission);
    expect.soft(`${headline} ${credited} ${caption}`, scene).not.toMatch(BOASTS);
  }
});

async function expectRecovered(link: string | Patch): Promise<void> {
  const { data, check } = await visit<Recovery>(link);
  expect(check?.verdict).toBe("recovered");
  expect(data.accuracy?.share).toBeGreaterThan(0.95);
}

test.each([
  ["n=300&d=8&method=fast", "too sparse"],
  ["n=300&d=8", "too sparse"],
  ["n=300&planting=none&method=fast", "Nothing was planted"],
  ["n=300&d=60&host=ring&rewiring=0.05&method=fast", "poor expander"],
  ["n=300&d=60&walks=3&method=fast", "overridden"],
  ["n=300&walks=5", "overridden"],
  ["n=300&innerShare=1&method=fast", "Edges inside"],
])("the failure at %s names its cause, and one click mends it", async (link, cause) => {
  const { choices, check } = await visit(`scene=recover&${link}`);
  expect(check?.verdict).toMatch(/failed|doubtful/);
  const { because, patch } = await remedyFor(choices);
  expect(because).toContain(cause);
  await expectRecovered(after(choices, patch));
});

const REFUSED = [
  ...["n=1e9&d=3000", "n=1e9&d=3000&k=8", "n=1e12&d=6", "n=1e6&d=8"],
  ...["n=301&d=121", "n=40&d=100", "n=4&k=8", "n=2", "classWeights=1,2", "host=ring&storage=implicit"],
  ...[
    "n=1e9&planting=spectral",
    "n=1e9&host=ring",
    "sampleSize=2",
    "host=ring&classWeights=1,2",
    "k=2&planting=ambiguous&walks=9",
  ],
];

test.each(REFUSED)("the remedy for the refusal of %s leads to a run", async (link) => {
  const choices = choicesOf(`scene=representatives&${link}`);
  const refusal = await refusalOf(choices);
  expect(refusal?.message).toBeDefined();
  const mended = after(choices, (await remedyFor(choices, refusal)).patch);
  expect(await refusalOf(mended), linkOf(mended)).toBeUndefined();
});

test("walks that all run into dead ends make a failed run, and no refusal", async () => {
  const { headline } = await visit("scene=playground&n=20&d=1&walkLength=30&method=fast&step=100");
  expect(headline).toMatch(ADMISSIONS.playground);
});

test("a billion vertices with 8 colors keep their size", async () => {
  const choices = choicesOf("scene=playground&n=1e9&d=3000&k=8");
  const { patch } = await remedyFor(choices, await refusalOf(choices));
  expect(resolve(after(choices, patch)).n).toBe(1e9);
});

test.each(["version=1&n=3", "n=3", "n=5", "n=7"])(
  "the degree that the page picks for %s is possible",
  async (link) => {
    expect(await refusalOf(`scene=recover&${link}`)).toBeUndefined();
  },
);

async function tour(graph: Patch): Promise<void> {
  for (const scene of ["plant", "walk", ...Object.keys(ADMISSIONS)]) {
    const figure = await visit(`scene=${scene}&${linkOf(graph)}&step=100`);
    for (const text of [figure.headline, figure.caption, figure.description, figure.credited])
      expect(text, scene).not.toMatch(/^$|NaN|undefined|Infinity/);
    expect(drawn(figure).styles.length, scene).toBeGreaterThan(0);
  }
}

test.each([2, 4])("%i colors work in every scene", async (k) => {
  await tour({ n: 200, d: 180, k });
  await expectRecovered({ scene: "recover", n: 200, d: 180, k, step: 100 });
});

test("8 colors work in every scene", { timeout: 300_000, tags: "slow" }, async () => {
  await tour({ n: 840, d: 700, k: 8, method: "fast" });
  await expectRecovered({ scene: "recover", n: 840, d: 700, k: 8, method: "fast" });
});

/** The others succeed. Whether a run of `ambiguous` does depends on the luck of its sample. */
const TROUBLED: Partial<Record<PresetName, RegExp>> = {
  sparser: /threshold is too low/,
  tooSparse: /distances fail/,
  poorExpander: /distances fail/,
  ambiguous: /59\d of 600 right/,
  nothing: /Nothing was planted/,
};

test.each(presetNames)(
  "the preset %s shows what its hint says, and meets no dead end",
  { timeout: 300_000, tags: "slow" },
  async (name) => {
    expect(activePreset(resolve(presets[name].patch))).toBe(name);
    const { headline, caption } = await visit({ ...presets[name].patch, scene: "playground" });
    expect(`${headline} ${caption}`).toMatch(
      TROUBLED[name] ?? /is recovered|^All of the vertices that we asked/,
    );
    await tour(presets[name].patch);
  },
);
