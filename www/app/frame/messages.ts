/** The `postMessage` interface of a framed page. It hears and tells only its parent. */
import { computed } from "@preact/signals";
import { fields, keys } from "../../model/fields.ts";
import { readLink } from "../../model/link.ts";
import type { Move } from "../../model/moves.ts";
import { textOf } from "../../model/reading.ts";
import { clipped } from "../../support/format.ts";
import { advanceTo, isPlaying, lastStep, time, transport } from "../state/player.ts";
import { address, amend, choices, isFramed, problems, settings } from "../state/store.ts";
import { state } from "../view/remedy.ts";

const TYPE = "planted-coloring";

interface Message {
  settings?: unknown;
  step?: unknown;
  from?: unknown;
}

/** The step that the frame's address or its deck last gave it, to which it returns when its slide comes up. */
export let givenStep = settings.peek().step;

/** The link that it was last given. A click in the frame rewrites the address in today's version, which this may not be. */
let givenLink = address.peek();

export const perform = ({ patch, from }: Move, pace?: number): void =>
  amend(address.value, patch, from, pace);

export function restart(): void {
  perform({ patch: { step: givenStep }, from: givenStep ?? settings.value.from });
}

function set({ settings: given }: Message): void {
  if (typeof given !== "object" || given === null || Array.isArray(given)) {
    problems.value = ["The settings of a “set” message must be an object."];
    return;
  }
  const before = readLink(givenLink).patch;
  const moved = keys.filter((key) => textOf(before[key]) !== textOf(choices.value[key]));
  const link = { ...givenLink, ...Object.fromEntries(moved.map((key) => [key, settings.value[key]])) };
  amend(link, { ...given }, "step" in given ? (fields.step.read(textOf(given.step)) ?? 0) : undefined);
  givenLink = address.value;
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
    [givenLink, givenStep] = [address.value, settings.value.step];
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
