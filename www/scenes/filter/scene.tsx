import { extent } from "d3-array";
import { nearest, panels } from "../../draw/layout.ts";
import { heading } from "../../draw/type.ts";
import { Slider } from "../../shell/controls/slider.tsx";
import { amount, fixed, powerOfTen, significant, vast } from "../../support/format.ts";
import { aboutRun } from "../common.ts";
import type { Scene } from "../scene.ts";
import formula from "./formula.tex";
import type { Filtering } from "./job.ts";
import { drawSpectrum } from "./spectrum.ts";
import { drawTradeoff } from "./tradeoff.ts";

export const filter: Scene<Filtering> = {
  label: "Filter",
  story: () => ({
    title: "Tune in to the colors",
    lead: [
      "Each step multiplied the swing by the same number. Such a number is an eigenvalue. The graph’s other patterns, the noise, have eigenvalues near 0 and fade faster. Mixing walks of a few lengths makes a polynomial that keeps only the swing.",
      {
        formula,
        legend:
          "The paper’s filter. Walks of $t$ steps silence the noise near 0, and $Q$ levels the curve around the swing’s $α$.",
      },
    ],
  }),
  ignores: ["method"],

  present({ overview, k, eigenvalues, bulk, histogram, designs, proof, denserHost }, { t, degree }) {
    const design = designs.find((each) => each.t === t && each.degree === degree);
    if (!design) throw new Error(`no filter with t = ${t} and degree ${degree} was designed`);
    const [lowest = 0, highest = 0] = extent(eigenvalues);
    const where =
      fixed(lowest) === fixed(highest) ? `at ${fixed(lowest)}` : `from ${fixed(lowest)} to ${fixed(highest)}`;
    const proofAsks = proof
      ? ` The proof’s constants would ask for ${powerOfTen(proof.log10Walks)} walks.`
      : "";
    const proofHost = denserHost
      ? `The proof needs a denser graph, so that is for n = ${amount(denserHost.n)} and d = ${amount(denserHost.d)}`
      : "That is for this graph";
    // The planner stops counting there.
    const charted = designs.filter((each) => each === design || each.walks < Number.MAX_SAFE_INTEGER);
    const about = aboutRun(overview);
    return {
      notes: [...about.notes, ...(proof ? [`${proofHost}, with ${proof.constants}.`] : [])],
      credit: { source: "exact", detail: "The paper’s filter, applied without sampling." },
      headline: `This filter is off by ${significant(design.error)} k/n, and needs ${design.walks < Number.MAX_SAFE_INTEGER ? vast(design.walks) : "untold"} walks`,
      caption: `The lowest ${k === 2 ? "eigenvalue lies" : `${k - 1} eigenvalues lie`} ${where}, and the noise between ${fixed(bulk.lower)} and ${fixed(bulk.upper)}. A sharper curve has larger coefficients, here up to ${vast(design.largestCoefficient)}, and they magnify the luck of the walks.${proofAsks}`,
      description: `The spectrum under the polynomial with t = ${t} and degree ${degree}, which multiplies the lowest eigenvalues by ${design.gains.map((gain) => fixed(gain)).join(", ")}. A second chart sets the error of ${charted.length} polynomials against the walks that they need.`,
      offer:
        design.walks < 3e6
          ? {
              label: "Run the paper’s method with it",
              patch: { scene: "recover", method: "paper", walkLength: t, filterDegree: degree },
            }
          : undefined,
      charts: [
        {
          name: "Figure",
          draw(pen, box) {
            const [left, right] = panels(box, 0.58, 0.52);
            drawSpectrum(pen, heading(pen, left, "The eigenvalues, filtered"), {
              n: overview.n,
              eigenvalues,
              bulk,
              histogram,
              ...design,
            });
            const places = drawTradeoff(pen, heading(pen, right, "Sharper costs more"), charted, design);
            return (at) => {
              const picked = charted[nearest(places, at) ?? -1];
              return (
                picked && {
                  patch: { t: picked.t, degree: picked.degree },
                  label: `t = ${picked.t}, degree ${picked.degree}`,
                }
              );
            };
          },
        },
      ],
    };
  },

  Controls: ({ settings }) => (
    <>
      <Slider name="t" label="Steps, t" min={1} max={10} value={settings.t} />
      <Slider name="degree" label="Degree of Q" min={0} max={3} value={settings.degree} />
    </>
  ),
};
