/** The address bar holds the page's whole state. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { hash } from "../../www/support/hash.ts";
import {
  expectRecovered,
  go,
  headline,
  IDLE,
  press,
  reading,
  SMALL,
  settingsIn,
  settled,
  sharedLink,
  useChromium,
} from "./support/visit.ts";

const { visit } = useChromium();

async function back(page: Page): Promise<void> {
  await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener("hashchange", resolve, { once: true });
        history.back();
      }),
  );
}

test.each([
  { seed: 1, beat: "longer" },
  { seed: 2, beat: "similarity" },
])(
  "random moves from $beat keep the graph, and reloads, links and Back keep the view",
  async ({ seed, beat }) => {
    const page = await visit(`${SMALL}&beat=${beat}`);
    // After Play the figure is on its way, and the address holds only where it will rest.
    const buttons = page.locator(".toolbar button:enabled:not([aria-pressed=true], [title=Play])");
    // The view at each entry of the history, up to the present one.
    const views = [await reading(page)];
    const entry = (): Promise<number> => page.evaluate("navigation.currentEntry.index");
    const first = await entry();
    const expectKept = async (): Promise<void> =>
      expect(await reading(page), page.url()).toEqual(views[(await entry()) - first]);

    let draws = 0;
    const anyBelow = (count: number): number => Math.floor(count * hash(draws++, seed));
    const pressAny = async (): Promise<void> => {
      if ((await buttons.count()) > 0) await buttons.nth(anyBelow(await buttons.count())).click();
    };
    const moves = [() => press(page, "Next"), () => press(page, "Previous"), pressAny, pressAny];
    const returns = [
      () => page.reload(),
      // The last character makes it another address, even where the page is at that link already.
      async () => go(page, `${new URL(await sharedLink(page)).hash}&`),
      async () => (await entry()) > first && back(page),
    ];
    for (let round = 0; round < 3; round++) {
      for (let move = 0; move < 2; move++) {
        await moves[anyBelow(moves.length)]?.();
        views[(await entry()) - first] = await reading(page);
        expect(settingsIn(page)).toMatchObject({ n: "120", d: "80" });
      }
      // A link opens in an entry of its own.
      views[(await entry()) - first + 1] = await reading(page);
      await returns[round % returns.length]?.();
      await expectKept();
    }
  },
);

test("a chosen graph outlasts a figure with its own, which says so, and Back keeps the theme", async () => {
  const page = await visit(`${SMALL}&scene=playground`);
  await page.fill("[name=n]", "1,200");
  await page.keyboard.press("Enter");
  await page.fill("[name=k]", "many");
  await page.keyboard.press("Enter");
  expect(await page.textContent(".notices")).toContain("“many”");
  expect(await page.inputValue("[name=k]")).toBe("3");
  await page.fill("[name=u]", "9999");
  await page.keyboard.press("Enter");
  expect(await page.textContent(".notices")).toContain("u must be a vertex from 0 to 1,199");
  expect(settingsIn(page).u).toBeUndefined();

  await page.getByLabel("One figure").selectOption("collide");
  await press(page, "Contents");
  await page.click(".contents [href$='=ring']");
  expect(await page.textContent(".notes")).toContain("has a graph of its own");
  await press(page, "Contents");
  await page.click(".contents [href$='=similarity']");
  await press(page, "Switch to the dark theme");
  await page.keyboard.press("ArrowRight");
  expect(await page.textContent(".own-choice")).toContain("1,200 vertices, degree 80 and 3 colors");

  for (let steps = 0; steps < 2; steps++) await back(page);
  expect(settingsIn(page)).toMatchObject({ beat: "ring", n: "1200", theme: "dark" });
  expect(await page.getAttribute("html", "data-theme")).toBe("dark");
});

test("a mangled link names each bad value, and keeps the good ones", async () => {
  const page = await visit("scene=wlak&n=150&d=-5&k=2.5&seed=%E0%A4%A&<b>bold</b>=1");
  await expectRecovered(page);
  expect(await headline(page)).toContain("150 answers");
  const notices = await page.textContent(".notices");
  for (const part of [
    "“wlak”",
    "d must be a whole number from 1 to 2e9, but is “-5”",
    "“2.5”",
    "“<b>bold</b>”",
  ])
    expect(notices).toContain(part);
});

test("an impossible graph is an error, and one press leads to a run", async () => {
  const page = await visit(IDLE);
  for (const settings of ["n=100&d=100", "n=101&d=51", "n=2", "n=1e9&d=3000&k=8"]) {
    expect(await go(page, settings), settings).toBe("error");
    await page.click(".remedy");
    await page.waitForSelector(".headline:not(:empty)");
    expect(await page.locator(".refusal").count(), settings).toBe(0);
  }
});

test("after rapid changes, only the last settings are shown", async () => {
  const page = await visit("n=120");
  const expected = await headline(page);
  for (const next of ["n=1e9&d=3000", "scene=scale", "method=paper", "scene=limits", "n=1e12&d=3e7"]) {
    await page.evaluate((to) => location.assign(`#${to}`), next);
    await page.waitForTimeout(120);
    expect(await headline(page)).not.toBe(expected);
  }
  await page.evaluate(() => location.assign("#n=120"));
  await expect.poll(() => headline(page)).toBe(expected);
  expect(await settled(page)).toBe("ready");
});
