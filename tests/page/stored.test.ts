/** What users have kept: links, baked settings and reports. The expectations are what version 1 made of them. */
import { Graph, init } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { questionOf } from "../../www/engine/questions.ts";
import type { Patch } from "../../www/model/fields.ts";
import { entriesOf, hashOf, readLink, versioned } from "../../www/model/link.ts";
import { spelledOut } from "../../www/model/moves.ts";
import { reportedSettings } from "../../www/model/report.ts";
import { resolve } from "../../www/model/resolve.ts";
import type { Recovery } from "../../www/scenes/recover/job.ts";
import { writeReport } from "../../www/scenes/recover/report.ts";
import { choicesOf, opened, visit } from "./support/visit.ts";

beforeAll(() => init());

const STANDARD = { n: 600, d: 240, k: 3, seed: 1, host: "random", planting: "random", storage: "memory" };

test.each<[string, object, object?]>([
  ["seed=7", { seed: 7 }],
  ["scene=recover", {}],
  ["scene=plant", {}],
  ["scene=plant&step=1", {}],
  ["scene=plant&embed=1", {}],
  ["scene=distances&k=4", { k: 4 }, { k: 4 }],
  ["scene=representatives&n=100", { n: 100, d: 60 }],
  ["scene=recover&d=96&method=paper", { d: 96 }, { method: "paper" }],
  ["n=300000", { n: 300_000, storage: "implicit", uneven: false }],
  ["n=300000&d=20000", { n: 300_000, d: 20_000, storage: "implicit", uneven: false }],
  ["n=1e9&d=3000&uneven=1", { n: 1e9, d: 3000, storage: "implicit", uneven: true }],
  ["storage=implicit", { storage: "implicit", uneven: false }],
  ["n=20000&d=2000", { n: 20_000, d: 2000 }],
  ["n=20002&d=2000&planting=spectral", { n: 20_002, d: 2000, planting: "spectral" }],
  ["host=ring&classWeights=1:2:3", { host: "ring", rewiring: 0.1, classWeights: [1, 2, 3] }],
  ["planting=starved&walks=50", { planting: "starved", starvedShare: 0.02 }, { walks: 50 }],
  ["method=paper&threshold=2", {}, { method: "paper", threshold: undefined }],
])("the old link %s asks for the same graph and oracle", (link, graph, oracle) => {
  const choices = choicesOf(`version=1&${link}`);
  // The same after the page has written its address anew.
  for (const each of [choices, choicesOf(choices), choicesOf(spelledOut(choices))])
    expect(questionOf(resolve(each))).toMatchObject({
      graph: { ...STANDARD, ...graph },
      oracle: { method: "fast", ...oracle },
    });
});

test.each<[string, Patch]>([
  ["scene=picture&pictureDegree=90", { scene: "picture", pictureDegree: 90 }],
  ["scene=walk&u=5&step=6", { beat: "swing", u: 5, step: 6, n: 600 }],
  ["scene=collide&embed=1&chart=2", { beat: undefined, chart: 2, until: undefined }],
  ["scene=collide&embed=1", { chart: 1, from: 0, until: undefined }],
  ["scene=expander", { rewired: 0, start: 0 }],
  ["scene=expander&rewired=1&step=5", { beat: "color", rewired: 1, step: 5 }],
  ["scene=filter", { d: 240, t: 3, deep: false }],
  ["scene=filter&degree=1&filterWindow=0.1", { degree: 1, deep: true, filterWindow: undefined }],
  ["scene=representatives&threshold=0.05", { threshold: 0.05, method: "fast" }],
  ["scene=recover&reveal=1&theme=dark", { beat: "query", reveal: true, theme: "dark" }],
  ["scene=opponent&board=expander&picks=1,2", { board: "expander", picks: [1, 2], greedy: false }],
  ["scene=theorem", { claim: false, classes: "random", hostDegree: 240 }],
  ["scene=theorem&claim=1", { beat: "theorem", claim: true }],
  ["scene=theorem&planting=ambiguous", { classes: "ambiguous", planting: "random" }],
  ["scene=theorem&deep=1&classes=ambiguous", { scene: "limits", size: 600, planting: "ambiguous" }],
  ["scene=scale&k=8&scaleDegree=5000", { scaleColors: 8, k: 3, scaleDegree: 5000 }],
])("the old link %s opens the same view", (link, expected) => {
  const settings = resolve(readLink(entriesOf(link)).patch);
  expect(Object.fromEntries(Object.keys(expected).map((key) => [key, settings[key as keyof Patch]]))).toEqual(
    expected,
  );
});

test("an old baked page keeps its settings, under a link of then and under an address of today", () => {
  const baked = entriesOf("scene=recover&n=30000&d=3000&k=3&seed=5&method=fast&embed=1");
  const under = (link: string): Patch => readLink({ ...baked, ...entriesOf(link) }).patch;
  expect(resolve(under("seed=6"))).toMatchObject({ n: 30_000, seed: 6, uneven: false, embed: true });
  expect(under(hashOf(versioned(under("")), baked))).toEqual(under(""));
});

const restored = (report: string) => readLink(reportedSettings(new TextEncoder().encode(report)) ?? {});

test("a report of version 1 opens its graph, or names its file and the columns", () => {
  const settings = {
    ...{
      scene: "recover",
      graph: "generated",
      asHost: false,
      n: 300_000,
      d: 3000,
      k: 4,
      seed: 9,
      host: "random",
    },
    ...{
      rewiring: 0.1,
      planting: "random",
      starvedShare: 0.02,
      storage: "auto",
      uneven: false,
      method: "fast",
    },
    ...{ photo: false, pictureDegree: 3000, pictureSize: "auto", reveal: true, t: 3, degree: 0, deep: false },
    ...{
      chart: 1,
      embed: false,
      headline: true,
      caption: true,
      controls: true,
      autoplay: true,
      theme: "auto",
    },
  };
  const report = { format: "planted-coloring-report", version: 1, settings };
  const { patch, problems } = restored(JSON.stringify(report));
  expect([problems, resolve(patch)]).toMatchObject([[], settings]);

  const source = { name: "a b.csv", table: { columns: [2, 3], header: true, delimiter: "\t" } };
  const ofFile = { ...report, settings: { ...settings, graph: "file" }, graph: { source } };
  expect(restored(JSON.stringify(ofFile)).patch).toMatchObject({ file: "a b.csv", ...source.table });
});

test("a report restores its view, and holds no row of the file", async () => {
  const graph = Graph.generate({ n: 90, d: 60, k: 3, seed: 7 });
  const edges = new TextDecoder().decode(graph.write("edgeList")).match(/^\d+ \d+$/gm) ?? [];
  const rows = [...edges, "0 0"].map((edge) => `secret,${edge.replace(/(\d+) /, "secret$1,secret")}\n`);
  const file = opened(`note,from,to\n${rows.join("")}`, "friends.csv");
  const { choices, data, settings } = await visit<Recovery>(
    `scene=recover&${file}&columns=2,3&method=fast&step=1`,
  );
  expect(JSON.stringify(data.overview.source)).toContain("secret");

  const report = writeReport(spelledOut(choices), data);
  expect(report).not.toContain("secret");
  expect(resolve(restored(report).patch)).toMatchObject(settings);
  expect(reportedSettings(new TextEncoder().encode('{"nodes": []}'))).toBeUndefined();
});
