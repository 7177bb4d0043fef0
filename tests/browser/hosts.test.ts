/** Hosts and browsers that forbid something that the page needs. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { singleFile } from "../../scripts/support/paths.ts";
import { launchChromium, singleFileUrl } from "./support/browsers.ts";
import { expectRecovered, IDLE, press, SMALL, save, settled, useChromium } from "./support/visit.ts";

const { blank, visit, url, faults } = useChromium();
const RUN = `${SMALL}&scene=recover`;

async function serveUnder(
  policy: string,
  file: { path: string } | { body: Buffer } = { path: singleFile },
): Promise<Page> {
  const page = await blank({ permissions: ["clipboard-read"] });
  const headers = { "content-type": "text/html", "content-security-policy": policy };
  await page.route(url(), (route) => route.fulfill({ headers, ...file }));
  await page.goto(url(`#${RUN}`));
  return page;
}

/** The browser itself reports what it refused. */
function expectOnlyRefusals(): void {
  expect(faults.splice(0).filter((fault) => !/Content Security Policy|sandbox/.test(fault))).toEqual([]);
}

async function expectObstacle(page: Page, title: string): Promise<void> {
  await page.getByRole("heading", { name: title }).waitFor();
  await page.waitForSelector("html[data-state=error]");
  expect(await page.getByRole("button").count()).toBe(0);
}

test("where a policy forbids WebAssembly, it names the cause and the policy that it needs", async () => {
  const page = await serveUnder("script-src 'unsafe-inline'");
  await expectObstacle(page, "does not allow WebAssembly");
  expect(await page.textContent("code")).toContain("wasm-unsafe-eval");
  expectOnlyRefusals();
});

test("where a policy forbids its styles, it says so", async () => {
  const page = await serveUnder("style-src 'self'");
  expect(await page.textContent(".obstacle:not(#without-scripts) h1")).toBe(
    "This site does not allow the page’s styles",
  );
  expectOnlyRefusals();
});

test("where a policy forbids scripts, even a saved copy says so, and the policy that it gives is enough", async () => {
  const { bytes } = await save(await visit(IDLE), "Save the whole page");
  const blocked = await serveUnder("default-src 'self'", { body: bytes });
  await expectObstacle(blocked, "scripts were not allowed to run");
  expectOnlyRefusals();

  const page = await serveUnder(`default-src 'none'; ${await blocked.textContent("code")}`);
  await expectRecovered(page);
  expect(await page.getAttribute("html", "data-engine")).toBe("worker");
});

test("where a policy blocks workers, it runs on the main thread", async () => {
  const page = await serveUnder("worker-src 'none'");
  await expectRecovered(page);
  expect(await page.getAttribute("html", "data-engine")).toBe("main-thread");
  expectOnlyRefusals();
});

test("without WebAssembly, it says so", async () => {
  const browser = await launchChromium(["--js-flags=--jitless"]);
  try {
    const page = await browser.newPage();
    page.on("pageerror", (error) => faults.push(String(error)));
    await page.goto(singleFileUrl);
    await expectObstacle(page, "WebAssembly is switched off");
  } finally {
    await browser.close();
  }
});

test("in a sandbox without downloads, it claims no download, and hands over files in another way", async () => {
  const page = await serveUnder("sandbox allow-scripts");
  await settled(page);
  for (const button of ["Share", "Picture as PNG", "Show the picture here"]) await press(page, button);
  await expect
    .poll(() => page.locator("dialog img").evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBe(2688);

  await press(page, "Graph as DIMACS");
  await page.getByText("Asked your browser to save graph.col.").waitFor();
  await press(page, "Copy the file’s text");
  await page.getByText("Paste it into a file named graph.col.").waitFor();
  await page.unrouteAll();
  await page.goto(url(`index.html#${IDLE}`));
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^p edge 120 /m);
  expectOnlyRefusals();
});
