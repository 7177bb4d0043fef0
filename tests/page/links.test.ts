/** The address is the whole state: whatever the visitor did, a link to it shows the same, and goes on the same. */
import { range } from "d3-array";
import { expect, test } from "vitest";
import { questionOf } from "../../www/engine/questions.ts";
import { fields, type Key, keys, type Patch, pick } from "../../www/model/fields.ts";
import { entriesOf, hashOf, readLink, versioned } from "../../www/model/link.ts";
import { after, backToExample, slideOf, spelledOut } from "../../www/model/moves.ts";
import { presets } from "../../www/model/presets.ts";
import { resolve } from "../../www/model/resolve.ts";
import { isGraphKey } from "../../www/model/settings.ts";
import { beatAfter, beats } from "../../www/model/story.ts";
import { fileKeys, isUsedIn, momentKeys } from "../../www/model/uses.ts";
import { hash } from "../../www/support/hash.ts";
import { choicesOf, linkOf } from "./support/visit.ts";

const TEXTS = [
  ...["0", "1", "2", "3", "0.02", "0.1", "0.30000000000000004", "1e-7", "180", "240", "300", "600", "3000"],
  ...[
    "1e9",
    "1e12",
    "9007199254740991",
    "1,2",
    "2,3",
    "0.5,1e-6",
    "a&b=c #1 +100%",
    "你好，世界",
    "مرحبا 🦚",
  ],
];

function valuesOf(key: Key): unknown[] {
  const field = fields[key];
  const texts = "choices" in field ? field.choices : TEXTS;
  return texts.map((text) => field.read(text)).filter((value) => value !== undefined);
}

const read = (link: string) => readLink(entriesOf(link));

/** The settings that make a difference to the figure. */
function onShow(choices: Patch): Patch {
  const settings = resolve(choices);
  return pick(settings, (key) => isUsedIn(settings.scene, key));
}

function next(choices: Patch, places = 1): Patch {
  const beat = beatAfter(resolve(choices).beat, places)?.id;
  return beat ? { beat } : { scene: "playground" };
}

/** No control sets these. */
const UNTOUCHED: Key[] = ["scene", "beat", "from", "until", "embed", "uneven", "filled", ...fileKeys];

/** A visit of random moves. Each step has the move, and the choices before and after it. */
function visitOf(seed: number): { before: Patch; move: Patch; choices: Patch }[] {
  let drawn = 0;
  const oneOf = <T>(items: readonly T[]): T => items[Math.floor(hash(seed, drawn++) * items.length)] as T;
  const history: Patch[] = [{}];
  return range(25).map(() => {
    const before = history.at(-1) ?? {};
    const { scene, n } = resolve(before);
    const change = (): Patch => {
      const key = oneOf(keys.filter((each) => isUsedIn(scene, each) && !UNTOUCHED.includes(each)));
      return { [key]: key === "u" || key === "v" ? oneOf([0, n - 1]) : oneOf(valuesOf(key)) };
    };
    const move = oneOf<() => Patch>([
      ...[change, change, change, change],
      ...[1, 1, 1, -1].map((places) => () => next(before, places)),
      () => ({ beat: oneOf(beats).id }),
      () => ({ scene: oneOf(fields.scene.choices) }),
      () => (scene === "playground" ? oneOf(Object.values(presets)).patch : backToExample),
    ])();
    const choices = after(before, move);
    // Reload, a pasted copy of the link, and Back.
    oneOf([
      ...range(5).map(() => () => history.push(choices)),
      () => history.push(choicesOf(choices)),
      () => history.push(choicesOf(spelledOut(choices))),
      () => history.length > 1 && history.pop(),
    ])();
    return { before, move, choices };
  });
}

const STEPS = range(30).flatMap(visitOf);

test("every setting has values to try, and some scene uses it", () => {
  expect(keys.filter((key) => valuesOf(key).length < 2)).toEqual([]);
  expect(keys.filter((key) => !fields.scene.choices.some((scene) => isUsedIn(scene, key)))).toEqual([
    "filled",
  ]);
});

