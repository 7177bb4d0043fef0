import { max } from "d3-array";
import type { Settings } from "../../model/settings.ts";
import { colorName, percent, plural } from "../../support/format.ts";
import { shortName } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import { withProvenance } from "../shared/provenance.ts";
import type { Presentation } from "../shared/scene.ts";
import type { ManualWalk, NamedSpot, Walks } from "./job.ts";

type Narration = Pick<Presentation, "headline" | "caption">;

const NAMED_MOVES = 8;
/** Beyond this, luck does not explain the gap between 4,000 walks and the prediction. */
const LARGEST_LUCK = 0.03;
/** Below this degree, walkers that go straight back are a visible share. */
const FEW_NEIGHBORS = 25;

export const chartNames = { walkers: "Walkers", swing: "Swing" };
export const swingLabels = {
  across: "steps taken",
  predicted: "predicted",
  forgotten: "no memory",
  unknown: "?",
};
export const buttons = { start: "Start", move: "Move one", release: "Release thousands" };

export const swingTitle = ({ start }: Walks): string => `Walkers at home, in ${colorName(start.at.color)}`;
export const stepTo = ({ name }: NamedSpot): string => `Step to ${shortName(name)}`;

export function steps({ shares }: Walks): string[] {
  return shares.map((_, step) => (step === 0 ? "At the start" : `After ${plural(step, "step")}`));
}

export function homeShares({ shares, start }: Walks): number[] {
  return shares.map((row) => row[start.at.color] ?? 0);
}

export function classLabels({ shares, start }: Walks, step: number): string[] {
  return (shares[step] ?? []).map((share, color) => {
    const name = color === start.at.color ? `${colorName(color)} (home)` : colorName(color);
    return step === 0 ? name : `${name}: ${percent(share)}`;
  });
}

export function credit({ backdrop }: Walks): Credit {
  const detail = "Algorithm 1. We draw the classes, but a walk cannot see them.";
  return withProvenance({ source: "paper", clause: "The walks cannot see the colors.", detail }, backdrop);
}

function manualWalkHeadline({ trail }: ManualWalk): string {
  if (trail.length === 1) return "Where can a walker go, and how soon is it home again?";
  const names = trail.map(({ color }) => colorName(color));
  const route = names.length > NAMED_MOVES ? ["…", ...names.slice(-NAMED_MOVES)] : names;
  return `Your walker went ${route.join(" → ")}`;
}

function manualWalkCaption({ here: { at, neighbors } }: ManualWalk): string {
  const inside = neighbors.filter(({ color }) => color === at.color).length;
  return `At vertex ${shortName(at.name)}, ${inside || "none"} of the ${plural(neighbors.length, "neighbor")} shown ${inside > 1 ? "are" : "is"} in its own class.`;
}

const firstThree = (shares: number[]): string =>
  `${shares.slice(1, 3).map(percent).join(", ")} and ${percent(shares[3] ?? 0)}`;

function crowdHeadline(walks: Walks, step: number): string {
  const home = homeShares(walks);
  if (step < home.length - 1)
    return `After ${plural(step, "step")}, ${percent(home[step] ?? 0)} of the walkers are at home`;
  const swings = (home[1] ?? 0) < (home[2] ?? 0) / 2;
  return `${swings ? "They swing" : "No clear swing"}: ${firstThree(home)} are at home after 1, 2 and 3 steps`;
}

function onTheGap(walks: Walks): string {
  const { backdrop, predicted } = walks;
  const gap = max(homeShares(walks), (share, step) => Math.abs(share - (predicted[step] ?? 0))) ?? 0;
  if (gap <= LARGEST_LUCK) return `The ${plural(walks.paths.length, "walker")} bear that out.`;
  const isSparse = (2 * backdrop.overview.m) / backdrop.overview.n < FEW_NEIGHBORS;
  return isSparse
    ? "That takes every vertex to be typical, and among so few edges they are not."
    : "That takes the edges to be spread evenly, and from this start they are not.";
}

function crowdCaption(walks: Walks): string {
  return `The sizes of the classes predict ${firstThree(walks.predicted)} for the first three steps. ${onTheGap(walks)}`;
}

function question({ paths, start }: Walks): Narration {
  return {
    headline: "How many of the walkers will be at home after each step?",
    caption: `${plural(paths.length, "walker")} stand at vertex ${shortName(start.at.name)}, in class ${colorName(start.at.color)}. With each step, every one of them moves to a random neighbor.`,
  };
}

export function narration(walks: Walks, step: number, settings: Settings, isSwingAlone: boolean): Narration {
  const { manualWalk } = walks;
  const hint = settings.embed ? "" : " Click one to step there.";
  if (step === 0 && isSwingAlone) return question(walks);
  if (step === 0)
    return { headline: manualWalkHeadline(manualWalk), caption: manualWalkCaption(manualWalk) + hint };
  return { headline: crowdHeadline(walks, step), caption: crowdCaption(walks) };
}

export function description(walks: Walks): string {
  const { start, backdrop, predicted } = walks;
  const list = (shares: number[]): string => shares.map(percent).join(", ");
  return `Walkers hop from vertex ${shortName(start.at.name)} among ${backdrop.sizes.length} classes. The share in its class ${colorName(start.at.color)}, step by step, is ${list(homeShares(walks))}; predicted is ${list(predicted)}.`;
}
