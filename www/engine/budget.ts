/** What the page can afford to run. It goes by probes and not by time, so that a link shows the same anywhere. */
import { type Graph, type LibraryError, Oracle, type OracleParameters } from "planted-coloring";
import { plural, vast } from "../support/format.ts";
import { MOST_IDLE_BYTES, USUAL_BYTES } from "./memory.ts";
import type { OracleSpec } from "./protocol.ts";
import { Refusal } from "./task.ts";

/** A scene asks about so many vertices. All scenes assume it, so that they run the same oracle. */
const TYPICAL_QUERIES = 600;
/** Real walks of so many probes in all take about half a second. */
const QUICK_PROBES = 4e7;
/** The most that `paper` may spend on one vertex of its sample. A computed probe is slower. */
const MOST_PAPER_PROBES = { stored: 5e6, implicit: 2.5e6 };
/** Work for a second or two, and for ten, in the time of one probe of a stored graph. */
const [BRIEF_WORK, MOST_SIMULATION_WORK] = [1.5e8, 8e8];
/** In that time too: one list entry in one step from one start, and the drawing of one vertex's count. */
const [ENTRY_WORK, DRAW_WORK] = [0.04, 2];
/** Where the paper's method needs more, the page shows what it makes of so many. */
const MOST_SIMULATED_WALKS = 1e14;
/** The same where no length of walk would do. */
const HOPELESS_LENGTH = 4;

/** From this many vertices on, the queries of `fast` are most of the page's work. */
const DEAR_FROM = 1e7;
/** The page and its visitor ask about as many as the first. A plan for fewer has a smaller table. */
const EXPECTED_QUERIES = [1500, 800, 400, 200];

export interface Plan {
  options: OracleSpec;
  parameters: OracleParameters;
  /** The walks are shorter or fewer than the paper's method would need. */
  isCutShort: boolean;
}

function planned(graph: Graph, options: OracleSpec, isCutShort = false): Plan {
  return { options, parameters: Oracle.plan(graph, options), isCutShort };
}

/** On a large graph a larger build pays for itself, as long as it needs no more memory than usual. */
function planFast(graph: Graph, spec: OracleSpec): Plan {
  if (graph.vertexCount < DEAR_FROM) return planned(graph, spec);
  const plans = EXPECTED_QUERIES.map((queries) => planned(graph, { ...spec, queries }));
  const fits = ({ parameters }: Plan): boolean => parameters.buildBytes <= USUAL_BYTES - MOST_IDLE_BYTES;
  return plans.find(fits) ?? (plans.at(-1) as Plan);
}

/** The paper's own plan, or where that cannot even be simulated, the longest walks that can. */
function planPaper(graph: Graph, spec: OracleSpec): Plan {
  let plan: Plan;
  try {
    plan = planned(graph, spec);
  } catch (error) {
    if ((error as LibraryError).code !== "tooSparse") throw error;
    const { walkLength = HOPELESS_LENGTH, walks = MOST_SIMULATED_WALKS } = spec;
    return planned(graph, { ...spec, walkLength, walks }, true);
  }
  while (!spec.walkLength && plan.parameters.walks > MOST_SIMULATED_WALKS && plan.parameters.walkLength > 1)
    plan = planned(graph, { ...spec, walkLength: plan.parameters.walkLength - 1 }, true);
  return plan;
}

/** What simulating the walks of one vertex takes. */
function simulationWork({ walkLength, filterDegree, repetitions }: OracleParameters, graph: Graph): number {
  const draws = 2 * repetitions * (filterDegree + 1) * graph.vertexCount;
  return ENTRY_WORK * 2 * graph.edgeCount * (walkLength + filterDegree) + DRAW_WORK * draws;
}

function tooCostly({ parameters, isCutShort }: Plan, graph: Graph): Refusal {
  const { walks, walkLength, buildProbes } = parameters;
  const need = isCutShort
    ? "This graph is too sparse for the paper’s method: its walks would have to be too long and too many."
    : `On this graph the paper’s method needs batches of ${vast(walks)} walks, of ${plural(walkLength, "step")} each. That is ${vast(buildProbes)} probes before its first answer, where reading the whole graph takes ${vast(2 * graph.edgeCount)}.`;
  return new Refusal({ kind: "tooCostly", message: `${need} The graph is too large to simulate them here.` });
}

/** How the page runs `spec`: with real walks where they are quick, or else simulated, or else not at all. */
export function planRun(graph: Graph, isImplicit: boolean, spec: OracleSpec): Plan {
  if (spec.method !== "paper") return planFast(graph, spec);
  const plan = planPaper(graph, spec);
  const { sampleSize, buildProbes, queryProbes, walks } = plan.parameters;
  const queries = Math.min(graph.vertexCount, TYPICAL_QUERIES);
  const walking = buildProbes + queries * queryProbes;
  const simulating = (sampleSize + queries) * simulationWork(plan.parameters, graph);
  const canSimulate = !isImplicit && walks <= MOST_SIMULATED_WALKS && simulating <= MOST_SIMULATION_WORK;
  if (canSimulate && walking > QUICK_PROBES && simulating < walking)
    return planned(graph, { ...plan.options, simulate: true }, plan.isCutShort);
  // Whoever sets `walks` has chosen the cost.
  if (spec.walks || buildProbes <= sampleSize * MOST_PAPER_PROBES[isImplicit ? "implicit" : "stored"])
    return plan;
  throw tooCostly(plan, graph);
}

/** How many queries take a second or two. */
export function affordableQueries(parameters: OracleParameters, graph: Graph): number {
  const { method, simulate, queryProbes, queryWalks } = parameters;
  // A typical query of `fast` takes a tenth of its most walks, and looks each end up in a table.
  const work = simulate
    ? simulationWork(parameters, graph)
    : method === "paper"
      ? queryProbes
      : queryWalks / 4;
  return Math.floor(BRIEF_WORK / work);
}

export function isRunInFull(graph: Graph, isImplicit: boolean, spec: OracleSpec): boolean {
  try {
    const { parameters, isCutShort } = planRun(graph, isImplicit, spec);
    return !isCutShort && !parameters.tooSparse && parameters.buildBytes <= USUAL_BYTES;
  } catch {
    return false;
  }
}
