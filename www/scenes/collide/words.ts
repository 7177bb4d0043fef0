import { presets } from "../../state/presets.ts";
import { backToStandard, type Remedy } from "../../state/remedies.ts";
import { amount, count, fixed, percent, plural } from "../../support/format.ts";
import { shortName } from "../common.ts";
import type { Credit } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Collisions, Kind } from "./job.ts";
import type { Meeting } from "./meetings.ts";
import type { Stage } from "./plan.ts";
import { countsAt, meanAt, tellsApart } from "./verdict.ts";

export const story: Story = {
  title: "Count where walks meet",
  lead: [
    "The swing is hidden, but we can see two walks *meet*: end at the same vertex. Walks from one color swing together, so they meet a little more often.",
    "Among $n$ vertices, one pair of walks in $n$ meets by chance. So meetings begin at $n$ pairs, which is √$n$ walks from each side. Shared birthdays work the same way.",
    "Many walks times a few make $n$ pairs too. The opening picture took the many in advance, so each pixel needed only the few.",
  ],
  deeper: [
    { formula, legend: "The meetings of $r$ walks from each vertex, if each walk ended anywhere alike." },
    "With three equal classes and two steps, walks from one color meet 1/8 more often than chance, and from two colors 1/16 less. At 32√$n$ walks, that gap is six times the luck in a count, for any $n$, if the degree is high enough for two steps.",
    "More colors or longer walks need a larger multiple. The paper’s Algorithm 2 must measure the gap well, so it takes more and often longer walks. It also divides each meeting by the degree of its vertex.",
  ],
  lookFor: {
    tiny: "√$n$ is only 6. Among so few vertices, partners differ a lot by luck.",
    sparser: "Fewer edges call for a third step, which needs four times the walks and leaves a thin gap.",
    tooSparse: "The counts depend on who happens to be near whom, and hardly on color.",
    poorExpander: "Walks meet if they start close together on the ring, whatever their colors.",
    adversary: "For most vertices, walks of one color still meet more often.",
    nothing: "Both kinds of partner end up at chance.",
    billion: "√$n$ is now 31,623, and the multiple is the same as for 600 vertices.",
  },
};

export const spotLabel = (meetings: number): string => plural(meetings, "meeting");
export const buttons = { u: "From", v: "and", more: "More walks", again: "Start again" };
export const kindLabels: Record<Kind, string> = { same: "same color", different: "another color" };
export const charts = {
  field: {
    name: "Meetings",
    title: "Walks from two vertices",
    note: "dots and rings mark where the walks end",
  },
  piles: { name: "Meetings", title: "Who meets more?", note: "a dot for each partner vertex" },
};

export const roots = (multiple: number): string => `${multiple === 1 ? "" : count(multiple)}√n`;

export const pileLabels = ({ u }: Collisions) => ({
  across: `meetings with the walks from ${shortName(u.name)}`,
  chance: "chance",
});

const stageAt = ({ stages }: Collisions, step: number): Stage =>
  stages[step] ?? { walks: 0, multiple: undefined, chance: 0, partners: 0 };

export function gridChart(data: Collisions, step: number): Record<"name" | "title" | "note", string> {
  const walks = amount(stageAt(data, step).walks);
  return {
    name: "Pairs",
    title: "Every pair of walks",
    note: `${walks} × ${walks}, with ${plural(data.v.counts[step] ?? 0, "meeting")}`,
  };
}

export function steps({ stages }: Collisions): string[] {
  return stages.map(({ walks, multiple }) => (multiple ? `${roots(multiple)} walks` : plural(walks, "walk")));
}

export function meetingLabel({ row, column }: Meeting): string {
  return `Walks ${count(row + 1)} and ${count(column + 1)} ended at the same vertex`;
}

export function credit({ backdrop, walkLength }: Collisions): Credit {
  const walks = `Walks of ${plural(walkLength, "step")}`;
  const detail = `${walks} by Algorithm 1, whose meetings Algorithm 2 counts.`;
  return withProvenance({ source: "paper", clause: `${walks}.`, detail }, backdrop);
}

/** One partner's count is luck, so the words give the mean over all of them. */
function meanMeetings(data: Collisions, step: number): string {
  const mean = (meanAt(data, "same", step) + meanAt(data, "different", step)) / 2;
  return `${fixed(mean, mean < 10 ? 1 : 0)} meetings on average`;
}

export function headline(data: Collisions, step: number): string {
  const { walks, multiple } = stageAt(data, step);
  const isLast = step === data.stages.length - 1;
  if (!multiple) return "How many walks does it take, until some of them meet?";
  if (multiple === 1) return `√n walks each, here ${count(walks)}, give ${meanMeetings(data, step)}`;
  if (tellsApart(data, step)) return `${roots(multiple)} walks tell the colors apart: the gap outgrows luck`;
  if (isLast) return `Here ${roots(multiple)} walks do not tell the colors apart`;
  if (multiple === 2) return `Twice the walks give ${meanMeetings(data, step)}`;
  return `${roots(multiple)} walks are too few: luck still hides the color`;
}

function failure(data: Collisions, multiple: number): string {
  if (data.backdrop.origin === "arbitrary") return "With nothing planted, no number of walks would do.";
  const needed = data.needed < 1e4 ? `about ${roots(data.needed)}` : "far more";
  if (multiple < data.needed) return `The page stops here, and even an ideal graph would need ${needed}.`;
  return "Luck, in the walks or in the graph, outweighs the color.";
}

export function caption(data: Collisions, step: number, isGridAlone: boolean): string {
  const { walks, multiple, chance } = stageAt(data, step);
  const pairs = `${plural(walks, "walk")} from each vertex make ${plural(walks ** 2, "pair")}`;
  const partners = countsAt(data, "same", step).length + countsAt(data, "different", step).length;
  if (!multiple) return `${pairs}.`;
  if (step === data.stages.length - 1 && !tellsApart(data, step)) return failure(data, multiple);
  if (isGridAlone) return `${pairs}. A tile of √n by √n holds one meeting by chance.`;
  if (multiple <= 2)
    return `${pairs}, and n is ${amount(data.backdrop.overview.n)}. One count is luck (here ${count(data.v.counts[step] ?? 0)}), so the average is over ${partners} partners.`;
  const gap = (meanAt(data, "same", step) - meanAt(data, "different", step)) / chance;
  const lead = `${percent(Math.abs(gap))} ${gap < 0 ? "less" : "more"}`;
  return `With ${plural(walks, "walk")} each, the same color meets ${lead} often. Luck moves a count by about ${percent(1 / multiple)}.`;
}

export function notes({ isOwnPartner, walkLength, backdrop: { sizes } }: Collisions): string[] {
  return [
    isOwnPartner && "A vertex cannot be its own partner, so the page chose others.",
    walkLength === 1 &&
      sizes.length > 3 &&
      `With ${sizes.length} colors the swing fades fast, so these walks take one step. That is enough only on a very dense graph.`,
  ].filter((note) => note !== false);
}

/** The same multiple on a far larger graph is the point of the scene. */
export const offers: Partial<Record<keyof typeof presets, Remedy>> = {
  standard: { label: "Try a billion vertices", patch: { ...presets.billion.patch, step: 100 } },
  billion: { ...backToStandard, label: "Back to 600 vertices" },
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
