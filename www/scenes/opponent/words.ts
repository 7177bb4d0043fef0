import { range } from "d3-array";
import { fixed, percent, plural, ratioText, vertices } from "../../support/format.ts";
import type { Credit } from "../shared/credit.ts";
import type { Presentation } from "../shared/scene.ts";
import { capOnPicks, cheapestPick, classSize, type Game, newlyBarred, objectionTo, roomIn } from "./game.ts";
import type { Run } from "./job.ts";
import type { Table } from "./table.ts";

type Narration = Pick<Presentation, "headline" | "caption">;

/** The model asks only for a constant share. Random classes leave each vertex about two thirds. */
const FAIR_SHARE = 0.1;
/** With more than this share wrong, the oracle has lost the coloring. */
const LOST = 0.1;

/** Half a class. The game is ours, and so is its goal. */
export const GOAL = 50;

const WON = "You win, as the ring leaves room for it.";

export const rules = [
  { title: "A usual vertex of class A", text: "Its neighbors are B and C, so only A fits." },
  {
    title: "Your trick: pick it",
    text: "Keep C away. Only neighbors in B remain, so it could be A or C.",
  },
  { title: "The price", text: "Its neighbors turn grey: not C. But C needs a third of all vertices." },
];

export const boards = { ring: "Ring", expander: "Expander" };

export const labels = {
  chart: "Board",
  board: "Host",
  picks: "picks",
  room: "room left for C",
  free: "may be C",
  barred: "next to a pick: not C",
  pick: "pick: A or C fits",
  invitation: ["Click or drag", "to pick vertices"],
  impossible: "ruled out by λ/d",
  goal: `goal: ${GOAL}`,
  yours: "these picks",
  ringed: "a pick",
  wrong: "wrong",
  keyboard: "Vertex (Enter picks it)",
  undo: "Undo",
  clear: "Clear",
  greedy: "Play greedily",
  run: "Run the oracle",
  pickOne: "Pick one",
  panel: "Room",
  rules: "Rules",
};

export const steps = (isGreedy: boolean): string[] => [
  "Your picks",
  ...(isGreedy ? ["Greedy picks"] : []),
  "The classes",
  "The answers",
];

export const clashLabel = (edges: number): string => `${plural(edges, "edge")} with one color at both ends`;
export const needs = (size: number): string => `C needs ${size}`;
export const capLabel = (cap: number): string => `proven limit: ${cap}`;

export function pickTally(picks: number, room: number, needed: number): string[] {
  return [String(picks), "ambiguous", `${room - needed} green to spare`];
}

export const wrongTally = (wrong: number, n: number): string[] => [String(wrong), `wrong, of ${n}`];

export const mistakesIn = ({ colors, answers }: Run): number[] =>
  range(colors.length).filter((vertex) => answers[vertex] !== colors[vertex]);

export function prospect(game: Game, vertex: number): string {
  const cost = `akes ${newlyBarred(game, vertex).length} from C`;
  const objection = objectionTo(game, vertex);
  return objection
    ? { picked: "Picked", full: "Class A is full", noRoom: `No room: t${cost}` }[objection]
    : `T${cost}`;
}

const hostName = ({ board }: Table): string => (board === "ring" ? "the ring" : "the expander");
const degreeOf = ({ lists }: Table): number => lists[0]?.length ?? 0;
const leavesModel = (table: Table, run: Run): boolean => run.leastDegree < FAIR_SHARE * degreeOf(table);

function whileRoomLasts(table: Table, game: Game, wasRefused: boolean): Narration {
  const room = `${roomIn(game)} vertices may still be C, which needs ${classSize(game)}`;
  if (game.picks.length === 0)
    return {
      headline: `How many vertices of ${hostName(table)} can you make ambiguous?`,
      caption: `Green means “may still become C”. To win, make ${GOAL} picks while ${classSize(game)} vertices stay green.`,
    };
  const hint =
    table.board === "ring"
      ? "Picks side by side share their neighbors, so they cost little."
      : "Here the neighbors are scattered, so every pick takes much of what is left.";
  return {
    headline: wasRefused
      ? "That pick would leave too little room for C"
      : `${plural(game.picks.length, "pick")}: ${room}`,
    caption: game.picks.length < GOAL ? hint : WON,
  };
}

