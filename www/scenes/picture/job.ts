import { type FullColoring, Graph, Oracle, UNDECIDED } from "planted-coloring";
import { paletteOf } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { peacock } from "./peacock.ts";
import { rationed } from "./ration.ts";
import { type Size, unpacked } from "./tones.ts";

/** The graph is the peacock's, unless `graph` names a file of packed tones. */
export interface PictureQuestion extends Question {
  size: Size;
  degree: number;
}

export interface Hidden {
  size: Size;
  /** 2m, the probes that reading the whole graph would take. */
  entries: number;
  buildProbes: number;
  /** The oracle got fewer walks than it planned. */
  isRationed: boolean;
}

/** What the library answered. Of the hidden picture, the page gets only the number of mistakes. */
interface Answers {
  /** The color in which to draw each answer. */
  colors: Uint8Array;
  wrong: number;
  probes: number;
}

export type Revealed = Answers &
  Pick<FullColoring, "outcome" | "reason" | "undecided"> & { trace: NonNullable<FullColoring["trace"]> };

interface Hiding {
  graph: Graph;
  oracle: Oracle;
  /** The oracle numbers the colors in its own way. */
  palette: number[];
  overview: Hidden;
  free(): void;
}

function hiding(question: PictureQuestion, task: Task, bench: Workbench): Promise<Hiding> {
  const { size, degree, graph: source, oracle: options } = question;
  return bench.keep(JSON.stringify([size, degree, source, options]), async () => {
    const planting = await task.stage("Hiding the picture", "graph");
    const colors = "fileId" in source ? unpacked(bench.file(source.fileId).bytes, size) : peacock(size);
    const shape = { n: colors.length, d: degree, k: options.k, seed: options.seed };
    const walking = await task.stage("Taking the first walks", "oracle");
    const graph = Graph.generate({ ...shape, colors, storage: "implicit", ...planting });
    const ration = rationed(graph, options);
    const oracle = Oracle.build(graph, { ...ration, ...walking });
    const overview = {
      size,
      entries: 2 * graph.edgeCount,
      buildProbes: oracle.probes.neighbor,
      isRationed: ration.walks !== undefined,
    };
    const free = (): void => {
      oracle.free();
      graph.free();
    };
    return { graph, oracle, palette: paletteOf(graph, oracle), overview, free };
  });
}

export async function picture(question: PictureQuestion, task: Task, bench: Workbench): Promise<Hidden> {
  return (await hiding(question, task, bench)).overview;
}

/** One query for each of `pixels`. */
export async function scratch(
  question: PictureQuestion & { pixels: Uint32Array },
  task: Task,
  bench: Workbench,
): Promise<Answers> {
  const { graph, oracle, palette } = await hiding(question, task, bench);
  const before = oracle.probes.neighbor;
  const colors = Uint8Array.from(question.pixels, (pixel) => palette[oracle.color(pixel)] ?? 0);
  const wrong = question.pixels.filter((pixel, index) => graph.plantedColor(pixel) !== colors[index]).length;
  return { colors, wrong, probes: oracle.probes.neighbor - before };
}

export async function revealAll(question: PictureQuestion, task: Task, bench: Workbench): Promise<Revealed> {
  const { graph, oracle, palette } = await hiding(question, task, bench);
  const result = oracle.colorAll({ trace: true, ...(await task.stage("Deducing the other pixels")) });
  const { outcome, reason, undecided, trace, probes } = result;
  const colors = result.colors.map((color) => palette[color] ?? UNDECIDED);
  const isWrong = (color: number, pixel: number): boolean =>
    color !== UNDECIDED && color !== graph.plantedColor(pixel);
  const wrong = colors.filter(isWrong).length;
  return { colors, wrong, probes: probes.neighbor, outcome, reason, undecided, trace };
}
