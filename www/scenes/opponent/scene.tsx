import { computed } from "@preact/signals";
import type { Chart, Hit } from "../../draw/charts.ts";
import { inset, nearest } from "../../draw/layout.ts";
import { type Entry, legend } from "../../draw/legend.ts";
import { circle, line, vertex as mark } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { ringAndPanel, ringIn } from "../../draw/ring.ts";
import { demanded, time } from "../../state/player.ts";
import { settings } from "../../state/store.ts";
import { nearestStep } from "../on-show.ts";
import { ownGraphs } from "../own-graphs.ts";
import type { Scene } from "../scene.ts";
import { drawBoard, drawPick, placeOf } from "./board.ts";
import { Controls, newGameOn } from "./controls.tsx";
import { C, type Game } from "./game.ts";
import type { Match, MatchQuestion } from "./job.ts";
import { drawRoom } from "./room.ts";
import { candidate, gameAt, pick, stepOfLastPick, type Table, tableFor, wasRefused } from "./table.ts";
import { drawTrick } from "./trick.ts";
import * as words from "./words.ts";

const wantsRun = computed(() => demanded.value > stepOfLastPick(settings.value));
/** Fine enough for the words to count every greedy pick. */
const pickingTime = computed(() => Math.min(1, Math.floor(100 * time.value) / 100));

function keyFor(pen: Pen, { run, picked, board }: Table, time: number): Entry[] {
  const { labels } = words;
  const { text, alert } = pen.ink;
  if (!run || time < picked + 0.5)
    return [
      { text: labels.free, mark: (at) => mark(pen, at, 4, C) },
      { text: labels.pick, mark: (at) => drawPick(pen, at, 5.5) },
      { text: labels.barred, mark: (at) => mark(pen, at, 3, undefined) },
    ];
  const key: Entry[] = [
    { text: labels.ringed, mark: (at) => circle(pen, at, 5.5, { stroke: text, width: 1.25 }) },
    { text: labels.wrong, mark: (at) => circle(pen, at, 5.5, { stroke: alert, width: 2.5 }) },
    {
      text: words.clashLabel(run.clashes.length),
      mark({ x, y }) {
        const ends = [x - 6, x + 6].map((x) => ({ x, y }));
        line(pen, ends, { stroke: alert, width: 2 });
        for (const end of ends) mark(pen, end, 2.8, C);
      },
    },
  ];
  if (time < picked + 1.5) return key.slice(0, 1);
  // Only on an expander does it mean anything to find no such edge.
  return board === "ring" && run.clashes.length === 0 ? key.slice(0, 2) : key;
}

function hitOn(game: Game, vertex: number): Hit {
  return {
    act: () => pick(game, vertex),
    label: words.prospect(game, vertex),
    isBrush: true,
    preview() {
      candidate.value = vertex;
      return () => {
        candidate.value = undefined;
      };
    },
  };
}

function chartOf(table: Table): Chart {
  return {
    name: words.labels.chart,
    draw(pen, box, time, isStill) {
      const [room, panel] = ringAndPanel(box);
      const ring = ringIn(inset(room, 2), table.lists.length, 0.8);
      const game = gameAt(table, time);
      drawBoard(pen, ring, table, time, isStill ? undefined : candidate.value);
      const key = () => legend(pen, panel, keyFor(pen, table, time));
      if (table.board === "ring" && game.picks.length === 0 && time <= table.picked) drawTrick(pen, panel);
      else drawRoom(pen, inset(key(), panel.height > 250 ? 12 : 0, 0, 0), table, game);
      const places = table.lists.map((_, vertex) => placeOf(ring, vertex));
      return (at) => {
        const vertex = time > table.picked ? undefined : nearest(places, at);
        return vertex === undefined ? undefined : hitOn(game, vertex);
      };
    },
  };
}

export const opponent: Scene<Match, MatchQuestion> = {
  label: "Opponent",
  ignores: ["graph", "method"],
  story: (settings) =>
    words.story(settings.board ?? "ring", nearestStep.value > stepOfLastPick(settings) + 1),
  ask: ({ seed, board = "ring", picks = [], greedy = false }) => ({
    ...ownGraphs(3, seed),
    board,
    moves: wantsRun.value ? { picks, greedy } : undefined,
  }),
  pictureKey: ({ board = "ring" }) => board,
  Controls,

  present(match, settings) {
    const table = tableFor(match, settings);
    const { picked } = table;
    const game = gameAt(table, pickingTime.value);
    const run = nearestStep.value > picked ? table.run : undefined;
    const isAnswered = nearestStep.value > picked + 1;
    const narrate = isAnswered ? words.onAnswers : words.onClasses;
    return {
      ...(run ? narrate(table, run) : words.onPicks(table, game, wasRefused.value)),
      credit: words.credit(table, run, isAnswered),
      description: words.description(table, game, isAnswered ? run : undefined),
      offer:
        table.board === "ring"
          ? { label: words.labels.tryExpander, patch: newGameOn("expander") }
          : undefined,
      timeline: {
        labels: words.steps(picked > 0),
        secondsPerStep: settings.greedy ? [3.5, 1.4, 1.4] : 1.4,
        restsAt: picked,
        ready: table.run ? picked + 2 : picked,
        hasOwnControls: true,
      },
      charts: [chartOf(table)],
    };
  },
};