test("a reload or Back finds the same choices, whatever is baked into the page", () => {
  for (const [index, { choices }] of STEPS.entries()) {
    const baked = index % 2 === 0 ? {} : versioned(STEPS.at(-index)?.choices ?? {});
    const link = hashOf(versioned(choices), baked);
    expect(readLink({ ...baked, ...entriesOf(link) }), link).toEqual({ patch: choices, problems: [] });
  }
});

test("a copied link shows the same, and so do the turns and changes after it", () => {
  for (const { before, move } of STEPS) {
    let [own, copy] = [before, choicesOf(spelledOut(before))];
    for (const step of [undefined, move, "next", "next"] as const) {
      const patch = step === "next" ? next(own) : step;
      if (patch) [own, copy] = [after(own, patch), after(copy, patch)];
      expect(onShow(copy), `${linkOf(before)} and then ${JSON.stringify(move)}`).toEqual(onShow(own));
    }
  }
});

test("a slide shows the figure that it was made of", () => {
  const figureOf = (choices: Patch): Patch =>
    pick(onShow(choices), (key) => !["beat", "embed", "step", "from", "until"].includes(key));
  for (const { choices } of STEPS)
    expect(figureOf(choicesOf(slideOf(choices, {}))), linkOf(choices)).toEqual(figureOf(choices));
});

test("a graph that the visitor chose is the one in every scene that takes a graph", () => {
  const graphOf = (choices: Patch) => questionOf(resolve(choices)).graph;
  const chosen = STEPS.filter(({ move }) => keys.some((key) => isGraphKey(key) && move[key] !== undefined));
  expect(chosen.length).toBeGreaterThan(30);
  for (const { choices } of chosen) {
    let later = choices;
    for (const patch of [...beats.map(({ id }) => ({ beat: id })), { scene: "playground" as const }]) {
      later = after(later, patch);
      expect(graphOf(later), linkOf(choices)).toEqual(graphOf(choices));
    }
  }
});

test("a change of one setting leaves the rest of the figure as it was", () => {
  for (const { before, move, choices } of STEPS) {
    const [key, ...others] = Object.keys(move) as Key[];
    if (!key || others.length > 0 || key === "scene" || key === "beat") continue;
    // A new picture starts over, and fewer vertices may have no room for the degree or the selection.
    const follows: Key[] = [key, "step", "trail", ...(key === "n" ? (["d", "u", "v"] as const) : [])];
    const rest = (of: Patch): Patch => pick(onShow(of), (each) => !follows.includes(each));
    expect(rest(choices), `${linkOf(before)} and then ${key}`).toEqual(rest(before));
  }
});

test("pressing only Next shows each beat's own example, whichever way one came", () => {
  for (const order of [beats, beats.toReversed()]) {
    let choices: Patch = {};
    for (const { id, scene, example } of order) {
      choices = after(after(choices, { step: 1, chart: 2 }), { beat: id });
      expect(resolve(choices)).toMatchObject({ scene, ...example });
      expect(pick(choices, (key) => momentKeys.includes(key))).toEqual({});
    }
  }
});

test("a link to a scene without a graph does not name the visitor's file", () => {
  const choices = after(choicesOf("scene=recover&graph=file&file=secret.csv&digest=a1"), { beat: "ring" });
  expect(linkOf(spelledOut(choices))).not.toMatch(/secret|a1/);
});

test("a link does not spell out the hidden words, and one that does still opens", () => {
  expect(linkOf({ words: "Marry me?" })).toBe("version=2&covered=TWFycnkgbWU_");
  expect(read("scene=picture&words=Marry%20me%3F").patch.words).toBe("Marry me?");
});

test.each([
  ["covered=5L2", "damaged"],
  ["n=1", "n must be a whole number from 2 to 1e12, but is “1”."],
  ["colour=3", "There is no setting “colour”."],
  ["beat=gone", "The story has no beat “gone”."],
  ["scene=walk&u=600", "u must be a vertex from 0 to 599"],
  ["version=3", "a later version"],
])("the fault in %s is named, and the rest of the link holds", (link, problem) => {
  expect(read(`version=2&seed=2&${link}`)).toMatchObject({
    patch: { seed: 2 },
    problems: [expect.stringContaining(problem)],
  });
});
