/** The opening picture, pixel by pixel against the library's own answers in Node. */
import { createHash } from "node:crypto";
import { type Certificate, certify, Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { paletteOf } from "../../../www/engine/palette.ts";
import { atMost } from "../../../www/scenes/shared/credit.ts";
import { peacock } from "../../../www/scenes/picture/peacock.ts";
import { SIZES } from "../../../www/scenes/picture/tones.ts";
import { withWalkLimit } from "../../../www/scenes/picture/walk-limit.ts";
import { amount, count, percent } from "../../../www/support/format.ts";
import { caption, go, headline, press, save, settled, useChromium } from "../support/visit.ts";

const { visit } = useChromium();
const SMALL = "scene=picture&pictureSize=small";
const { width, height } = SIZES.small;
const source = peacock(SIZES.small);

beforeAll(init);

function hide(d: number) {
  const graph = Graph.generate({ n: source.length, d, k: 3, seed: 1, colors: source, storage: "implicit" });
  const oracle = Oracle.build(graph, withWalkLimit(graph, { k: 3, seed: 1 }));
  return { graph, oracle, palette: paletteOf(graph, oracle) };
}

/** The class in which each pixel is drawn, or −1 under the cover. A saved SVG holds them unscaled. */
async function drawn(page: Page): Promise<number[]> {
  const svg = (await save(page, "Picture as SVG")).bytes.toString();
  const classes = await page.evaluate(
    async ([address, width, height]) => {
      const image = Object.assign(new Image(), { src: address });
      await image.decode();
      const context = new OffscreenCanvas(width, height).getContext(
        "2d",
      ) as OffscreenCanvasRenderingContext2D;
      context.imageSmoothingEnabled = false;
      context.drawImage(image, 0, 0, width, height);
      const pixels = new DataView(context.getImageData(0, 0, width, height).data.buffer);
      const inks = [0, 1, 2].map((color) =>
        Number.parseInt(
          `${document.documentElement.style.getPropertyValue(`--class-${color}`).slice(1)}ff`,
          16,
        ),
      );
      return Array.from(
        { length: width * height },
        (_, at) => 1 + inks.indexOf(pixels.getUint32(4 * at)),
      ).join("");
    },
    [/href="(data:[^"]+)"/.exec(svg)?.[1] ?? "", width, height] as const,
  );
  return Array.from(classes, (digit) => Number(digit) - 1);
}

const uncovered = (colors: number[]) => colors.flatMap((color, pixel) => (color < 0 ? [] : pixel));
const known = async (page: Page) => Number((await headline(page)).split(" ")[0]?.replaceAll(",", ""));

test("a link keeps giving the same peacock, in three nearly equal classes", () => {
  const large = peacock(SIZES.large);
  const digest = (tones: Uint8Array) => createHash("sha256").update(tones).digest("hex").slice(0, 16);
  expect([digest(large), digest(source)]).toEqual(["af1b556d36c8cfca", "bc5f0cc2fe53ae1a"]);
  for (const color of [0, 1, 2])
    expect(large.filter((tone) => tone === color).length / large.length).toBeCloseTo(1 / 3, 2);
});

test("the page without settings opens at the picture and goes on with the paper's method", async () => {
  const page = await visit();
  expect(await headline(page)).toMatch(/^[\d,]+ of 1 million pixels known, 0\.\d+% of the graph read$/);
  expect(await page.textContent(".introduction")).toContain("Weronika Wrzos-Kaminska");
  expect(await page.textContent(".credit")).toMatch(/Ours A random graph, the easy case\. Certified/);
  await press(page, "Next: Plant");
  expect(page.url()).toMatch(/scene=plant.*uneven=1.*method=paper/);
  await go(page, "n=100");
  expect(await page.getAttribute("html", "data-scene")).toBe("recover");
});

