import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { chapters, type SceneName, scenes } from "../scenes/index.ts";
import { settings } from "../state/store.ts";
import { Icon } from "./controls/icon.tsx";
import { turnTo } from "./turning.ts";

const ORDER = chapters.flatMap((chapter) => chapter.scenes);

function neighbor(offset: number): SceneName | undefined {
  return ORDER[ORDER.indexOf(settings.value.scene) + offset];
}

function turnByArrow(event: KeyboardEvent): void {
  const isTaken =
    event.target instanceof Element &&
    event.target.closest("input, select, textarea, dialog, [data-takes-arrows]");
  const offset = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
  const scene = neighbor(offset);
  if (offset && scene && !isTaken && !event.altKey && !event.metaKey && !event.ctrlKey) turnTo(scene);
}

export function Steps(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", turnByArrow);
    return () => removeEventListener("keydown", turnByArrow);
  }, []);
  return (
    <nav class="steps" aria-label="Scenes">
      {chapters.map((chapter) => (
        <fieldset key={chapter.title} aria-label={chapter.title}>
          <span aria-hidden="true">{chapter.title}</span>
          {chapter.scenes.map((scene) => (
            <button
              key={scene}
              type="button"
              name={scene}
              title={scenes[scene].label}
              aria-current={scene === settings.value.scene ? "step" : undefined}
              onClick={() => turnTo(scene)}
            >
              <b>{ORDER.indexOf(scene) + 1}</b> <span>{scenes[scene].label}</span>
            </button>
          ))}
        </fieldset>
      ))}
    </nav>
  );
}

export function Turn(): JSX.Element {
  const [previous, next] = [neighbor(-1), neighbor(1)];
  const go = (scene: SceneName): void => {
    turnTo(scene);
    document.querySelector(".masthead")?.scrollIntoView({ block: "nearest" });
  };
  return (
    <div class="turn">
      {previous && (
        <button
          key="previous"
          type="button"
          aria-label="Previous"
          title="Previous"
          onClick={() => go(previous)}
        >
          <Icon name="previous" />
        </button>
      )}
      <button key="next" type="button" class="primary" onClick={() => go(next ?? "picture")}>
        {next ? `Next: ${scenes[next].label}` : "Back to the start"} <Icon name="next" />
      </button>
    </div>
  );
}
