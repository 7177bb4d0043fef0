/** One beat of the story: its words, its figure, and the way on. */
import { group } from "d3-array";
import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import type { Patch } from "../../model/fields.ts";
import { backToExample, departures } from "../../model/moves.ts";
import { readSettings } from "../../model/reading.ts";
import { isGraphKey } from "../../model/settings.ts";
import { beatAfter, beats } from "../../model/story.ts";
import { amount, clipped, vertices } from "../../support/format.ts";
import { Modal } from "../controls/dialog.tsx";
import { DialogWork } from "../controls/dialog-work.ts";
import { Icon } from "../controls/icon.tsx";
import { Figure } from "../figure/figure.tsx";
import { Notes } from "../figure/parts.tsx";
import { choices, go, settings } from "../state/store.ts";
import { beat, usesGraph } from "../view/current.ts";

const contents = new DialogWork();

export function turnTo(patch: Patch): void {
  contents.isOpen.value = false;
  go({ patch });
  scrollTo(0, 0);
}

/** After the last beat comes the playground. */
function neighbor(places: number): Patch | undefined {
  const id = beatAfter(beat.value?.id, places)?.id;
  return id ? { beat: id } : places > 0 ? { scene: "playground" } : undefined;
}

function turnByArrow(event: KeyboardEvent): void {
  const isTaken =
    event.target instanceof Element &&
    event.target.closest("input, select, textarea, dialog, [data-takes-arrows]");
  const places = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
  const next = places && neighbor(places);
  if (next && !isTaken && !event.altKey && !event.metaKey && !event.ctrlKey) turnTo(next);
}

/** A link in the prose turns the page as Next does, and so keeps what the visitor has chosen. */
function followLink(event: MouseEvent): void {
  const href = event.target instanceof Element ? event.target.closest("a")?.getAttribute("href") : undefined;
  if (!href?.startsWith("#") || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  turnTo(readSettings(new URLSearchParams(href.slice(1))).patch);
}

function Contents(): JSX.Element {
  return (
    <Modal title="Contents" work={contents} isWide>
      <nav class="contents" aria-label="Beats">
        {[...group(beats, ({ part }) => part)].map(([part, own]) => (
          <section key={part}>
            <h3>{part}</h3>
            {own.map(({ id, title }) => (
              <a key={id} href={`#beat=${id}`} aria-current={id === beat.value?.id ? "step" : undefined}>
                {title}
              </a>
            ))}
          </section>
        ))}
      </nav>
    </Modal>
  );
}

/** Says so wherever the graph on show is not the one that the words speak of, or not the one that was chosen. */
function OwnChoice(): JSX.Element | null {
  const { graph, file = "", n, d, k, method, scene } = settings.value;
  const named =
    graph === "file" ? `“${clipped(file, 30)}”` : `${vertices(n)}, degree ${amount(d)} and ${k} colors`;
  const own = departures(choices.value);
  if (own.length === 0) {
    const isSetAside =
      !usesGraph.value &&
      scene !== "summary" &&
      departures({ ...choices.value, scene: "playground" }).some(isGraphKey);
    return isSetAside ? (
      <p class="note">This figure has a graph of its own. The one that you chose is kept for the others.</p>
    ) : null;
  }
  const parts = [
    own.some(isGraphKey) && named,
    own.includes("method") && (method === "fast" ? "our method Fast" : "the paper’s method"),
  ];
  return (
    <p class="own-choice note">
      The figure shows your choice: {parts.filter(Boolean).join(", with ") || "your own plan of walks"}. The
      words are about our example.{" "}
      <button type="button" class="link" onClick={() => go({ patch: backToExample })}>
        Show our example
      </button>
    </p>
  );
}

const bringIntoView = (words: HTMLElement | null): void => words?.scrollIntoView({ block: "nearest" });

function Words(): JSX.Element | null {
  if (!beat.value) return null;
  const { id, title, text, deeper } = beat.value;
  const { deep, n, d, k, uneven } = settings.value;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: where the words overflow, keys must scroll them
    <div class="side" key={id} tabIndex={0}>
      <section class={id === beats[0]?.id ? "words opening" : "words"} aria-live="polite">
        <h2>{title}</h2>
        <div class="prose" dangerouslySetInnerHTML={{ __html: text }} />
        {deep && deeper && (
          <div class="prose deeper" ref={bringIntoView} dangerouslySetInnerHTML={{ __html: deeper }} />
        )}
      </section>
      <section class="notes">
        <p class="asides">
          {deeper && (
            <button
              type="button"
              class="link"
              aria-expanded={deep}
              onClick={() => go({ patch: { deep: !deep || undefined, chart: undefined } })}
            >
              {deep ? "Back to the main idea" : "Go deeper"}
            </button>
          )}
          {usesGraph.value && (
            <button
              type="button"
              class="link"
              onClick={() => turnTo({ scene: "playground", n, d, k, uneven: uneven && undefined })}
            >
              Open this graph in the playground
            </button>
          )}
        </p>
        <OwnChoice />
        <Notes />
      </section>
    </div>
  );
}

function WayOn(): JSX.Element {
  const index = beats.findIndex(({ id }) => id === beat.value?.id);
  const [previous, next] = [neighbor(-1), neighbor(1)];
  const open = (): void => {
    contents.isOpen.value = true;
  };
  return (
    <div class="way-on" style={{ "--read": (index + 1) / beats.length }}>
      <button
        type="button"
        aria-label="Previous"
        title="Previous"
        disabled={!previous}
        onClick={() => previous && turnTo(previous)}
      >
        <Icon name="previous" />
      </button>
      <button type="button" onClick={open}>
        Contents
        <small aria-hidden="true">
          {index + 1}/{beats.length}
        </small>
      </button>
      <button type="button" class="primary" onClick={() => next && turnTo(next)}>
        Next <Icon name="next" />
      </button>
    </div>
  );
}

export function Story(): JSX.Element {
  useEffect(() => {
    const listening = new AbortController();
    addEventListener("keydown", turnByArrow, listening);
    addEventListener("click", followLink, listening);
    return () => listening.abort();
  }, []);
  return (
    <main class="stage">
      <Words />
      <Figure />
      <WayOn />
      <Contents />
    </main>
  );
}
