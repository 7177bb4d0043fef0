/** The game as it stands on the page, and the visitor's moves. */
import { clamp } from "../../draw/motion.ts";
import type { Move } from "../../model/moves.ts";
import type { Settings } from "../../model/settings.ts";
import { type Game, objectionTo, play } from "./game.ts";
import type { Match, Run } from "./job.ts";

export interface Table extends Match {
  /** Before the first pick, and after each. */
  turns: Game[];
  /** After the last pick. */
  game: Game;
  byHand: number;
  /** The step at which all picks are made. The classes come at the next, and the answers at the one after. */
  picked: number;
}

/** Greedy play takes a step of its own, so that a clicker can set it off. */
export const stepOfLastPick = ({ greedy }: Settings): number => (greedy ? 1 : 0);

let latest: { key: string; played: ReturnType<typeof play> } | undefined;

export function tableFor({ run, ...match }: Match, settings: Settings): Table {
  const { picks = [], greedy } = settings;
  const key = JSON.stringify([match.lists[0], picks, greedy]);
  if (latest?.key !== key) latest = { key, played: play(match.lists, picks, greedy) };
  const game = latest.played.turns.at(-1) as Game;
  const isCurrent = (run?: Run): run is Run => String(run?.picks) === String(game.picks);
  return {
    ...match,
    ...latest.played,
    game,
    picked: stepOfLastPick(settings),
    ...(isCurrent(run) && { run }),
  };
}

export function gameAt({ turns, byHand, game }: Table, time: number): Game {
  return turns[byHand + Math.floor(clamp(time) * (game.picks.length - byHand))] ?? game;
}

export function setPicks(picks: number[]): Move {
  return { patch: { picks: picks.length > 0 ? picks : undefined, greedy: false, step: 0 }, from: 0 };
}

export function pick(game: Game, vertex: number | undefined): Move | undefined {
  return vertex === undefined || objectionTo(game, vertex) ? undefined : setPicks([...game.picks, vertex]);
}
