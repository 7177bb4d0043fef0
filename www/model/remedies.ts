/** What might mend a failed or refused run. The engine plans each of these before the page offers it. */
import { amount, count } from "../support/format.ts";
import { cleared, type Patch } from "./fields.ts";
import { presets } from "./presets.ts";
import type { Settings } from "./settings.ts";
import { overrideKeys } from "./uses.ts";

export interface Remedy {
  label: string;
  patch: Patch;
  /** What the settings tell of the cause, which the oracle cannot know. */
  because?: string;
}

export const backToStandard: Remedy = { label: "Open the standard graph", patch: presets.standard.patch };

const switchToFast: Remedy = { label: "Switch to our fast method", patch: { method: "fast" } };

/** In multiples of (k − 1)², the host degree from which each method succeeds on about a thousand vertices. */
const ENOUGH_DEGREE = { paper: 60, fast: 15 };

/** Settings that are known to make runs fail, from the most particular to the least. */
function undoings(settings: Settings, suggestedK: number | undefined): (Remedy | false)[] {
  const { k, d, graph, host, rewiring, planting, innerShare, classWeights, method, threshold } = settings;
  const isGenerated = graph === "generated";
  const undo = (label: string, patch: Patch, because: string): Remedy => ({ label, patch, because });
  return [
    suggestedK !== undefined &&
      suggestedK !== k &&
      undo(`Try ${suggestedK} colors`, { k: suggestedK }, `The spectrum shows ${suggestedK} colors.`),
    isGenerated &&
      settings.storage !== "auto" &&
      undo("Let the page choose the storage", { storage: undefined }, "The storage was set by hand."),
    isGenerated &&
      planting === "none" &&
      undo("Plant a coloring", { planting: "random" }, "Nothing was planted."),
    isGenerated &&
      host === "ring" &&
      rewiring < 1 &&
      undo("Rewire it into an expander", { rewiring: 1 }, "A ring is a poor expander."),
    overrideKeys.some((key) => settings[key] !== undefined) &&
      undo(
        "Let the oracle plan its own walks",
        cleared(overrideKeys),
        "The oracle’s own plan was overridden.",
      ),
    // The playground knows from its sample whether the threshold is to blame.
    settings.scene !== "playground" &&
      method === "paper" &&
      threshold !== undefined &&
      undo("Use the paper’s threshold", { threshold: undefined }, "The threshold was moved."),
    isGenerated &&
      innerShare > 0 &&
      undo(
        "Delete the inner edges",
        { innerShare: undefined },
        "Edges inside the classes weaken the colors.",
      ),
    isGenerated &&
      classWeights !== undefined &&
      undo("Make the classes equal", { classWeights: undefined }, "The classes are unequal."),
    isGenerated &&
      (planting === "starved" || planting === "ambiguous") &&
      d >= ENOUGH_DEGREE[method] * (k - 1) ** 2 &&
      undo("Plant at random", { planting: "random" }, "Some vertices fit two colors."),
  ];
}

/** Ever denser graphs, of which the first that can run will do. */
function raisings({ n, d, k, method }: Settings): Remedy[] {
  // Two steps from each of two vertices must be able to meet in enough different ways.
  const forSize = 0.75 * (k - 1) ** 2 * (200 * n) ** 0.25;
  const least = 2 * Math.ceil(Math.max((ENOUGH_DEGREE[method] * (k - 1) ** 2) / 2, forSize, d));
  const cause = d < ENOUGH_DEGREE[method] * (k - 1) ** 2 && {
    because: "The graph is too sparse for this many colors.",
  };
  return [1, 4, 16, 64].flatMap((factor) => {
    const [degree, size] = [factor * least, Math.max(n, 2 * least)];
    const label = `Raise the degree to ${amount(degree)}${size > n ? ` and n to ${amount(size)}` : ""}`;
    return degree < size ? { label, patch: { d: degree, n: size }, ...cause } : [];
  });
}

/** The changes that may mend a run, the likeliest first. The last always runs. */
export function remediesFor(settings: Settings, suggestedK?: number): Remedy[] {
  const isPaper = settings.method === "paper";
  const isGenerated = settings.graph === "generated";
  const undone = undoings(settings, suggestedK).filter((remedy) => remedy !== false);
  const withFast = ({ label, patch, ...rest }: Remedy): Remedy => ({
    ...rest,
    label: `${label}, with Fast`,
    patch: { ...patch, ...switchToFast.patch },
  });
  const orWithFast = (remedy: Remedy): Remedy[] => (isPaper ? [remedy, withFast(remedy)] : [remedy]);
  const raised = (method: Settings["method"]): Remedy[] =>
    isGenerated ? raisings({ ...settings, method }) : [];
  return [
    ...undone.flatMap(orWithFast),
    ...(isPaper
      ? [...raised("paper").slice(0, 1), switchToFast, ...raised("fast").map(withFast)]
      : raised("fast")),
    ...(isGenerated && settings.k > 3 ? orWithFast({ label: "Use 3 colors", patch: { k: 3 } }) : []),
    backToStandard,
  ];
}

/** What the engine said of a run that it refused. */
interface Refused {
  kind: string;
  nearest?: { n: number; d: number };
}

/** The same, for a run that went wrong or one that was `refused`. */
export function waysOut(settings: Settings, refused?: Refused, suggestedK?: number): Remedy[] {
  const { kind = "", nearest } = refused ?? {};
  if (["inapplicable", "memory", "file"].includes(kind)) return [backToStandard];
  const resized = nearest && {
    label: `Use n = ${count(nearest.n)} and d = ${count(nearest.d)}`,
    patch: nearest,
  };
  return [...(resized ? [resized] : []), ...remediesFor(settings, suggestedK)];
}
