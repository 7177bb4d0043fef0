import { expect, test } from "vitest";
import { beats } from "../../www/model/story.ts";
import { misprints } from "./support/drawing.ts";
import { visit } from "./support/visit.ts";

/** The canvas in windows of 1280 × 680, 960 × 540 and 360 × 640, under the longest words. In drawing units. */
const SCREENS = {
  page: { canvas: [765, 400], panel: [279, 326], view: {} },
  slide: { canvas: [679, 290], panel: [212, 279], view: { isOneAtATime: true } },
  phone: { canvas: [314, 240], panel: [288, 309], view: { isOneAtATime: true, isNarrow: true } },
} as const;

const LINKS = [
  ...beats.filter(({ scene }) => scene !== "summary").map(({ id }) => `beat=${id}`),
  ...[
    "beat=longer&deep=1",
    "beat=distance&deep=1",
    "beat=query&reveal=1",
    "beat=representatives&method=fast",
  ],
  ...["scene=playground", "scene=playground&method=fast", "scene=playground&threshold=0.05"],
  // Nearly every member of the sample is a group of its own.
  ...["scene=playground&n=100&d=16", "scene=playground&n=200&d=60&k=8"],
  ...["beat=swing", "beat=longer", "beat=representatives", "beat=query", "scene=playground"].map(
    (link) => `${link}&n=200&d=190&k=8&method=fast`,
  ),
  ...["beat=swing", "beat=luck", "beat=threshold"].map((link) => `${link}&n=1e7&d=10000&method=fast`),
  "beat=scale&scaleColors=8",
  ...["scene=limits&size=150&solver=fast", "scene=limits&size=150&solver=fast&measure=cost"],
];

test.each(LINKS)("no label of %s overlaps another, is cut off or is too small", async (link) => {
  const faults = new Set<string>();
  for (const [name, { canvas, panel, view }] of Object.entries(SCREENS)) {
    const figure = await visit(`${link}&embed=${name === "slide"}`, view);
    const first = link.startsWith("beat") ? Math.min(figure.settings.from, figure.time) : 0;
    for (let time = first; time <= figure.time; time++) {
      const { charts, board } = figure.at(time);
      const bare = charts.map((chart) => ({
        ...chart,
        ...((board || name === "slide") && { title: undefined }),
        ...(board && { note: undefined }),
      }));
      for (const shown of board || name !== "page" ? bare.map((chart) => [chart]) : [bare])
        for (const fault of misprints({ shown, time }, board ? panel : canvas))
          faults.add(`${name}, step ${time}: ${fault}`);
    }
  }
  expect([...faults]).toEqual([]);
});
