/** What to offer when a run fails. No remedy leads to a run that the page would decline. */
import { presets } from "./presets.ts";
import { cleared, overrideKeys, type Patch, resolve, type Settings } from "./settings.ts";

export interface Remedy {
  label: string;
  patch: Patch;
  /** What the settings tell of the cause, which the oracle cannot know. */
  because?: string;
}

export const backToStandard: Remedy = { label: "Open the standard graph", patch: presets.standard.patch };

export const switchToFast: Remedy = {
  label: "Switch to our fast method",
  patch: { method: "fast", threshold: undefined, uneven: true },
};

/** Small dense graphs of few colors, on which the paper's own plan is always affordable. */
function suitsPaper(settings: Settings): boolean {
  const { graph, n, d, k } = settings;
  return graph === "generated" && n <= 2000 && d >= 240 && k <= 3 && !isOverridden(settings);
}

function isOverridden(settings: Settings): boolean {
  return overrideKeys.some((key) => settings[key] !== undefined);
}

function denseEnough(k: number): number {
  return Math.max(60, 10 * (k - 1) ** 2);
}

/** Undoes a setting that is known to make runs fail, from the most particular to the least. */
function undoCause(settings: Settings, suggestedK: number | undefined): Remedy | undefined {
  const { d, k, graph, host, planting } = settings;
  if (suggestedK !== undefined && suggestedK !== k) {
    const because = `The spectrum shows ${suggestedK} colors.`;
    return { label: `Try ${suggestedK} colors`, patch: { k: suggestedK }, because };
  }
  const isGenerated = graph === "generated";
  if (isGenerated && planting === "none") {
    return { label: "Plant a coloring", patch: { planting: "random" }, because: "Nothing was planted." };
  }
  if (isGenerated && host === "ring" && settings.rewiring < 1) {
    return {
      label: "Rewire it into an expander",
      patch: { rewiring: 1 },
      because: "A ring is a poor expander.",
    };
  }
  if (isOverridden(settings)) {
    const because = "The oracle’s own plan was overridden.";
    return { label: "Let the oracle plan its own walks", patch: cleared(overrideKeys), because };
  }
  if (isGenerated && (planting === "starved" || planting === "ambiguous") && d >= denseEnough(k)) {
    return {
      label: "Plant at random",
      patch: { planting: "random" },
      because: "Some vertices fit two colors.",
    };
  }
  return undefined;
}

function easeGraph({ n, d, k, graph, method, classWeights }: Settings): Remedy {
  const isGenerated = graph === "generated";
  if (method === "paper" && (!isGenerated || d >= Math.min(denseEnough(k), n / 3))) return switchToFast;
  if (!isGenerated) return { ...backToStandard, because: "Most graphs lie outside the model." };
  if (k > 12) return backToStandard;
  if (classWeights) return { label: "Make the classes equal", patch: { classWeights: undefined } };

  // Two steps from each of two vertices must be able to meet in enough different ways.
  const forSize = 2 * Math.ceil(0.75 * (k - 1) ** 2 * (200 * n) ** 0.25);
  const degree = Math.max(denseEnough(k), forSize, 2 * d);
  const size = Math.max(n, 2 * degree);
  return {
    label: `Raise the degree to ${degree}${size > n ? ` and n to ${size}` : ""}`,
    patch: { d: degree, n: size },
  };
}

/** The one change most likely to mend a failed or refused run. */
export function remedyFor(settings: Settings, suggestedK?: number): Remedy {
  const remedy = undoCause(settings, suggestedK) ?? easeGraph(settings);
  const patch = { ...remedy.patch, uneven: true };
  const mended = resolve(settings, patch);
  if (mended.method === "fast" || suitsPaper(mended)) return { ...remedy, patch };
  return { ...remedy, label: `${remedy.label}, with fast`, patch: { ...patch, ...switchToFast.patch } };
}
