/** The single file, in the places where slides put it. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { launchFirefox, singleFileUrl } from "./support/browsers.ts";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import {
  clickVertex,
  expectRecovered,
  go,
  headline,
  press,
  queried,
  SMALL,
  save,
  settingsIn,
  useChromium,
  type View,
} from "./support/visit.ts";

const { visit, blank, host, faults } = useChromium();
const type = "planted-coloring";

/** It keeps the last status of its first frame. */
const LISTENER =
  "<script>onmessage = ({ source, data }) => { if (source === frames[0]) heard = data }</script>";

const frameOf = (settings: string, attributes = "") =>
  `<iframe src="index.html#embed=1&${settings}" width="700" height="420" ${attributes}></iframe>`;

/** Sends the messages to the first frame, with no pause between them. */
function post(page: Page, ...messages: unknown[]): Promise<void> {
  return page.evaluate((all) => {
    for (const message of all) frames[0]?.postMessage(message, "*");
  }, messages);
}

const heardIn = (page: Page) => expect.poll(() => page.evaluate("window.heard"));

test("it opens from file:// with no network, and gives the same answers in Firefox", async () => {
  const address = `${singleFileUrl}#${SMALL}&scene=recover&seed=5`;
  const chromium = await blank({ offline: true });
  await chromium.goto(address);
  await expectRecovered(chromium);
  const firefox = await launchFirefox();
  try {
    const page = await firefox.newPage();
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.goto(address);
    await page.waitForSelector("html[data-state=ready] .verdict.recovered", { timeout: 90_000 });
    expect(await page.$eval(".headline", (element) => element.textContent)).toBe(await headline(chromium));
  } finally {
    await firefox.close();
  }
});

test("a saved slide works as a data: URL in a sandbox that allows only scripts", async () => {
  const { bytes } = await save(await visit(`${SMALL}&scene=recover`), "Save the slide file");
  const source = `data:text/html;base64,${bytes.toString("base64")}`;
  const page = await host(
    `<iframe width="900" height="500" sandbox="allow-scripts" src="${source}"></iframe>`,
  );
  const frame = await frameIn(page);
  await expectRecovered(frame);
  expect(await headline(frame)).toContain(" 120 answers");
  expect(await frame.locator(".masthead").count()).toBe(0);
  await clickVertex(page, frame, 1);
  expect((await queried(frame)).letter).toBe("B");
});

test("messages act like links, drive the clock, and are heard from the parent alone", async () => {
  const page = await host(`${LISTENER}${frameOf("autoplay=0")}<iframe srcdoc=""></iframe>`, MOVING);
  const frame = await frameIn(page);
  const entries = await page.evaluate("history.length");
  const set = (settings: object) => ({ type, action: "set", settings });
  const expectAfter = async (messages: (object | string)[], status: object): Promise<void> => {
    await post(page, ...messages.map((each) => (typeof each === "string" ? { type, action: each } : each)));
    await heardIn(page).toMatchObject(status);
  };
  const problem = (words: string) => ({ problems: [expect.stringContaining(words)] });

  // Without a version, the frame has the defaults of the first release.
  const settings = { scene: "recover", n: 100, d: 60, method: "fast" };
  await expectAfter([set({ n: 100 })], { state: "ready", settings, problems: [] });
  await expectAfter([set({ k: "<b>" })], { settings: { k: 3 }, ...problem("“<b>”") });
  await expectAfter([set({ scene: "walk" }), "step"], {
    state: "ready",
    step: 1,
    playing: false,
    problems: [],
  });
  await expectAfter([set({ u: 500 })], problem("u must be a vertex"));
  await expectAfter(["play"], { playing: true, problems: [] });
  await expectAfter(["pause"], { playing: false });
  await expectAfter(["reset"], { step: 0 });
  const lastStep = await lastStepOf(frame);
  await expectAfter([{ type, action: "seek", step: 2 }], { step: 2, lastStep, playing: false });
  await expectAfter(["seek"], { step: 2, ...problem("must be a number") });
  await expectAfter(["constructor"], problem("action must be one of"));

  await page.frames()[2]?.evaluate((message) => parent.frames[0]?.postMessage(message, "*"), set({ k: 4 }));
  await expectAfter([set({ n: null })], { state: "ready", settings: { scene: "walk", n: 600, k: 3 } });

  // A click in the frame is kept, and does not change what later messages mean.
  await frame.getByRole("button", { name: "New graph" }).press("Enter");
  await expectAfter([set({ scene: "plant" })], {
    settings: { scene: "plant", seed: 2, n: 600, method: "fast" },
  });
  expect(await page.evaluate("history.length")).toBe(entries);
});

test("a frame waits while off screen, and follows slide:stop and slide:start", async () => {
  const page = await host(
    `${LISTENER}<div style="height: 3000px"></div>${frameOf("scene=walk&n=120")}`,
    MOVING,
  );
  const frame = await frameIn(page);
  const before = await timeOf(frame);
  await page.waitForTimeout(300);
  expect(await timeOf(frame)).toBe(before);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await expect.poll(() => timeOf(frame)).toBeGreaterThan(before + 0.2);
  await post(page, "slide:stop");
  await heardIn(page).toMatchObject({ playing: false });
  await post(page, "slide:start");
  await heardIn(page).toMatchObject({ playing: true });

  // It returns to the step that it was given, and not to the start.
  const darken = { type, action: "set", settings: { theme: "dark" } };
  await post(page, { type, action: "seek", step: 4 }, { type, action: "reset" }, "slide:start", darken);
  await heardIn(page).toMatchObject({ step: 4, playing: false, settings: { theme: "dark" } });
});

test("a slide's parts can be hidden, and its controls show only for the pointer or the keyboard", async () => {
  const page = await visit("embed=1&scene=walk&n=120");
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

  const shown = (view: View) =>
    Promise.all([".headline", ".caption", ".toolbar"].map((part) => view.isVisible(part)));
  expect(await shown(page)).toEqual([true, true, true]);
  await press(page, "New graph");
  expect(settingsIn(page).seed).toBe("2");
  await go(page, "embed=1&scene=walk&n=120&headline=0&caption=0&controls=0&theme=dark");
  expect(await shown(page)).toEqual([false, false, false]);
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
});
