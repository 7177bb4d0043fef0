import type { JSX } from "preact";
import { spelledOut } from "../../model/moves.ts";
import { Dialog } from "../controls/dialog.tsx";
import { DialogWork } from "../controls/dialog-work.ts";
import { choices } from "../state/store.ts";
import { presentation, usesGraph } from "../view/current.ts";
import { bake } from "./bake.ts";
import { disclosures } from "./belongings.ts";
import { exportColoring, exportGraph, exportReport, tableFile } from "./data.ts";
import { Copyable, HandOverStatus, Save } from "./hand-over.tsx";
import { toPngFile, toSvgFile } from "./image.ts";
import { OnSlide } from "./on-slide.tsx";
import { linkTo } from "./snippets.ts";
import "./share.css";

const sharing = new DialogWork();

/** Of the graph that the settings name, which a scene with graphs of its own does not show. */
function Data(): JSX.Element {
  return (
    <section>
      <h3>Data</h3>
      <div class="row">
        <Save label="Graph as DIMACS" make={(watch) => exportGraph("dimacs", watch)} />
        <Save label="Graph as edge list" make={(watch) => exportGraph("edgeList", watch)} />
        <Save label="Coloring as CSV" make={exportColoring} />
        <Save label="Report as JSON" make={exportReport} />
      </div>
    </section>
  );
}

function Contents(): JSX.Element {
  const spelled = spelledOut(choices.value);
  return (
    <>
      <section>
        <h3>This page, as it is now</h3>
        <Copyable label="Link" rows={2} text={linkTo(spelled)} />
        {disclosures(spelled).map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        <div class="row">
          <Save label="Save the whole page" make={(watch) => bake(spelled, "planted-coloring.html", watch)} />
          {presentation.value && <Save label="Picture as PNG" make={toPngFile} />}
          {presentation.value && <Save label="Picture as SVG" make={toSvgFile} />}
          {presentation.value?.table && <Save label="Table as CSV" make={tableFile} />}
        </div>
      </section>
      <OnSlide />
      {usesGraph.value && <Data />}
      <HandOverStatus />
    </>
  );
}

export function Share(): JSX.Element {
  return (
    <Dialog title="Share" work={sharing}>
      <Contents />
    </Dialog>
  );
}
