/** From the distances of pairs to points in a plane, and to piles. */
import { median, range } from "d3-array";
import { corner, locate } from "../../draw/embedding.ts";
import { bestCut } from "../../support/overlap.ts";
import type { Distances, Member, Pair } from "./job.ts";
import type { VertexMap } from "./map.ts";

/** Ideal classes lie 2 apart. Piles that differ by less than this are no sign of them, however narrow. */
const LEAST_GAP = 0.5;

const cornersOf = ({ overview, anchors }: Distances) => anchors.map((color) => corner(color, overview.k));

/** From the squared distances in `matrix` to the representatives, which come first. */
export function mapOf(data: Distances, matrix: number[]): VertexMap {
  const { overview, vertices, colors, bad } = data;
  const corners = cornersOf(data);
  const points = vertices.map((vertex, row) =>
    locate(matrix.slice(row * vertices.length, (row + 1) * vertices.length), corners, vertex),
  );
  const isBad = new Set(bad?.vertices);
  const ringed = range(vertices.length).filter((index) => isBad.has(vertices[index] ?? -1));
  return { k: overview.k, points, colors, ringed, picked: [] };
}

/** A member of the pair that is not among the vertices is added after them. */
export function withPair(data: Distances, { u, v }: Pair, nameOf: (member: Member) => string): VertexMap {
  const map = { ...mapOf(data, data.estimated), colors: [...data.colors] };
  for (const member of u.vertex === v.vertex ? [u] : [u, v]) {
    let index = data.vertices.indexOf(member.vertex);
    if (index < 0) {
      index = map.points.push(locate(member.distances, cornersOf(data), member.vertex)) - 1;
      map.colors.push(member.color);
    }
    map.picked.push({ index, name: nameOf(member) });
  }
  return map;
}

/** How the squared distances of pairs of one color stand to those of two. */
export interface Piles {
  same: number[];
  different: number[];
  typicalSame: number | undefined;
  typicalDifferent: number | undefined;
  /** At the best cut between the piles, the mean of the two shares that lie on its wrong side. */
  overlap: number;
  /** The median gap between an estimate and the exact value. */
  error: number | undefined;
}

/** Near and far no longer tell the colors apart. */
export const isBlurred = ({ overlap, typicalSame = 0, typicalDifferent = 0 }: Piles): boolean =>
  overlap > 0.12 || typicalDifferent - typicalSame < LEAST_GAP;
/** They do for all but a stray pair. */
export const isClear = ({ overlap }: Piles): boolean => overlap <= 0.01;

export function pilesOf({ vertices, sampled, colors, estimated, exact }: Distances): Piles {
  const pairs = range(sampled).flatMap((a) =>
    range(a).map((b) => ({ at: a * vertices.length + b, isSame: colors[a] === colors[b] })),
  );
  const pile = (isSame: boolean): number[] =>
    pairs.filter((pair) => pair.isSame === isSame).map(({ at }) => estimated[at] ?? 0);
  const [same, different] = [pile(true), pile(false)];
  return {
    same,
    different,
    typicalSame: median(same),
    typicalDifferent: median(different),
    overlap: bestCut(same, different).overlap,
    error: exact && median(pairs, ({ at }) => Math.abs((estimated[at] ?? 0) - (exact[at] ?? 0))),
  };
}
