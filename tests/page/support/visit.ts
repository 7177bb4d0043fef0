/** The page without its window: a link goes through the real engine, and comes back as a figure. */
import { memoryBytes } from "planted-coloring";
import { type Chart, drawCharts, type Hit } from "../../../www/draw/charts.ts";
import { USUAL_BYTES } from "../../../www/engine/memory.ts";
import type { Failure, FromEngine, GraphFile, Request } from "../../../www/engine/protocol.ts";
import { questionOf } from "../../../www/engine/questions.ts";
import { serve } from "../../../www/engine/server.ts";
import { FINISHED, type Patch } from "../../../www/model/fields.ts";
import { entriesOf, hashOf, readLink, versioned } from "../../../www/model/link.ts";
import { after, type Move } from "../../../www/model/moves.ts";
import { type Remedy, waysOut } from "../../../www/model/remedies.ts";
import { resolve } from "../../../www/model/resolve.ts";
import type { Settings } from "../../../www/model/settings.ts";
import { scenes } from "../../../www/scenes/index.ts";
import { type JobName, jobs, type RequestOf, type Result } from "../../../www/scenes/jobs.ts";
import type { Control } from "../../../www/scenes/shared/controls.ts";
import { creditWords } from "../../../www/scenes/shared/credit.ts";
import type { Presentation, View } from "../../../www/scenes/shared/scene.ts";
import { digestOf } from "../../../www/support/hash.ts";
import { BOX, record } from "./drawing.ts";

const files = new Map<string, GraphFile>();
const listeners: ((message: FromEngine) => void)[] = [];
const send = serve(jobs, (message) => "id" in message && listeners[message.id]?.(structuredClone(message)));

interface Reply {
  data?: unknown;
  failure?: Failure;
  partials: unknown[];
}

/** Many tests look at the same run, which is made once. */
const replies = new Map<string, Promise<Reply>>();

function reply(request: Request): Promise<Reply> {
  const key = JSON.stringify(request);
  const answer =
    replies.get(key) ??
    new Promise<Reply>((done) => {
      const partials: unknown[] = [];
      const id = listeners.length;
      listeners.push((message) => {
        if (message.type === "partial") partials.push(message.data);
        if (message.type === "done") done({ data: message.data, partials });
        if (message.type === "failed") done({ failure: message.failure, partials });
      });
      const file = "fileId" in request.graph ? files.get(request.graph.fileId) : undefined;
      // The page would start a fresh worker in place of one that holds much.
      send({ type: "run", id, request, file, mostBytes: memoryBytes() + USUAL_BYTES });
    });
  replies.set(key, answer);
  return answer;
}

async function dataOf(request: Request): Promise<unknown> {
  const { data, failure } = await reply(request);
  if (failure) throw new Error(`${failure.kind}: ${failure.message}`);
  return data;
}

export const ask = <J extends JobName>(request: RequestOf<J>) => dataOf(request) as Promise<Result<J>>;

/** Opens a graph file, and returns the part of a link that names it. */
export function opened(contents: string | Uint8Array, name = "graph.txt"): string {
  const bytes = typeof contents === "string" ? new TextEncoder().encode(contents) : contents;
  const id = digestOf(bytes);
  files.set(id, { id, name, bytes });
  return `graph=file&file=${name}&digest=${id}`;
}

export const linkOf = (choices: Patch): string => hashOf(versioned(choices));

/** A link is of today's version unless it says `version=1`. It must be free of problems. */
export function choicesOf(link: string | Patch): Patch {
  const { patch, problems } = readLink(
    entriesOf(typeof link === "string" ? `version=2&${link}` : linkOf(link)),
  );
  if (problems.length > 0) throw new Error(problems.join(" "));
  return patch;
}

export const questionAt = (link: string | Patch) => questionOf(resolve(choicesOf(link)));

function requestsOf(settings: Settings): Request | Request[] {
  const job = settings.scene;
  const asked = scenes[job]?.ask(settings);
  if (!asked) throw new Error(`the scene ${job} has no figure`);
  return Array.isArray(asked) ? asked.map((each) => ({ ...each, job })) : { ...asked, job };
}

/** Why the link shows no figure, if it does not. */
export async function refusalOf(link: string | Patch): Promise<Failure | undefined> {
  return (await reply(requestsOf(resolve(choicesOf(link))) as Request)).failure;
}