test.each([
  { d: 3000, mistakes: [0, 0.01] },
  { d: 12, mistakes: [0.3, 1] },
])("at degree $d each scratched pixel is the library's answer, right or wrong", async ({ d, mistakes }) => {
  const page = await visit(`${SMALL}&pictureDegree=${d}&step=0.3`);
  const colors = await drawn(page);
  const pixels = uncovered(colors);
  const { graph, oracle, palette } = hide(d);
  expect(pixels.length).toBeGreaterThan(5000);
  expect(pixels.filter((pixel) => colors[pixel] !== palette[oracle.color(pixel)])).toEqual([]);

  const wrong = pixels.filter((pixel) => colors[pixel] !== source[pixel]).length / pixels.length;
  expect(wrong).toBeGreaterThanOrEqual(mistakes[0] ?? 0);
  expect(wrong).toBeLessThan(mistakes[1] ?? 0);
  expect(await known(page)).toBe(pixels.length);
  expect(await page.textContent(wrong > 0.005 ? ".caption" : ".credit")).toContain(
    wrong > 0 ? `${percent(wrong)} of the pixels on show are wrong` : "No pixel on show is wrong",
  );
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  if (wrong < 0.05) expect(await headline(page)).toContain(`${percent(share)} of the graph read`);
  else expect(await headline(page)).toContain(`pixels guessed, ${percent(wrong)} of them wrongly`);
});

test("the pointer and the arrow keys scratch on", async () => {
  const page = await visit(`${SMALL}&autoplay=0`);
  expect(await known(page)).toBe(0);
  await page.locator("canvas").hover();
  await settled(page);
  const underPointer = await known(page);
  expect(uncovered(await drawn(page))).toContain((height / 2) * width + Math.floor(width / 2));

  await page.locator("canvas").focus();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowRight");
  await settled(page);
  expect(await known(page)).toBeGreaterThan(underPointer);
  expect(await page.getAttribute("html", "data-scene")).toBe("picture");
});

test("Reveal all shows colorAll's colors in colorAll's order, from under 1% of the graph", async () => {
  const { graph, oracle, palette } = hide(3000);
  const { colors, trace } = oracle.colorAll({ trace: true });
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  expect(share).toBeLessThan(0.01);

  const page = await visit(`${SMALL}&step=1.5`);
  const halfway = uncovered(await drawn(page));
  expect(halfway.length).toBeGreaterThan(1000);
  expect(halfway).toEqual([...trace.order.slice(0, halfway.length).sort()]);

  // A link to the last step skips the scratching, whose probes would count too.
  expect(await headline(await visit(`${SMALL}&step=2`))).toBe(
    `All ${count(source.length)} pixels known, ${percent(share)} of the graph read`,
  );

  await press(page, "Cover it again");
  await press(page, "Reveal all");
  await settled(page);
  expect((await drawn(page)).filter((color, pixel) => color !== palette[colors[pixel] ?? 0]).length).toBe(0);
});

test("the share that was read goes on from the scratching when all is revealed", async () => {
  const { graph, oracle } = hide(3000);
  const { probes } = oracle.colorAll();
  const page = await visit(`${SMALL}&step=1`);
  const read = async () => Number(/([\d.]+)% of the graph/.exec(await headline(page))?.[1]);
  const scratched = await read();
  await press(page, "Reveal all");
  await settled(page);
  expect(await read()).toBeCloseTo(scratched + (100 * probes.neighbor) / (2 * graph.edgeCount), 1);
});

test.each([12, 30])("at degree %i nothing is certified, and Reveal all says why it gave up", async (d) => {
  const page = await visit(`${SMALL}&pictureDegree=${d}&step=0.2`);
  expect(await page.textContent(".credit")).not.toContain("Certified");
  await press(page, "Reveal all");
  await settled(page);
  expect(await caption(page)).toContain("The picture is there, but");
  expect(await headline(page)).toMatch(/^Reveal all gave up\. [\d,]+ of 250,000/);
});

