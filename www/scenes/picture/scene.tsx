import type { Chart } from "../../draw/charts.ts";
import { contains } from "../../draw/layout.ts";
import type { Scene } from "../scene.ts";
import { Controls } from "./controls.tsx";
import { drawBrush, drawSheet, drawSparks, frameIn, pixelAt } from "./easel.ts";
import type { Growth } from "./growth.ts";
import type { Hidden, PictureQuestion } from "./job.ts";
import { attachment, question } from "./request.ts";
import {
  grownShare,
  growth,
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
  const probes = share < 1 ? growth.probesAt(known) : growth.revealed.probes;
  return {
    headline: words.counter(hidden, { known, probes }),
    caption: words.revealCaption(growth.revealed),
    chart: {
      name: words.CHART,
      draw(pen, box) {
        const frame = frameIn(box, hidden.size);
        drawSheet(pen, frame, growth.sheetAt(known));
        drawSparks(pen, frame, hidden.size, growth, share);
        return undefined;
      },
    },
  };
}

function scratched(hidden: Hidden): Shown {
  const { sheet, brush, tally } = scratching.value ?? {};
  const counts = tally?.value ?? { known: 0, wrong: 0, probes: 0 };
  const { data, failure, isWorking } = reveal.value;
  const refusal = data?.reason ?? failure?.message;
  return {
    headline: isWorking ? words.DEDUCING : words.counter(hidden, counts),
    caption: refusal ? words.gaveUp(refusal) : words.scratchCaption(hidden, counts),
    chart: {
      name: words.CHART,
      nudge,
      draw(pen, box, _, isStill) {
        const frame = frameIn(box, hidden.size);
        if (sheet) drawSheet(pen, frame, sheet);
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
      : scratched(hidden);
    const isWaiting = reveal.value.data === undefined && reveal.value.failure === undefined;
    return {
      headline,
      caption,
      credit: words.credit(hidden, isGrown),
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
