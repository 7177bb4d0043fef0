import { FINISHED } from "../../model/fields.ts";
import type { Remedy } from "../../model/remedies.ts";
import { amount, count, fixed, percent, plural, vertices } from "../../support/format.ts";
import { shortName } from "../shared/common.ts";
import type { Credit } from "../shared/credit.ts";
import { withProvenance } from "../shared/provenance.ts";
import type { Grid } from "./grid.ts";
import type { Collisions, Kind } from "./job.ts";
import type { Meeting } from "./meetings.ts";
import { isLopsided, type Stage } from "./plan.ts";
import { countsAt, cutAt, lastEven, meanAt, nearlyTellsApart, tellsApart } from "./verdict.ts";

export const spotLabel = (meetings: number): string => plural(meetings, "meeting");
export const buttons = {
  u: "From",
  v: "and",
  more: "More walks",
  lopsided: "Many × few",
  again: "Start again",
};
export const fieldChart = {
  name: "Meetings",
  title: "Walks from two vertices",
  note: "dots and rings mark where the walks end",
};

const roots = (multiple: number): string => `${multiple === 1 ? "" : count(multiple)}√n`;

const stageAt = ({ stages }: Collisions, step: number): Stage =>
  stages[step] ?? { walks: 0, partnerWalks: 0, multiple: undefined, chance: 0, partners: 0 };

const partnersAt = (data: Collisions, step: number): number =>
  countsAt(data, "same", step).length + countsAt(data, "different", step).length;

export function pilesChart(data: Collisions, step: number): Record<"name" | "title" | "note", string> {
  return {
    name: "Meetings",
    title: `The same test for ${vertices(partnersAt(data, step))}`,
    note: "a dot for each vertex",
  };
}

export const pilesAcross = ({ u }: Collisions): string => `meetings with the walks from ${shortName(u.name)}`;

export const gridChart = { name: "Pairs", title: "Every pair of walks", note: "a dot for each that meets" };

export const gridLabels: Grid["labels"] = (across, down, meetings) => ({
  above: `${amount(across)} × ${plural(down, "walk")}`,
  below: plural(meetings, "meeting"),
  sameArea: "the same area",
});

export function steps({ stages }: Collisions): string[] {
  return stages.map((stage) => {
    if (isLopsided(stage)) return buttons.lopsided;
    return stage.multiple ? `${roots(stage.multiple)} walks` : plural(stage.walks, "walk");
  });
}

export function meetingLabel({ own, partners }: Meeting): string {
  return `Walks ${count(own + 1)} and ${count(partners + 1)} ended at the same vertex`;
}

export function credit(data: Collisions, step: number): Credit {
  const { backdrop, walkLength } = data;
  const walks = `Walks of ${plural(walkLength, "step")}`;
  if (isLopsided(stageAt(data, step))) {
    const detail = `${walks} by Algorithm 1. The paper takes equally many from both sides.`;
    return withProvenance({ source: "both", clause: "The uneven split is ours.", detail }, backdrop);
  }
  const detail = `${walks} by Algorithm 1, whose meetings Algorithm 2 counts.`;
  return withProvenance({ source: "paper", clause: `${walks}.`, detail }, backdrop);
}

/** One partner's count is luck, so the words give the mean over all of them. */
function meanMeetings(data: Collisions, step: number): string {
  const mean = (meanAt(data, "same", step) + meanAt(data, "different", step)) / 2;
  return `${fixed(mean, mean < 10 ? 1 : 0)} meetings on average`;
}

export function headline(data: Collisions, step: number): string {
  const stage = stageAt(data, step);
  const { walks, partnerWalks, multiple } = stage;
  if (!multiple) return "How many walks does it take, until some of them meet?";
  if (isLopsided(stage))
    return `Only the product counts: ${amount(walks)} × ${amount(partnerWalks)} walks meet as often`;
  if (multiple === 1) return `√n walks each, here ${count(walks)}, give ${meanMeetings(data, step)}`;
  if (tellsApart(data, step)) return `${roots(multiple)} walks tell the colors apart: the gap outgrows luck`;
  if (nearlyTellsApart(data, step)) return `${roots(multiple)} walks are nearly enough`;
  if (step === lastEven(data)) return `Here ${roots(multiple)} walks do not tell the colors apart`;
  if (multiple === 2) return `Twice the walks give ${meanMeetings(data, step)}`;
  return `${roots(multiple)} walks are too few: luck still hides the color`;
}

function failure(data: Collisions, multiple: number): string {
  if (data.backdrop.origin === "arbitrary") return "With nothing planted, no number of walks would do.";
  const needed = data.needed < 1e4 ? `about ${roots(data.needed)}` : "far more";
  if (multiple < data.needed) return `The page stops here, and even an ideal graph would need ${needed}.`;
  return "Luck, in the walks or in the graph, outweighs the color.";
}

export function caption(data: Collisions, step: number): string {
  const stage = stageAt(data, step);
  const { walks, partnerWalks, multiple, chance } = stage;
  const { n } = data.backdrop.overview;
  const pairs = `${plural(walks, "walk")} from each vertex make ${plural(walks ** 2, "pair")}`;
  const misjudged = `${count(cutAt(data, step).misjudged)} of ${partnersAt(data, step)} vertices are misjudged.`;
  if (!multiple) return `${pairs}.`;
  if (isLopsided(stage))
    return `The ${amount(walks)} are taken once, so each new vertex needs only ${plural(partnerWalks, "walk")}. Here ${misjudged}`;
  if (step === lastEven(data) && !nearlyTellsApart(data, step)) return failure(data, multiple);
  if (multiple <= 2)
    return `${pairs}, and n is ${amount(n)}. We tried ${partnersAt(data, step)} second vertices${data.isTypical ? ", and show a typical one" : ""}.`;
  if (!tellsApart(data, step)) return `With ${plural(walks, "walk")} each, ${misjudged}`;
  const gap = (meanAt(data, "same", step) - meanAt(data, "different", step)) / chance;
  const saving =
    walks > n / 10
      ? "Here that saves nothing, but √n grows slowly."
      : `That is one walk for every ${vertices(n / walks)}.`;
  return `With ${plural(walks, "walk")} each, the same color meets ${percent(gap)} more often. ${saving}`;
}

export function notes({ isOwnPartner, walkLength, backdrop: { sizes } }: Collisions): string[] {
  return [
    isOwnPartner && "A vertex cannot be its own partner, so the page chose others.",
    walkLength === 1 &&
      sizes.length > 3 &&
      `With ${sizes.length} colors the swing fades fast, so these walks take one step. That is enough only on a very dense graph.`,
  ].filter((note) => note !== false);
}

/** The same multiple on a far larger graph is the point of the scene. It is our example, so the next beats drop it. */
export const largerGraph: Remedy = {
  label: "Try a billion vertices",
  patch: { n: 1e9, d: 3000, filled: ["n", "d", "k"], step: FINISHED },
};

export function description(data: Collisions): string {
  const { u, v, stages, reached } = data;
  const means = (kind: Kind): string =>
    stages
      .slice(0, reached)
      .map((_, stage) => fixed(meanAt(data, kind, stage), 1))
      .join("; ");
  return `The walks from vertex ${shortName(u.name)} number ${stages.map(({ walks }) => count(walks)).join("; ")}. With those from vertex ${shortName(v.name)} they meet ${v.counts.map(count).join("; ")} times. The means for partners of the same color are ${means("same")}. For another color they are ${means("different")}.`;
}
