/** The playground's linked views, and the grid of its limits. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import {
  clickVertex,
  download,
  headline,
  press,
  SMALL,
  settingsIn,
  settled,
  useChromium,
} from "./support/visit.ts";

const { visit, blank, url } = useChromium();

/** What stands above each of the three views. */
async function notes(page: Page): Promise<string[]> {
  await settled(page);
  return page.locator(".panel .note").allTextContents();
}

test("a vertex, a pair and the threshold show in all three views, by pointer and by keyboard", async () => {
  const page = await visit("version=2&scene=playground&n=120&d=100");
  expect(await headline(page)).toContain("The hidden coloring is recovered");
  await clickVertex(page, page, 1);
  expect((await notes(page))[2]).toContain(`Vertex ${settingsIn(page).u} is nearest to B`);

  const table = page.locator("canvas").nth(1);
  const { width = 0, height = 0 } = (await table.boundingBox()) ?? {};
  await table.hover({ position: { x: 0.7 * width, y: 0.2 * height } });
  const pointed = await notes(page);
  expect(pointed[0]).toContain("meetings");
  expect(pointed[2]).toContain("too far apart to be joined");
  await page.mouse.down();
  await page.mouse.up();
  await page.mouse.move(0, 0);
  expect(await notes(page)).toEqual(pointed);
  const clicked = settingsIn(page);
  for (const end of [clicked.u, clicked.v]) expect(pointed[1]).toContain(end);

  await page.locator(".for-keyboard input").focus();
  for (const key of ["ArrowRight", "Enter", "Tab"]) await page.keyboard.press(key);
  const { u, v } = settingsIn(page);
  expect([u, v]).not.toEqual([clicked.u, clicked.v]);
  for (const end of [u, v]) expect((await notes(page))[1]).toContain(end);

  await table.hover({ position: { x: 0.2 * width, y: 0.8 * height } });
  await page.mouse.down();
  await table.hover({ position: { x: 0.97 * width, y: 0.8 * height } });
  await page.mouse.up();
  await expect.poll(() => Number(settingsIn(page).threshold)).toBeGreaterThan(2.7);
  expect((await notes(page))[2]).toContain("near enough to be joined");
  expect(await page.getAttribute(".score", "class")).toContain("poor");
  await page.click("figcaption .offer");
  await settled(page);
  expect(await page.textContent(".score")).toContain("120 of 120 right");
});

test("the examples, the menus, a remedy and the rarer settings each change the run", async () => {
  const page = await visit(`${SMALL}&scene=playground`);
  await page.selectOption("[name=planting]", "none");
  await page.click(".doubt .remedy");
  await settled(page);
  expect(await page.inputValue("[name=planting]")).toBe("random");
  await page.getByLabel("Example").selectOption("tiny");
  expect(await page.textContent(".ways-further")).toContain("small enough to draw every edge");

  await page.getByRole("slider", { name: "Colors" }).press("ArrowLeft");
  await page.selectOption("[name=host]", "paley");
  await press(page, "More settings");
  await page.getByLabel("Sample size").fill("12");
  await page.keyboard.press("Enter");
  // The Paley graph on 37 vertices has λ = (1 + √37)/2.
  await expect.poll(() => page.textContent("dialog[open]")).toContain("λ of the host3.5");
  await settled(page);
  expect(await page.textContent(".stages")).toContain("Pick 12 vertices");
  expect(settingsIn(page)).toMatchObject({ n: "36", k: "2" });
});

test("the grid runs on as many workers as there is memory for, ends them, and opens a run", async () => {
  const page = await blank();
  await page.addInitScript(() => {
    Object.defineProperties(navigator, { hardwareConcurrency: { value: 16 }, deviceMemory: { value: 2 } });
  });
  let mostWorkers = 0;
  page.on("worker", () => {
    mostWorkers = Math.max(mostWorkers, page.workers().length);
  });
  await page.goto(url("#scene=limits&size=100&solver=fast"));
  await settled(page);
  expect(mostWorkers).toBe(2);
  await expect.poll(() => page.workers().length).toBe(0);

  const [, ...rows] = (await download(page, "Save as CSV")).bytes.toString().trim().split("\n");
  const [n, d, k, , , , , accuracy] = rows.at(-1)?.split(",") ?? [];
  await page.locator(".for-keyboard input").focus();
  for (const key of ["End", "Enter"]) await page.keyboard.press(key);
  await settled(page);
  expect(settingsIn(page)).toMatchObject({ scene: "playground", n, d, k, method: "fast" });
  expect(await page.textContent(".score")).toContain(`${Math.round(100 * Number(accuracy))} of 100 right`);

  await press(page, "Where does it stop working?");
  await expect.poll(() => page.workers().length).toBe(3);
  await press(page, "Back to the playground");
  await expect.poll(() => page.workers().length).toBe(1);
});
