/** What several scenes say or do alike. */

import { type Chart, drawCharts, type Pointer } from "../../draw/charts.ts";
import { columns, nearest, type Point } from "../../draw/layout.ts";
import type { Backdrop } from "../../engine/classes.ts";
import type { Overview } from "../../engine/oracle-run.ts";
import type { GraphOverview } from "../../engine/subject.ts";
import { backToStandard } from "../../model/remedies.ts";
import type { Settings } from "../../model/settings.ts";
import { clipped, fixed, percent, times } from "../../support/format.ts";
import type { Presentation, View } from "./scene.ts";

const LONGEST_NAME = 22;

/** Below this share of right answers, a run is not called a success. */
export const GOOD_SHARE = 0.95;

const EVEN =
  "This graph is easier than the model: each vertex has equally many neighbors of every other color.";

const CUT_SHORT =
  "With so few edges for this many colors, the paper’s method needs more than the page can simulate, so these walks fall short.";

export const FLATTENED =
  "More than three colors do not fit in a plane, so the picture bends angles and distances.";

/** Whether a slide or a phone shows a later chart without the first. */
export function isSecondChartAlone({ chart }: Settings, view: View<unknown> | undefined): boolean {
  return chart > 1 && (view?.isOneAtATime ?? false);
}

export function shortName(name: string): string {
  return clipped(name, LONGEST_NAME);
}

/** Noise can take an estimate below 0. */
export function distanceText(distance: number): string {
  return distance < 0 ? "about 0" : fixed(distance);
}

/** Probes, as a multiple of those that read every list. */
export function ofGraph(ratio: number): string {
  return ratio < 1.05 ? `${percent(ratio)} of the graph` : `${times(ratio)} the graph`;
}

/** The parts of a presentation that depend on the run alone. */
export function aboutRun(
  overview: GraphOverview | Overview,
): Pick<Presentation, "parameters" | "caveat" | "deletedFromFile"> & { notes: string[] } {
  const notes = [overview.note, "isCutShort" in overview && overview.isCutShort && CUT_SHORT];
  const about = {
    notes: notes.filter((note) => typeof note === "string"),
    caveat: overview.isEven ? EVEN : undefined,
    deletedFromFile: overview.deletedFromFile,
  };
  return "parameters" in overview ? { ...about, parameters: overview.parameters } : about;
}

/** The same for a scene that may show a stand-in, from which there must be a way back. */
export function aboutBackdrop({ overview, obstacle }: Pick<Backdrop, "overview" | "obstacle">) {
  return { ...aboutRun(overview), offer: obstacle === "tooLarge" ? backToStandard : undefined };
}

/** A click on the vertex drawn at one of `places` selects it. Without `vertices`, they are 0, 1, 2 and so on. */
export function vertexPicker(
  places: Point[],
  key: "u" | "v",
  { vertices, names }: { vertices?: number[]; names?: string[] | undefined },
): Pointer {
  return (at) => {
    const index = nearest(places, at);
    if (index === undefined) return undefined;
    const vertex = vertices?.[index] ?? index;
    return { patch: { [key]: vertex }, label: `Vertex ${shortName(names?.[index] ?? String(vertex))}` };
  };
}

/** Charts that stand side by side even on a slide. Only a phone shows them in turn. */
export function together(name: string, charts: Chart[], view: View<unknown> | undefined): Chart[] {
  return view?.isNarrow ? charts : [{ name, draw: (pen, box, time) => drawCharts(pen, box, charts, time) }];
}

/** A ring and its panel are one chart, even on a slide. Only a phone shows them in turn. */
export function ringAndPanel(ring: Chart, panel: Chart, isNarrow: boolean | undefined): Chart[] {
  if (isNarrow) return [ring, panel];
  const draw: Chart["draw"] = (pen, box, time, isStill) => {
    const [left, right] = columns(box, Math.min(0.56, (box.height + 24) / box.width), 24);
    panel.draw(pen, right, time, isStill);
    return ring.draw(pen, left, time, isStill);
  };
  return [{ name: ring.name, draw }];
}
