import { computed } from "@preact/signals";
import type { Chart } from "../../draw/charts.ts";
import { columns, isWide, rows } from "../../draw/layout.ts";
import { phase } from "../../draw/motion.ts";
import { activePreset } from "../../state/presets.ts";
import { aboutRun, currentStep, FLATTENED, vertexPicker } from "../common.ts";
import { isSecondChartAlone } from "../on-show.ts";
import type { Scene } from "../scene.ts";
import { drawCloud } from "./cloud.ts";
import { drawConfusion } from "./confusion.ts";
import { Controls } from "./controls.tsx";
import { drawCost } from "./cost.ts";
import type { Recovery } from "./job.ts";
import { asked, isBuilt, queryOn } from "./query.ts";
import { LARGE } from "./sizes.ts";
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

export const recover: Scene<Recovery> = {
  label: "Recover",
  opening: LARGE,
  story: words.story,
  isBusy: computed(() => asked.value.isWorking),
  accompany(data) {
    isBuilt.value = data.isBuilt;
    return () => {
      isBuilt.value = false;
    };
  },

  present(data, settings) {
    const { reveal, autoplay, step } = settings;
    const { overview, check } = data;
    const query = queryOn(data, settings.u);
    const cloud = cloudOf(data, reveal, query);
    const confusion = reveal && overview.k <= MOST_COLORS_TABULATED ? words.confusion(data) : undefined;
    const about = aboutRun(overview);
    // A figure that waits at its first step poses the question. One that plays by itself is soon past it.
    const waits = !autoplay || step === 0;
    const isPosed = waits && currentStep.value === 0;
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
      note: isSecondChartAlone(settings) ? words.costNote(data) : undefined,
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
      offer: activePreset(settings) === "standard" ? { label: words.ENLARGE, patch: LARGE } : undefined,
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

  Controls,
};
