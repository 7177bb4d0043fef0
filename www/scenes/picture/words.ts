import type { Settings } from "../../state/settings.ts";
import { amount, count, percent, plural, significant } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import type { Hidden, Revealed } from "./job.ts";
import type { Tally } from "./scratching.ts";

export const story: Story = {
  title: "A picture hidden in a graph",
  lead: [
    "Each pixel is a vertex of a huge graph, whose edges only ever join pixels of different colors: from those edges alone, and hardly any of them, we can tell the color of almost any pixel that you touch.",
  ],
  deeper: [
    "The edges are random, and join pixels that lie anywhere. They are too many to store, so each is computed when it is looked up. Looking up one neighbor of one vertex is a *probe*, and the counter counts them all. About a million of them are spent up front, which is what makes each pixel so cheap.",
    "The search never sees the picture. It gives each pixel one of three numbers, and all that the page adds is which ink goes with which number. Until a pixel has been asked for, a nearby answer stands in for it.",
    "Wrong answers are shown as they came. Give a pixel fewer neighbors, and they take over: the search then needs more probes than we allow the brush.",
    "Reveal all asks for a few pixels only. A pixel with known neighbors of two colors must have the third, and so the rest follows in a chain reaction.",
  ],
};

export const STEPS = ["Covered", "Scratched", "Revealed"];
export const CHART = "Picture";

const pixelCount = ({ size }: Hidden): number => size.width * size.height;

function shareRead({ entries, buildProbes }: Hidden, probes: number): string {
  const share = (buildProbes + probes) / entries;
  return share < 1
    ? `${percent(share)} of the graph read`
    : `the graph read ${significant(share)} times over`;
}

export function counter(hidden: Hidden, { known, probes }: Omit<Tally, "wrong">): string {
  const all = pixelCount(hidden);
  const pixels = known === all ? `All ${amount(all)} pixels` : `${count(known)} of ${amount(all)} pixels`;
  return `${pixels} known, ${shareRead(hidden, probes)}`;
}

function mistakes({ known, wrong }: Omit<Tally, "probes">): string {
  return wrong === 0 ? "None is wrong." : `${percent(wrong / known)} are wrong.`;
}

const INVITATION = "Scratch it free.";

export function scratchCaption(hidden: Hidden, tally: Tally): string {
  const edges = `${amount(hidden.entries / 2)} edges`;
  if (tally.known === 0) return `${INVITATION} The graph has ${edges}.`;
  return `${INVITATION} Each answer takes a look at about ${count(tally.probes / tally.known)} of the ${edges}. ${mistakes(tally)}`;
}

export const DEDUCING = "Deducing the other pixels…";

export function revealCaption({ trace, colors, undecided, wrong }: Revealed): string {
  const sparks = `It started afresh from ${plural(trace.sparks.length, "pixel")}. Each other pixel took the one color that its neighbors lack.`;
  const left = undecided > 0 ? ` ${count(undecided)} stayed undecided.` : "";
  return `${sparks}${left} ${mistakes({ known: colors.length - undecided, wrong })}`;
}

export const gaveUp = (reason: string): string => `Reveal all found no coloring. ${reason}`;

export function credit({ isRationed }: Hidden, isRevealed: boolean): Credit {
  const how = isRevealed
    ? "A chain of deductions from a few answers"
    : "A faster variant of the paper’s method";
  const where = isRationed
    ? "allowed fewer looks than so sparse a graph needs"
    : "on a dense random graph, which is an easy case";
  return { source: "ours", detail: `${how}, ${where}.` };
}

export function description({ words, photo }: Settings, headline: string, isRevealed: boolean): string {
  const subject = photo
    ? "your photograph"
    : words
      ? `the words “${words}”`
      : "a peacock with its tail spread";
  const state = isRevealed ? "A picture" : "A grey cover, under which a brush scratches free a picture";
  return `${state} of ${subject}, in three colors. ${headline}.${isRevealed ? "" : " The arrow keys move the brush."}`;
}

export const controls = {
  reveal: "Reveal all",
  cover: "Cover it again",
  neighbors: "Neighbors of a pixel",
  own: "Hide your own",
  ownIntro:
    "The darkest, middle and lightest thirds of your picture become the three colors. Nothing leaves this tab.",
  words: "A few words, which also travel in a link",
  hideWords: "Hide the words",
  photo: "Or a photograph, which travels only in a saved file. Drop one anywhere, or choose one.",
  peacock: "Back to the peacock",
};
