/** Two charts of a collision trace as walks are added. */
import type { CollisionStage } from "planted-coloring";
import type { Box, Point } from "../../draw/layout.ts";
import { circle, line } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { type Axis, type Plot, plot } from "../../draw/plot.ts";
import { fixed } from "../../support/format.ts";

const LABEL_ROOM = 78;

function walksAxis(stages: CollisionStage[]): Axis {
  const domain: [number, number] = [(stages[0]?.walks ?? 1) / 1.3, (stages.at(-1)?.walks ?? 1) * 1.3];
  return { domain, isLog: true, label: "walks from each vertex" };
}

/** Values beyond the axis are drawn hollow, on its edge. */
function series(pen: Pen, { area }: Plot, unbounded: Point[], time: number): void {
  const { accent, paper } = pen.ink;
  const points = unbounded.map(({ x, y }) => ({ x, y: clamp(y, area.y, area.y + area.height) }));
  const reached = points.slice(0, Math.floor(time) + 1);
  const last = reached.at(-1) ?? area;
  line(pen, [...reached, between(last, points[reached.length] ?? last, phase(time % 1, 0))], {
    stroke: accent,
    width: 2,
  });
  reached.forEach((at, index) => {
    circle(pen, at, 2.8, {
      fill: at.y === unbounded[index]?.y ? accent : paper,
      stroke: accent,
      width: 1.25,
    });
  });
}

/** Counts that differ by a few percent look equal on any axis, so this shows their ratio. */
export function drawCounts(pen: Pen, box: Box, stages: CollisionStage[], time: number): void {
  const { ink } = pen;
  const ratios = stages.map(({ collisions, chance }) => collisions / chance);
  const spread = Math.max(0.1, Math.ceil(25 * Math.abs((ratios.at(-1) ?? 1) - 1)) / 10);
  const domain: [number, number] = [Math.max(0, 1 - spread), 1 + spread];
  const chart = plot(
    pen,
    box,
    walksAxis(stages),
    { domain, ticks: [domain[0], 1, domain[1]], label: "collisions, as a multiple of chance" },
    LABEL_ROOM,
  );
  chart.horizontal(1, { stroke: ink.text, dash: [4, 3] });
  pen.text("chance", chart.area.x + chart.area.width + 6, chart.at(1, 1).y, { size: 12 });
  series(
    pen,
    chart,
    stages.map(({ walks }, index) => chart.at(walks, ratios[index] ?? 0)),
    time,
  );
}

export function drawEstimate(
  pen: Pen,
  box: Box,
  trace: { stages: CollisionStage[]; exact: number | undefined; k: number },
  time: number,
): void {
  const { ink } = pen;
  const { stages, exact, k } = trace;
  const ends = [exact ?? 0, stages.at(-1)?.estimate ?? 0];
  const domain: [number, number] = [
    Math.min(-1, ...ends.map((end) => end - 0.5)),
    Math.max(1.5, ...ends.map((end) => end + 0.5)),
  ];
  const chart = plot(
    pen,
    box,
    walksAxis(stages),
    { domain, label: "estimated dot product (k/n)" },
    LABEL_ROOM,
  );
  const right = chart.area.x + chart.area.width + 6;
  const exactY = exact === undefined ? Number.NEGATIVE_INFINITY : chart.at(1, exact).y;
  for (const [label, level] of [
    ["same color", 1 - 1 / k],
    ["different", -1 / k],
  ] as const) {
    const { y } = chart.at(1, level);
    chart.horizontal(level, { stroke: ink.muted, dash: [2, 3] });
    const clear = Math.abs(y - exactY) < 14 ? exactY + 14 * Math.sign(level) * -1 : y;
    pen.text(label, right, clear, { size: 12, color: ink.muted });
  }
  if (exact !== undefined) {
    chart.horizontal(exact, { stroke: ink.text, width: 1.25 });
    pen.text(`exact ${fixed(exact)}`, right, exactY, { size: 12, isBold: true });
  }
  series(
    pen,
    chart,
    stages.map(({ walks, estimate }) => chart.at(walks, estimate)),
    time,
  );
}
