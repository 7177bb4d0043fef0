/** The visitor's own words and pictures: how they come out, and where they go. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { DARK, LIGHT, MIDDLE, SIZES, unpacked } from "../../www/scenes/picture/tones.ts";
import { bakedIn, useSavedFiles } from "./support/saved.ts";
import { description, go, press, save, settled, useChromium } from "./support/visit.ts";

const { visit, blank } = useChromium();
const openSaved = useSavedFiles(blank);
const COVERED = "scene=picture&pictureSize=small&autoplay=0";
const { width, height } = SIZES.large;

function offer(page: Page, buffer: Buffer, mimeType = "image/svg+xml"): Promise<void> {
  return page.setInputFiles("dialog[open] [type=file]", { name: "picture", mimeType, buffer });
}

async function hideDrawing(page: Page, across: number, down: number, shapes: string): Promise<void> {
  await press(page, "Hide your own");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}">${shapes}</svg>`;
  await offer(page, Buffer.from(svg));
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
}

async function hideWords(page: Page, words: string): Promise<void> {
  await press(page, "Hide your own");
  await page.getByRole("textbox").fill(words);
  await page.keyboard.press("Enter");
}

const baked = async (page: Page, button = "Save the whole page") => bakedIn((await save(page, button)).bytes);

/** The tone at each point of the hidden picture, whose classes must be equal. */
async function hiddenTones(page: Page): Promise<(x: number, y: number) => number | undefined> {
  const tones = unpacked(Buffer.from((await baked(page)).photo ?? "", "base64"), SIZES.large);
  for (const tone of [DARK, MIDDLE, LIGHT])
    expect(tones.filter((each) => each === tone).length / tones.length).toBeCloseTo(1 / 3, 5);
  return (x, y) => tones[y * width + x];
}

async function shared(page: Page): Promise<{ link: string; text: string }> {
  await press(page, "Share");
  const [link, text] = [await page.inputValue("[aria-label=Link]"), await page.innerText("dialog[open]")];
  await press(page, "Close");
  return { link, text };
}

const STROKES = [30, 400, 770];
const strokes = (fill: string): string =>
  STROKES.map((y) => `<rect x="100" y="${y - 3}" width="1050" height="6" fill="${fill}"/>`).join("");
const ground = (fill: string): string => `<rect width="100%" height="100%" fill="${fill}"/>`;

test("thin strokes stand out from a flat or transparent background, and a portrait is shown whole", async () => {
  const page = await visit(COVERED);
  for (const [shapes, ink, paper] of [
    [ground("white") + strokes("black"), DARK, LIGHT],
    [ground("#333") + strokes("#999"), LIGHT, DARK],
    [strokes("white"), LIGHT, DARK],
  ] as const) {
    await hideDrawing(page, width, height, shapes);
    const at = await hiddenTones(page);
    for (const y of STROKES)
      expect([at(600, y - 9), at(600, y), at(600, y + 9)], shapes).toEqual([paper, ink, paper]);
  }

  // A portrait is shown whole, and cut at thirds of its own brightness.
  const ramp = `<linearGradient id="ramp"><stop stop-color="#444"/><stop offset="1" stop-color="#fff"/></linearGradient>`;
  const ends = `<rect width="400" height="20"/><rect y="1580" width="400" height="20"/>`;
  await hideDrawing(page, 400, 1600, ramp + ground("url(#ramp)") + ends);
  const at = await hiddenTones(page);
  expect([at(545, 400), at(625, 400), at(705, 400)]).toEqual([DARK, MIDDLE, LIGHT]);
  expect([at(705, 4), at(705, 795)]).toEqual([DARK, DARK]);
});

test("a file that is no picture, or too large, is refused by name", async () => {
  const page = await visit(COVERED);
  const status = () => page.textContent("dialog[open] .status");
  await press(page, "Hide your own");
  await offer(page, Buffer.from("no picture"), "image/png");
  await expect.poll(status).toContain("cannot read that file as a picture");
  await offer(page, Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="9000" height="9000"/>`));
  await expect.poll(status).toContain("9000 × 9000, and the limit is 65 million pixels");
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(30e6 + 1)], "huge.png", { type: "image/png" }));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect.poll(status).toContain("31 MB, and the limit is 30");
});

test("Chinese breaks into large lines, Arabic runs from the right, and blank words are refused", async () => {
  const page = await visit(COVERED);
  const lines = await page.evaluateHandle(() => {
    const set: { text: string; size: number; direction: string }[] = [];
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, x, y) {
      // The figure has labels of its own, and the words are set on a canvas outside the page.
      if (!this.canvas.isConnected)
        set.push({ text, size: Number(/([\d.]+)px/.exec(this.font)?.[1]), direction: this.direction });
      fillText.call(this, text, x, y);
    };
    return set;
  });
  const setLines = async (words: string) => {
    await hideWords(page, words);
    return lines.evaluate((set) => set.splice(0));
  };
  const greeting = "生日快乐，祝你在新的一年里身体健康、万事如意，天天开心！";
  const chinese = await setLines(greeting);
  expect(chinese.map(({ text }) => text).join("")).toBe(greeting);
  expect(chinese.filter(({ text, size }) => size < 80 || /^[，、！]/.test(text))).toEqual([]);
  expect((await setLines("1. مرحبا Ada!")).at(-1)?.direction).toBe("rtl");
  expect((await setLines("Ada مرحبا!")).at(-1)?.direction).toBe("ltr");

  const before = page.url();
  await hideWords(page, " \u200b ");
  await expect.poll(() => page.textContent("dialog[open] .status")).toContain("no words to hide");
  expect(page.url()).toBe(before);
});

test("words stay text and a surprise, travel in the picture's link, and go no further", async () => {
  const words = `<b>"A&B"</b> #1 surprise`;
  const page = await visit(COVERED);
  await hideWords(page, words);
  await settled(page);
  const { link, text } = await shared(page);
  expect(text).toContain("no secret");
  expect(text).not.toMatch(/Graph as|Coloring as|Report as/);
  expect([link, page.url(), await description(page)].join()).not.toContain("surprise");

  await press(page, "Next");
  const report = (await save(page, "Report as JSON")).bytes.toString();
  const leaving = [page.url(), (await shared(page)).link, (await baked(page)).settings, report];
  expect(leaving.join()).not.toMatch(/covered=|words|surprise/);
  await go(page, `${new URL(link).hash}&step=2`);
  expect(await description(page)).toContain(`the words “${words}”`);
});

test("a photograph travels only in a file saved from the picture, and Share says so", async () => {
  const page = await visit(COVERED);
  await hideDrawing(page, width, height, strokes("black"));
  const { link, text } = await shared(page);
  expect(text).toMatch(/A saved page or slide holds your photograph. A link cannot carry it/);
  expect(link).not.toContain("photo");
  const copy = await openSaved("photo.html", (await save(page, "Save the whole page")).bytes);
  await settled(copy);
  expect(await description(copy)).toContain("your photograph");

  await press(copy, "Next");
  expect((await shared(copy)).text).toContain("Your photograph is not in this scene");
  expect(JSON.stringify(await baked(copy, "Save the slide file"))).not.toContain("photo");
  await page.reload();
  expect(await page.textContent(".notices")).toContain("A link cannot carry a photograph");
});
