import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Segments } from "../shell/controls/segments.tsx";
import { presentation } from "../shell/current.ts";
import { Dialog } from "../shell/dialog.tsx";
import { ErrandStatus, errand, type Report } from "../shell/errand.tsx";
import { theme } from "../state/screen.ts";
import { resolve, type Settings } from "../state/settings.ts";
import { settings } from "../state/store.ts";
import { bake } from "./bake.ts";
import { exportData } from "./data.ts";
import { copy, download } from "./deliver.ts";
import { toPngFile, toSvgFile } from "./image.ts";
import { currentLink, momentSettings, type SlideTool, slideFileName, snippet } from "./snippets.ts";

const OPTIONS = { caption: "Caption", controls: "Controls", autoplay: "Autoplay" };
const TOOLS: Record<SlideTool, string> = { html: "HTML, reveal.js", quarto: "Quarto", slidev: "Slidev" };

const isOpen = signal(false);
const tool = signal<SlideTool>("html");
const slideOptions = signal({ caption: true, controls: true, autoplay: true });
const sharing = errand();

/** The theme is fixed, as a slide should not follow the taste of the lecture hall's computer. */
function slideSettings(): Settings {
  return resolve(momentSettings(), slideOptions.value, { embed: true, theme: theme.value });
}

function Save({
  label,
  make,
  isPrimary,
}: {
  label: string;
  make(report: Report): File | Promise<File>;
  isPrimary?: boolean;
}): JSX.Element {
  return (
    <button
      type="button"
      class={isPrimary ? "primary" : undefined}
      onClick={() => sharing.run(async (report) => download(await make(report)))}
    >
      {label}
    </button>
  );
}

function Copyable({ label, text, rows }: { label: string; text: string; rows: number }): JSX.Element {
  return (
    <div class="copyable">
      <textarea
        readOnly
        rows={rows}
        aria-label={label}
        value={text}
        onFocus={(event) => event.currentTarget.select()}
      />
      <button
        type="button"
        aria-label={`Copy the ${label.toLowerCase()}`}
        onClick={() => sharing.run(() => copy(text, label))}
      >
        Copy
      </button>
    </div>
  );
}

function OnSlide(): JSX.Element {
  const slide = slideSettings();
  return (
    <section>
      <h3>Live on a slide</h3>
      <p>
        Save one file {tool.value === "slidev" ? "into your deck’s public folder" : "beside your slides"}, and
        paste the snippet. It needs no network.
      </p>
      <div class="row">
        <Save isPrimary label="Save the slide file" make={() => bake(slide, slideFileName(slide))} />
        {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((name) => (
          <label key={name} class="field">
            <input
              type="checkbox"
              checked={slideOptions.value[name]}
              onChange={(event) => {
                slideOptions.value = { ...slideOptions.value, [name]: event.currentTarget.checked };
              }}
            />
            {OPTIONS[name]}
          </label>
        ))}
      </div>
      <Segments
        label="Slide tool"
        options={TOOLS}
        chosen={tool.value}
        choose={(chosen) => {
          tool.value = chosen;
        }}
      />
      <Copyable label="Snippet" rows={4} text={snippet(tool.value, slide)} />
    </section>
  );
}

function Contents(): JSX.Element {
  return (
    <>
      <section>
        <h3>This page, as it is now</h3>
        <Copyable label="Link" rows={2} text={currentLink()} />
        {settings.value.graph === "file" && <p>A link cannot carry your graph. The saved files do.</p>}
        <div class="row">
          <Save label="Save the whole page" make={() => bake(momentSettings(), "planted-coloring.html")} />
          {presentation.value && <Save label="Picture as PNG" make={toPngFile} />}
          {presentation.value && <Save label="Picture as SVG" make={toSvgFile} />}
        </div>
      </section>
      <OnSlide />
      <section>
        <h3>Data</h3>
        <div class="row">
          <Save label="Graph as DIMACS" make={(report) => exportData("dimacs", report)} />
          <Save label="Graph as edge list" make={(report) => exportData("edgeList", report)} />
          <Save label="Coloring as CSV" make={(report) => exportData("coloringCsv", report)} />
          <Save label="Report as JSON" make={(report) => exportData("report", report)} />
        </div>
      </section>
      <ErrandStatus of={sharing} />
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
