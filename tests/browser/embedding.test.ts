/** The single file, in the places where slides put it. */
import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { singleFile } from "../../scripts/support/paths.ts";
import { fields } from "../../www/model/fields.ts";
import { launchFirefox, singleFileUrl } from "./support/browsers.ts";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import {
  clickVertex,
  expectRecovered,
  go,
  headline,
  press,
  queried,
  save,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit, blank, host, faults } = useChromium();

const frameOf = (settings: string, attributes = "") =>
  `<iframe src="index.html#embed=1&${settings}" width="700" height="420" ${attributes}></iframe>`;

function post(page: Page, message: unknown): Promise<void> {
  return page.evaluate(
    (data) => document.querySelector("iframe")?.contentWindow?.postMessage(data, "*"),
    message,
  );
}

test("the single file is at most 1.5 MB, and opens from file:// in Chromium with no network", async () => {
  expect(readFileSync(singleFile).length).toBeLessThanOrEqual(1.5e6);
  const page = await blank({ offline: true });
  await page.goto(`${singleFileUrl}#scene=recover`);
  await expectRecovered(page);
});

test("it opens from file:// in Firefox, with the same answers", async () => {
  const expected = await headline(await visit("seed=5"));
  const firefox = await launchFirefox();
  try {
    const page = await firefox.newPage();
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.goto(`${singleFileUrl}#seed=5`);
    await page.waitForSelector("html[data-state=ready] .verdict.recovered", { timeout: 90_000 });
    expect(await page.$eval(".headline", (element) => element.textContent)).toBe(expected);
  } finally {
    await firefox.close();
  }
});

test("it works in a sandbox that allows only scripts", async () => {
  const page = await host(frameOf("scene=recover", 'sandbox="allow-scripts"'));
  const frame = await frameIn(page);
  await expectRecovered(frame);
  await clickVertex(page, frame, 1);
  expect((await queried(frame)).letter).toBe("B");
});

test("it works as a data: URL, with the settings baked in", async () => {
  const { bytes } = await save(await visit("n=300&d=150&k=4"), "Save the slide file");
  const page = await host(
    `<iframe width="900" height="500" src="data:text/html;base64,${bytes.toString("base64")}"></iframe>`,
  );
  const frame = await frameIn(page);
  await expectRecovered(frame);
  expect(await headline(frame)).toContain(" 300 answers");
  expect(await frame.locator(".masthead").count()).toBe(0);
});

test("messages set, step, play, pause, reset and seek one frame, and leave the other alone", async () => {
  const listen =
    "<script>heard = []; onmessage = (event) => event.source === frames[0] && heard.push(event.data)</script>";
  const page = await host(listen + frameOf("autoplay=0") + frameOf("n=300&autoplay=0", 'id="other"'), MOVING);
  const [frame, other] = [await frameIn(page), await frameIn(page, "#other")];
  const entries = await page.evaluate("history.length");
  const send = (action: string, settings?: unknown) =>
    post(page, { type: "planted-coloring", action, settings });
  const heard = () => expect.poll(() => page.evaluate("heard.at(-1)"));

  await send("set", { scene: "walk", n: 900, k: "<b>" });
  await heard().toMatchObject({
    state: "ready",
    settings: { scene: "walk", n: 900, k: 3 },
    problems: [expect.stringContaining("“<b>”")],
  });
  await send("step");
  await heard().toMatchObject({ step: 1, playing: false });
  await send("play");
  await heard().toMatchObject({ playing: true });
  await send("pause");
  await heard().toMatchObject({ playing: false });
  await send("reset");
  await heard().toMatchObject({ step: 0 });
  await post(page, { type: "planted-coloring", action: "seek", step: 2 });
  await heard().toMatchObject({ step: 2, lastStep: await lastStepOf(frame), playing: false });
  await send("seek");
  await heard().toMatchObject({ step: 2, problems: [expect.stringContaining("must be a number")] });
  await send("reset");
  await send("constructor");
  await heard().toMatchObject({ problems: [expect.stringContaining("action must be one of")] });

  // Only the parent is heard.
  await other.evaluate(() =>
    parent.frames[0]?.postMessage(
      { type: "planted-coloring", action: "set", settings: { scene: "plant" } },
      "*",
    ),
  );
  await send("step");
  await heard().toMatchObject({ step: 1, settings: { scene: "walk" } });
  expect(await headline(frame)).toMatch(/walker/i);
  expect([await headline(other), await timeOf(other)]).toEqual([
    expect.stringContaining("of 300 vertices"),
    0,
  ]);
  expect(await page.evaluate("history.length")).toBe(entries);
});

