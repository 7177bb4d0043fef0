import { type Certificate, type FullColoring, Graph, Oracle, UNDECIDED } from "planted-coloring";
import { certifyRun } from "../../engine/certificate.ts";
import { paletteOf } from "../../engine/palette.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { peacock } from "./peacock.ts";
import { type QueryTrace, tracer } from "./query-trace.ts";
import { type Size, unpacked } from "./tones.ts";
import { withWalkLimit } from "./walk-limit.ts";

/** They take about 130 ms, for which the brush waits. Twice as many would lower the bound by a tenth. */
const CERTIFICATE_DRAWS = 10_000;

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
  isWalkLimited: boolean;
}

/** What the library answered. Of the hidden picture, the page gets only the number of mistakes. */
interface Answers {
  /** The color in which to draw each answer. */
  colors: Uint8Array;
  wrong: number;
  probes: number;
}

export interface Tally {
  known: number;
  wrong: number;
  probes: number;
}

export type Revealed = Answers &
  Pick<FullColoring, "outcome" | "undecided"> & {
    trace: NonNullable<FullColoring["trace"]>;
    certified: Certificate | undefined;
  };

interface Hiding {
  graph: Graph;
  oracle: Oracle;
  /** The oracle numbers the colors in its own way. */
  palette: number[];
  trace(pixel: number): QueryTrace;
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
    const limited = withWalkLimit(graph, options);
    const oracle = Oracle.build(graph, { ...limited, ...walking });
    const overview = {
      size,
      entries: 2 * graph.edgeCount,
      buildProbes: oracle.probes.neighbor,
      isWalkLimited: limited.walks !== undefined,
    };
    const free = (): void => {
      oracle.free();
      graph.free();
    };
    const palette = paletteOf(graph, oracle);
    return { graph, oracle, palette, trace: tracer(oracle, palette, colors.length), overview, free };
  });
}

export async function picture(question: PictureQuestion, task: Task, bench: Workbench): Promise<Hidden> {
  return (await hiding(question, task, bench)).overview;
}

/** One query for each of `pixels`. The one for `traced` is also replayed. */
export async function scratch(
  question: PictureQuestion & { pixels: Uint32Array; traced?: number | undefined },
  task: Task,
  bench: Workbench,
): Promise<Answers & { query: QueryTrace | undefined; milliseconds: number }> {
  const { graph, oracle, palette, trace } = await hiding(question, task, bench);
  const { pixels, traced } = question;
  const query = traced === undefined ? undefined : trace(traced);
  const [before, start] = [oracle.probes.neighbor, performance.now()];
  const colors = Uint8Array.from(pixels, (pixel) => palette[oracle.color(pixel)] ?? 0);
  const wrong = pixels.filter((pixel, index) => graph.plantedColor(pixel) !== colors[index]).length;
  return {
    colors,
    wrong,
    probes: oracle.probes.neighbor - before,
    query,
    milliseconds: performance.now() - start,
  };
}

/** Of the answers that the brush would get for all pixels. */
export async function certifyPicture(
  question: PictureQuestion,
  task: Task,
  bench: Workbench,
): Promise<Certificate | undefined> {
  const { graph, oracle } = await hiding(question, task, bench);
  return certifyRun(graph, oracle, { isImplicit: true, samples: CERTIFICATE_DRAWS }, task);
}

export async function revealAll(question: PictureQuestion, task: Task, bench: Workbench): Promise<Revealed> {
  const { graph, oracle, palette } = await hiding(question, task, bench);
  const result = oracle.colorAll({ trace: true, ...(await task.stage("Deducing the other pixels")) });
  const { outcome, undecided, trace, probes } = result;
  const colors = result.colors.map((color) => palette[color] ?? UNDECIDED);
  const isWrong = (color: number, pixel: number): boolean =>
    color !== UNDECIDED && color !== graph.plantedColor(pixel);
  const wrong = colors.filter(isWrong).length;
  const asked = { isImplicit: true, samples: CERTIFICATE_DRAWS, colors: result.colors };
  const certified = undecided > 0 ? undefined : await certifyRun(graph, oracle, asked, task);
  return { colors, wrong, probes: probes.neighbor, outcome, undecided, trace, certified };
}