/** What the page offers after `failure`, or after a run that went wrong. */
export async function remedyFor(choices: Patch, failure?: Failure): Promise<Remedy> {
  const remedies = waysOut(resolve(choices), failure);
  const candidates = remedies.map(({ patch }) => questionAt(after(choices, patch)));
  return remedies[await ask({ ...questionAt(choices), job: "firstRunnable", candidates })] as Remedy;
}

type ControlOf<Kind> = Extract<Control, { kind: Kind }>;

/** A figure at rest. Each move of the visitor's gives another. */
export interface Figure<Data = unknown> extends Presentation {
  choices: Patch;
  settings: Settings;
  data: Data;
  time: number;
  /** The tag, its clause and what is behind them, as one text. */
  credited: string;
  /** Those on show. */
  shown: Chart[];
  /** What was on show while the engine worked. */
  earlier(): Presentation[];
  at(time: number): Presentation;
  control<Kind extends Control["kind"]>(kind: Kind, label?: string): ControlOf<Kind>;
  /** All that a click on the picture can do, from a fine grid of points. */
  hits(): Hit[];
  make(move: Partial<Move> | undefined): Promise<Figure<Data>>;
  /** A button, one of several joined ones, or the figure's offer. */
  press(label: string): Promise<Figure<Data>>;
  slide(label: string, value: number): Promise<Figure<Data>>;
}

export async function visit<Data = unknown>(
  link: string | Patch,
  screen: View<unknown> = {},
): Promise<Figure<Data>> {
  const choices = choicesOf(link);
  const settings = resolve(choices);
  const scene = scenes[settings.scene];
  const asked = requestsOf(settings);
  const isGrid = Array.isArray(asked);
  const data = isGrid ? (await Promise.all(asked.map(reply))).map(({ data }) => data) : await dataOf(asked);
  const partials = isGrid ? [[]] : (await reply(asked)).partials;
  const further = scene?.askDetail?.(data, settings, screen.pointed);
  const view = further ? { ...screen, detail: await dataOf(further) } : screen;
  const at = (time: number, of = data) => scene?.present(of, settings, time, view) as Presentation;

  function restingTime(of: unknown): number {
    const { labels = [""], restsAt = FINISHED, ready = FINISHED } = at(0, of).timeline ?? {};
    const goal = settings.step ?? (settings.autoplay ? (settings.until ?? restsAt) : settings.from);
    return Math.min(goal, labels.length - 1, ready);
  }
  const time = restingTime(data);
  const presentation = at(time);
  const { charts, board, offer } = presentation;
  const controls = (scene?.controls?.(data, settings, time, view) ?? []).filter((each) => each !== false);
  const alone = Math.min(settings.chart, charts.length);
  const shown = (screen.isOneAtATime && !board ? charts.slice(alone - 1, alone) : charts).map((chart) =>
    settings.embed && !board ? { ...chart, title: undefined } : chart,
  );

  const figure: Figure<Data> = {
    ...presentation,
    choices,
    settings,
    data: data as Data,
    time,
    shown,
    credited: Object.values(creditWords(presentation)).join(" | "),
    earlier: () => partials.map((part) => at(restingTime(part), part)),
    at,
    control(kind, label) {
      const found = controls.find((each) => each.kind === kind && each.label === (label ?? each.label));
      if (!found) throw new Error(`there is no ${kind} “${label}”`);
      return found as ControlOf<typeof kind>;
    },
    hits() {
      const pointer = record((pen) => drawCharts(pen, BOX, shown, time)).result;
      const hits: Hit[] = [];
      for (let y = 0; y < BOX.height; y += 12)
        for (let x = 0; x < BOX.width; x += 12) hits.push(...[pointer({ x, y }) ?? []].flat());
      return hits;
    },
    make(move) {
      if (!move?.patch) throw new Error("there is no such move");
      return visit(after(choices, move.patch), screen);
    },
    press(label) {
      const buttons = controls.flatMap((each): { label: string; move: Move | undefined }[] =>
        each.kind === "segments" ? each.options : each.kind === "button" ? [each] : [],
      );
      return figure.make(offer?.label === label ? offer : buttons.find((each) => each.label === label)?.move);
    },
    slide: (label, value) =>
      figure.make(figure.control("slider", label).stops.find((stop) => stop.value === value)),
  };
  return figure;
}
