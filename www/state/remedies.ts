import { presets } from "./presets.ts";
import { cleared, overrideKeys, type Patch, type Settings } from "./settings.ts";

export interface Remedy {
  label: string;
  patch: Patch;
  /** What the settings tell of the cause, which the oracle cannot know. */
  because?: string;
}

const PAPER_IS_STRICT = "The paper’s method trusts each pair, so one stray distance can split a class.";

export const switchToFast: Remedy = {
  label: "Switch to our fast method",
  patch: { method: "fast", threshold: undefined },
};

export const backToStandard: Remedy = { label: "Open the standard graph", patch: presets.standard.patch };

/** The one change most likely to mend a failed or refused run, from the most particular to the least. */
export function remedyFor(settings: Settings, suggestedK?: number): Remedy {
  const { n, d, k, graph, host, planting, method } = settings;
  const isGenerated = graph === "generated";
  if (suggestedK !== undefined && suggestedK !== k) {
    return {
      label: `Try ${suggestedK} colors`,
      patch: { k: suggestedK },
      because: `The spectrum shows ${suggestedK} colors.`,
    };
  }
  if (isGenerated && planting === "none")
    return { label: "Plant a coloring", patch: { planting: "random" }, because: "Nothing was planted." };
  if (isGenerated && host === "ring" && settings.rewiring < 1) {
    return {
      label: "Rewire it into an expander",
      patch: { rewiring: 1 },
      because: "A ring is a poor expander.",
    };
  }
  if (overrideKeys.some((key) => settings[key] !== undefined)) {
    return {
      label: "Let the oracle plan its own walks",
      patch: cleared(overrideKeys),
      because: "The oracle’s own plan was overridden.",
    };
  }
  const denseEnough = Math.max(60, 10 * (k - 1) ** 2);
  if (method === "paper" && (!isGenerated || d >= Math.min(denseEnough, n / 3))) {
    return { ...switchToFast, because: PAPER_IS_STRICT };
  }
  if (!isGenerated) return { ...backToStandard, because: "Most graphs lie outside the model." };
  if (k > 12) return backToStandard;
  if (planting === "starved" && d >= denseEnough)
    return {
      label: "Starve no vertices",
      patch: { planting: "random" },
      because: "A starved vertex fits two colors.",
    };
  if (settings.classWeights) return { label: "Make the classes equal", patch: { classWeights: undefined } };

  // Two steps from each of two vertices must be able to meet in enough different ways.
  const forSize = 2 * Math.ceil(0.75 * (k - 1) ** 2 * (200 * n) ** 0.25);
  const degree = Math.max(denseEnough, forSize, 2 * d);
  const size = Math.max(n, 2 * degree);
  const label = `Raise the degree to ${degree}${size > n ? ` and n to ${size}` : ""}${method === "paper" ? ", with fast" : ""}`;
  return { label, patch: { d: degree, n: size, method: "fast", uneven: true } };
}
