import { cleared, overrideKeys, type Patch, resolve, type Settings, textOf } from "./settings.ts";
import { graphKeys } from "./uses.ts";

export interface Preset {
  label: string;
  /** What to look for, in a scene that has nothing more particular to say. */
  hint: string;
  patch: Patch;
}

/** A preset runs the paper's method, unless that is slow or unreliable on its graph. */
function preset(label: string, hint: string, patch: Patch): Preset {
  const fresh = cleared([...graphKeys, ...overrideKeys, "u", "v", "threshold"]);
  return { label, hint, patch: { ...fresh, method: "paper", uneven: true, ...patch } };
}

export const presets = {
  standard: preset("Standard", "Both methods succeed on this graph.", {}),
  tiny: preset("Tiny", "Small enough to draw every edge, and too small for the paper’s threshold.", {
    n: 36,
    d: 24,
    method: "fast",
  }),
  sparser: preset("Sparser", "Our fast method still works here, and the paper’s would need far more walks.", {
    d: 40,
    method: "fast",
  }),
  tooSparse: preset("Too sparse", "With so few edges, neither method can tell color from noise.", {
    d: 8,
    method: "fast",
  }),
  poorExpander: preset("Poor expander", "Walks on a ring remember where they began more than which color.", {
    d: 120,
    host: "ring",
    rewiring: 0.05,
    method: "fast",
  }),
  adversary: preset(
    "Adversary",
    "The classes follow the host’s own clusters, so planting deletes extra edges.",
    {
      d: 120,
      planting: "spectral",
      method: "fast",
    },
  ),
  ambiguous: preset(
    "Ambiguous",
    "A few vertices lack neighbors of one other color, so two colors fit them.",
    {
      d: 120,
      planting: "ambiguous",
      method: "fast",
    },
  ),
  nothing: preset("Nothing planted", "There is no coloring to find, and the self-check should say so.", {
    planting: "none",
  }),
  fiveColors: preset("Five colors", "More colors leave a fainter trace, so the graph must be denser.", {
    n: 1000,
    d: 400,
    k: 5,
    method: "fast",
  }),
  billion: preset(
    "A billion vertices",
    "The graph is never stored: each neighbor is computed when it is asked for.",
    { n: 1e9, d: 3000, method: "fast" },
  ),
};

export type PresetName = keyof typeof presets;

export const presetNames = Object.keys(presets) as PresetName[];

/** The preset whose graph `settings` have, whatever the method, seed, scene and selection. */
export function activePreset(settings: Settings): PresetName | undefined {
  return presetNames.find((name) => {
    const own = resolve(presets[name].patch);
    return [...graphKeys, ...overrideKeys].every((key) => textOf(own[key]) === textOf(settings[key]));
  });
}
