/** Share's slide files and snippets, in a user's own reveal.js deck that is opened from a folder. */
import { expect, test } from "vitest";
import { snippetIn, useDecks } from "./support/decks.ts";
import { frameIn, lastStepOf, MOVING, timeOf } from "./support/frames.ts";
import { print, squeezed } from "./support/pdf.ts";
import {
  clickVertex,
  download,
  expectRecovered,
  go,
  headline,
  press,
  queried,
  SMALL,
  useChromium,
} from "./support/visit.ts";

const { visit, blank, url } = useChromium();
const { saveSlide, openDeck } = useDecks(blank);

test("each slide keeps its own graph, a click finds its vertex though it is scaled, and the deck keeps its keys", async () => {
  const page = await visit(`${SMALL}&scene=recover`);
  const planted = await saveSlide(page);
  await go(page, `${SMALL}&scene=recover&planting=none`);
  const deck = await openDeck([planted, await saveSlide(page)], "", {
    viewport: { width: 700, height: 520 },
  });

  const frame = await frameIn(deck);
  await expectRecovered(frame);
  for (const [color, letter] of ["A", "B", "C"].entries()) {
    await clickVertex(deck, frame, color);
    expect((await queried(frame)).letter).toBe(letter);
  }
  await expect.poll(() => deck.evaluate(() => document.activeElement?.tagName)).toBe("BODY");
  await deck.keyboard.press("PageDown");
  const second = await frameIn(deck, "section + section.present iframe");
  expect(await second.textContent(".doubt")).toContain("Nothing was planted");
});

test("each snippet names the saved file, or the dialog says to save again", async () => {
  const page = await visit(`${SMALL}&scene=recover`);
  await press(page, "Share");
  const { name } = await download(page, "Save the slide file");
  const html = await snippetIn(page);
  expect(html).toContain(`src="${name}"`);
  await press(page, "Quarto");
  expect(await snippetIn(page)).toBe(`\`\`\`{=html}\n${html}\n\`\`\``);
  await page.getByLabel("Clicker").check();
  expect(await snippetIn(page)).toMatch(new RegExp(`src="${name}".*data-clicker`));
  await press(page, "Slidev");
  expect(await snippetIn(page)).toContain(`:src="base + '${name}'"`);
  await press(page, "Jupyter");
  expect(await snippetIn(page)).toContain(`IFrame("${name}"`);

  await page.getByLabel("Caption").check();
  expect(await page.getByRole("alert").textContent()).toContain("Save it again");
  await press(page, "Quarto");
  await press(page, "Close");
  await go(page, `${SMALL}&scene=filter`);
  await press(page, "Share");
  expect(await page.getByLabel("Clicker").count()).toBe(0);
});

test("with Autoplay a slide plays on from the start, and without it shows what was on screen", async () => {
  const page = await visit("version=2&beat=opponent");
  const playing = await saveSlide(page);
  await go(page, `${SMALL}&scene=recover`);
  const finished = await headline(page);
  const deck = await openDeck([await saveSlide(page, "Autoplay"), playing], "", MOVING);

  const still = await frameIn(deck);
  expect([await headline(still), await timeOf(still)]).toEqual([finished, await lastStepOf(still)]);
  await deck.keyboard.press("PageDown");
  await expect.poll(() => deck.evaluate("heard")).toMatchObject({ settings: { scene: "opponent" }, step: 1 });
});

test("a waiting figure is printed finished, though it was never on screen, and then waits again", async () => {
  const page = await visit("scene=walk&n=120&step=100");
  const finished = squeezed(await headline(page));
  await go(page, "scene=walk&n=120&step=0");
  const deck = await openDeck(
    ["Words", "More words", await saveSlide(page, "Autoplay")],
    "?print-pdf",
    MOVING,
  );
  // Off screen, it gets no animation frame to wait for.
  const time = deck.frameLocator("iframe").locator("[data-state=ready] [aria-label=Time]");
  expect(await time.inputValue()).toBe("0");

  const [words, , walk] = await print(deck);
  expect(words).toEqual({ text: "Words", colored: 0 });
  expect(walk?.text).toContain(finished);
  expect(walk?.colored).toBeGreaterThan(0.002);
  await expect.poll(() => time.inputValue()).toBe("0");
});

test("the picture is revealed for printing, though it waits for a click on screen", async () => {
  const snippet = await saveSlide(await visit("scene=picture&pictureSize=small&step=0"));
  const deck = await openDeck([snippet], "?print-pdf", MOVING);
  await expect
    .poll(() => deck.evaluate("heard"), { timeout: 90_000 })
    .toMatchObject({ state: "ready", step: 2 });
  expect((await print(deck))[0]?.colored).toBeGreaterThan(0.1);
});

test("in the print view of a deck of its own origin, a figure opens finished", async () => {
  const page = await blank(MOVING);
  const body =
    '<link rel="icon" href="data:,"><iframe src="index.html#embed=1&scene=walk&n=120&autoplay=0" width="700" height="420"></iframe>';
  await page.route("**/deck.html*", (route) => route.fulfill({ contentType: "text/html", body }));
  for (const search of ["print-pdf", "print=true"]) {
    await page.goto(url(`deck.html?${search}`));
    const frame = await frameIn(page);
    expect(await timeOf(frame)).toBe(await lastStepOf(frame));
  }
});
