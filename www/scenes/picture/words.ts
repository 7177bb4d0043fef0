import type { Certified } from "../../engine/certificate.ts";
import type { Settings } from "../../state/settings.ts";
import { amount, count, percent, plural, significant } from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import type { Story } from "../scene.ts";
import type { Hidden, Revealed } from "./job.ts";
import type { Tally } from "./scratching.ts";

export const story: Story = {
  title: "A picture hidden in a graph",
  lead: [
    "Each pixel is a vertex, and edges join only different colors, as clashing exams need different days. Can the edges alone tell one vertex’s color, in a network too huge to read?",
    "Yes: random steps from one color tend to meet. We took a great many in advance, so each pixel that you scratch needs only a few.",
  ],
  deeper: [
    "The edges are random, and too many to store, so each is computed when it is looked up. Looking up one neighbor of one vertex is a *probe*. The counter includes those spent in advance, about a million, from a few hundred pixels that they sorted into three groups. A pixel joins the group whose steps its own meet most.",
    "The search never sees the picture: the page only says which ink goes with which group. Until a pixel has been asked for, a nearby answer stands in for it. Wrong answers are shown as they came, and with fewer neighbors they take over.",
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
  return wrong === 0 ? "No pixel is wrong." : `${percent(wrong / known)} of pixels are wrong.`;
}

const INVITATION = "Scratch it free.";

export function scratchCaption(hidden: Hidden, tally: Tally): string {
  const edges = `${amount(hidden.entries / 2)} edges`;
  if (tally.known === 0) return `${INVITATION} The graph has ${edges}.`;
  return `${INVITATION} A pixel follows about ${count(tally.probes / tally.known)} of the ${edges}, like the white ones. ${mistakes(tally)}`;
}

export const DEDUCING = "Deducing the other pixels…";
export const GAVE_UP = "Reveal all gave up.";

export function revealCaption({ trace, colors, undecided, wrong }: Revealed): string {
  const start = `It started afresh from ${plural(trace.sparks.length, "pixel")}. Each other pixel took the one color that its neighbors lack.`;
  const left = undecided > 0 ? ` ${count(undecided)} stayed undecided.` : "";
  return `${start}${left} ${mistakes({ known: colors.length - undecided, wrong })}`;
}

/** The library cannot know, as the page does, that there is a coloring to find. */
export function gaveUp({ outcome }: Revealed): string {
  const cause =
    outcome === "contradicted" ? "wrong answers led its deductions astray" : "its deductions did not spread";
  return `The picture is there, but ${cause}. Give a pixel more neighbors.`;
}

export function credit(
  { isRationed }: Hidden,
  revealed: Revealed | undefined,
  ofBrush: Certified | undefined,
): Credit {
  const certified = revealed ? revealed.certified : ofBrush;
  const how = revealed
    ? "A chain of deductions from a few answers"
    : "A faster variant of the paper’s method";
  const where = isRationed
    ? "allowed fewer probes than so sparse a graph needs"
    : "on a dense random graph with no opponent";
  const apart =
    certified?.wrongShare === undefined
      ? ""
      : ` The counter leaves out the certificate’s ${plural(certified.probes.neighbor, "probe")}.`;
  return {
    source: "ours",
    clause: isRationed ? "Too few steps for so few edges." : "An easy graph.",
    detail: `${how}, ${where}.${apart}`,
    certified,
  };
}

/** The visitor's words stay a surprise until they are revealed. */
export function description({ words, photo }: Settings, headline: string, isRevealed: boolean): string {
  const own = words && (isRevealed ? `the words “${words}”` : "a few words");
  const subject = photo ? "your photograph" : (own ?? "a peacock with its tail spread");
  if (isRevealed) return `A picture of ${subject}, in three colors. ${headline}.`;
  return `A grey cover, under which a brush scratches free a picture of ${subject}, in three colors. Edges run from the pixel under the brush to others all over the picture. ${headline}. The arrow keys move the brush.`;
}

export const controls = {
  reveal: "Reveal all",
  cover: "Cover it again",
  neighbors: "Neighbors of a pixel",
  own: "Hide your own",
  ownIntro:
    "The darkest, middle and lightest thirds of your picture become the three colors. Nothing leaves this tab.",
  words: "A few words, which also travel in a link",
  blank: "There are no words to hide yet",
  hideWords: "Hide the words",
  photo: "Or a photograph or drawing, which travels only in a saved file. Drop one anywhere, or choose one.",
  peacock: "Back to the peacock",
};
