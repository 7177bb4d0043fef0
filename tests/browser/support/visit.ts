import { readFile } from "node:fs/promises";
import type { Browser, BrowserContext, BrowserContextOptions, Frame, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium, type Site, serveSite } from "./browsers.ts";

export type View = Page | Frame;

/** A run that takes a moment. */
export const SMALL = "version=2&n=120&d=80&method=fast";
/** A beat that computes nothing. */
export const IDLE = "version=2&beat=map";

/**
 * Gives a test file Chromium and the built site. Every test fails if a page of its logs an error, or asks
 * another origin for anything.
 */
export function useChromium() {
  let browser: Browser;
  let site: Site;
  const contexts: BrowserContext[] = [];
  const faults: string[] = [];

  beforeAll(async () => {
    [browser, site] = await Promise.all([launchChromium(), serveSite()]);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser.close(), site.close()]);
  });

  async function blank(options: BrowserContextOptions = {}): Promise<Page> {
    // Without motion, every picture is at rest as soon as it is ready.
    const context = await browser.newContext({
      viewport: { width: 1440, height: 900 },
      reducedMotion: "reduce",
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(90_000);
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("request", (request) => {
      const url = request.url();
      if (!url.startsWith(site.url) && !/^(blob|data|file):/.test(url)) faults.push(`requested ${url}`);
    });
    return context.newPage();
  }

  return {
    faults,
    blank,
    url: (path = "") => site.url + path,
    /** The page with the settings `hash`, once it has done its work. */
    async visit(hash = "", options?: BrowserContextOptions): Promise<Page> {
      const page = await blank(options);
      await page.goto(`${site.url}#${hash}`);
      await settled(page);
      return page;
    },
    /** A page of the test's own, from the site's origin, that holds `html`. */
    async host(html: string, options?: BrowserContextOptions): Promise<Page> {
      const page = await blank(options);
      const body = `<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">${html}`;
      await page.route("**/host.html", (route) => route.fulfill({ contentType: "text/html", body }));
      await page.goto(`${site.url}host.html`);
      return page;
    },
  };
}

/** Waits for the work to end, and returns `data-state`. */
export async function settled(view: View): Promise<string | null> {
  const result = ":is(.headline:not(:empty), .refusal, .figure.summary)";
  await view.waitForSelector(`html:not([data-state=working]) ${result}`, { state: "attached" });
  await view.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  return view.getAttribute("html", "data-state");
}

/** Changes the settings as editing the address does. */
export async function go(page: Page, hash: string): Promise<string | null> {
  await page.evaluate(
    (next) =>
      new Promise((resolve) => {
        addEventListener("hashchange", resolve, { once: true });
        location.hash = next;
      }),
    hash,
  );
  return settled(page);
}

export const headline = async (view: View): Promise<string> => (await view.textContent(".headline")) ?? "";
export const caption = async (view: View): Promise<string> => (await view.textContent(".caption")) ?? "";
export const description = async (view: View): Promise<string> =>
  (await view.getAttribute("canvas", "aria-label")) ?? "";

/** All that the figure says, to the eye and to the ear. */
export async function reading(view: View): Promise<string[]> {
  await settled(view);
  return view.$$eval(".headline, .caption, .moment, .refusal, canvas", (parts) =>
    parts.map((part) => part.ariaLabel ?? part.textContent),
  );
}

export const settingsIn = (page: Page): Record<string, string> =>
  Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));

export function press(view: View, name: string | RegExp): Promise<void> {
  return view.getByRole("button", { name, exact: true }).first().click();
}

export async function expectRecovered(view: View): Promise<void> {
  expect(await settled(view)).toBe("ready");
  expect(await headline(view)).toMatch(/^(All|99(\.\d)?% of) .* are right/);
  expect(await view.textContent(".verdict")).toBe("The answers fit the edges");
}

/** The file that `button` gives, and what its dialog then says. */
export async function download(page: Page, button: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  const note = (await page.locator("dialog[open] .hand-over .status").allTextContents()).join();
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()), note };
}

/** Saves a file from the Share dialog. */
export async function save(page: Page, button: string): ReturnType<typeof download> {
  await press(page, "Share");
  const file = await download(page, button);
  await press(page, "Close");
  return file;
}

export async function sharedLink(page: Page): Promise<string> {
  await press(page, "Share");
  const link = await page.inputValue("[aria-label=Link]");
  await press(page, "Close");
  return link;
}

/** The canvas's solid pixels of the color in a CSS `property`: how many, and one of them as shares of its size. */
export function pixelsOf(view: View, property: string): Promise<{ count: number; x: number; y: number }> {
  return view.evaluate((name) => {
    const canvas = document.querySelector("canvas") as HTMLCanvasElement;
    const hex = document.documentElement.style.getPropertyValue(name);
    const wanted = Number.parseInt(`${hex.slice(1)}ff`, 16);
    const { data } = (canvas.getContext("2d") as CanvasRenderingContext2D).getImageData(
      0,
      0,
      canvas.width,
      canvas.height,
    );
    const pixels = new DataView(data.buffer);
    const found: number[] = [];
    for (let at = 0; at < data.length / 4; at++) if (pixels.getUint32(4 * at) === wanted) found.push(at);
    // One from the left, which lies in the cluster and not in the panel beside it.
    const one = found.sort((a, b) => (a % canvas.width) - (b % canvas.width))[found.length >> 3] ?? 0;
    return {
      count: found.length,
      x: (one % canvas.width) / canvas.width,
      y: one / canvas.width / canvas.height,
    };
  }, property);
}

/** Clicks a vertex that is drawn in the `color`-th color. The box is where the canvas appears, scaled or not. */
export async function clickVertex(page: Page, view: View, color: number): Promise<void> {
  const { x, y } = await pixelsOf(view, `--class-${color}`);
  const box = await view.locator("canvas").first().boundingBox();
  if (!box) throw new Error("the canvas is not on screen");
  await page.mouse.click(box.x + x * box.width, box.y + y * box.height);
  await settled(view);
}

/** The vertex of the recover scene's query, and the letter of its answer. */
export async function queried(view: View): Promise<{ name: string; letter: string }> {
  const [, name = "", letter = ""] = /Vertex (.+?) is ([A-Z])\./.exec(await description(view)) ?? [];
  return { name, letter };
}
