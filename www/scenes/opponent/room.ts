/** The room left for class C against the number of picks, under the most that any play could leave. */
import { range } from "d3-array";
import { classColor } from "../../draw/ink.ts";
import type { Box } from "../../draw/layout.ts";
import { circle, line } from "../../draw/marks.ts";
import type { Pen } from "../../draw/pen.ts";
import { plot } from "../../draw/plot.ts";
import { labelWithin } from "../../draw/type.ts";
import { C, capOnPicks, classSize, type Game, mostRoom, roomIn } from "./game.ts";
import type { Table } from "./table.ts";
import * as words from "./words.ts";

export function drawRoom(pen: Pen, box: Box, { turns, ratio }: Table, game: Game): void {
  const { ink } = pen;
  const [n, needed] = [game.lists.length, classSize(game)];
  const chart = plot(
    pen,
    box,
    { domain: [0, needed], label: words.labels.picks },
    { domain: [0, n], ticks: [0, needed, 2 * needed, n], label: words.labels.room },
  );
  const limit = range(0, needed + 0.1, 0.5).map((picks) => chart.at(picks, mostRoom(picks, n, ratio)));
  const corner = chart.at(needed, n);
  line(pen, [...limit, corner], { fill: ink.neutral, alpha: 0.25 });
  line(pen, limit, { stroke: ink.muted, width: 1.25 });
  pen.text(words.labels.impossible, corner.x - 6, corner.y + 11, {
    size: 12,
    align: "right",
    color: ink.muted,
  });

  const need = chart.at(needed, needed);
  chart.horizontal(needed, { stroke: classColor(ink, C), width: 2, dash: [5, 4] });
  pen.text(words.needs(needed), need.x - 6, need.y + 12, { size: 12, align: "right", hasHalo: true });

  const goal = chart.at(words.GOAL, needed);
  circle(pen, goal, 5, { fill: ink.paper, stroke: ink.accent, width: 2 });
  pen.text(words.labels.goal, goal.x, goal.y - 14, {
    size: 12,
    align: "center",
    color: ink.accent,
    isBold: true,
  });

  const cap = capOnPicks(n, ratio);
  if (cap < needed) {
    const [top, foot] = [chart.at(cap, needed), chart.at(cap, 0)];
    line(pen, [top, foot], { stroke: ink.text });
    circle(pen, top, 3.5, { fill: ink.text });
    pen.text(words.capLabel(cap), foot.x + 6, foot.y - 9, { size: 12, isBold: true, hasHalo: true });
  }

  const path = turns.slice(0, game.picks.length + 1).map((turn, picks) => chart.at(picks, roomIn(turn)));
  line(pen, path, { stroke: ink.accent, width: 2.5 });
  const tip = chart.at(game.picks.length, roomIn(game));
  circle(pen, tip, 5, { fill: ink.accent, stroke: ink.paper });
  if (game.picks.length > 0 && box.height > 200)
    labelWithin(pen, chart.area, words.labels.yours, tip.x, tip.y + 18, {
      size: 12,
      isBold: true,
      color: ink.accent,
    });
}
