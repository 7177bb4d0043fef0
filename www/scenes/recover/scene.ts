import type { Chart } from "../../draw/charts.ts";
import { columns, isWide, rows } from "../../draw/layout.ts";
import { phase, stepAt } from "../../draw/motion.ts";
import type { Question } from "../../engine/protocol.ts";
import { questionOf } from "../../engine/questions.ts";
import { amount } from "../../support/format.ts";
import { aboutRun, FLATTENED, isSecondChartAlone, vertexPicker } from "../shared/common.ts";
import { methodChoice } from "../shared/controls.ts";
import type { Query } from "../shared/query.ts";
import type { Scene } from "../shared/scene.ts";
import { drawCloud } from "./cloud.ts";
import { drawConfusion } from "./confusion.ts";
import { drawCost } from "./cost.ts";
import type { Recovery } from "./job.ts";
import { isResizable, SIZES } from "./sizes.ts";
import { cloudOf, departure } from "./specks.ts";
import * as words from "./words.ts";

const MOST_COLORS_TABULATED = 12;
const TABLE_WIDTH = 160;

/** The time up to which there are answers to show. */
function reach(data: Recovery): number | undefined {
  if (data.isAnswered) return undefined;
  if (!data.isBuilt) return 0;
  return data.replies.length <= data.sampleSize ? 1 : departure(data, data.replies.length);
}

/** The engine may be busy for seconds, so a vertex that is drawn is answered from what it has said already. */
function queryOn(
  { vertices, replies, names, truth, selected }: Recovery,
  vertex = selected,
): Query | undefined {
  const index = vertices.indexOf(vertex);
  const reply = replies[index];
  return reply && { ...reply, vertex, name: names?.[index] ?? String(vertex), truth: truth?.[index] };
}

export const recover: Scene<Recovery, Question, Query> = {
  label: "Recover",
  ask: questionOf,
  // Any sooner, a query would get ahead of the scene, and build the oracle unwatched.
  askDetail: (data, settings) =>
    data.isBuilt && !queryOn(data, settings.u)
      ? { ...questionOf(settings), job: "query", u: settings.u, mayCutIn: true }
      : undefined,

  controls(data, settings, _, view) {
    const { CONTROLS } = words;
    const { n, u, method, graph } = settings;
    const stops = SIZES.map((size) => ({ value: size.n, patch: size }));
    return [
      isResizable(settings) && { kind: "slider", label: CONTROLS.size, stops, value: n, text: amount(n) },
      {
        kind: "vertex",
        key: "u",
        label: CONTROLS.ask,
        shown: data && (queryOn(data, u) ?? view?.detail)?.name,
      },
      (data?.overview.hasTruth ?? graph === "generated") && {
        kind: "toggle",
        key: "reveal",
        label: CONTROLS.reveal,
      },
      methodChoice(method),
    ];
  },

  present(data, settings, time, view) {
    const { reveal, autoplay, step } = settings;
    const { overview, check } = data;
    const query = queryOn(data, settings.u) ?? view?.detail;
    const cloud = cloudOf(data, reveal, query);
    const confusion = reveal && overview.k <= MOST_COLORS_TABULATED ? words.confusion(data) : undefined;
    const about = aboutRun(overview);
    // A figure that waits at its first step poses the question. One that plays by itself is soon past it.
    const waits = !autoplay || step === 0;
    const isPosed = waits && stepAt(time) === 0;
    const credit = words.credit(data);

    const answers: Chart = {
      ...words.CHART.answers,
      note: words.answersNote(data),
      weight: 1.9,
      draw(pen, box, time) {
        const [stage, side] = isWide(box) ? columns(box, 1 - TABLE_WIDTH / box.width, 8) : rows(box, 0.6, 6);
        const places = drawCloud(pen, confusion ? stage : box, cloud, time);
        if (confusion && time > 1) drawConfusion(pen, side, confusion);
        return vertexPicker(places.slice(0, data.vertices.length), "u", data);
      },
    };
    const cost: Chart = {
      ...words.CHART.cost,
      note: isSecondChartAlone(settings, view) ? words.costNote(data) : undefined,
      draw: (pen, box, time) => void drawCost(pen, box, words.cost(data), waits ? phase(time, 0) : 1),
    };
    return {
      ...about,
      notes: [...about.notes, ...words.aboutVerdict(data), ...(overview.k > 3 ? [FLATTENED] : [])],
      check,
      credit,
      headline: words.headline(data),
      caption: words.caption(data),
      description: words.description(data, query, confusion),
      timeline: {
        labels: words.STEP_LABELS,
        secondsPerStep: 0.8,
        ready: reach(data),
        hasOwnControls: !waits,
      },
      charts: [answers, cost],
      ...(isPosed && {
        ...words.question(data),
        check: undefined,
        credit: { ...credit, certified: undefined },
      }),
    };
  },
};
