/** Each partner's meetings against chance, as walks are added. */
import { max, min, range } from "d3-array";
import { type Box, inset, type Point } from "../../draw/layout.ts";
import { legend } from "../../draw/legend.ts";
import { circle, line } from "../../draw/marks.ts";
import { between, clamp, phase } from "../../draw/motion.ts";
import type { Pen } from "../../draw/pen.ts";
import { type Axis, plot } from "../../draw/plot.ts";
import type { Stage } from "./plan.ts";

const REACHES = [0.1, 0.2, 0.3, 0.4, 0.5, 1, 2, 4, 10, 100, 1e4];
const TICK_ROOM = 40;

export interface Convergence {
  stages: Stage[];
  /** The first row of `counts` in each is the partner whose square is on show. */
  kinds: { label: string; color: string; counts: number[][] }[];
  across: string;
  formatMultiple(multiple: number): string;
  formatExcess(excess: number): string;
}

/** √n itself and the last multiple always get a tick. */
function walksAxis(multiples: number[], width: number, chart: Convergence): Axis {
  const stride = Math.ceil((TICK_ROOM * (multiples.length - 1)) / Math.max(TICK_ROOM, width - 80)) || 1;
  const last = multiples.length - 1;
  return {
    domain: [0.85, 1.1 * Math.max(2, multiples[last] ?? 1)],
    isLog: true,
    ticks: multiples.filter((_, index) => index === 0 || (index >= stride && (last - index) % stride === 0)),
    format: chart.formatMultiple,
    label: chart.across,
  };
}

/** It is fitted to the last stage, so the luck of the first ones goes beyond it. */
function excessAxis(finals: (number | undefined)[], chart: Convergence): Axis {
  const widest = max(finals, (excess) => excess && Math.abs(excess)) ?? 0.15;
  const reach = REACHES.find((each) => each >= 2.2 * widest) ?? 1e6;
  const ticks = [-reach, -reach / 2, 0, reach / 2, reach].filter((tick) => tick >= -1);
  return { domain: [Math.max(-1, -reach), reach], ticks, format: chart.formatExcess, label: "" };
}

export function drawConvergence(pen: Pen, box: Box, chart: Convergence, time: number): void {
  const stages = chart.stages.slice(1);
  const multiples = stages.map(({ multiple = 1 }) => multiple);
  const kinds = chart.kinds.map((kind) => ({
    ...kind,
    rows: kind.counts.map((row) =>
      row.slice(1).map((count, stage) => count / (stages[stage]?.chance ?? 1) - 1),
    ),
  }));
  const entries = kinds.map(({ label, color }) => ({
    text: label,
    mark: (at: Point) => circle(pen, at, 4, { fill: color }),
  }));
  const finals = kinds.flatMap(({ rows }) => rows.map((row) => row[stages.length - 1]));
  const body = inset(legend(pen, box, entries), 4, 0, 0);
  const { area, at, horizontal } = plot(
    pen,
    body,
    walksAxis(multiples, box.width, chart),
    excessAxis(finals, chart),
  );
  horizontal(0, { stroke: pen.ink.muted, dash: [4, 3] });
  if (time < 1) return;

  const soFar = (excesses: number[]): Point[] => {
    const points = excesses.map((excess, stage) => at(multiples[stage] ?? 1, excess));
    const reached = points.slice(0, Math.floor(time));
    const last = reached.at(-1) ?? area;
    return [...reached, between(last, points[reached.length] ?? last, phase(time % 1, 0, 0.7))];
  };
  for (const { color, rows } of kinds) {
    const edge = (pick: (values: number[]) => number | undefined): Point[] =>
      soFar(range(rows[0]?.length ?? 0).map((stage) => pick(rows.map((row) => row[stage] ?? 0)) ?? 0));
    pen.clip(area, () => {
      const band = [...edge(max), ...edge(min).reverse()];
      line(pen, band, { fill: color, alpha: 0.16 });
      line(pen, soFar(rows[0] ?? []), { stroke: color, width: 2.2 });
    });
    rows.forEach((row, index) => {
      const tip = soFar(row).at(-1) ?? area;
      const y = clamp(tip.y, area.y, area.y + area.height);
      const fill = y === tip.y ? color : pen.ink.paper;
      circle(pen, { x: tip.x, y }, index === 0 ? 4 : 2.2, { fill, stroke: color });
    });
  }
}
