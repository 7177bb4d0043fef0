import { expect, test } from "vitest";
import { caption, expectRecovered, go, headline, press, settled, useChromium } from "./support/visit.ts";

const { visit } = useChromium();

test("a mangled address names each bad value, and keeps the good ones", async () => {
  const page = await visit("scene=wlak&n=-5&k=2.5&d=120&seed=%E0%A4%A&<b>bold</b>=1");
  await expectRecovered(page);
  const notices = await page.textContent(".notices");
  for (const part of [
    "“wlak”",
    "n must be a whole number from 2 to 1e12, but is “-5”",
    "“2.5”",
    "seed must be",
    "“<b>bold</b>”",
  ]) {
    expect(notices).toContain(part);
  }
  expect(await page.textContent(".graph-summary")).toContain("degree 120");
});

test.each([
  ["n=100&d=100", /\bd\b.*100/],
  ["n=101&d=51", /even/],
  ["n=1000000000&d=3000&storage=memory", /implicit|memory/],
])("the impossible %s is an error with a way out", async (settings, message) => {
  const page = await visit(settings);
  expect(await page.getAttribute("html", "data-state")).toBe("error");
  expect(await page.textContent(".refusal p")).toMatch(message);
  await page.click(".remedy");
  expect(await settled(page)).toBe("ready");
});

test("after rapid changes, only the last settings are shown", async () => {
  const page = await visit("n=300&seed=3");
  const expected = await headline(page);
  for (const hash of [
    "n=1000000000&d=3000",
    "scene=scale",
    "method=paper",
    "n=100000&d=300",
    "scene=filter&k=5",
    "n=1e12&d=3e7",
  ]) {
    await page.evaluate((next) => location.assign(`#${next}`), hash);
    await page.waitForTimeout(120);
    expect(await headline(page)).not.toBe(expected);
  }
  await go(page, "n=300&seed=3");
  expect(await headline(page)).toBe(expected);
});

test("Back and Forward retrace the settings", async () => {
  const page = await visit("scene=representatives");
  await press(page, "Change the graph");
  const seen = [await headline(page)];
  for (const button of ["Too sparse", "Next: Recover"]) {
    await press(page, button);
    await settled(page);
    seen.push(await headline(page));
  }
  expect(new Set(seen).size).toBe(3);
  for (const [move, index] of [
    ["goBack", 1],
    ["goBack", 0],
    ["goForward", 1],
  ] as const) {
    await page[move]();
    await expect.poll(() => headline(page)).toBe(seen[index]);
  }
});

test("the keyboard turns scenes and sets values", async () => {
  const page = await visit("scene=picture&autoplay=0");
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => page.getAttribute("html", "data-scene")).toBe("plant");
  await page.getByRole("button", { name: "Change the graph" }).press("Enter");
  await page.locator("[name=n]").fill("1,200");
  await page.keyboard.press("Enter");
  await settled(page);
  expect(await caption(page)).toContain("1,200 vertices");
  await page.locator("[name=k]").fill("many");
  await page.keyboard.press("Enter");
  expect(await page.textContent(".notices")).toContain("“many”");
  expect(await page.inputValue("[name=k]")).toBe("3");
});
