import { type Key, type Patch, pick } from "./fields.ts";
import { isGraphKey, type Settings, withDefaults } from "./settings.ts";
import { beatFor } from "./story.ts";
import { graphKeys, momentKeys } from "./uses.ts";

/** From what the visitor chose to the settings on show: the defaults, then our example, then the choices. */
export function resolve(choices: Patch): Settings {
  const beat = beatFor(choices);
  const hasGraph = graphKeys.some((key) => choices[key] !== undefined);
  // A slide of a scene plays all of it, and not just its first beat.
  const isWhole = choices.embed && choices.beat !== beat?.id;
  const isFilledIn = (key: Key): boolean =>
    !choices.filled && !(hasGraph && isGraphKey(key)) && !(isWhole && momentKeys.includes(key));
  return withDefaults({
    scene: beat?.scene,
    ...pick(beat?.example ?? {}, isFilledIn),
    ...pick(choices),
    beat: isWhole ? undefined : beat?.id,
  });
}
