import { sort } from "d3-array";
import { clamp, stepAt } from "../../draw/motion.ts";
import { questionOf } from "../../engine/questions.ts";
import type { Move } from "../../model/moves.ts";
import { type Settings, withDefaults } from "../../model/settings.ts";
import { count, percent } from "../../support/format.ts";
import { choice, slider } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { drawGrid, type Tile } from "./chart.ts";
import { degreesFor, type Place, placesFor, runAt, signalDegree } from "./grid.ts";
import type { Cell, CellQuestion } from "./job.ts";
import * as words from "./words.ts";

const SIZES = [150, 300, 600, 1200];
const INNER_SHARES = [0, 0.01, 0.05, 0.1, 0.2, 0.35, 0.5];
/** A run that costs this many powers of ten more than reading is left palest. */
const DEAREST = 8;

/** In the order of the questions, as far as they are done. A run that was refused leaves a gap. */
type Cells = (Cell | undefined)[];

const opened = (place: Place, settings: Settings): Move => ({
  patch: { ...runAt(place, settings), scene: "playground" },
});

function strengthOf(cell: Cell, { k }: Place, { measure }: Settings): number {
  if (measure === "accuracy") return clamp((cell.accuracy - 1 / k) / (1 - 1 / k)) ** 3;
  return words.works(cell) ? clamp(1 - Math.log10(cell.cost) / DEAREST, 0.15) : 0;
}

const rowByRow = (places: Place[]): number[] =>
  sort(
    places.keys(),
    (index) => places[index]?.k,
    (index) => places[index]?.d,
  );

export const limits: Scene<Cells, CellQuestion> = {
  label: "Limits",
  ask: (settings) =>
    placesFor(settings.size).map((place) => ({
      ...questionOf(withDefaults(runAt(place, settings))),
      isClassical: settings.solver === "classical",
    })),

  controls(cells, settings) {
    const { size, planting, innerShare, solver, measure } = settings;
    const { LABELS } = words;
    const places = placesFor(size);
    const order = rowByRow(places);
    const plantings = choice(LABELS.planting, "planting", words.PLANTINGS, planting);
    return [
      choice(LABELS.solver, "solver", words.SOLVERS, solver),
      choice(LABELS.measure, "measure", words.MEASURES, measure),
      !settings.embed && { ...plantings, isLabelShown: true },
      !settings.embed && slider(LABELS.size, "size", SIZES, size, count(size)),
      !settings.embed && slider(LABELS.inner, "innerShare", INNER_SHARES, innerShare, percent(innerShare)),
      {
        kind: "cursor",
        label: LABELS.cursor,
        count: places.length,
        at(turn) {
          const index = order[turn] ?? 0;
          const place = places[index] as Place;
          return {
            reading: words.reading(place, cells?.[index]),
            pointed: [index],
            move: opened(place, settings),
          };
        },
      },
    ];
  },

  present(cells, settings, step, view) {
    const { size, seed, planting, innerShare, solver, measure } = settings;
    const places = placesFor(size);
    const tiles = places.map((place, index): Tile => {
      const cell = cells[index];
      return {
        ...place,
        result: cell && { text: words.cellText(cell, measure), strength: strengthOf(cell, place, settings) },
        isWaiting: index >= cells.length,
        hit: { ...opened(place, settings), label: words.reading(place, cell), pointed: [index] },
      };
    });
    const grid = {
      degrees: degreesFor(size),
      tiles,
      pointed: tiles[view?.pointed?.[0] ?? -1],
      signalDegree: (k: number) => signalDegree(k, innerShare),
    };
    const runs = rowByRow(places).map((index) => ({ place: places[index] as Place, cell: cells[index] }));
    return {
      headline: words.headline(places, cells, settings, stepAt(step)),
      credit: words.credit(settings, cells),
      caption: words.caption(settings),
      description: runs.map(({ place, cell }) => `${words.reading(place, cell)}.`).join(" "),
      timeline: { labels: words.STEPS, secondsPerStep: [0.3, 1.2], hasOwnControls: !settings.embed },
      charts: [{ name: words.LABELS.chart, draw: (pen, box, time) => drawGrid(pen, box, grid, time) }],
      table: [
        words.COLUMNS,
        ...runs.map(({ place: { d, k }, cell }) => [
          ...[size, d, k, seed, planting, innerShare, solver],
          ...(cell ? [cell.accuracy, cell.cost, Number(cell.isSimulated)] : ["", "", ""]),
        ]),
      ],
    };
  },
};
