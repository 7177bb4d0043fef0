/** The words of the main view. Those of the deep one are in deep-words.ts. */
import {
  colorName,
  nearestPower,
  percent,
  plural,
  powerOfTen,
  significant,
  vast,
} from "../../support/format.ts";
import type { Credit } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import type { Filtering, Length } from "./job.ts";

/** Within this factor, neither of two sounds is called the louder. */
const LEVEL = 1.25;

export function story(k: number): Story {
  const price =
    k > 2
      ? `But the color fades too, so each further step takes about ${(k - 1) ** 2} times the walks.`
      : "With two colors that is cheap, since the color itself does not fade.";
  return {
    title: "Let the noise fade",
    lead: [
      "Where a walk ends depends on its color, but also on which edges happen to be near its start. That is *noise*, and more walks cannot remove it.",
      "A few more steps remove most of it, since an expander spreads the walks out. This is the paper’s *filter*. Try 1, 2 and 3 steps, and watch the dots settle onto their color’s line.",
      price,
    ],
    lookFor: {
      tiny: "Each dot is one of the 36 vertices. With so few edges, some scatter always stays.",
      sparser: "The noise fades more slowly, so the color needs more steps to stand out.",
      tooSparse: "The noise fades no faster than the color. No $t$ helps.",
      poorExpander: "On a ring, the noise outlasts the color. Longer walks only make it worse.",
      adversary: "The noise still fades first, though more slowly than on the standard graph.",
      nothing: "The noise fades, and there is no color behind it.",
      fiveColors: "The color fades to a quarter with each step, so the cost climbs steeply.",
      billion: "There the noise starts far stronger than in this stand-in, so it needs more steps.",
    },
  };
}

export const sliders = { t: "Steps, t", degree: "Order of Q" };
export const priceChart = { name: "Price", title: "What a step buys, and costs" };
export const priceColumns = ["steps", "noise ÷ color", "walks needed"];
export const endsAcross = "vertices, sorted by class";

export function endsChart({ t }: Length): { name: string; title: string; note: string } {
  return {
    name: "Ends",
    title: `Where walks of ${plural(t, "step")} end`,
    note: "a dot is one vertex’s chance; their scatter is the noise",
  };
}

export function className({ start, backdrop }: Filtering, color: number): string {
  return color === start.color && backdrop.sizes.length <= 5
    ? `${colorName(color)} (home)`
    : colorName(color);
}

export function loudness(share: number): string {
  return share < 1e-5 ? nearestPower(share) : percent(share);
}

export function excess(share: number): string {
  return share === 0 ? "average" : `${share > 0 ? "+" : "−"}${loudness(Math.abs(share))}`;
}

/** The planner stops counting at the largest exact number. */
export function walksText({ walks }: { walks: number }): string {
  return walks < Number.MAX_SAFE_INTEGER ? vast(walks) : `over ${powerOfTen(15)}`;
}

export const cost = (plan: { walks: number }): string => `${walksText(plan)} walks`;

export function credit({ backdrop }: Filtering): Credit {
  return withProvenance(
    {
      source: "exact",
      clause: "Exact chances.",
      detail:
        "The paper’s Algorithm 2 estimates them from walks. Each is compared with the vertex’s share of all edges, which is its chance after very many steps.",
    },
    backdrop,
  );
}

const clarity = ({ color, noise }: Length): number => color / noise;

export function headline({ backdrop }: Filtering, length: Length, isPriceAlone: boolean): string {
  const after = `After ${plural(length.t, "step")}`;
  if (backdrop.origin === "arbitrary") return `${after}, there is only noise`;
  const times = clarity(length);
  if (times < 1 / LEVEL) return `${after}, the noise drowns the color`;
  if (!(times > LEVEL)) return `${after}, the noise is as strong as the color`;
  if (isPriceAlone) return `${after}, measuring the color takes ${cost(length)}`;
  if (times > 1000) return `${after}, little but color is left`;
  return `${after}, color is ${significant(times)} times as strong as noise`;
}

/** By what share the walks of one color meet more often than those of two. */
function gap({ color, levels: { length: k } }: Length): number {
  return (color ** 2 * k) / (k - 1);
}

export function caption({ lengths, backdrop }: Filtering, length: Length): string {
  if (backdrop.origin === "arbitrary") return "With nothing planted, what looks like color is luck.";
  if (Math.max(...lengths.map(clarity)) < LEVEL)
    return `No length up to ${lengths.length} brings out the color here.`;
  return `The same color now meets ${loudness(gap(length))} more often. Collide only had to notice such a gap. The oracle must measure it precisely, which takes ${cost(length)}.`;
}

export function description({ lengths }: Filtering, { t, levels }: Length): string {
  const series = (part: "color" | "noise"): string =>
    lengths.map((length) => loudness(length[part])).join(", ");
  const classes = levels.slice(0, 8).map((level, color) => `${colorName(color)} ${excess(level)}`);
  return `After ${plural(t, "step")}, the chance to end in each class is, against the average: ${classes.join(", ")}. From 1 to ${lengths.length} steps, the color fades through ${series("color")}, and the noise through ${series("noise")}.`;
}
