/** Share's Clicker, in a user's own reveal.js deck. */
import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { useDecks } from "./support/decks.ts";
import { frameIn, MOVING } from "./support/frames.ts";
import { print } from "./support/pdf.ts";
import { press, settled, useChromium } from "./support/visit.ts";

const { visit, blank } = useChromium();
const { saveSlide, openDeck } = useDecks(blank);

let saved: Promise<string> | undefined;
/** A figure of two steps, saved with Autoplay. */
function snippet(): Promise<string> {
  saved ??= visit("version=2&scene=meet").then((page) => saveSlide(page, "Clicker"));
  return saved;
}
const OWN = '<p class="fragment own">Words</p>';

/** The slide, the step of the figure, and how many of the lecturer's own fragments show. */
type Place = [slide: number, step: number, own: number];

async function expectAt(deck: Page, place: Place): Promise<void> {
  const now = async () => [
    await deck.evaluate("Reveal.getIndices().h"),
    await deck.evaluate("heard?.state === 'ready' && heard.step"),
    await deck.locator(".own.visible").count(),
  ];
  await expect.poll(now).toEqual(place);
}

async function click(deck: Page, key: string, ...places: Place[]): Promise<void> {
  for (const place of places) {
    await deck.keyboard.press(key);
    await expectAt(deck, place);
  }
}

test.each([
  ["as slides", ""],
  ["in the scroll view", "?view=scroll"],
])("%s, a clicker steps through the figure, then the lecturer's fragments", async (_, search) => {
  const deck = await openDeck([OWN + (await snippet()) + OWN, "The end"], search);
  await expectAt(deck, [0, 0, 0]);
  await click(deck, "PageDown", [0, 1, 0], [0, 2, 0], [0, 2, 1], [0, 2, 2], [1, 2, 2]);
  await click(deck, "PageUp", [0, 2, 2], [0, 2, 1], [0, 2, 0], [0, 1, 0]);
  await deck.waitForFunction(
    "location.hash === '#/0/0/0' || sessionStorage['reveal-scroll-top'] == innerHeight",
  );
  await deck.reload();
  await expectAt(deck, [0, 1, 0]);

  // With the focus left inside the frame, the key goes round by way of the deck.
  await (await frameIn(deck)).getByRole("button", { name: "Reset" }).focus();
  expect(await deck.evaluate(() => document.activeElement?.tagName)).toBe("IFRAME");
  await click(deck, "PageUp", [0, 0, 0]);
});

test("the clicker keeps its figure when a narrow window, which scrolls, is widened", async () => {
  const deck = await openDeck([await snippet()], "", { viewport: { width: 400, height: 700 } });
  await click(deck, "PageDown", [0, 1, 0]);
  await deck.setViewportSize({ width: 1000, height: 730 });
  await deck.waitForFunction("!Reveal.isScrollView()");
  await click(deck, "PageDown", [0, 2, 0]);
});

test("a fragment that holds the figure shows it before its steps", async () => {
  const deck = await openDeck([`<div class="fragment own">${await snippet()}</div>${OWN}`]);
  await click(deck, "PageDown", [0, 0, 1], [0, 1, 1], [0, 2, 1], [0, 2, 2]);
});

test("a file saved with Autoplay waits for the clicker, also on a new graph and after a print", async () => {
  const deck = await openDeck(
    [await saveSlide(await visit("version=2&scene=walk&n=300"), "Clicker")],
    "",
    MOVING,
  );
  const frame = await frameIn(deck);
  const expectWaiting = (step: number, seed: unknown): Promise<void> =>
    expect
      .poll(() => deck.evaluate("heard"))
      .toMatchObject({ state: "ready", playing: false, step, settings: { autoplay: true, step, seed } });
  await expectWaiting(0, 1);
  await print(deck);
  await settled(frame);
  await expectWaiting(0, 1);

  await deck.keyboard.press("PageDown");
  await expectWaiting(1, 1);
  await press(frame, /^New/);
  await expectWaiting(
    1,
    expect.toSatisfy((seed) => seed !== 1),
  );
});

test("the print view gives the figure one page, at its last step", async () => {
  const deck = await openDeck([await snippet(), "The end"], "?print-pdf");
  await expect.poll(() => deck.evaluate("heard")).toMatchObject({ state: "ready", step: 2 });
  expect(await deck.locator(".pdf-page").count()).toBe(2);
});
