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

/** Undefined where no length of walk would do, or where there are more walks than can be taken. */
function plannedIfAny(graph: Graph, options: OracleSpec): Plan | undefined {
  try {
    return planned(graph, options);
  } catch (error) {
    const { code, option } = error as LibraryError;
    const isTooMany = !options.simulate && (option === "walks" || option === "queryWalks");
    if (code === "tooSparse" || isTooMany) return undefined;
    throw error;
  }
}

/** The paper's own plan, or where that cannot even be simulated, the longest walks that can. */
function planSimulation(graph: Graph, spec: OracleSpec): Plan {
  const options = { ...spec, simulate: true };
  const { walkLength = HOPELESS_LENGTH, walks = MOST_SIMULATED_WALKS } = spec;
  let plan = plannedIfAny(graph, options) ?? planned(graph, { ...options, walkLength, walks }, true);
  while (!spec.walks && plan.parameters.walks > MOST_SIMULATED_WALKS) {
    const shorter = spec.walkLength
      ? undefined
      : plannedIfAny(graph, { ...options, walkLength: plan.parameters.walkLength - 1 });
    plan = {
      ...(shorter ?? planned(graph, { ...options, walkLength: plan.parameters.walkLength, walks })),
      isCutShort: true,
    };
  }
  return plan;
}

/** What simulating the walks of one vertex takes. */
function simulationWork({ walkLength, filterDegree, repetitions }: OracleParameters, graph: Graph): number {
  const draws = 2 * repetitions * (filterDegree + 1) * graph.vertexCount;
  return ENTRY_WORK * 2 * graph.edgeCount * (walkLength + filterDegree) + DRAW_WORK * draws;
}

function tooCostly(plan: OracleParameters | undefined, graph: Graph): Refusal {
  const need = plan
    ? `On this graph the paper’s method needs batches of ${plural(plan.walks, "walk")}, of ${plural(plan.walkLength, "step")} each. That is ${vast(plan.buildProbes)} probes before its first answer, where reading the whole graph takes ${vast(2 * graph.edgeCount)}.`
    : "This graph is too sparse for the paper’s method, whose walks would have to be too long and too many.";
  return new Refusal({ kind: "tooCostly", message: `${need} The graph is too large to simulate them here.` });
}

/** How the page runs `spec`: with real walks where they are quick, or else simulated, or else not at all. */
export function planRun(graph: Graph, isImplicit: boolean, spec: OracleSpec): Plan {
  if (spec.method !== "paper") return planFast(graph, spec);
  const queries = Math.min(graph.vertexCount, TYPICAL_QUERIES);
  const real = plannedIfAny(graph, spec);
  const { sampleSize = 0, buildProbes = Infinity, queryProbes = 0 } = real?.parameters ?? {};
  const walking = buildProbes + queries * queryProbes;
  if (walking > QUICK_PROBES && !isImplicit) {
    const simulation = planSimulation(graph, spec);
    const work = (simulation.parameters.sampleSize + queries) * simulationWork(simulation.parameters, graph);
    if (work < Math.min(walking, MOST_SIMULATION_WORK)) return simulation;
  }
  // Whoever sets `walks` has chosen the cost.
  const most = spec.walks ? Infinity : sampleSize * MOST_PAPER_PROBES[isImplicit ? "implicit" : "stored"];
  if (real && buildProbes <= most) return real;
  throw tooCostly(real?.parameters, graph);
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
