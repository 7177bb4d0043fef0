import { cleared, type Patch } from "./fields.ts";
import { textOf } from "./reading.ts";
import { type Settings, withDefaults } from "./settings.ts";
import { graphKeys, overrideKeys } from "./uses.ts";

export interface Preset {
  label: string;
  /** What to look for. */
  hint: string;
  patch: Patch;
}

function preset(label: string, hint: string, patch: Patch): Preset {
  const fresh = cleared([...graphKeys, ...overrideKeys, "method", "u", "v", "threshold"]);
  return { label, hint, patch: { ...fresh, n: 600, d: 240, k: 3, ...patch } };
}

export const presets = {
  standard: preset(
    "Standard",
    "Lower the degree, add colors or drag the threshold, and see what breaks.",
    {},
  ),
  tiny: preset("Tiny", "This graph is small enough to draw every edge.", { n: 36, d: 30 }),
  sparser: preset("Sparser", "With fewer edges a class spreads out. Try a higher threshold, or Fast.", {
    d: 60,
  }),
  tooSparse: preset("Too sparse", "With so few edges, neither method can tell color from noise.", { d: 8 }),
  poorExpander: preset("Poor expander", "Walks on a ring remember their place better than their color.", {
    host: "ring",
    rewiring: 0.05,
  }),
  adversary: preset("Adversary", "The classes follow the host’s own clusters, so that more edges are lost.", {
    planting: "spectral",
  }),
  ambiguous: preset("Ambiguous", "Two colors fit a few of the vertices, so the oracle has to guess there.", {
    d: 120,
    planting: "ambiguous",
  }),
  nothing: preset("Nothing planted", "There is no coloring to find, and the run should show that.", {
    planting: "none",
  }),
  fiveColors: preset("Five colors", "More colors leave a fainter trace, so the graph must be denser.", {
    n: 1000,
    d: 600,
    k: 5,
  }),
  large: preset("Large and dense", "On a graph like this, the paper’s method reads only a small share.", {
    n: 300_000,
    d: 20_000,
  }),
  billion: preset("A billion vertices", "This graph is never stored. Each neighbor is computed on demand.", {
    n: 1e9,
    d: 3000,
    method: "fast",
  }),
};

export type PresetName = keyof typeof presets;

export const presetNames = Object.keys(presets) as PresetName[];

/** The preset whose graph `settings` have, whatever the method, seed, scene and selection. */
export function activePreset(settings: Settings): PresetName | undefined {
  return presetNames.find((name) => {
    const own = withDefaults(presets[name].patch);
    return [...graphKeys, ...overrideKeys].every((key) => textOf(own[key]) === textOf(settings[key]));
  });
}