test("it waits while off screen, and follows slide:stop and slide:start", async () => {
  const page = await host(`<div style="height: 3000px"></div>${frameOf("scene=walk")}`, MOVING);
  const frame = await frameIn(page);
  const before = await timeOf(frame);
  await page.waitForTimeout(500);
  expect(await timeOf(frame)).toBe(before);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect.poll(() => timeOf(frame)).toBeGreaterThan(before + 0.5);
  await post(page, "slide:stop");
  await frame.getByRole("button", { name: "Play" }).waitFor();
  await post(page, "slide:start");
  await frame.getByRole("button", { name: "Pause" }).waitFor();
});

test("slide:start leaves a waiting figure at the step that its address or a seek gave it", async () => {
  const page = await host(frameOf("scene=walk&n=300&autoplay=0&step=2"));
  const frame = await frameIn(page);
  const stepAfter = async (message: object, theme: string): Promise<number> => {
    await post(page, { type: "planted-coloring", ...message });
    await post(page, "slide:start");
    // Messages keep their order, so this one shows that the others have arrived.
    await post(page, { type: "planted-coloring", action: "set", settings: { theme } });
    await frame.waitForSelector(`html[data-theme=${theme}]`);
    await settled(frame);
    return timeOf(frame);
  };
  expect(await stepAfter({ action: "set", settings: { chart: 2 } }, "dark")).toBe(2);
  expect(await stepAfter({ action: "seek", step: 4 }, "light")).toBe(4);
});

test("a slide's controls show while the pointer moves or the keyboard is in them, and the chart stays put", async () => {
  const page = await visit("embed=1&scene=walk&n=300");
  const opacity = () =>
    expect.poll(() => page.locator(".toolbar").evaluate((toolbar) => getComputedStyle(toolbar).opacity));
  const chart = await page.locator("canvas").boundingBox();
  await opacity().toBe("0");
  await page.mouse.move(400, 300);
  await opacity().toBe("1");
  await opacity().toBe("0");
  await page.keyboard.press("Tab");
  await opacity().toBe("1");
  expect(await page.locator("canvas").boundingBox()).toEqual(chart);
});

test("each scene fills the frame without scrolling, from 640×360 to 1920×1080", {
  tags: "slow",
  timeout: 300_000,
}, async () => {
  const page = await visit("embed=1");
  for (const scene of fields.scene.choices) {
    await go(page, `embed=1&scene=${scene}`);
    for (const [width, height] of [
      [640, 360],
      [960, 700],
      [1920, 1080],
    ] as const) {
      await page.setViewportSize({ width, height });
      await settled(page);
      const spill = await page.evaluate(() => [
        document.body.scrollWidth - innerWidth,
        document.body.scrollHeight - innerHeight,
      ]);
      expect(spill, `${scene} at ${width}`).toEqual([0, 0]);
      expect((await page.locator("canvas").boundingBox())?.height, `${scene} at ${width}`).toBeGreaterThan(
        0.6 * height,
      );
    }
  }
});

test("a step that comes with a new scene is not measured against the scene before", async () => {
  const page = await visit("embed=1&scene=recover&n=300");
  await go(page, "embed=1&scene=walk&n=300&step=3");
  expect(await timeOf(page.mainFrame())).toBe(3);
});

test("headline, caption, controls and theme can each be set", async () => {
  const page = await visit("embed=1");
  const shown = async () => [
    await page.isVisible(".headline"),
    await page.isVisible(".caption"),
    await page.isVisible(".toolbar"),
    await page.getAttribute("html", "data-theme"),
  ];
  expect(await shown()).toEqual([true, true, true, "light"]);
  await press(page, "Next seed");
  expect(page.url()).toContain("seed=2");
  await go(page, "embed=1&headline=0&caption=0&controls=0&theme=dark");
  expect(await shown()).toEqual([false, false, false, "dark"]);
});
