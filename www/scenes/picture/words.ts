import type { Certificate } from "planted-coloring";
import type { Settings } from "../../model/settings.ts";
import { amount, count, percent, plural, significant } from "../../support/format.ts";
import type { Credit } from "../shared/credit.ts";
import type { Hidden, Revealed, Tally } from "./job.ts";

export const STEPS = ["Covered", "Scratched", "Revealed"];
export const CHART = "Picture";

const pixelCount = ({ size }: Hidden): number => size.width * size.height;

function shareRead({ entries, buildProbes }: Hidden, probes: number): string {
  const share = (buildProbes + probes) / entries;
  return share < 1
    ? `${percent(share)} of the graph read`
    : `the graph read ${significant(share)} times over`;
}

/** With a larger share of wrong answers, the pixels do not count as known. */
const MOST_WRONG = 0.05;

export function counter(hidden: Hidden, { known, probes, wrong }: Tally): string {
  const all = pixelCount(hidden);
  const pixels = known === all ? `All ${amount(all)} pixels` : `${count(known)} of ${amount(all)} pixels`;
  return wrong > MOST_WRONG * known
    ? `${pixels} guessed, ${percent(wrong / known)} of them wrongly`
    : `${pixels} known, ${shareRead(hidden, probes)}`;
}

function mistakes({ known, wrong }: Omit<Tally, "probes">): string {
  return wrong === 0
    ? "No pixel on show is wrong."
    : `${percent(wrong / known)} of the pixels on show are wrong.`;
}

/** Fewer mistakes cannot be seen, and are told behind the credit's tag. */
const VISIBLY_WRONG = 0.005;

const visibleMistakes = (tally: Omit<Tally, "probes">): string =>
  tally.wrong > VISIBLY_WRONG * tally.known ? ` ${mistakes(tally)}` : "";

export const INVITATION = "Drag to scratch";
export const MEETINGS = "Groups met";

export function scratchCaption(hidden: Hidden, tally: Tally, hasRings: boolean): string {
  const rings = hasRings ? " A ring marks where earlier walks from that color ended." : "";
  const edges = `${amount(hidden.entries / 2)} edges`;
  if (tally.known === 0) return `The graph has ${edges}.`;
  return `Coloring one pixel looks at about ${count(tally.probes / tally.known)} of the ${edges}: the white lines.${rings}${visibleMistakes(tally)}`;
}

export const DEDUCING = "Deducing the other pixels…";
export const GAVE_UP = "Reveal all gave up.";

const tallyOf = ({ colors, undecided, wrong }: Revealed) => ({ known: colors.length - undecided, wrong });

export function revealCaption(revealed: Revealed): string {
  const { undecided } = revealed;
  const left = undecided > 0 ? ` ${count(undecided)} stayed undecided.` : "";
  return `For a whole picture there is a shortcut: a pixel with edges to two colors must have the third. It starts afresh, so the count leaves out the scratching.${left}${visibleMistakes(tallyOf(revealed))}`;
}

/** The library cannot know, as the page does, that there is a coloring to find. */
export function gaveUp({ outcome }: Revealed): string {
  const cause =
    outcome === "contradicted" ? "wrong answers led its deductions astray" : "its deductions did not spread";
  return `The picture is there, but ${cause}. Give a pixel more neighbors.`;
}

export function credit(
  { isWalkLimited }: Hidden,
  shown: Revealed | Tally | undefined,
  ofBrush: Certificate | undefined,
): Credit {
  const [how, certified, tally] =
    shown && "colors" in shown
      ? [
          `A chain of deductions from ${plural(shown.trace.sparks.length, "answer")}`,
          shown.certified,
          tallyOf(shown),
        ]
      : ["A faster variant of the paper’s method", ofBrush, shown];
  const where = isWalkLimited
    ? "allowed fewer steps than so sparse a graph needs"
    : "on a dense random graph with no opponent";
  return {
    source: "ours",
    clause: isWalkLimited ? "Too few steps for so few edges." : "A random graph, the easy case.",
    detail: `${how}, ${where}.${tally?.known ? ` ${mistakes(tally)}` : ""}`,
    certified,
  };
}

/** The visitor's words stay a surprise until they are revealed. */
export function description({ words, photo }: Settings, headline: string, isRevealed: boolean): string {
  const own = words && (isRevealed ? `the words “${words}”` : "a few words");
  const subject = photo ? "your photograph" : (own ?? "a peacock with its tail spread");
  if (isRevealed) return `A picture of ${subject}, in three colors. ${headline}.`;
  return `A grey cover, under which a brush scratches free a picture of ${subject}, in three colors. Edges run from the pixel under the brush to others all over the picture, where rings mark meetings with the steps taken in advance. ${headline}. The arrow keys move the brush.`;
}

export const controls = {
  reveal: "Reveal all",
  cover: "Cover it again",
  neighbors: "Neighbors of a pixel",
  own: "Hide your own",
  ownIntro:
    "The darkest, middle and lightest thirds of your picture become the three colors. Nothing leaves this tab.",
  words: "Type words to hide",
  blank: "There are no words to hide yet",
  hideWords: "Hide the words",
  photo: "Or hide a photograph or drawing. Drop one anywhere, or choose one.",
  peacock: "Back to the peacock",
};
