import type { Chart } from "../../draw/charts.ts";
import { inset, nearest } from "../../draw/layout.ts";
import { type Entry, legend } from "../../draw/legend.ts";
import { circle, line, vertex as mark } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { ringIn } from "../../draw/ring.ts";
import { ownGraphs } from "../../engine/questions.ts";
import { playBetween } from "../../model/moves.ts";
import { ringAndPanel } from "../shared/common.ts";
import { button, choice } from "../shared/controls.ts";
import type { Scene } from "../shared/scene.ts";
import { drawBoard, drawPick, placeOf } from "./board.ts";
import { C, cheapestPick, objectionTo } from "./game.ts";
import type { Match, MatchQuestion } from "./job.ts";
import { drawRoom } from "./room.ts";
import { gameAt, pick, setPicks, stepOfLastPick, type Table, tableFor } from "./table.ts";
import { drawTrick } from "./trick.ts";
import * as words from "./words.ts";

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

/** A finger covers many vertices, so a touch anywhere near the ring takes the nearest. */
const REACH = 44;

function chartsOf(table: Table, candidate: number | undefined, isNarrow: boolean | undefined): Chart[] {
  const board: Chart = {
    name: words.labels.chart,
    draw(pen, box, time) {
      const ring = ringIn(inset(box, 2), table.lists.length, 0.8);
      const game = gameAt(table, time);
      drawBoard(pen, ring, table, time, candidate);
      const places = table.lists.map((_, vertex) => placeOf(ring, vertex));
      return (at) => {
        const vertex = time > table.picked ? undefined : nearest(places, at, REACH);
        if (vertex === undefined) return undefined;
        return {
          ...pick(game, vertex),
          label: words.prospect(game, vertex),
          pointed: [vertex],
          isBrush: true,
        };
      };
    },
  };
  const isWarmUp = table.board === "ring";
  const panel: Chart = {
    name: isWarmUp ? words.labels.rules : words.labels.panel,
    draw(pen, box, time) {
      const below = legend(pen, box, keyFor(pen, table, time));
      const body = inset(below, box.height > 250 ? 12 : 0, 0, 0);
      if (isWarmUp) drawTrick(pen, body);
      else drawRoom(pen, body, table, gameAt(table, time));
      return undefined;
    },
  };
  return ringAndPanel(board, panel, isNarrow);
}

export const opponent: Scene<Match, MatchQuestion> = {
  label: "Opponent",
  ask: ({ seed, board, picks = [], greedy }) => ({ ...ownGraphs(3, seed), board, picks, greedy }),
  // The words count every greedy pick.
  partsOfAStep: 100,

  controls(match, settings, step, view) {
    const { labels } = words;
    const game = match && gameAt(tableFor(match, settings), step);
    const picks = game?.picks ?? [];
    const picked = stepOfLastPick(settings);
    return [
      choice(labels.board, "board", words.boards, settings.board, {
        picks: undefined,
        greedy: false,
        step: 0,
      }),
      game !== undefined && {
        kind: "cursor",
        label: labels.keyboard,
        count: game.lists.length,
        at: (vertex) => ({
          reading: `Vertex ${vertex}. ${words.prospect(game, vertex)}`,
          pointed: [vertex],
          move: pick(game, vertex),
        }),
      },
      view?.isNarrow === true && button(labels.pickOne, game && pick(game, cheapestPick(game)), true),
      button(labels.undo, setPicks(picks.slice(0, -1))),
      button(labels.clear, setPicks([])),
      button(labels.greedy, { patch: { greedy: true, step: 1 }, from: 0 }, picks.length === 0),
      button(labels.run, playBetween(picked, picked + 2), picks.length > 0),
    ];
  },

  present(match, settings, step, view) {
    const table = tableFor(match, settings);
    const { picked } = table;
    const game = gameAt(table, step);
    const [candidate] = view?.pointed ?? [];
    const run = Math.round(step) > picked ? table.run : undefined;
    const isAnswered = Math.round(step) > picked + 1;
    const narrate = isAnswered ? words.onAnswers : words.onClasses;
    const isRefused = candidate !== undefined && objectionTo(game, candidate) === "noRoom";
    return {
      ...(run ? narrate(table, run) : words.onPicks(table, game, isRefused)),
      credit: words.credit(table, run, isAnswered),
      description: words.description(table, game, isAnswered ? run : undefined),
      timeline: {
        labels: words.steps(picked > 0),
        secondsPerStep: settings.greedy ? [3.5, 1.4, 1.4] : 1.4,
        ready: table.run ? picked + 2 : picked,
        hasOwnControls: true,
      },
      charts: chartsOf(table, candidate, view?.isNarrow),
    };
  },
};