test("the white lines are the edges that the query under the brush followed, and the rings its meetings", async () => {
  const page = await visit(`${SMALL}&step=0.1`);
  const svg = (await save(page, "Picture as SVG")).bytes.toString();
  const [left = 0, top = 0, across = 1] =
    /<image x="(.*?)" y="(.*?)" width="(.*?)"/.exec(svg)?.slice(1).map(Number) ?? [];
  const points = /d="([ML\d.,]+)" fill="none" stroke="#fff"/.exec(svg)?.[1]?.match(/[\d.]+,[\d.]+/g) ?? [];
  const [start = -1, ...others] = points.map((point) => {
    const [x = 0, y = 0] = point.split(",").map(Number);
    return Math.round(((y - top) * width) / across) * width + Math.round(((x - left) * width) / across);
  });

  const { graph, palette } = hide(3000);
  const probed: [from: number, to: number][] = [];
  const watched = Graph.fromQueries({
    vertexCount: graph.vertexCount,
    edgeCount: graph.edgeCount,
    degree: (pixel) => graph.degree(pixel),
    neighbor(pixel, index) {
      probed.push([pixel, graph.neighbor(pixel, index)]);
      return graph.neighbor(pixel, index);
    },
  });
  const oracle = Oracle.build(watched, withWalkLimit(graph, { k: 3, seed: 1 }));
  const inAdvance = probed.splice(0);
  oracle.color(start);
  expect(probed.length).toBeGreaterThan(10);
  const ends = probed.slice(0, 120).map(([, end]) => end);
  expect(others.filter((pixel) => pixel !== start)).toEqual(ends);

  // The lead speaks of a million steps from a few hundred pixels.
  const { sample, groups } = oracle.similarity();
  expect([Math.round(inAdvance.length / 1e6), sample.length > 200 && sample.length < 700]).toEqual([1, true]);
  const meetings = inAdvance.filter(([, end]) => ends.includes(end));
  const counts = [0, 1, 2].map((color) => {
    const own = meetings.filter(([from]) => palette[groups[sample.indexOf(from)] ?? -1] === color);
    return ends.filter((end) => own.some(([, met]) => met === end)).length;
  });
  const labels = [...svg.matchAll(/>(\d+)<\/text>/g)].map(([, count]) => Number(count));
  // The replay of the build differs from it in about one end of a thousand.
  expect(counts.map((count, color) => Math.abs(count - (labels[color] ?? -9)) <= 1)).toEqual([
    true,
    true,
    true,
  ]);
});

test("the certificate is the library's, for the brush and for Reveal all, and comes after the first pixels", async () => {
  const { graph, oracle } = hide(3000);
  const assumed = { d: 3000, lambda: 2 * Math.sqrt(3000), samples: 10_000, balance: graph.report?.balance };
  const page = await visit(`${SMALL}&autoplay=0`);
  expect(await page.textContent(".credit")).toContain("Ours, unproved");
  const expectCertified = async ({ wrongShare = 1, probes }: Certificate): Promise<void> => {
    await settled(page);
    expect(wrongShare).toBeLessThan(0.03);
    expect(await page.textContent(".credit summary")).toContain(
      `Certified without seeing the colors: ${atMost(wrongShare)} wrong`,
    );
    expect(await page.textContent(".credit p")).toContain(`${amount(probes.neighbor)} probes`);
  };
  await page.locator("canvas").hover();
  await expectCertified(oracle.certify(assumed));
  await press(page, "Reveal all");
  await expectCertified(certify(graph, oracle.colorAll().colors, { ...assumed, k: 3, seed: 1 }));
});

test("a phone gets the smaller picture, keeps it when it is turned, and can scroll past it", async () => {
  const page = await visit("scene=picture&autoplay=0", {
    viewport: { width: 390, height: 844 },
    hasTouch: true,
  });
  await page.locator("canvas").tap();
  await settled(page);
  const upright = await headline(page);
  expect(upright).toMatch(/^[1-9][\d,]* of 250,000 pixels/);
  for (const width of [844, 915]) {
    await page.setViewportSize({ width, height: 340 });
    await settled(page);
    expect(await headline(page)).toBe(upright);
    expect((await page.locator("canvas").boundingBox())?.height).toBeLessThan(0.75 * 340);
  }
});
