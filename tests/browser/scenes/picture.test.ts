/** The opening picture, pixel by pixel against the library's own answers in Node. */
import { createHash } from "node:crypto";
import { Graph, init, Oracle } from "planted-coloring";
import type { Page } from "playwright-core";
import { beforeAll, expect, test } from "vitest";
import { paletteOf } from "../../../www/engine/palette.ts";
import { peacock } from "../../../www/scenes/picture/peacock.ts";
import { rationed } from "../../../www/scenes/picture/ration.ts";
import { SIZES } from "../../../www/scenes/picture/tones.ts";
import { count, percent } from "../../../www/support/format.ts";
import { caption, description, go, headline, press, save, settled, useChromium } from "../support/visit.ts";

const { visit, blank, url } = useChromium();
const SMALL = "scene=picture&pictureSize=small";
const { width, height } = SIZES.small;
const source = peacock(SIZES.small);

beforeAll(init);

function hide(d: number) {
  const graph = Graph.generate({ n: source.length, d, k: 3, seed: 1, colors: source, storage: "implicit" });
  const oracle = Oracle.build(graph, rationed(graph, { k: 3, seed: 1 }));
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
  expect(await page.textContent(".credit")).toContain("Ours, unproved");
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
  expect(await caption(page)).toContain(wrong > 0 ? `${percent(wrong)} are wrong` : "None is wrong");
  const share = oracle.probes.neighbor / (2 * graph.edgeCount);
  if (share < 1) expect(await headline(page)).toContain(`${percent(share)} of the graph read`);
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

  await press(page, "Cover it again");
  await press(page, "Reveal all");
  await settled(page);
  expect(await headline(page)).toBe(
    `All ${count(source.length)} pixels known, ${percent(share)} of the graph read`,
  );
  expect((await drawn(page)).filter((color, pixel) => color !== palette[colors[pixel] ?? 0]).length).toBe(0);
});

test("on a graph that is too sparse, Reveal all says that it gave up and reveals nothing", async () => {
  const page = await visit(`${SMALL}&pictureDegree=12&step=2`);
  expect(await caption(page)).toContain("Reveal all found no coloring");
  expect(await known(page)).toBeLessThan(source.length / 4);
});

test("typed words stay text, travel in the link, and make equal classes", async () => {
  const words = `<b>"A&B"</b> #1 100%`;
  const page = await visit(`${SMALL}&autoplay=0`);
  await press(page, "Hide your own");
  await page.getByLabel("A few words").fill(words);
  await page.keyboard.press("Enter");

  const copy = await visit(`${page.url().split("#")[1]}&step=2`);
  expect(await description(copy)).toContain(`the words “${words}”`);
  const colors = await drawn(copy);
  for (const color of [0, 1, 2])
    expect(colors.filter((each) => each === color).length / colors.length).toBeCloseTo(1 / 3, 1);
  expect(colors.filter((color, pixel) => color !== source[pixel]).length).toBeGreaterThan(source.length / 4);
});

test("a photograph is cut at thirds of its brightness, and travels in a saved file", async () => {
  const page = await visit(`${SMALL}&autoplay=0`);
  const address = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 250, height: 160 });
    const context = canvas.getContext("2d") as CanvasRenderingContext2D;
    for (let x = 0; x < 250; x++) {
      context.fillStyle = `rgb(${x} ${x} ${x})`;
      context.fillRect(x, 0, 1, 160);
    }
    return canvas.toDataURL();
  });
  const choose = (buffer: Buffer) =>
    page
      .locator("dialog[open] [type=file]")
      .setInputFiles({ name: "ramp.png", mimeType: "image/png", buffer });

  await press(page, "Hide your own");
  await choose(Buffer.from("no picture"));
  await expect
    .poll(() => page.textContent("dialog[open] .status"))
    .toContain("cannot read that file as a picture");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(30e6 + 1)], "huge.png", { type: "image/png" }));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect.poll(() => page.textContent("dialog[open] .status")).toContain("31 MB, and the limit is 30");
  await choose(Buffer.from(address.split(",")[1] ?? "", "base64"));
  await expect.poll(() => description(page)).toContain("your photograph");

  const { bytes } = await save(page, "Save the whole page");
  const copy = await blank();
  await copy.route("**/saved.html", (route) => route.fulfill({ contentType: "text/html", body: bytes }));
  await copy.goto(url("saved.html#step=2"));
  await settled(copy);
  const colors = await drawn(copy);
  expect([0.15, 0.5, 0.85].map((across) => colors[200 * width + Math.round(across * width)])).toEqual([
    0, 2, 1,
  ]);

  const linked = await visit(`${SMALL}&photo=1&autoplay=0`);
  expect(await linked.textContent(".notices")).toContain("a link cannot carry a photograph");
});

test("a phone gets the smaller picture", async () => {
  const page = await visit("scene=picture&autoplay=0", { viewport: { width: 390, height: 844 } });
  expect(await headline(page)).toContain("0 of 250,000 pixels");
});
