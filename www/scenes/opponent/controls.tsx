import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Segments } from "../../shell/controls/segments.tsx";
import { playBetween, time } from "../../state/player.ts";
import type { Patch } from "../../state/settings.ts";
import { update } from "../../state/store.ts";
import type { ControlsProps } from "../scene.ts";
import { VertexSlider } from "../vertex-slider.tsx";
import type { Match } from "./job.ts";
import {
  candidate,
  gameAt,
  pick,
  playGreedily,
  setPicks,
  stepOfLastPick,
  type Table,
  tableFor,
} from "./table.ts";
import { boards, labels, prospect } from "./words.ts";

export const newGameOn = (board: Match["board"]): Patch => ({ board, picks: undefined, greedy: undefined });

function Picker({ table }: { table: Table }): JSX.Element {
  const reached = useRef(0);
  const vertex = candidate.value ?? reached.current;
  const game = gameAt(table, time.value);
  return (
    <VertexSlider
      label={labels.keyboard}
      n={game.lists.length}
      vertex={vertex}
      reading={`Vertex ${vertex}. ${prospect(game, vertex)}`}
      move={(to) => {
        candidate.value = reached.current = to;
      }}
      choose={() => pick(game, vertex)}
      leave={() => {
        candidate.value = undefined;
      }}
    />
  );
}

export function Controls({ data, settings }: ControlsProps<Match>): JSX.Element {
  const table = data && tableFor(data, settings);
  const hasPicks = table !== undefined && table.game.picks.length > 0;
  const picked = stepOfLastPick(settings);
  return (
    <>
      <Segments
        label={labels.board}
        options={boards}
        chosen={settings.board ?? "ring"}
        choose={(board) => update(newGameOn(board))}
      />
      {table && <Picker table={table} />}
      <span class="field">
        <button type="button" onClick={() => setPicks(table?.game.picks.slice(0, -1) ?? [])}>
          {labels.undo}
        </button>
        <button type="button" onClick={() => setPicks([])}>
          {labels.clear}
        </button>
      </span>
      <button type="button" class={hasPicks ? undefined : "offer"} onClick={playGreedily}>
        {labels.greedy}
      </button>
      <button
        type="button"
        class={hasPicks && table.board === "expander" ? "offer" : undefined}
        onClick={() => playBetween(picked, picked + 2)}
      >
        {labels.run}
      </button>
    </>
  );
}
