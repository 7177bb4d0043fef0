/**
 * The opponent's game, with three classes. A pick goes into class A, and class C is kept off its neighbors, so
 * that C would fit it too. C must still get a third of the vertices.
 */
import { least, range, sort } from "d3-array";
import { hash } from "../../support/hash.ts";

export const [A, B, C] = [0, 1, 2];

export interface Game {
  /** The host's. */
  lists: number[][];
  picks: number[];
  /** The picks and their neighbors, none of which may be in C. */
  barred: ReadonlySet<number>;
}

export const classSize = ({ lists }: Pick<Game, "lists">): number => lists.length / 3;

/** How many vertices may still be in C. */
export const roomIn = ({ lists, barred }: Game): number => lists.length - barred.size;

/** The vertices that picking `vertex` would take from C. */
export function newlyBarred({ lists, barred }: Game, vertex: number): number[] {
  return [vertex, ...(lists[vertex] ?? [])].filter((other) => !barred.has(other));
}

export function objectionTo(game: Game, vertex: number): "picked" | "full" | "noRoom" | undefined {
  if (game.picks.includes(vertex)) return "picked";
  if (game.picks.length >= classSize(game)) return "full";
  return roomIn(game) - newlyBarred(game, vertex).length < classSize(game) ? "noRoom" : undefined;
}

/** The pick that takes the least from C, if any fits. */
export function cheapestPick(game: Game): number | undefined {
  const fitting = range(game.lists.length).filter((vertex) => !objectionTo(game, vertex));
  return least(fitting, (vertex) => newlyBarred(game, vertex).length);
}

function withPick(game: Game, vertex: number): Game {
  const barred = new Set([...game.barred, ...newlyBarred(game, vertex)]);
  return { ...game, picks: [...game.picks, vertex], barred };
}

/** The game before the first pick and after each. A `wanted` pick that does not fit is passed over. */
export function play(
  lists: number[][],
  wanted: number[],
  isGreedy: boolean,
): { turns: Game[]; byHand: number } {
  let game: Game = { lists, picks: [], barred: new Set() };
  const turns = [game];
  const take = (vertex: number | undefined): boolean => {
    if (vertex === undefined || objectionTo(game, vertex)) return false;
    game = withPick(game, vertex);
    turns.push(game);
    return true;
  };
  const byHand = wanted.filter(take).length;
  while (isGreedy && take(cheapestPick(game)));
  return { turns, byHand };
}

/** Three equal classes in which every pick is ambiguous. The seed settles what the picks leave open. */
export function classesFor(game: Game, seed: number): number[] {
  const { lists, picks, barred } = game;
  const colors = lists.map((_, vertex) => (picks.includes(vertex) ? A : B));
  const fill = (color: number, count: number, isAllowed: (vertex: number) => boolean): void => {
    const open = range(lists.length).filter((vertex) => colors[vertex] === B && isAllowed(vertex));
    for (const vertex of sort(open, (vertex) => hash(vertex, seed + color)).slice(0, count))
      colors[vertex] = color;
  };
  fill(C, classSize(game), (vertex) => !barred.has(vertex));
  fill(A, classSize(game) - picks.length, () => true);
  return colors;
}

/**
 * The most room that any `picks` of n vertices can leave, in a host with this λ/d. By the expander mixing lemma,
 * two sets with the shares s and t and no edge between them have st ≤ (λ/d)²(1 − s)(1 − t).
 */
export function mostRoom(picks: number, n: number, ratio: number): number {
  const rest = ratio ** 2 * (n - picks);
  return (n * rest) / (picks + rest);
}

/** The most picks at which {@link mostRoom} is still a third of the vertices. */
export function capOnPicks(n: number, ratio: number): number {
  return Math.floor((n * 2 * ratio ** 2) / (1 + 2 * ratio ** 2));
}
