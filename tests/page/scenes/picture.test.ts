/** The opening picture, against the library's own answers. The brush is tested in the browser. */
import { createHash } from "node:crypto";
import { type Certificate, certify, Graph, init, Oracle } from "planted-coloring";
import { beforeAll, expect, test } from "vitest";
import { paletteOf } from "../../../www/engine/palette.ts";
import { resolve } from "../../../www/model/resolve.ts";
import { Growth } from "../../../www/scenes/picture/growth.ts";
import type { PictureQuestion } from "../../../www/scenes/picture/job.ts";
import { peacock } from "../../../www/scenes/picture/peacock.ts";
import { picture, REVEALED, type Uncovered } from "../../../www/scenes/picture/scene.ts";
import { SIZES } from "../../../www/scenes/picture/tones.ts";
import { withWalkLimit } from "../../../www/scenes/picture/walk-limit.ts";
import { atMost } from "../../../www/scenes/shared/credit.ts";
import { amount, percent } from "../../../www/support/format.ts";
import { drawVertices } from "../../../www/support/hash.ts";
import { ask, visit } from "../support/visit.ts";

const source = peacock(SIZES.small);
const options = { k: 3, seed: 1 };

beforeAll(() => init());

function hide(pictureDegree: number) {
  const choices = { scene: "picture", pictureSize: "small", pictureDegree } as const;
  const graph = Graph.generate({
    n: source.length,
    d: pictureDegree,
    ...options,
    colors: source,
    storage: "implicit",
  });
  const oracle = Oracle.build(graph, withWalkLimit(graph, options));
  return {
    graph,
    oracle,
    palette: paletteOf(graph, oracle),
    question: picture.ask(resolve(choices)) as PictureQuestion,
    show: (detail: Uncovered) => visit({ ...choices, step: detail.reveal ? REVEALED : 1 }, { detail }),
  };
}

test("a link keeps giving the same peacock, in three nearly equal classes", () => {
  const large = peacock(SIZES.large);
  const digest = (tones: Uint8Array) => createHash("sha256").update(tones).digest("hex").slice(0, 16);
  expect([digest(large), digest(source)]).toEqual(["af1b556d36c8cfca", "bc5f0cc2fe53ae1a"]);
  for (const color of [0, 1, 2])
    expect(large.filter((tone) => tone === color).length / large.length).toBeCloseTo(1 / 3, 2);
});

test.each([3000, 12])(
  "at degree %i each scratched pixel is the library's answer, right or wrong",
  async (d) => {
    const { graph, oracle, palette, question, show } = hide(d);
    const pixels = Uint32Array.from(drawVertices(source.length, 1000, 1));
    const { colors, wrong, probes } = await ask({ ...question, job: "scratch", pixels });
    expect(colors).toEqual(Uint8Array.from(pixels, (pixel) => palette[oracle.color(pixel)] ?? -1));
    expect(wrong).toBe(pixels.filter((pixel, index) => colors[index] !== source[pixel]).length);
    expect((await show({ tally: { known: 1000, wrong, probes } })).headline).toContain(
      d === 12
        ? `guessed, ${percent(wrong / 1000)} of them wrongly`
        : `known, ${percent(oracle.probes.neighbor / (2 * graph.edgeCount))} of the graph read`,
    );
  },
);

test("Reveal all shows colorAll's colors in its order, and both certificates are the library's", async () => {
  const { graph, oracle, palette, question, show } = hide(3000);
  const { colors, trace } = oracle.colorAll({ trace: true });
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  const data = await ask({ ...question, job: "revealAll" });
  expect(data.colors.every((color, pixel) => color === palette[colors[pixel] ?? -1])).toBe(true);
  expect(data.trace.order.every((pixel, index) => pixel === trace.order[index])).toBe(true);
  const revealed = await show({ reveal: { data }, growth: new Growth(data, SIZES.small) });
  expect(share).toBeLessThan(0.01);
  expect(revealed.headline).toBe(`All 250,000 pixels known, ${percent(share)} of the graph read`);

  const words = ({ wrongShare = 1, probes }: Certificate): RegExp =>
    new RegExp(`Certified: ${atMost(wrongShare)} wrong, if .*Its ${amount(probes.neighbor)} probes`);
  expect(revealed.credited).toMatch(words(certify(graph, colors, { samples: 10_000, ...options })));
  const scratched = await show({ certificate: await ask({ ...question, job: "certifyPicture" }) });
  expect(scratched.credited).toMatch(words(oracle.certify({ samples: 10_000 })));
  expect((await show({})).credited).toContain("Ours, unproved");
});

test.each([12, 30])("at degree %i nothing is certified, and Reveal all says why it gave up", async (d) => {
  const { question, show } = hide(d);
  const data = await ask({ ...question, job: "revealAll" });
  expect([data.undecided, data.certified]).toEqual([source.length, undefined]);
  const { headline, caption } = await show({ reveal: { data } });
  expect(`${headline} ${caption}`).toMatch(/^Reveal all gave up\..*The picture is there, but/);
});

test("the white lines are the edges that the query followed, and the rings its meetings", async () => {
  const { graph, palette, question } = hide(3000);
  const traced = 123_456;
  const { query } = await ask({ ...question, job: "scratch", pixels: new Uint32Array(), traced });
  const probed: [from: number, to: number][] = [];
  const watched = Graph.fromQueries({
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    degree: (pixel) => graph.degree(pixel),
    neighbor(pixel, index) {
      const end = graph.neighbor(pixel, index);
      probed.push([pixel, end]);
      return end;
    },
  });
  const oracle = Oracle.build(watched, withWalkLimit(graph, options));
  const inAdvance = probed.splice(0);
  oracle.color(traced);
  expect(probed.length).toBeGreaterThan(10);
  expect(query?.walks).toEqual(probed.slice(0, 120));

  const { sample, groups } = oracle.similarity();
  const ends = probed.slice(0, 120).map(([, end]) => end);
  const meetings = inAdvance.filter(([, end]) => ends.includes(end));
  for (const color of [0, 1, 2]) {
    const own = meetings.filter(([from]) => palette[groups[sample.indexOf(from)] ?? -1] === color);
    const met = ends.filter((end) => own.some(([, at]) => at === end)).length;
    // The replay of the build differs from it in about one end of a thousand.
    expect(
      Math.abs(met - Number(query?.met?.filter((colors) => colors.includes(color)).length)),
    ).toBeLessThanOrEqual(1);
  }
});
