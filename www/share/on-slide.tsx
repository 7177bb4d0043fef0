/** The part of the Share dialog that puts the scene on a slide. */
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Segments } from "../shell/controls/segments.tsx";
import { theme } from "../state/screen.ts";
import { resolve } from "../state/settings.ts";
import { bake } from "./bake.ts";
import { Copyable, Save } from "./hand-over.tsx";
import { momentSettings, type SlideTool, slideFileName, snippet } from "./snippets.ts";

const TOOLS: Record<SlideTool, string> = {
  html: "HTML, reveal.js",
  quarto: "Quarto",
  slidev: "Slidev",
  jupyter: "Jupyter",
};
const PLACES: Record<SlideTool, string> = {
  html: "beside your slides",
  quarto: "beside your slides",
  slidev: "into your deck’s public folder",
  jupyter: "beside your notebook",
};
const OPTIONS = {
  headline: "Headline",
  caption: "Caption",
  controls: "Controls",
  autoplay: "Autoplay",
  clicker: "Clicker",
};
type Option = keyof typeof OPTIONS;

const tool = signal<SlideTool>("html");
const ticked = signal<Record<Option, boolean>>({
  headline: true,
  caption: false,
  controls: true,
  autoplay: true,
  clicker: false,
});

/** A figure is moved by the clock or by the clicker, and not by both. */
const RIVALS: Partial<Record<Option, Option>> = { autoplay: "clicker", clicker: "autoplay" };

function tick(option: Option, isOn: boolean): void {
  const rival = isOn && RIVALS[option];
  ticked.value = { ...ticked.value, [option]: isOn, ...(rival && { [rival]: false }) };
}

export function OnSlide(): JSX.Element {
  const hasClicker = tool.value === "html" || tool.value === "quarto";
  const { clicker, ...options } = ticked.value;
  const byClicker = clicker && hasClicker;
  // The theme is fixed, as a slide should not follow the taste of the lecture hall's computer.
  const slide = resolve(
    momentSettings(),
    options,
    { embed: true, theme: theme.value },
    byClicker || options.autoplay ? { step: undefined } : {},
  );
  const offered = (Object.keys(OPTIONS) as Option[]).filter((name) => hasClicker || name !== "clicker");
  return (
    <section>
      <h3>Live on a slide</h3>
      <p>
        Save one file {PLACES[tool.value]}, and paste the snippet. It needs no network.
        {byClicker && " In reveal.js, the clicker then steps through the figure before it turns the page."}
      </p>
      <div class="row">
        <Save isPrimary label="Save the slide file" make={() => bake(slide, slideFileName(slide))} />
        {offered.map((name) => (
          <label key={name} class="field">
            <input
              type="checkbox"
              checked={ticked.value[name]}
              onChange={(event) => tick(name, event.currentTarget.checked)}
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
      <Copyable label="Snippet" rows={4} text={snippet(tool.value, slide, byClicker)} />
    </section>
  );
}
