/** The words of the main view. Those of the deep one are in deep-words.ts. */
import { mean } from "d3-array";
import {
  amount,
  count,
  nearestPower,
  percent,
  plural,
  powerOfTen,
  vast,
  vertices,
} from "../../support/format.ts";
import { bestCut } from "../../support/overlap.ts";
import { shortName } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import { multipleNeeded } from "../shared/meeting-gap.ts";
import { withProvenance } from "../shared/provenance.ts";
import type { Filtering, Length } from "./job.ts";

/** Overlaps of the two piles: up to the first they stand clear, and from the second on they are one. */
const [CLEAR, DROWNED] = [0.01, 0.15];

export const controls = { steps: "Steps", t: "Steps, t", degree: "Order of Q" };
export const priceChart = { name: "Price", title: "What a step buys, and costs" };
export const priceColumns = ["steps", "misjudged", "cost in walks"];

export function pilesChart({ backdrop: { overview } }: Filtering, { same, different }: Length) {
  const degree = overview.report && !overview.source ? `, at host degree ${amount(overview.report.d)}` : "";
  return {
    name: "Meetings",
    title: "Even with endlessly many walks",
    note: `${same.length + different.length} of the ${vertices(overview.n)}${degree}`,
  };
}

export const pilesAcross = ({ startName }: Filtering): string =>
  `meetings with ${shortName(startName)}, against chance`;

function share(value: number): string {
  return value < 1e-5 ? nearestPower(value) : percent(value);
}

export function excess(value: number): string {
  return value === 0 ? "0" : `${value > 0 ? "+" : "−"}${share(Math.abs(value))}`;
}

/** The planner stops counting at the largest exact number. */
export function cost({ walks }: { walks: number }): string {
  return `${walks < Number.MAX_SAFE_INTEGER ? vast(walks) : `over ${powerOfTen(15)}`} walks`;
}

export const misjudged = ({ same, different }: Length): number => bestCut(different, same).misjudged;
const overlap = ({ same, different }: Length): number => bestCut(different, same).overlap;

export function walksNeeded(k: number, t: number): string {
  const multiple = multipleNeeded(k, t);
  return `${multiple < 1e6 ? count(multiple) : nearestPower(multiple)}√n`;
}

export function credit({ backdrop }: Filtering): Credit {
  return withProvenance(
    {
      source: "exact",
      clause: "Our illustration.",
      detail:
        "These are the means of the counts in the paper’s Algorithm 2, from the whole graph. The cost is the number of walks at which the gap between equal classes is six times the luck. The oracle takes more, to measure each count precisely.",
    },
    backdrop,
  );
}

export function headline({ backdrop }: Filtering, length: Length, isPriceAlone: boolean): string {
  const after = `After ${plural(length.t, "step")}`;
  if (backdrop.origin === "arbitrary") return `${after}, there is only noise`;
  if (overlap(length) >= DROWNED) return `${after}, the noise drowns the color`;
  if (isPriceAlone)
    return `${after}, the fainter color takes ${walksNeeded(backdrop.sizes.length, length.t)} walks`;
  if (overlap(length) > CLEAR)
    return `${after}, noise still misleads us about ${vertices(misjudged(length))}`;
  return `${after}, the color stands clear of the noise`;
}

export function caption({ lengths, backdrop }: Filtering, length: Length): string {
  const { t, same, different } = length;
  if (backdrop.origin === "arbitrary") return "With nothing planted, no number of steps would do.";
  if (lengths.every((each) => overlap(each) >= DROWNED))
    return `No length up to ${lengths.length} brings out the color here.`;
  if (overlap(length) > CLEAR)
    return `${misjudged(length)} of ${same.length + different.length} vertices are misjudged, and more walks would not help.`;
  const gap = (mean(same) ?? 0) - (mean(different) ?? 0);
  return `The piles lie only ${share(Math.abs(gap))} apart, so beating luck takes ${walksNeeded(backdrop.sizes.length, t)} walks.`;
}

export function description({ lengths }: Filtering, { t, same, different }: Length): string {
  const [own, other] = [same, different].map((pile) => excess(mean(pile) ?? 0));
  return `After ${plural(t, "step")}, the meetings exceed chance by ${own} for the same color and by ${other} for another, on average. From 1 to ${lengths.length} steps, the best cut misjudges ${lengths.map(misjudged).join(", ")} of ${same.length + different.length} vertices.`;
}
