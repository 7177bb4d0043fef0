import type { Chart } from "../../draw/charts.ts";
import { contains } from "../../draw/layout.ts";
import { sentence } from "../../support/format.ts";
import type { Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import {
  drawBrush,
  drawFirstAnswers,
  drawInvitation,
  drawQuery,
  drawSheet,
  frameIn,
  pixelAt,
} from "./drawing.ts";
import type { Growth } from "./growth.ts";
import type { Hidden, PictureQuestion } from "./job.ts";
import { attachment, question } from "./request.ts";
import {
  certificate,
  grownShare,
  growth,
  hasTouched,
  isBusy,
  nudge,
  reveal,
  SCRATCHED,
  scratching,
  touch,
  uncover,
} from "./uncovering.ts";
import * as words from "./words.ts";
import "./picture.css";

interface Shown {
  headline: string;
  caption: string;
  chart: Chart;
}

function grown(hidden: Hidden, growth: Growth, share: number): Shown {
  const known = growth.knownAt(share);
  const scratchProbes = scratching.value?.tally.value.probes ?? 0;
  const probes = scratchProbes + (share < 1 ? growth.probesAt(known) : growth.revealed.probes);
  return {
    headline: words.counter(hidden, { known, probes, wrong: share < 1 ? 0 : growth.revealed.wrong }),
    caption: words.revealCaption(growth.revealed),
    chart: {
      name: words.CHART,
      draw(pen, box) {
        const frame = frameIn(box, hidden.size);
        drawSheet(pen, frame, growth.sheetAt(known));
        drawFirstAnswers(pen, frame, hidden.size, growth, share);
        return undefined;
      },
    },
  };
}

function scratched(hidden: Hidden, isInviting: boolean): Shown {
  const { sheet, brush, tally, query } = scratching.value ?? {};
  const counts = tally?.value ?? { known: 0, wrong: 0, probes: 0 };
  const { data, failure, isWorking } = reveal.value;
  const counter = words.counter(hidden, { ...counts, probes: counts.probes + (data?.probes ?? 0) });
  return {
    headline: isWorking ? words.DEDUCING : data ? `${words.GAVE_UP} ${counter}` : counter,
    caption: failure
      ? sentence(failure.message)
      : data
        ? words.gaveUp(data)
        : words.scratchCaption(hidden, counts, query?.value?.met !== undefined),
    chart: {
      name: words.CHART,
      nudge,
      draw(pen, box, _, isStill) {
        const frame = frameIn(box, hidden.size);
        if (sheet) drawSheet(pen, frame, sheet);
        if (query?.value) drawQuery(pen, frame, hidden.size, query.value, words.MEETINGS);
        if (isInviting && !isStill) drawInvitation(pen, frame, words.INVITATION);
        if (brush?.value && !isStill) drawBrush(pen, frame, hidden.size, brush.value);
        return (at) =>
          contains(frame, at) ? { act: () => touch(pixelAt(frame, hidden.size, at)) } : undefined;
      },
    },
  };
}

export const picture: Scene<Hidden, PictureQuestion> = {
  label: "Picture",
  ignores: ["graph", "method"],
  story: () => words.story,
  ask: question,
  attachment,
  accompany: uncover,
  isBusy,

  present(hidden, settings) {
    const isGrown = growth.value !== undefined;
    const { headline, caption, chart } = growth.value
      ? grown(hidden, growth.value, grownShare.value)
      : scratched(hidden, !settings.embed && !hasTouched.value);
    const isWaiting = reveal.value.data === undefined && reveal.value.failure === undefined;
    return {
      headline,
      caption,
      credit: words.credit(
        hidden,
        growth.value?.revealed ?? scratching.value?.tally.value,
        certificate.value.data,
      ),
      description: words.description(settings, headline, isGrown),
      timeline: {
        labels: words.STEPS,
        secondsPerStep: [3.5, 1.7],
        restsAt: SCRATCHED,
        hasOwnControls: true,
        ...(isWaiting && { ready: SCRATCHED }),
      },
      charts: [chart],
    };
  },

  Controls,
};
