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
import { shortName } from "../common.ts";
import type { Credit } from "../credit.ts";
import { withProvenance } from "../provenance.ts";
import type { Story } from "../scene.ts";
import type { Filtering, Length } from "./job.ts";

/** Within this factor, neither of two sounds is called the louder. */
const LEVEL = 1.25;

export function story(k: number): Story {
  const price =
    k > 2
      ? `But the color fades too, and a faint color is costly to hear: each further step takes ${(k - 1) ** 2} times the walks. So our runs take the fewest steps that leave little noise.`
      : "With two colors, the color itself does not fade. With more it does, and each step makes it costlier to hear.";
  return {
    title: "Let the noise fade",
    lead: [
      "Where a walk ends depends on the color of its start, but also on which edges happen to be near. Think of two sounds: the color, which we want to hear, and the *noise*.",
      "In an expander, each step spreads the walks over many more vertices, which averages most noise away faster than the color. The paper’s *filter* walks $t$ steps, and scales the faded color back up.",
      price,
      "From here on we must measure the color well. That takes far more walks than telling two counts apart.",
    ],
    lookFor: {
      tiny: "Each dot is one of the 36 vertices. With so few edges, some scatter always stays.",
      sparser: "The noise fades more slowly, so the color needs more steps to stand out.",
      tooSparse: "The noise fades no faster than the color. No $t$ helps.",
      poorExpander: "On a ring, the noise outlasts the color. Longer walks only make it worse.",
      adversary: "The noise still fades first, though more slowly than on the standard graph.",
      nothing: "The noise fades, and there is no color behind it.",
      fiveColors: "The color fades to a quarter with each step, so the cost climbs steeply.",
      billion: "There the noise starts far louder than in this stand-in, so it needs more steps.",
    },
  };
}

export const chartNames = { ends: "Ends", race: "Fading" };
export const sliders = { t: "Steps, t", degree: "Order of Q" };
export const race = {
  title: "How loud each one is",
  note: "and the walks that measure the color well",
  labels: { across: "steps, t", color: "color", noise: "noise" },
};
export const endsAcross = "vertices, sorted by class";

export function endsTitle({ t }: Length): { title: string; note: string } {
  return {
    title: `Where a walk of ${plural(t, "step")} ends`,
    note: "compared with the usual chance, after a long walk",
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
  return share === 0 ? "usual" : `${share > 0 ? "+" : "−"}${loudness(Math.abs(share))}`;
}

/** The planner stops counting at the largest exact number. */
export function cost({ walks }: { walks: number }): string {
  return `${walks < Number.MAX_SAFE_INTEGER ? vast(walks) : `over ${powerOfTen(15)}`} walks`;
}

export function credit({ backdrop }: Filtering): Credit {
  return withProvenance(
    {
      source: "exact",
      detail: "Computed for this picture only: the chances that the paper’s Algorithm 2 estimates.",
    },
    backdrop,
  );
}

const clarity = ({ color, noise }: Length): number => color / noise;

export function headline({ backdrop }: Filtering, length: Length): string {
  const after = `After ${plural(length.t, "step")}`;
  if (backdrop.origin === "arbitrary") return `${after}, there is only noise`;
  const times = clarity(length);
  if (times < 1 / LEVEL) return `${after}, the noise drowns the color`;
  if (!(times > LEVEL)) return `${after}, the noise is as loud as the color`;
  const louder =
    times > 1000 ? "little but color is left" : `color is ${significant(times)} times as loud as noise`;
  return `${after}, ${louder}. Measuring it takes ${cost(length)}`;
}

function advice({ lengths, plannedLength, backdrop }: Filtering, length: Length): string {
  if (backdrop.origin === "arbitrary") return "With nothing planted, what looks like color is luck.";
  const best = Math.max(...lengths.map(clarity));
  if (best < LEVEL) return `No length up to ${lengths.length} brings out the color here.`;
  const next = lengths[length.t];
  if (clarity(length) > LEVEL && best < LEVEL * clarity(length) && next)
    return "More steps would cost more, and gain little.";
  return `Here our runs take ${plural(plannedLength, "step")}.`;
}

export function caption(data: Filtering, length: Length, isRaceAlone: boolean): string {
  const start = shortName(data.start.name);
  const ends = `Each dot is a vertex, and its height is the chance that a walk from ${start} ends there. The line through each class is the color, and the scatter is the noise.`;
  const race = `A walk from ${start} is likelier to end at some vertices than at others. The color is how much the classes differ in that, and the noise is how much the vertices of one class do.`;
  return `${isRaceAlone ? race : ends} ${advice(data, length)}`;
}

export function description({ lengths }: Filtering, { t, levels }: Length): string {
  const series = (part: "color" | "noise"): string =>
    lengths.map((length) => loudness(length[part])).join(", ");
  const classes = levels.slice(0, 8).map((level, color) => `${colorName(color)} ${excess(level)}`);
  return `After ${plural(t, "step")}, the chance to end in each class is, against the usual: ${classes.join(", ")}. From 1 to ${lengths.length} steps, the color fades through ${series("color")}, and the noise through ${series("noise")}.`;
}
