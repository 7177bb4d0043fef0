/** The visitor's turns from scene to scene. A scene with an `opening` keeps its size to itself. */
import { effect } from "@preact/signals";
import { type SceneName, scenes } from "../scenes/index.ts";
import { activePreset, presets } from "../state/presets.ts";
import { type Patch, resolve, type Settings } from "../state/settings.ts";
import { settings, update } from "../state/store.ts";
import { runKeys } from "../state/uses.ts";

/** The other scenes draw no more vertices, and would show a stand-in. */
const MOST_DRAWN = 3000;

/** The settings as the other scenes last had them. */
let shared: Settings = settings.peek().n <= MOST_DRAWN ? settings.peek() : resolve(presets.standard.patch);

effect(() => {
  if (!scenes[settings.value.scene].opening) shared = settings.value;
});

function backToShared(now: Settings): Patch {
  const isResized = now.graph === "generated" && (now.n !== shared.n || now.d !== shared.d);
  return isResized ? Object.fromEntries(runKeys.map((key) => [key, shared[key]])) : {};
}

export function turnTo(scene: SceneName): void {
  const now = settings.value;
  if (scene === now.scene) return;
  const restored = backToShared(now);
  const { opening, ignores } = scenes[scene];
  const replacesNoChoice = ignores?.includes("graph") || activePreset(resolve(now, restored)) === "standard";
  update({ ...restored, ...(replacesNoChoice && opening), scene });
}
