/** What the visitor's moves do to the choices, which are all that the address holds. */
import { cleared, type Key, keys, type Patch, pick } from "./fields.ts";
import { textOf } from "./reading.ts";
import { resolve } from "./resolve.ts";
import { degreeFor, isGraphKey, type Settings, withDefaults } from "./settings.ts";
import { beatFor } from "./story.ts";
import { fileKeys, frameKeys, isUsedIn, momentKeys, pictureKey, runKeys } from "./uses.ts";

/** A press of a button, or a click on a chart. */
export interface Move {
  patch: Patch;
  /** The time at which the figure's clock is put. It runs from there to the step. */
  from?: number | undefined;
}

export const playBetween = (from: number, to: number): Move => ({ patch: { step: to }, from });
export const seek = (to: number): Move => playBetween(to, to);

const isSamePicture = (a: Patch, b: Patch): boolean => pictureKey(resolve(a)) === pictureKey(resolve(b));

/** What was chosen in one picture, and means nothing in another. */
export function staleAfter(before: Patch, after: Patch): Key[] {
  const { n, graph, digest } = resolve(after);
  const isGone = (vertex = 0): boolean => (graph === "file" ? digest !== before.digest : vertex >= n);
  return [
    ...(isSamePicture(before, after) ? [] : (["step", "trail"] as const)),
    ...(["u", "v"] as const).filter((key) => isGone(after[key])),
  ];
}

/** The choices without the settings that a shared link took from our example. */
function own(choices: Patch): Patch {
  return pick(choices, (key) => key !== "filled" && !choices.filled?.includes(key));
}

function changed(choices: Patch, patch: Patch): Patch {
  const { scene, beat, n, d, k } = resolve(choices);
  const isNewGraph = keys.some((key) => key in patch && isGraphKey(key));
  const size = { n, d: patch.n !== undefined && patch.n <= d ? degreeFor(patch.n) : d, k };
  const filled = choices.filled?.filter((key) => !(key in patch || (isNewGraph && isGraphKey(key as Key))));
  const next = {
    ...choices,
    scene,
    // The playground has no beat, and remembers the one to which the story returns.
    beat: beat ?? choices.beat,
    filled: filled?.length ? filled : undefined,
    ...(isNewGraph && { ...size, uneven: undefined }),
    ...patch,
  };
  return pick({ ...next, ...cleared(staleAfter(choices, next)), ...patch });
}

const lastingKeys: readonly Key[] = [...runKeys, "seed", ...frameKeys];

function turned(choices: Patch, { scene, beat: id, ...patch }: Patch): Patch {
  const beat = beatFor({ scene, beat: id });
  const place = { scene: beat?.scene ?? scene, beat: choices.embed ? id : (beat?.id ?? choices.beat) };
  const lasting = pick(own(choices), (key) => lastingKeys.includes(key));
  // The visitor's picks outlast a turn within one picture, unless the beat has its own.
  const local = pick(own(choices), (key) => !momentKeys.includes(key) && !(beat && key in beat.example));
  const kept = isSamePicture(choices, { ...local, ...lasting, ...place }) ? local : {};
  return changed({ ...kept, ...lasting, ...place }, patch);
}

/** The choices after `patch`. One that names a scene or a beat turns there. */
export function after(choices: Patch, patch: Patch): Patch {
  if (patch.scene ?? patch.beat) return turned(choices, patch);
  // What a link had filled in must not become the visitor's own when the list of it goes.
  return changed("filled" in patch ? own(choices) : choices, patch);
}

/** The settings of the visitor's own that make the figure differ from what its beat speaks of. */
export function departures(choices: Patch): Key[] {
  const settings = resolve(choices);
  const example = resolve({ scene: settings.scene, beat: settings.beat });
  return runKeys.filter(
    (key) => isUsedIn(settings.scene, key) && textOf(settings[key]) !== textOf(example[key]),
  );
}

export const backToExample: Patch = cleared([...runKeys, "filled"]);

/** Spelled out even at their defaults, so that people see what they can edit. */
const ALWAYS_SPELLED: readonly Key[] = ["scene", "n", "d", "k", "seed", "method"];

/**
 * The choices for a link, a saved page or a report, which must show the same even if our examples change. Of what
 * the scene does not use they hold only the run that the next scenes would show, and never the visitor's file.
 */
export function spelledOut(choices: Patch): Patch {
  const settings: Settings = resolve(choices);
  const { scene, embed, n } = settings;
  const [chosen, assumed] = [own(choices), withDefaults({ n })];
  const isSpelled = (key: Key): boolean =>
    isUsedIn(scene, key)
      ? key in chosen || ALWAYS_SPELLED.includes(key) || textOf(settings[key]) !== textOf(assumed[key])
      : !embed && key in chosen && runKeys.includes(key) && !fileKeys.some((each) => each === key);
  const spelled = pick(settings, isSpelled);
  const filled = keys.filter(
    (key) => key in spelled && !(key in chosen) && key !== "scene" && key !== "beat",
  );
  // Never empty, since a link without it is filled in again.
  return { ...spelled, filled: filled.length > 0 ? filled : ["scene"] };
}

/** The figure of `choices` alone, free of its beat. */
export function slideOf(choices: Patch, options: Patch): Patch {
  const { scene, beat } = resolve(choices);
  const figure = { ...spelledOut(choices), ...cleared(["step", "from", "until"]), ...options, embed: true };
  return spelledOut(pick({ ...figure, beat: scene === "summary" ? beat : undefined }));
}
