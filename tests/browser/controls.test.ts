/** The controls that the story's figures share. */
import { expect, test } from "vitest";
import { lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import { pixelsOf, press, settingsIn, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();

test("on a phone a figure waits until it is in view, and then follows its buttons and its slider", async () => {
  const page = await visit("beat=swing&n=120", { viewport: { width: 360, height: 340 }, ...MOVING });
  const time = () => timeOf(page.mainFrame());
  const before = await time();
  await page.waitForTimeout(300);
  expect(await time()).toBe(before);
  await page.locator("canvas").evaluate((canvas) => canvas.scrollIntoView());
  await expect.poll(time).toBeGreaterThan(before);

  await page.setViewportSize({ width: 360, height: 900 });
  await press(page, "Pause");
  expect(Number(settingsIn(page).step)).toBe(await time());
  for (const button of ["Reset", "Step"]) await press(page, button);
  await expect.poll(time).toBe(1);
  await page.getByLabel("Time", { exact: true }).press("ArrowRight");
  expect([await time(), settingsIn(page).beat]).toEqual([2, "swing"]);
  await page.getByLabel("Time", { exact: true }).press("End");
  const last = await lastStepOf(page.mainFrame());
  expect(await time()).toBe(last);
  await press(page, "Play");
  expect(await time()).toBeLessThan(last);
});

test("the opponent's picks are made by key, click and drag", async () => {
  const page = await visit("beat=opponent");
  const picks = () => expect.poll(() => settingsIn(page).picks?.split(",").length);
  const picker = page.getByLabel("Vertex (Enter picks it)");
  for (const key of ["Enter", "ArrowRight", "Enter", "ArrowRight"]) await picker.press(key);
  expect(settingsIn(page).picks).toBe("0,1");
  expect(await picker.getAttribute("aria-valuetext")).toMatch(/^Vertex 2\./);

  await settled(page);
  const { x, y } = await pixelsOf(page, "--class-2");
  const box = await page.locator("canvas").boundingBox();
  if (!box) throw new Error("the canvas is not on screen");
  const [left, top] = [box.x + x * box.width, box.y + y * box.height];
  await page.mouse.click(left, top);
  await picks().toBe(3);
  await page.mouse.down();
  await page.mouse.move(left, top + (y < 0.5 ? 40 : -40), { steps: 8 });
  await page.mouse.up();
  await picks().toBeGreaterThan(3);
});
