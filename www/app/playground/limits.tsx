import type { JSX } from "preact";
import { Figure } from "../figure/figure.tsx";
import { tableFile } from "../share/data.ts";
import { download } from "../share/deliver.ts";
import { go } from "../state/store.ts";

export function Limits(): JSX.Element {
  return (
    <main class="limits">
      <div class="title-bar">
        <h2>Where it stops working</h2>
        <button type="button" onClick={() => download(tableFile())}>
          Save as CSV
        </button>
        <button type="button" onClick={() => go({ patch: { scene: "playground" } })}>
          Back to the playground
        </button>
      </div>
      <Figure />
    </main>
  );
}
