/** The page's settings, on their way through a link. */
import { expect, test } from "vitest";
import { fields, type Key, keys } from "../../www/model/fields.ts";
import {
  onShow,
  type Patch,
  readHash,
  resolve,
  writeHash,
  writeSceneHash,
} from "../../www/model/settings.ts";
import { isUsedIn } from "../../www/model/uses.ts";
import { hash } from "../../www/support/hash.ts";

const TEXTS = [
  ...["0", "1", "2", "3", "0.02", "0.1", "0.30000000000000004", "1e-7", "180", "240", "300", "600", "3000"],
  ...["1e9", "1e12", "9007199254740991", "1,2,3", "0.5,1e-6", "a&b=c #1 +100%", "你好，世界", "مرحبا 🦚"],
];

function valuesOf(key: Key): unknown[] {
  const field = fields[key];
  const texts = "choices" in field ? field.choices : TEXTS;
  return texts.map((text) => field.read(text)).filter((value) => value !== undefined);
}

/** Sets about `share` of the settings. */
function drawPatch(seed: number, share: number): Patch {
  const entries = keys.flatMap((key, index) => {
    const values = valuesOf(key);
    const value = values[Math.floor(hash(seed, 2 * index) * values.length)];
    return hash(seed, 2 * index + 1) < share ? [[key, value]] : [];
  });
  return Object.fromEntries(entries);
}

/** Settings as a visit leaves them: some are chosen in one scene, and others in the next. */
const CASES = Array.from({ length: 500 }, (_, seed) => ({
  settings: resolve(resolve(drawPatch(3 * seed, 0.3)), drawPatch(3 * seed + 1, 0.3)),
  baked: seed % 2 === 0 ? {} : drawPatch(3 * seed + 2, 0.3),
}));

test.each(keys)("%s has values to try, and some scene uses it", (key) => {
  expect(valuesOf(key).length).toBeGreaterThan(1);
  expect(fields.scene.choices.filter((scene) => isUsedIn(scene, key))).not.toEqual([]);
});

test("any settings survive the link, whatever is baked into the page", () => {
  for (const { settings, baked } of CASES) {
    const link = writeHash(settings, baked);
    const { patch, problems } = readHash(link);
    expect([resolve(baked, patch), problems], link).toEqual([settings, []]);
  }
});

test("a scene's link carries all that the scene uses, and nothing else", () => {
  for (const { settings, baked } of CASES) {
    const link = writeSceneHash(settings, baked);
    const { patch } = readHash(link);
    expect(onShow(resolve(baked, patch)), link).toEqual(onShow(settings));
    expect(keys.filter((key) => key in patch && !isUsedIn(settings.scene, key))).toEqual([]);
  }
});

test("a link does not spell out the hidden words, and one that does still opens", () => {
  expect(writeHash(resolve({ scene: "picture", words: "Marry me?" }))).toBe(
    "scene=picture&seed=1&covered=TWFycnkgbWU_",
  );
  expect(readHash("words=Marry%20me%3F").patch).toEqual({ words: "Marry me?" });
  expect(readHash("covered=5L2&seed=2")).toEqual({
    patch: { seed: 2 },
    problems: [expect.stringContaining("damaged")],
  });
});
