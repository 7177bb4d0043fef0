import { computed } from "@preact/signals";
import type { Chart } from "../../draw/charts.ts";
import { type Box, columns, isWide, rows } from "../../draw/layout.ts";
import type { Pen } from "../../draw/pen.ts";
import { heading, paragraph } from "../../draw/type.ts";
import { presets } from "../../state/presets.ts";
import { aboutRun, currentStep, FLATTENED, vertexPicker } from "../common.ts";
import type { Scene } from "../scene.ts";
import { type AnswerPanel, drawAnswer } from "./answer.ts";
import { drawCloud, QUERY_SHOWN } from "./cloud.ts";
import { type Confusion, drawConfusion } from "./confusion.ts";
import { Controls } from "./controls.tsx";
import { drawCost } from "./cost.ts";
import type { Recovery } from "./job.ts";
import { asked } from "./query.ts";
import { cloudOf, departure } from "./specks.ts";
import * as words from "./words.ts";

/** Up to here, a visitor has not yet seen what sublinear means. */
const SMALL = 20_000;
const MOST_COLORS_TABULATED = 12;
const PANEL_WIDTH = 176;

/** The answer, with the table of mistakes or else a hint, beside it or below it. */
function drawPanel(
  pen: Pen,
  box: Box,
  answer: AnswerPanel,
  confusion: Confusion | undefined,
  hint: string,
): void {
  if (!confusion) {
    const rest = drawAnswer(pen, box, answer);
    if (rest.height > 50) paragraph(pen, rest, hint, { size: 12, color: pen.ink.muted });
    return;
  }
  const [first, second] = isWide(box) ? columns(box, 0.54, 14) : rows(box, 0.52, 6);
  drawAnswer(pen, first, answer);
  drawConfusion(pen, second, confusion);
}

/** The room for the cloud, and for the panel that has `parts` parts. */
function layOut(box: Box, parts: number): [Box, Box] {
  if (box.width < 2.6 * PANEL_WIDTH) return rows(box, 0.6, 6);
  const width = box.height < 300 ? Math.min(0.6 * box.width, 210 * parts) : PANEL_WIDTH;
  return columns(box, 1 - width / box.width, 12);
}

export const recover: Scene<Recovery> = {
  label: "Recover",
  story: ({ method }) => words.story(method),
  isBusy: computed(() => asked.value.isWorking),

  present(data, { reveal, autoplay, step }) {
    const query = asked.value.data;
    const { overview, replies, check, isAnswered } = data;
    const { method } = overview.parameters;
    const cloud = cloudOf(data, reveal, query);
    const answer = query && words.answer(data, query, reveal);
    const confusion = reveal && overview.k <= MOST_COLORS_TABULATED ? words.confusion(data) : undefined;
    const cost = words.cost(data);
    const about = aboutRun(overview);
    // A figure that waits at its first step poses the question. One that plays by itself is soon past it.
    const isPosed = (!autoplay || step === 0) && currentStep.value === 0;
    const isInTrouble = check !== undefined && check.verdict !== "recovered";
    const invitesToScale =
      overview.n <= SMALL && overview.k <= 3 && overview.report && !overview.source && !isInTrouble;

    const answers: Chart = {
      name: words.CHART.answers,
      weight: overview.n <= SMALL ? 3.6 : 2.4,
      draw(pen, box, time, isStill = false) {
        const [stage, side] = layOut(box, confusion ? 2 : 1);
        const places = drawCloud(pen, stage, cloud, time);
        if (answer && time > QUERY_SHOWN)
          drawPanel(pen, side, answer, confusion, words.hint(method, isStill));
        return vertexPicker(places.slice(0, data.vertices.length), "u", data);
      },
    };
    const share: Chart = {
      name: words.CHART.cost,
      draw: (pen, box, time) => void drawCost(pen, heading(pen, box, words.CHART.costTitle), cost, time),
    };
    return {
      ...about,
      notes: [...about.notes, ...words.aboutVerdict(data), ...(overview.k > 3 ? [FLATTENED] : [])],
      check,
      credit: words.credit(overview),
      headline: words.headline(data),
      caption: words.caption(data),
      description: words.description(data, answer, confusion),
      offer: invitesToScale ? { label: words.TRY_A_BILLION, patch: presets.billion.patch } : undefined,
      timeline: {
        labels: words.STEP_LABELS,
        secondsPerStep: 0.8,
        ...(!isAnswered && {
          ready: replies.length === data.sampleSize ? 1 : departure(data, replies.length),
        }),
      },
      charts: [answers, share],
      ...(isPosed && { ...words.question(data), check: undefined }),
    };
  },

  Controls,
};
