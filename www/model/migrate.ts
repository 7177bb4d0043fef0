/** Links, baked files and reports without a version. No other code knows what their settings meant. */
import { type Key, keys, type Patch, pick } from "./fields.ts";
import { textOf } from "./reading.ts";
import { resolve } from "./resolve.ts";
import { isGraphKey, isImplicit, withDefaults } from "./settings.ts";
import { isUsedIn, onlyFor } from "./uses.ts";

/** Where they differ from today's. The examples of the scenes did not exist. */
const OLD_DEFAULTS: Patch = { scene: "recover", method: "fast", uneven: false };

/** Settings that one scene read in a way of its own. */
function renamed(old: Patch): Patch {
  const { scene, k, planting, classes, deep, degree, photo } = old;
  if (scene === "scale") return { ...old, k: undefined, scaleColors: k };
  if (scene === "filter" && degree) return { ...old, deep: true };
  if (scene === "picture") return { ...old, photo: photo || undefined };
  if (scene !== "theorem") return old;
  const chosen = classes ?? (planting === "ambiguous" ? planting : "random");
  // Its sweep over the degree is now a row of the grid.
  if (deep) return { ...old, scene: "limits", size: 600, planting: chosen, deep: undefined, step: undefined };
  return { ...old, planting: undefined, classes: chosen };
}

/** The choices that show today what `given` showed then. */
export function migrate(given: Patch): Patch {
  const { scene, method } = { ...OLD_DEFAULTS, ...pick(given) };
  // The threshold was a what-if of one scene, and stayed in the address without changing any answer.
  const hadEffect = (key: Key): boolean =>
    key === "threshold" ? scene === "representatives" : (onlyFor[key] ?? method) === method;
  const chosen = pick(renamed({ ...pick(given, hadEffect), scene }));
  const old = withDefaults({ ...OLD_DEFAULTS, ...chosen });
  // Only an implicit graph was ever even.
  if (!isImplicit(old)) old.uneven = true;
  const shown = pick(old, (key) => isUsedIn(old.scene, key) && !["from", "chart"].includes(key));
  const beat = resolve(shown).beat;
  const kept = { ...pick(chosen, (key) => key !== "uneven"), beat: old.embed ? undefined : beat };

  const today = resolve(kept);
  const differing = keys.filter((key) => key in shown && textOf(today[key]) !== textOf(old[key]));
  const size: Key[] = differing.some(isGraphKey) ? ["n", "d", "k"] : [];
  return pick({ ...kept, ...pick(old, (key) => differing.includes(key) || size.includes(key)) });
}
