import type { Certificate } from "planted-coloring";
import type { Chart } from "../../draw/charts.ts";
import { contains, type Point } from "../../draw/layout.ts";
import { clamp } from "../../draw/motion.ts";
import type { Failure } from "../../engine/protocol.ts";
import { playBetween } from "../../model/moves.ts";
import { amount, sentence } from "../../support/format.ts";
import { button } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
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
import type { Hidden, PictureQuestion, Revealed, Tally } from "./job.ts";
import type { QueryTrace } from "./query-trace.ts";
import type { Sheet } from "./sheet.ts";
import { SIZES } from "./tones.ts";
import * as words from "./words.ts";

/** The picture is covered at step 0, has scratched itself by the first of these, and is revealed by the second. */
export const [SCRATCHED, REVEALED] = [1, 2];

/** A pixel keeps two thirds of its edges in the host. */
const neighborsAt = (degree: number): number => (2 * degree) / 3;
const STOPS = [30, 60, 90, 120, 150, 300, 900, 3000].map((pictureDegree) => ({
  value: neighborsAt(pictureDegree),
  patch: { pictureDegree },
}));

/** What the brush and Reveal all have found so far. The page gathers it from many small requests. */
export interface Uncovered {
  sheet?: Sheet | undefined;
  tally?: Tally | undefined;
  /** In pixels of the picture. */
  brush?: Point | undefined;
  /** Of a pixel under the brush. */
  query?: QueryTrace | undefined;
  certificate?: Certificate | undefined;
  /** Whether the visitor has found out that the brush is theirs. */
  hasTouched?: boolean;
  /** Missing until it is asked for. */
  reveal?: { data?: Revealed; failure?: Failure } | undefined;
  /** Missing where `colorAll` gave up, since its order then holds pixels that it took back. */
  growth?: Growth | undefined;
}

interface Shown {
  headline: string;
  caption: string;
  chart: Chart;
}

function grown(hidden: Hidden, growth: Growth, share: number): Shown {
  const known = growth.knownAt(share);
  const probes = share < 1 ? growth.probesAt(known) : growth.revealed.probes;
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

function scratched(
  hidden: Hidden,
  { sheet, brush, tally, query, reveal }: Uncovered,
  isInviting: boolean,
): Shown {
  const counts = tally ?? { known: 0, wrong: 0, probes: 0 };
  const { data, failure } = reveal ?? {};
  const counter = words.counter(hidden, counts);
  return {
    headline: data ? `${words.GAVE_UP} ${counter}` : reveal && !failure ? words.DEDUCING : counter,
    caption: failure
      ? sentence(failure.message)
      : data
        ? words.gaveUp(data)
        : words.scratchCaption(hidden, counts, query?.met !== undefined),
    chart: {
      name: words.CHART,
      draw(pen, box, _, isStill) {
        const frame = frameIn(box, hidden.size);
        if (sheet) drawSheet(pen, frame, sheet);
        if (query) drawQuery(pen, frame, hidden.size, query, words.MEETINGS);
        if (isInviting && !isStill) drawInvitation(pen, frame, words.INVITATION);
        if (brush && !isStill) drawBrush(pen, frame, hidden.size, brush);
        return (at) => (contains(frame, at) ? { scratches: pixelAt(frame, hidden.size, at) } : undefined);
      },
    },
  };
}

export const picture: Scene<Hidden, PictureQuestion, Uncovered> = {
  label: "Picture",
  ask({ seed, pictureDegree: degree, pictureSize }) {
    const size = SIZES[pictureSize === "small" ? "small" : "large"];
    return { size, degree, graph: { n: size.width * size.height, d: degree, k: 3 }, oracle: { k: 3, seed } };
  },
  // The pixels grow at every frame.
  partsOfAStep: 100,

  controls(_hidden, { pictureDegree }, _step, view) {
    const value = neighborsAt(pictureDegree);
    return [
      view?.detail?.reveal
        ? button(words.controls.cover, playBetween(0, SCRATCHED), true)
        : button(words.controls.reveal, playBetween(SCRATCHED, REVEALED), true),
      { kind: "slider", label: words.controls.neighbors, stops: STOPS, value, text: amount(value) },
    ];
  },

  present(hidden, settings, step, view) {
    const uncovered = view?.detail ?? {};
    const { growth, reveal, tally, certificate, hasTouched } = uncovered;
    const { headline, caption, chart } = growth
      ? grown(hidden, growth, clamp(step - SCRATCHED))
      : scratched(hidden, uncovered, !settings.embed && !hasTouched);
    return {
      headline,
      caption,
      credit: words.credit(hidden, growth?.revealed ?? tally, certificate),
      description: words.description(settings, headline, growth !== undefined),
      timeline: {
        labels: words.STEPS,
        secondsPerStep: [3.5, 1.7],
        restsAt: SCRATCHED,
        hasOwnControls: true,
        ready: reveal?.data || reveal?.failure ? undefined : SCRATCHED,
      },
      charts: [chart],
    };
  },
};
