import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import UPNG from "upng-js";
import { launchChromium } from "../tests/browser/support/browsers.ts";
import build from "./build.ts";
import { ensureBrowser } from "./setup/browsers.ts";
import { root, singleFile } from "./support/paths.ts";
import { announce, Failure } from "./support/report.ts";

const FILE = "docs/picture.png";
const MOST_BYTES = 1_500_000;
const SIZE = { width: 720, height: 520 };
const COLORS = 32;

const steps = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * (index + 1)) / count);

/** Moments of the picture scene, and the milliseconds for which each is shown. */
const FRAMES = [
  ...steps(0, 1, 30).map((step) => ({ step, delay: step === 1 ? 900 : 90 })),
  ...[1.1, 1.2, 1.3, 1.42, 1.55, 1.7, 1.84, 1.93].map((step) => ({ step, delay: 200 })),
  { step: 2, delay: 2500 },
];

async function frameAt(page: Page, step: number): Promise<ArrayBuffer> {
  await page.goto(`${pathToFileURL(singleFile)}#scene=picture&embed=1&controls=0&caption=0&step=${step}`);
  await page.waitForTimeout(100);
  await page.waitForSelector("[data-state=ready] .headline:not(:empty)", { timeout: 120_000 });
  const shot = new Uint8Array(await page.screenshot());
  return UPNG.toRGBA8(UPNG.decode(shot.buffer))[0] as ArrayBuffer;
}

/** `node scripts/run.mjs animation`: records the README's animated PNG from the built page. */
export default async function animation(): Promise<void> {
  await build();
  ensureBrowser("chrome");
  announce(`Recording ${FILE}`);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: SIZE, colorScheme: "light" });
    const frames: ArrayBuffer[] = [];
    for (const { step } of FRAMES) frames.push(await frameAt(page, step));
    // The last frame comes first too, for viewers that show only one.
    const loop = [...frames.slice(-1), ...frames.slice(0, -1)];
    const delays = [...FRAMES.slice(-1), ...FRAMES.slice(0, -1)].map(({ delay }) => delay);
    const bytes = new Uint8Array(UPNG.encode(loop, SIZE.width, SIZE.height, COLORS, delays));
    if (bytes.length > MOST_BYTES) throw new Failure(`${FILE} would have ${bytes.length} bytes`);
    writeFileSync(join(root, FILE), bytes);
  } finally {
    await browser.close();
  }
}