function atTheEnd(table: Table, game: Game): Narration {
  const [picks, n] = [game.picks.length, game.lists.length];
  if (picks === classSize(game))
    return {
      headline: `On ${hostName(table)}, a whole class can be ambiguous: ${picks} picks`,
      caption: "You win. The picks share their neighbors, so C never runs out of room.",
    };
  const cap = capOnPicks(n, table.ratio);
  return {
    headline: `On ${hostName(table)}, room for C runs out after ${plural(picks, "pick")}`,
    caption:
      cap < GOAL
        ? `At ${ratioText(table.ratio)}, no play can pass ${cap} picks, however clever. A smaller λ/d pushes that limit toward 0.`
        : picks < GOAL
          ? "Scattered picks waste room. Clear them, and pick side by side."
          : WON,
  };
}

export function onPicks(table: Table, game: Game, wasRefused: boolean): Narration {
  return cheapestPick(game) === undefined ? atTheEnd(table, game) : whileRoomLasts(table, game, wasRefused);
}

function standing(table: Table, run: Run): string {
  const kept = `${run.leastDegree} of its ${degreeOf(table)} edges`;
  return leavesModel(table, run)
    ? `Your planting breaks a rule of the paper: no vertex may lose nearly all edges, but one keeps ${kept}.`
    : `The paper lets no vertex lose nearly all edges, and here each keeps at least ${kept}.`;
}

export function onClasses(table: Table, run: Run): Narration {
  return {
    headline: `Your planting: three equal classes, with ${plural(run.picks.length, "pick")} in A`,
    caption: `The other vertices are dealt out at random. ${standing(table, run)}`,
  };
}

export function onAnswers(table: Table, run: Run): Narration {
  const [wrong, n] = [mistakesIn(run), run.colors.length];
  const picked = wrong.filter((vertex) => run.picks.includes(vertex)).length;
  const isLost = wrong.length > LOST * n;
  const where = picked === wrong.length ? ", only among the picks" : "";
  const unpicked = table.control ? mistakesIn(table.control).length : 0;
  const tally =
    run.picks.length === 0
      ? "You made no pick."
      : `The oracle is wrong about ${picked} of the ${plural(run.picks.length, "pick")}, and ${wrong.length - picked} of the other ${vertices(n - run.picks.length)}. Without any pick it gets ${unpicked} wrong.`;
  const blame =
    unpicked > LOST * n
      ? `So ${hostName(table)} alone defeats it, which is why the paper demands a small λ/d.`
      : standing(table, run);
  const outcome = wrong.length === 0 ? `all ${n} right` : `${wrong.length} of ${n} wrong${where}`;
  return {
    headline: isLost
      ? `On ${hostName(table)}, the oracle fails: ${percent(wrong.length / n)} of its answers are wrong`
      : `The oracle gets ${outcome}`,
    caption: `${tally} ${blame}`,
  };
}

export function credit(table: Table, run: Run | undefined, isAnswered: boolean): Credit {
  const host = `The host has ${vertices(table.lists.length)} of degree ${degreeOf(table)}, and a measured λ/d of ${fixed(table.ratio)}.`;
  const outside = run && leavesModel(table, run) ? "Your planting is outside the model." : undefined;
  if (isAnswered)
    return {
      source: "ours",
      clause: outside ?? "Our variant, Fast, gives these answers.",
      detail: `${host} Our fast oracle runs on your planting, and sees only the edges that are left. The paper’s method needs a denser graph than this board.`,
    };
  return {
    source: "model",
    clause:
      outside ??
      (table.board === "ring" ? "The game is ours." : "The game is ours. Its limit is a textbook lemma."),
    detail: `${host} The cap follows from the expander mixing lemma. The model (Definition 3.2) also leaves each vertex a constant share of its edges, which we take to mean ${percent(FAIR_SHARE)}.`,
  };
}

export function description(table: Table, game: Game, run: Run | undefined): string {
  const { lists, ratio } = table;
  const cap = Math.min(capOnPicks(lists.length, ratio), classSize(game));
  const wrong = run
    ? ` The oracle is wrong about these vertices: ${mistakesIn(run).join(", ") || "none"}.`
    : "";
  return `The ${vertices(lists.length)} of ${hostName(table)} on a circle, with λ/d = ${fixed(ratio)}. Picked: ${game.picks.join(", ") || "none"}. That leaves ${roomIn(game)} for class C, which needs ${classSize(game)}. At most ${cap} picks can fit.${wrong}`;
}
