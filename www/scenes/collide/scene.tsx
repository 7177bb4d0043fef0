import { panels, rows } from "../../draw/layout.ts";
import { stepAt } from "../../draw/motion.ts";
import { heading } from "../../draw/type.ts";
import { Segments } from "../../shell/controls/segments.tsx";
import { VertexField } from "../../shell/controls/vertex-field.tsx";
import { update } from "../../state/store.ts";
import { amount, colorName, fixed, plural, vertices } from "../../support/format.ts";
import { aboutRun, shortName, vertexPicker } from "../common.ts";
import { creditFor } from "../credit.ts";
import type { Scene } from "../scene.ts";
import { drawCounts, drawEstimate } from "./convergence.ts";
import { drawEndpoints } from "./endpoints.ts";
import formula from "./formula.tex";
import type { Collisions } from "./job.ts";

const POOLING =
  "One pair takes many walks. A fast query takes few, since it meets the walks of a whole sample at once.";

export const collide: Scene<Collisions> = {
  label: "Collide",
  story: () => ({
    title: "Count where walks meet",
    lead: [
      "We cannot see which class a walk ends in, but we can see two walks end at the same vertex. From starts of one color, that happens a little more often than chance. As with shared birthdays, about √n walks are enough for some to meet.",
      {
        formula,
        legend:
          "The surplus measures the dot product of two positions $f$: positive within a class, negative between two. Its natural unit is $k$/$n$.",
      },
    ],
  }),
  ask: ({ u, v }) => ({ u, v }),

  present({ overview, u, v, stages, exact, walkLength, check }) {
    const { n, k } = overview;
    const about = aboutRun(overview);
    const { walks = 0, collisions = 0, chance = 1, estimate = 0 } = stages.at(-1) ?? {};
    const surplus = 100 * (collisions / chance - 1);
    const [uName, vName] = [shortName(u.name), shortName(v.name)];
    // With more walks than this, nearly every mark would be lit.
    const lastDrawn = Math.max(
      0,
      stages.findLastIndex((stage) => stage.walks <= Math.min(4 * Math.sqrt(n), n / 3)),
    );
    const colors =
      u.color === v.color
        ? `are both ${colorName(u.color)}`
        : `are ${colorName(u.color)} and ${colorName(v.color)}`;
    const against =
      exact === undefined
        ? "this graph is too large for an exact value"
        : `reading the whole graph gives ${fixed(exact)}`;
    return {
      ...about,
      check,
      notes: [...about.notes, ...(overview.parameters.method === "fast" ? [POOLING] : [])],
      credit: creditFor(overview.parameters.method, { paper: "Algorithm 2.", fast: "The fast method." }),
      headline: `Walks from ${uName} and ${vName} meet ${fixed(Math.abs(surplus), 1)}% ${surplus >= 0 ? "more" : "less"} often than chance`,
      caption: `These vertices ${colors}${overview.hasTruth ? "" : ", says the oracle"}. With ${plural(walks, "walk")} of ${plural(walkLength, "step")} from each, ${amount(collisions)} pairs met, where chance gives ${amount(chance)}. That puts their dot product at ${fixed(estimate)} k/n; ${against}.`,
      description: `The endpoints of walks from two vertices, with collisions lit. As the walks double from ${amount(stages[0]?.walks ?? 0)} to ${amount(walks)}, the estimate goes ${stages.map((stage) => fixed(stage.estimate)).join(", ")}.`,
      timeline: {
        labels: stages.map((stage) => `${plural(stage.walks, "walk")} from each`),
        secondsPerStep: 0.65,
      },
      charts: [
        {
          name: "Figure",
          draw(pen, box, time) {
            const [field, charts] = panels(box, 0.46, 0.6);
            const stage = stages[Math.min(lastDrawn, stepAt(time))];
            if (!stage) return undefined;
            const title = `Where the first ${plural(stage.walks, "walk")} ended`;
            const body = heading(pen, field, title, `among ${vertices(n)}; the charts add more`);
            const isBrief = uName.length + vName.length > 14;
            const labels: [string, string, string] = [
              isBrief ? "first" : `from ${uName}`,
              isBrief ? "second" : `from ${vName}`,
              "from both",
            ];
            const places = drawEndpoints(pen, body, { n, stage, labels });
            const [upper, lower] = charts.height > 270 ? rows(charts, 0.44, 6) : [undefined, charts];
            if (upper) drawCounts(pen, upper, stages, time);
            drawEstimate(pen, lower, { stages, exact, k }, time);
            return overview.source ? undefined : vertexPicker(places, "v", {});
          },
        },
      ],
    };
  },

  Controls: ({ data }) => (
    <>
      <VertexField name="u" label="From" shown={data?.u.name} />
      <VertexField name="v" label="and" shown={data?.v.name} />
      <Segments
        label="The second vertex"
        options={{ same: "Same color", different: "Different" }}
        chosen={data && (data.u.color === data.v.color ? "same" : "different")}
        choose={(kind) => data && update({ v: data.partners[kind] })}
      />
    </>
  ),
};
