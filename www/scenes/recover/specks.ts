/** From the oracle's answers to the marks of the cloud. */
import { mean, range, rank } from "d3-array";
import { corner, locate, marginFor } from "../../draw/embedding.ts";
import { hash } from "../../support/hash.ts";
import type { Query } from "../shared/query.ts";
import { type Cloud, FLIGHT, type Speck, type Target } from "./cloud.ts";
import type { Recovery } from "./job.ts";
import { answerLabel } from "./words.ts";

/** The sample moves in the first step, and the other vertices one after another in the second. */
export function departure({ sampleSize, size }: Recovery, index: number): number {
  const [step, turn] =
    index < sampleSize ? [0, index / sampleSize] : [1, (index - sampleSize) / (size - sampleSize)];
  return step + (1 - FLIGHT) * turn;
}

/** What a query measures to: under `paper` the representatives, and under `fast` the centers of the groups. */
function targetsOf({ overview, representatives, palette, vertices }: Recovery, specks: Speck[]): Target[] {
  return representatives.slice(0, overview.k).flatMap((representative, own): Target[] => {
    const color = palette[own] ?? 0;
    if (overview.parameters.method === "paper") {
      const index = vertices.indexOf(representative);
      const at = specks[index]?.answer?.at;
      return at ? [{ at, color, isCenter: false }] : [];
    }
    const members = specks.flatMap(({ answer, isSample }) =>
      isSample && answer?.color === color ? answer.at : [],
    );
    const [x, y] = [mean(members, ({ x }) => x), mean(members, ({ y }) => y)];
    return x === undefined || y === undefined ? [] : [{ at: { x, y }, color, isCenter: true }];
  });
}

export function cloudOf(data: Recovery, reveal: boolean, query: Query | undefined): Cloud {
  const { overview, palette, truth, vertices, replies, size } = data;
  const corners = palette.map((color) => corner(color, overview.k));
  const indexOf = new Map(vertices.map((id, index) => [id, index]));
  const chosen = query && (indexOf.get(query.vertex) ?? size);
  const slots = rank(range(chosen === size ? size + 1 : size).map((index) => hash(index, 7)));
  const specks = Array.from(slots, (slot, index): Speck => {
    const [reply, trueColor, id] =
      index === chosen
        ? [query, query?.truth, query?.vertex]
        : [replies[index], truth?.[index], vertices[index]];
    const answer = reply && {
      at: locate(reply.distances, corners, id ?? 0),
      color: palette[reply.color] ?? 0,
    };
    return {
      slot,
      departure: index === chosen ? 1 - FLIGHT : departure(data, index),
      answer,
      isSample: index < data.sampleSize,
      trueColor: reveal && trueColor !== answer?.color ? trueColor : undefined,
    };
  });
  const margin = marginFor(
    specks.flatMap(({ answer, isSample }) => (answer && (!isSample || size < 100) ? answer.at : [])),
    overview.k,
  );
  const selected = query && {
    index: chosen ?? 0,
    label: answerLabel(data, query),
  };
  return { k: overview.k, margin, specks, targets: targetsOf(data, specks), edges: data.edges, selected };
}
