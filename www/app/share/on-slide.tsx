/** The part of the Share dialog that puts the scene on a slide. */
import { signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { slideOf } from "../../model/moves.ts";
import { Segments } from "../controls/segments.tsx";
import type { Watch } from "../state/client.ts";
import { goal, lastStep, timeline } from "../state/player.ts";
import { theme } from "../state/screen.ts";
import { choices } from "../state/store.ts";
import { bake } from "./bake.ts";
import { Copyable, Save } from "./hand-over.tsx";
import { type SlideTool, slideFileName, snippet } from "./snippets.ts";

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

function tick(option: Option, isOn: boolean): void {
  ticked.value = { ...ticked.value, [option]: isOn };
}

export function OnSlide(): JSX.Element {
  // The figure may play on behind the dialog, so this is where it comes to rest.
  const step = goal.value;
  const savedName = useSignal<string | undefined>(undefined);
  const hasClicker = (tool.value === "html" || tool.value === "quarto") && lastStep.value > 0;
  // The clicker is the snippet's business, and takes over whatever the file would do.
  const { clicker, ...options } = ticked.value;
  const byClicker = clicker && hasClicker;
  const isOnDemand = step > (timeline.value?.restsAt ?? step);
  const slide = slideOf(choices.value, {
    ...options,
    // A slide should not follow the taste of the lecture hall's computer.
    theme: theme.value,
    ...(options.autoplay ? { until: isOnDemand ? step : undefined } : { step }),
  });
  const name = slideFileName(slide);
  const save = async (watch: Watch): Promise<File> => {
    const file = await bake(slide, name, watch);
    savedName.value = name;
    return file;
  };
  const offered = (Object.keys(OPTIONS) as Option[]).filter((name) => hasClicker || name !== "clicker");
  const tools = (Object.keys(TOOLS) as SlideTool[]).map((each) => ({
    label: TOOLS[each],
    isChosen: each === tool.value,
    choose() {
      tool.value = each;
    },
  }));
  return (
    <section>
      <h3>Live on a slide</h3>
      <p>
        Save one file {PLACES[tool.value]}, and paste the snippet. It needs no network.
        {byClicker && " In reveal.js, the clicker then steps through the figure before it turns the page."}
      </p>
      <div class="row">
        <Save isPrimary label="Save the slide file" make={save} />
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
      {savedName.value && savedName.value !== name && (
        <p class="status error" role="alert">
          These options make another file. Save it again, since the snippet names the new one.
        </p>
      )}
      <Segments label="Slide tool" options={tools} />
      <Copyable label="Snippet" rows={4} text={snippet(tool.value, slide, byClicker)} />
    </section>
  );
}
