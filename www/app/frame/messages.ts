/** The `postMessage` interface of a framed page. It hears and tells only its parent. */
import { computed } from "@preact/signals";
import { fields } from "../../model/fields.ts";
import type { Move } from "../../model/moves.ts";
import { textOf } from "../../model/reading.ts";
import { clipped } from "../../support/format.ts";
import { advanceTo, isPlaying, lastStep, time, transport } from "../state/player.ts";
import { amend, isFramed, problems, settings } from "../state/store.ts";
import { state } from "../view/remedy.ts";

const TYPE = "planted-coloring";

interface Message {
  settings?: unknown;
  step?: unknown;
  from?: unknown;
}

/** The step that the frame's address or its deck last gave it, to which it returns when its slide comes up. */
export let givenStep = settings.peek().step;

export const perform = ({ patch, from }: Move, pace?: number): void => amend(patch, from, pace);

export function restart(): void {
  amend({ step: givenStep }, givenStep ?? settings.value.from);
}

function set({ settings: given }: Message): void {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    problems.value = ["The settings of a “set” message must be an object."];
    return;
  }
  amend({ ...given }, "step" in given ? (fields.step.read(textOf(given.step)) ?? 0) : undefined);
  if ("step" in given || settings.value.step === undefined) givenStep = settings.value.step;
}

function seek(message: Message): void {
  const to = fields.step.read(textOf(message.step));
  if (to === undefined) {
    problems.value = [`The step of a “seek” message must be ${fields.step.allowed}.`];
    return;
  }
  givenStep = to;
  perform(advanceTo(to, fields.step.read(textOf(message.from))));
}

const ACTIONS = new Map<unknown, (message: Message) => void>(
  Object.entries({
    set,
    play: () => perform(transport.play(), 1),
    pause: () => perform(transport.pause()),
    step: () => perform(transport.step()),
    reset: () => perform(transport.reset()),
    seek,
  }),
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
  addEventListener("hashchange", () => {
    givenStep = settings.value.step;
  });
  // As text, so that it is sent only when it changes, and not at every frame.
  const status = computed(() =>
    JSON.stringify({
      type: TYPE,
      state: state.value,
      playing: isPlaying.value,
      step: Math.floor(time.value),
      lastStep: lastStep.value,
      settings: settings.value,
      problems: problems.value,
    }),
  );
  status.subscribe((text) => parent.postMessage(JSON.parse(text), "*"));
}
