/** Every scene in WebKitGTK, which has Safari's engine. It must say what it says in Chromium, and draw. */
import { afterAll, beforeAll, expect, test } from "vitest";
import { fields } from "../../www/model/fields.ts";
import { singleFileUrl } from "../browser/support/browsers.ts";
import { headline, useChromium } from "../browser/support/visit.ts";
import { launchWebKit, type WebKit } from "./driver.ts";

const { visit } = useChromium();
let webkit: WebKit;

beforeAll(async () => {
  webkit = await launchWebKit();
});
afterAll(() => webkit?.close());

function whatShows() {
  const canvas = document.querySelector("canvas");
  const pixels = canvas?.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data.buffer;
  return {
    state: document.documentElement.dataset.state,
    engine: document.documentElement.dataset.engine,
    headline: document.querySelector(".headline")?.textContent,
    isDrawn: new Set(new Uint32Array(pixels ?? new ArrayBuffer(0))).size > 3,
  };
}

const figures = fields.scene.choices.filter((scene) => scene !== "summary");
const cases = [...figures.map((scene) => `scene=${scene}`), "scene=recover&method=fast"];

test.each(cases)("%s ends as it does in Chromium", { timeout: 600_000 }, async (settings) => {
  const hash = `version=2&${settings}&step=100`;
  const expected = await headline(await visit(hash));
  await webkit.goto("about:blank");
  await webkit.goto(`${singleFileUrl}#${hash}`);
  await expect
    .poll(() => webkit.evaluate(whatShows), { timeout: 400_000, interval: 1000 })
    .toEqual({ state: "ready", engine: "worker", headline: expected, isDrawn: true });
});
