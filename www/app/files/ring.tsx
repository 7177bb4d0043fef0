/** A coloring as a ring of vertices, sorted by color. Proper edges cross it, and conflicts arch outside. */
import type { JSX } from "preact";
import { classColor } from "../../draw/ink.ts";
import type { Edge, WholeColoring } from "../../engine/jobs/classical.ts";
import { ink } from "../state/screen.ts";

const RADIUS = 100;
/** The share of the ring that the gaps between colors take up together. */
const GAPS = 0.12;

export function Ring({ coloring, label }: { coloring: WholeColoring; label: string }): JSX.Element {
  const { drawn, properEdges, conflictEdges } = coloring;
  const used = [...new Set(drawn)];
  const angles = drawn.map(
    (color, place) =>
      2 *
      Math.PI *
      (((1 - GAPS) * (place + 0.5)) / drawn.length + (GAPS * (used.indexOf(color) + 0.5)) / used.length),
  );
  const at = (place: number, radius = RADIUS): [number, number] => {
    const angle = angles[place] ?? 0;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  };
  const chord = ([from, to]: Edge): string => `M${at(from)}L${at(to)}`;
  const arch = ([from, to]: Edge): string => {
    const reach = Math.min(1.45, 1.1 + 0.3 * ((angles[to] ?? 0) - (angles[from] ?? 0))) * RADIUS;
    const isWide = (angles[to] ?? 0) - (angles[from] ?? 0) > 1.3;
    return isWide ? chord([from, to]) : `M${at(from)}C${at(from, reach)} ${at(to, reach)} ${at(to)}`;
  };
  const dot = Math.max(2.5, Math.min(6, 240 / drawn.length));
  const faintness = (edges: Edge[], most: number): number => Math.min(1, most / Math.sqrt(edges.length));
  return (
    <svg class="ring" viewBox="-122 -122 244 244" role="img" aria-label={label}>
      <g class="proper" stroke-opacity={faintness(properEdges, 3.5)}>
        {properEdges.map((edge) => (
          <path key={String(edge)} d={chord(edge)} />
        ))}
      </g>
      <g class="conflict" stroke-opacity={faintness(conflictEdges, 7)}>
        {conflictEdges.map((edge) => (
          <path key={String(edge)} d={arch(edge)} />
        ))}
      </g>
      {drawn.map((color, place) => (
        <circle key={place} cx={at(place)[0]} cy={at(place)[1]} r={dot} fill={classColor(ink.value, color)} />
      ))}
    </svg>
  );
}
