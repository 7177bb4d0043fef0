/** What a credit must add when the graph is a stand-in, or its classes were not planted. */
import type { Backdrop } from "../../engine/classes.ts";
import type { Obstacle } from "../../engine/stand-in.ts";
import { sentences, vertices } from "../../support/format.ts";
import type { Credit } from "./credit.ts";

const OBSTACLES: Record<Obstacle, string> = {
  tooLarge: "this view reads every edge",
  unplanted: "nothing was planted in the chosen graph",
  fromFile: "a file does not say which edges were deleted",
};

const ORIGINS: Record<Backdrop["origin"], string> = {
  planted: "",
  classical: "The classes are those that a classical algorithm finds, from the whole file.",
  arbitrary: "Nothing was planted, so the classes are arbitrary.",
};

export function withProvenance(
  credit: Credit,
  { overview, obstacle, origin = "planted" }: Pick<Backdrop, "overview" | "obstacle"> & Partial<Backdrop>,
): Credit {
  const standIn =
    obstacle && `This is a stand-in with ${vertices(overview.n)}, since ${OBSTACLES[obstacle]}.`;
  return {
    ...credit,
    clause: obstacle ? `On a stand-in with ${vertices(overview.n)}.` : credit.clause,
    detail: sentences(credit.detail, standIn, ORIGINS[origin]),
  };
}
