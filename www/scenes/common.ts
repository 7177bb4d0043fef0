/** What several scenes say or do alike. */
import { nearest, type Point } from "../draw/layout.ts";
import type { Overview } from "../engine/inquiry.ts";
import type { GraphOverview } from "../engine/subject.ts";
import { amount, clipped, vast } from "../support/format.ts";
import type { Pointer, Presentation } from "./scene.ts";

const LONGEST_NAME = 22;

export function shortName(name: string): string {
  return clipped(name, LONGEST_NAME);
}

/** The parts of a presentation that depend on the run alone. */
export function aboutRun(overview: GraphOverview | Overview): Pick<Presentation, "notes" | "parameters"> {
  const notes = overview.note ? [overview.note] : [];
  if (!("parameters" in overview)) return { notes };
  const { parameters, wantedWalks } = overview;
  if (wantedWalks) {
    notes.push(
      `The plan asks for ${vast(wantedWalks)} walks from each vertex. To stay quick, the page runs ${amount(parameters.walks)}.`,
    );
  }
  return { notes, parameters };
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
