/** What several scenes say or do alike. */

import { computed } from "@preact/signals";
import type { Pointer } from "../draw/charts.ts";
import { nearest, type Point } from "../draw/layout.ts";
import { stepAt } from "../draw/motion.ts";
import type { Backdrop } from "../engine/classes.ts";
import type { Overview } from "../engine/oracle-run.ts";
import type { GraphOverview } from "../engine/subject.ts";
import { time } from "../state/player.ts";
import { backToStandard } from "../state/remedies.ts";
import { clipped, percent, times } from "../support/format.ts";
import type { Presentation } from "./scene.ts";

const LONGEST_NAME = 22;

const EVEN =
  "This graph is easier than the model: each vertex has equally many neighbors of every other color.";

export const FLATTENED =
  "More than three colors do not fit in a plane, so the picture bends angles and distances.";

/** For words that follow the timeline. It changes once a step, and not at every frame. */
export const currentStep = computed(() => stepAt(time.value));

export function shortName(name: string): string {
  return clipped(name, LONGEST_NAME);
}

/** Probes, as a multiple of those that read every list. */
export function ofGraph(ratio: number): string {
  return ratio < 1.05 ? `${percent(ratio)} of the graph` : `${times(ratio)} the graph`;
}

/** The parts of a presentation that depend on the run alone. */
export function aboutRun(
  overview: GraphOverview | Overview,
): Pick<Presentation, "parameters" | "caveat"> & { notes: string[] } {
  const about = { notes: overview.note ? [overview.note] : [], caveat: overview.isEven ? EVEN : undefined };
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
