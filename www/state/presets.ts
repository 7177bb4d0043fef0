import { cleared, overrideKeys, type Patch, resolve, type Settings, textOf } from "./settings.ts";

export interface Preset {
  label: string;
  /** What to look for. */
  hint: string;
  patch: Patch;
}

const graphKeys = [
  "graph",
  "n",
  "d",
  "k",
  "host",
  "rewiring",
  "planting",
  "starvedShare",
  "classWeights",
  "storage",
] as const;

function preset(label: string, hint: string, patch: Patch): Preset {
  return {
    label,
    hint,
    patch: { ...cleared([...graphKeys, ...overrideKeys, "u", "v", "threshold", "method"]), ...patch },
  };
}

export const standard = preset("Standard", "Both methods succeed on this graph.", {});
export const billion = preset(
  "A billion vertices",
  "The graph is never stored: each neighbor is computed when it is asked for.",
  { n: 1e9, d: 3000 },
);

export const presets: Preset[] = [
  standard,
  preset("Tiny", "Small enough to draw every edge.", { n: 36, d: 24 }),
  preset("Paper’s method", "Algorithms 1 to 5 as written. Compare the cost with Standard.", {
    method: "paper",
  }),
  preset("Only fast works", "Switch the method to paper: it needs a denser graph.", { d: 40 }),
  preset("Too sparse", "With so few edges, neither method can tell color from noise.", { d: 8 }),
  preset("Poor expander", "Walks on a ring remember where they began more than which color.", {
    d: 120,
    host: "ring",
    rewiring: 0.05,
  }),
  preset("Adversary", "The classes are chosen so that planting deletes as many edges as it can.", {
    d: 120,
    planting: "spectral",
  }),
  preset("Nothing planted", "There is no coloring to find, and the oracle should say so.", {
    planting: "none",
  }),
  preset("Five colors", "More colors leave a fainter trace, so the graph must be denser.", {
    n: 1000,
    d: 400,
    k: 5,
  }),
  billion,
];

/** The preset that `settings` stand at, whatever the seed, scene and selection. */
export function activePreset(settings: Settings): Preset | undefined {
  return presets.find(({ patch }) => {
    const own = resolve(patch);
    return [...graphKeys, ...overrideKeys, "method" as const].every(
      (key) => textOf(own[key]) === textOf(settings[key]),
    );
  });
}
