import { range, sort } from "d3-array";
import { placesBetween } from "../../draw/ring.ts";
import { count, fixed, percent, plural, ratioText } from "../../support/format.ts";
import type { Credit } from "../shared/credit.ts";
import type { Presentation } from "../shared/scene.ts";
import type { Spread } from "./job.ts";

type Narration = Pick<Presentation, "headline" | "caption">;

/** One memory outlasts the other if this many times as much of it is left after the last step. */
const CLEAR_LEAD = 1.5;
/** Meetings tell what this share of the most met vertices have in common. By chance it is a third. */
const TELLING_SHARE = 0.85;

export const labels = {
  chart: "Ring",
  memories: "Memories",
  arrow: ["The arrow ends at the", "walkers’ average place"],
  noArrow: ["The walkers’ average place", "is now near the center"],
  gauge: ["0: expander", "½: as slow as color", "1: ring"],
  most: "λ/d",
  place: "memory of place: the arrow",
  color: "of color: the swing",
  start: "our start",
  meetings: ["The farther out a vertex,", "the more often its", "walkers meet ours"],
  rewire: "Rewire the edges",
  view: "The walkers",
  moveStart: "Vertex (Enter starts there)",
  drop: "Start the walkers here",
};

export const views = { walk: "Where they go", meet: "Whom they meet" };

export const ratioLabel = ({ ratio }: Spread): string => `λ/d = ${fixed(ratio)}`;
export const wholePercent = (share: number, hasSign = true): string =>
  `${Math.round(100 * share)}${hasSign ? "%" : ""}`;
export const barLabel = (step: number): string => (step === 0 ? "start" : `step ${step}`);

export function steps({ memory }: Spread): string[] {
  return [
    ...memory.place.map((_, step) => (step ? `After ${plural(step, "step")}` : "At the start")),
    "Meetings",
  ];
}

export const credit = ({ lists }: Spread): Credit => ({
  source: "exact",
  clause: "Our illustration.",
  detail: `The walks are the paper’s Algorithm 1, on ${lists.length} vertices in 3 random classes. The rest is exact: λ/d and the memory of place in the host, the bars as a root mean square over all starts, and the meetings with the paper’s weights for degree. The meetings are stretched to fill the band, and a sample of the edges is drawn.`,
});

/** Of the third of the vertices whose walkers meet ours most: how many are nearby, and how many of our class. */
function mostMet({ meetings, colors, start }: Spread): { size: number; near: number; alike: number } {
  const n = colors.length;
  const others = range(n).filter((vertex) => vertex !== start);
  const top = sort(others, (vertex) => -(meetings[vertex] ?? 0)).slice(0, n / 3 - 1);
  return {
    size: top.length,
    near: top.filter((vertex) => Math.abs(placesBetween(start, vertex, n)) <= n / 6).length,
    alike: top.filter((vertex) => colors[vertex] === colors[start]).length,
  };
}

function meetingTally(spread: Spread): string {
  const { size, near, alike } = mostMet(spread);
  const some = (part: number): string => `${part === size ? "all " : part < size / 2 ? "only " : ""}${part}`;
  return `Of the ${size} vertices whose walkers meet ours most, ${some(alike)} have our color. By place, ${some(near)} lie in our third of the circle.`;
}

function onMeetings(spread: Spread): Narration {
  const { size, near, alike } = mostMet(spread);
  const tellsColor = alike >= TELLING_SHARE * size;
  const told = tellsColor
    ? "color, not place"
    : near >= TELLING_SHARE * size
      ? "place, not color"
      : "a blur of place and color";
  return {
    headline: `At ${ratioText(spread.ratio)}, meetings tell ${told}`,
    caption: `Two walkers meet if they end on the same vertex. ${meetingTally(spread)}${tellsColor ? "" : " Rewire more edges."}`,
  };
}

function graphName({ rewired }: Spread): string {
  return rewired === 0
    ? "a ring"
    : rewired === 1
      ? "a random graph"
      : `a ring that is ${percent(rewired)} rewired`;
}

function onWalkers(spread: Spread, step: number): Narration {
  const [place = 0, color = 0] = [spread.memory.place.at(-1), spread.memory.color.at(-1)];
  const ratio = ratioText(spread.ratio);
  if (place > CLEAR_LEAD * color)
    return {
      headline: `At ${ratio}, place outlasts color`,
      caption: `After ${plural(step, "step")} the walkers still lean toward their start, as the arrow shows. Rewire the edges, and watch it shrink.`,
    };
  if (color > CLEAR_LEAD * place)
    return {
      headline: `An expander, ${ratio}: color outlasts place`,
      caption: `After ${plural(step, "step")} the walkers have scattered, and the swing is the best clue to their start.`,
    };
  return {
    headline: `At ${ratio}, place and color fade about alike`,
    caption: "At each step, the long edges carry many walkers far away. Rewire more of them.",
  };
}

export function narration(spread: Spread, step: number): Narration {
  if (step >= spread.memory.place.length) return onMeetings(spread);
  if (step > 0) return onWalkers(spread, step);
  return {
    headline: `${count(spread.paths.length)} walkers start at one vertex of ${graphName(spread)}`,
    caption: "The bold arcs are the edges that they can take. Click the circle to start them elsewhere.",
  };
}

export function description(spread: Spread): string {
  const { lists, start, memory, ratio } = spread;
  const list = (shares: number[]): string => shares.map((share) => wholePercent(share)).join(", ");
  return `Walkers spread from vertex ${start} of ${graphName(spread)}, with ${lists.length} vertices and λ/d = ${fixed(ratio)}. Step by step, the memory of place is ${list(memory.place)}, and that of color is ${list(memory.color)}. ${meetingTally(spread)}`;
}
