/** The opening picture, pixel by pixel against the library's own answers in Node. */
import { Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { paletteOf } from "../../www/engine/palette.ts";
import { peacock } from "../../www/scenes/picture/peacock.ts";
import { SIZES } from "../../www/scenes/picture/tones.ts";
import { withWalkLimit } from "../../www/scenes/picture/walk-limit.ts";
import { count, percent } from "../../www/support/format.ts";
import { go, headline, press, save, settled, useChromium } from "./support/visit.ts";

const { visit, blank, url } = useChromium();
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

test("the page without settings opens at the picture, and Next leads into the story", async () => {
  const page = await blank();
  await page.goto(url());
  await page.getByText(/^[1-9][\d,]* of 1 million pixels known, 0\.\d+% of the graph read$/).waitFor();
  await press(page, "Next");
  expect(await page.getAttribute("html", "data-scene")).toBe("plant");
});

test("each scratched pixel is the library's answer, right or wrong", async () => {
  const page = await visit("beat=map");
  await expectAnswers(page, 3000, [0, 0.01]);
  await expectAnswers(page, 12, [0.3, 1]);
});

async function expectAnswers(page: Page, d: number, [least, most]: [number, number]): Promise<void> {
  await go(page, `${SMALL}&pictureDegree=${d}&step=0.08`);
  const colors = await drawn(page);
  const pixels = uncovered(colors);
  const { graph, oracle, palette } = hide(d);
  expect(pixels.length).toBeGreaterThan(2000);
  expect(pixels.filter((pixel) => colors[pixel] !== palette[oracle.color(pixel)])).toEqual([]);

  const wrong = pixels.filter((pixel) => colors[pixel] !== source[pixel]).length / pixels.length;
  expect(wrong).toBeGreaterThanOrEqual(least);
  expect(wrong).toBeLessThan(most);
  expect(await known(page)).toBe(pixels.length);
  expect(await page.textContent(wrong > 0.005 ? ".caption" : ".credit")).toContain(
    wrong > 0 ? `${percent(wrong)} of the pixels on show are wrong` : "No pixel on show is wrong",
  );
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  if (wrong < 0.05) expect(await headline(page)).toContain(`${percent(share)} of the graph read`);
  else expect(await headline(page)).toContain(`pixels guessed, ${percent(wrong)} of them wrongly`);
}

test("the pointer and the arrow keys scratch on", async () => {
  const page = await visit(`${SMALL}&autoplay=0`);
  expect(await known(page)).toBe(0);
  await page.locator("canvas").hover();
  await settled(page);
  const underPointer = await known(page);
  expect(await page.textContent(".credit summary")).toMatch(/the easy case\. Certified.*, if /);
  expect(uncovered(await drawn(page))).toContain((height / 2) * width + Math.floor(width / 2));

  await page.locator("canvas").focus();
  for (let presses = 0; presses < 4; presses++) await page.keyboard.press("ArrowRight");
  await settled(page);
  expect(await known(page)).toBeGreaterThan(underPointer);
  expect(await page.getAttribute("html", "data-scene")).toBe("picture");
});

test("Reveal all shows colorAll's colors in colorAll's order, and the numbers do not depend on the route", async () => {
  const { graph, oracle, palette } = hide(3000);
  const { colors, trace } = oracle.colorAll({ trace: true });
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  expect(share).toBeLessThan(0.01);

  const page = await visit(`${SMALL}&step=0.1`);
  const scratched = await headline(page);
  await press(page, "Reveal all");
  await settled(page);
  expect(await headline(page)).toBe(
    `All ${count(source.length)} pixels known, ${percent(share)} of the graph read`,
  );
  expect((await drawn(page)).filter((color, pixel) => color !== palette[colors[pixel] ?? 0]).length).toBe(0);

  await go(page, `${SMALL}&step=1.5`);
  const halfway = uncovered(await drawn(page));
  expect(halfway.length).toBeGreaterThan(1000);
  expect(halfway).toEqual([...trace.order.slice(0, halfway.length).sort()]);
  await go(page, `${SMALL}&step=0.1`);
  expect(await headline(page)).toBe(scratched);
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
