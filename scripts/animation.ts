import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import UPNG from "upng-js";
import { launchChromium } from "../tests/browser/support/browsers.ts";
import { previewFile } from "./build/preview.ts";
import build from "./build.ts";
import { ensureBrowser } from "./setup/browsers.ts";
import { root, singleFile } from "./support/paths.ts";
import { announce, Failure } from "./support/report.ts";

const FILE = "docs/playground.png";
const MOST_BYTES = 1_500_000;
const SIZE = { width: 1280, height: 680 };
const COLORS = 96;

/** Moments of the playground. It rests at each whole step. */
const FRAMES = [0, 1, 1.2, 1.29, 1.38, 1.6, 2.4, 2.6, 3, 3.5, 4, 4.2, 4.45, 5, 6, 6.35, 6.6, 6.75, 7].map(
  (step) => ({
    step,
    delay: step === 7 ? 3000 : Number.isInteger(step) ? 1200 : 350,
  }),
);

/** The size that link previews ask for. */
const PREVIEW_SIZE = { width: 1200, height: 630 };
/** The slide's picture at the right, and a title in place of its headline. */
const PREVIEW_STYLE = `
  .headline, .foot { display: none !important }
  .slide .figure { flex-direction: row; gap: 1.25rem; padding: 0.5rem 0 1rem 0.75rem }
  .slide figcaption { width: 13.5rem; align-content: center; gap: 1rem }
  figcaption::before { content: "A picture hidden in a graph"; font: 600 2.5rem/1.1 "Source Serif" }
  figcaption::after { content: "Random walks find any pixel, and read almost none of the edges."; font-size: 1.2rem }`;

async function open(page: Page, settings: string): Promise<void> {
  await page.goto(`${pathToFileURL(singleFile)}#version=2&${settings}`);
  await page.waitForTimeout(100);
  await page.waitForSelector("[data-state=ready] .headline:not(:empty)", { timeout: 120_000 });
}

async function pixelsOf(page: Page): Promise<ArrayBuffer> {
  const shot = new Uint8Array(await page.screenshot());
  return UPNG.toRGBA8(UPNG.decode(shot.buffer))[0] as ArrayBuffer;
}

async function recordAnimation(page: Page): Promise<void> {
  await page.setViewportSize(SIZE);
  const frames: ArrayBuffer[] = [];
  for (const { step } of FRAMES) {
    await open(page, `scene=playground&step=${step}`);
    frames.push(await pixelsOf(page));
  }
  // The last frame comes first too, for viewers that show only one.
  const loop = [...frames.slice(-1), ...frames.slice(0, -1)];
  const delays = [...FRAMES.slice(-1), ...FRAMES.slice(0, -1)].map(({ delay }) => delay);
  const bytes = new Uint8Array(UPNG.encode(loop, SIZE.width, SIZE.height, COLORS, delays));
  if (bytes.length > MOST_BYTES) throw new Failure(`${FILE} would have ${bytes.length} bytes`);
  writeFileSync(join(root, FILE), bytes);
}

async function recordPreview(page: Page): Promise<void> {
  await page.setViewportSize(PREVIEW_SIZE);
  await open(page, "scene=picture&embed=1&controls=0&caption=0&step=2");
  await page.addStyleTag({ content: PREVIEW_STYLE });
  await page.waitForTimeout(500);
  const png = UPNG.encode([await pixelsOf(page)], PREVIEW_SIZE.width, PREVIEW_SIZE.height, COLORS);
  writeFileSync(previewFile, new Uint8Array(png));
}

/** `node scripts/run.mjs animation [part...]`: builds, and records the README's animation and the link preview. */
export default async function animation(parts: string[]): Promise<void> {
  await build(parts);
  ensureBrowser("chrome");
  announce(`Recording ${FILE} and ${relative(root, previewFile)}`);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ colorScheme: "light" });
    await recordAnimation(page);
    await recordPreview(page);
  } finally {
    await browser.close();
  }
}
