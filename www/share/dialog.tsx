import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { presentation } from "../shell/current.ts";
import { Dialog } from "../shell/dialog.tsx";
import { settings } from "../state/store.ts";
import { isUsedIn } from "../state/uses.ts";
import { bake } from "./bake.ts";
import { disclosures } from "./belongings.ts";
import { exportColoring, exportGraph, exportReport } from "./data.ts";
import { Copyable, HandOverStatus, Save } from "./hand-over.tsx";
import { toPngFile, toSvgFile } from "./image.ts";
import { OnSlide } from "./on-slide.tsx";
import { currentLink, momentSettings } from "./snippets.ts";
import "./share.css";

const isOpen = signal(false);

/** Of the graph that the settings name, which a scene with graphs of its own does not show. */
function Data(): JSX.Element {
  return (
    <section>
      <h3>Data</h3>
      <div class="row">
        <Save label="Graph as DIMACS" make={(report) => exportGraph("dimacs", report)} />
        <Save label="Graph as edge list" make={(report) => exportGraph("edgeList", report)} />
        <Save label="Coloring as CSV" make={exportColoring} />
        <Save label="Report as JSON" make={exportReport} />
      </div>
    </section>
  );
}

function Contents(): JSX.Element {
  return (
    <>
      <section>
        <h3>This page, as it is now</h3>
        <Copyable label="Link" rows={2} text={currentLink()} />
        {disclosures(settings.value).map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        <div class="row">
          <Save label="Save the whole page" make={() => bake(momentSettings(), "planted-coloring.html")} />
          {presentation.value && <Save label="Picture as PNG" make={toPngFile} />}
          {presentation.value && <Save label="Picture as SVG" make={toSvgFile} />}
        </div>
      </section>
      <OnSlide />
      {isUsedIn(settings.value.scene, "graph") && <Data />}
      <HandOverStatus />
    </>
  );
}

export function Share(): JSX.Element {
  return (
    <Dialog title="Share" isOpen={isOpen}>
      <Contents />
    </Dialog>
  );
}
