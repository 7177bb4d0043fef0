import { presets } from "../../state/presets.ts";
import { backToStandard, type Remedy } from "../../state/remedies.ts";
import { amount, colorName, count, fixed, percent, plural } from "../../support/format.ts";
import { shortName } from "../common.ts";
import type { Credit } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import formula from "./formula.tex";
import type { Collisions, Kind } from "./job.ts";
import type { Meeting } from "./meetings.ts";
import type { Stage } from "./plan.ts";
import { tellsApart } from "./verdict.ts";

export const story: Story = {
  title: "Count where walks meet",
  lead: [
    "We cannot see the swing, since the classes are hidden. But we can see two walks *meet*: end at the same vertex. Walks from vertices of one color swing together, so they meet a little more often.",
    "Take $r$ walks from each of two vertices. That makes $r$² pairs, and among $n$ vertices, one pair in $n$ meets by chance. So meetings begin when $r$² reaches $n$, at √$n$ walks. For the same reason, 23 people are likely to share one of 365 birthdays.",
    "More walks drown out luck. On a dense expander, some multiple of √$n$ tells the colors apart.",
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
    adversary: "The adversary cannot stop walks of one color from meeting more often.",
    nothing: "Both kinds of partner end up at chance.",
    fiveColors: "The swing fades so soon that these walks take just one step.",
    billion: "√$n$ is now 31,623, and the multiple is the same as for 600 vertices.",
  },
};

export const chartNames = { pairs: "Pairs", trend: "Trend" };
export const fields = { u: "From", v: "Partner" };
export const kindLabels: Record<Kind, string> = { same: "same color", different: "different color" };
export const pairs = { title: "Every pair of walks", note: "a dot marks two walks that meet" };
export const trend = { title: "Meetings, against chance", across: "walks from each vertex" };

export const roots = (multiple: number): string => `${multiple === 1 ? "" : count(multiple)}√n`;

export function excess(share: number): string {
  return share === 0 ? "chance" : `${share > 0 ? "+" : "−"}${percent(Math.abs(share))}`;
}

export function trendNote({ kinds }: Collisions): string {
  const partners = kinds.same.length + kinds.different.length;
  return partners > 2 ? `shaded: ${partners} choices of second vertex` : "for one partner of each kind";
}

export function steps({ stages }: Collisions): string[] {
  return stages.map(({ walks, multiple }) => (multiple ? `${roots(multiple)} walks` : plural(walks, "walk")));
}

export function meetingLabel({ row, column }: Meeting): string {
  return `Walks ${count(row + 1)} and ${count(column + 1)} ended at the same vertex`;
}

const chanceOf = ({ chance }: Stage): string =>
  chance < 10 ? fixed(chance, chance < 0.5 ? 2 : 1) : count(chance);
const stageAt = ({ stages }: Collisions, step: number): Stage =>
  stages[step] ?? { walks: 0, multiple: undefined, chance: 0 };
const met = ({ kinds }: Collisions, kind: Kind, step: number): number => kinds[kind][0]?.counts[step] ?? 0;

export function panel(
  data: Collisions,
  kind: Kind,
  step: number,
): Record<"title" | "starts" | "count" | "against", string> {
  const names = `${data.u.name} and ${data.kinds[kind][0]?.name}`;
  const colors = `${colorName(data.u.color)} and ${colorName(data.kinds[kind][0]?.color ?? 0)}`;
  const stage = stageAt(data, step);
  return {
    title: kind === "same" ? "Same color" : "Different colors",
    starts: names.length <= 14 ? names : colors,
    count: plural(met(data, kind, step), "meeting"),
    against: stage.chance < 0.005 ? "chance gives almost 0" : `chance gives ${chanceOf(stage)}`,
  };
}

export function credit({ backdrop, walkLength }: Collisions): Credit {
  const detail = `Walks of ${plural(walkLength, "step")} by Algorithm 1, whose meetings Algorithm 2 counts.`;
  return withProvenance({ source: "paper", detail }, backdrop);
}

function headline(data: Collisions, step: number): string {
  const { walks, multiple } = stageAt(data, step);
  const isLast = step === data.stages.length - 1;
  const counts = `${plural(met(data, "same", step), "meeting")} against ${count(met(data, "different", step))}`;
  if (!multiple) return "How many walks does it take, until some of them meet?";
  if (multiple === 1) return `Meetings begin at about √n walks, which is ${count(walks)} here`;
  if (tellsApart(data, step)) return `${roots(multiple)} walks tell the colors apart: ${counts}`;
  if (isLast) return `Here ${roots(multiple)} walks do not tell the colors apart`;
  return `${roots(multiple)} walks are still too few to rule out luck`;
}

function outcome(data: Collisions, step: number): string {
  const { multiple = 0 } = stageAt(data, step);
  if (tellsApart(data, step)) return "Each partner of the same color has more meetings than any other.";
  if (step < data.stages.length - 1) return "Twice the walks make four times the meetings.";
  if (data.backdrop.origin === "arbitrary") return "With nothing planted, no number of walks would do.";
  const needed = data.needed < 1e4 ? `about ${roots(data.needed)}` : "far more";
  if (multiple < data.needed) return `The page stops here, and even an ideal graph would need ${needed}.`;
  return "Luck, in the walks or in the graph, outweighs the color.";
}

function caption(data: Collisions, step: number): string {
  const { walks, multiple } = stageAt(data, step);
  const pairs = `${plural(walks, "walk")} from each vertex make ${plural(walks ** 2, "pair")}`;
  if (!multiple)
    return `A row is a walk from vertex ${shortName(data.u.name)} and a column is one from its partner, each marked with where it ended. So ${pairs}. A pair that meets gets a dot.`;
  if (multiple === 1 && step < data.stages.length - 1)
    return `${pairs}, about as many as the graph’s n = ${amount(data.backdrop.overview.n)} vertices. Each cell is a pair of walks, and a dot is a pair that meets. By chance, one in n does.`;
  return `${pairs}, and each dot is a pair that meets. A tile of √n by √n, like the one in the corner, holds one by chance. ${outcome(data, step)}`;
}

function trendCaption(data: Collisions, step: number): string {
  const reading = `Walks from vertex ${shortName(data.u.name)} meet those from its partners. With few walks, luck decides how often, and it fades as more are added.`;
  return step > 1 ? `${reading} ${outcome(data, step)}` : reading;
}

export function narration(
  data: Collisions,
  step: number,
  isTrendAlone: boolean,
): { headline: string; caption: string } {
  return { headline: headline(data, step), caption: (isTrendAlone ? trendCaption : caption)(data, step) };
}

export function notes({ isOwnPartner }: Collisions): string[] {
  return isOwnPartner ? ["A vertex cannot be its own partner, so the page chose others."] : [];
}

/** The same multiple on a far larger graph is the point of the scene. */
export const offers: Partial<Record<keyof typeof presets, Remedy>> = {
  standard: { label: "Try a billion vertices", patch: presets.billion.patch },
  billion: backToStandard,
};

export function description({ u, kinds, stages }: Collisions): string {
  const series = (kind: Kind): string =>
    `with vertex ${shortName(kinds[kind][0]?.name ?? "")} they meet ${kinds[kind][0]?.counts.map(count).join(", ")} times`;
  return `Two squares of pairs of walks, with a dot for each meeting. The walks from vertex ${shortName(u.name)} number ${stages.map(({ walks }) => count(walks)).join(", ")}. Of the same color, ${series("same")}. Of another color, ${series("different")}.`;
}
