import type { JSX } from "preact";
import { go, settings } from "../state/store.ts";
import { readWholeGraph } from "./whole-graph.tsx";

/** What can still be done with a user's graph that the oracle cannot color. */
export function WaysOn(): JSX.Element | null {
  const { graph, asHost, k } = settings.value;
  if (graph !== "file") return null;
  const plantHint = `Splits the vertices into ${k} classes at random, and deletes the edges within each`;
  return (
    <div class="ways-on">
      <button type="button" class="primary" onClick={readWholeGraph}>
        Read the whole graph
      </button>
      <button
        type="button"
        title={asHost ? undefined : plantHint}
        onClick={() => go({ patch: { asHost: !asHost || undefined, threshold: undefined } })}
      >
        {asHost ? "Back to the graph as it was" : "Plant a coloring in it"}
      </button>
    </div>
  );
}
