/** The walker that the visitor moves. Each move asks the engine for the real neighbors of the next vertex. */
import { signal } from "@preact/signals";
import { engine } from "../../engine/client.ts";
import { reset } from "../../state/player.ts";
import { requestFor } from "../../state/requests.ts";
import { graphFile, problems, settings } from "../../state/store.ts";
import { messageOf } from "../../support/format.ts";
import type { Spot, Surroundings, Walks } from "./job.ts";

export interface ManualWalk {
  /** From the start to where the walker is. */
  trail: Spot[];
  here: Surroundings;
}

/** A walk belongs to the result on which it was taken, and is forgotten with it. */
const latest = signal<{ on: Walks; manualWalk: ManualWalk } | undefined>(undefined);
let moves = Promise.resolve();

export function manualWalkOn(walks: Walks): ManualWalk {
  return latest.value?.on === walks
    ? latest.value.manualWalk
    : { trail: [walks.start.at], here: walks.start };
}

/** Quick clicks take turns, so that `choose` always sees where the walker has got to. */
function move(walks: Walks, choose: (neighbors: Spot[]) => Spot | undefined): void {
  const [request, file] = [requestFor("surroundings", settings.value), graphFile.value];
  reset();
  moves = moves
    .then(async () => {
      const { trail, here } = manualWalkOn(walks);
      const next = choose(here.neighbors);
      if (!next) return;
      const there = await engine.ask({ ...request, u: next.vertex }, file);
      latest.value = { on: walks, manualWalk: { trail: [...trail, next], here: there } };
    })
    .catch((error) => {
      problems.value = [messageOf(error)];
    });
}

export function moveTo(walks: Walks, { vertex }: Spot): void {
  move(walks, (neighbors) => neighbors.find((neighbor) => neighbor.vertex === vertex));
}

export function moveAtRandom(walks: Walks): void {
  move(walks, (neighbors) => neighbors[Math.floor(Math.random() * neighbors.length)]);
}
