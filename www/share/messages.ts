/** The `postMessage` interface of a framed page. It hears and tells only its parent. */
import { computed } from "@preact/signals";
import { presentation, state } from "../shell/current.ts";
import { advanceAndHold } from "../shell/playback.ts";
import { fields } from "../state/fields.ts";
import { isPlaying, lastStep, pause, play, reset, step, time } from "../state/player.ts";
import { readSettings, textOf } from "../state/settings.ts";
import { isFramed, isUntouched, problems, settings, updateFrom } from "../state/store.ts";
import { clipped } from "../support/format.ts";

const TYPE = "planted-coloring";

/** A frame without settings opens at the picture, but its first message starts from a link's defaults. */
const AS_IN_A_LINK = { scene: null, method: null, uneven: null };

interface Message {
  settings?: unknown;
  step?: unknown;
  from?: unknown;
}

function set({ settings: given }: Message): void {
  if (typeof given === "object" && given !== null && !Array.isArray(given))
    updateFrom(readSettings(Object.entries({ ...(isUntouched && AS_IN_A_LINK), ...given })));
  else problems.value = ["The settings of a “set” message must be an object."];
}

function seek(message: Message): void {
  const to = fields.step.read(textOf(message.step));
  if (to !== undefined) advanceAndHold(to, fields.step.read(textOf(message.from)));
  else problems.value = [`The step of a “seek” message must be ${fields.step.allowed}.`];
}

const ACTIONS = new Map<unknown, (message: Message) => void>(
  Object.entries({ set, play, pause, step, reset, seek }),
);

function receive({ source, data }: MessageEvent): void {
  if (source !== parent || data?.type !== TYPE) return;
  const act = ACTIONS.get(data.action);
  if (act) act(data);
  else
    problems.value = [
      `action must be one of ${[...ACTIONS.keys()].join(", ")}, but is “${clipped(textOf(data.action), 40)}”.`,
    ];
}

export function serveMessages(): void {
  if (!isFramed) return;
  addEventListener("message", receive);
  // As text, so that it is sent only when it changes, and not at every frame.
  const status = computed(() =>
    JSON.stringify({
      type: TYPE,
      state: state.value,
      playing: isPlaying.value && presentation.value?.timeline !== undefined,
      step: Math.floor(time.value),
      lastStep: lastStep.value,
      settings: settings.value,
      problems: problems.value,
    }),
  );
  status.subscribe((text) => parent.postMessage(JSON.parse(text), "*"));
}
