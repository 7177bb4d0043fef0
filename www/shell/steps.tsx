import type { JSX } from "preact";
import { useEffect } from "preact/hooks";
import { type SceneName, scenes } from "../scenes/index.ts";
import { fields } from "../state/fields.ts";
import { settings, update } from "../state/store.ts";
import { Icon } from "./controls/icon.tsx";

const ORDER = fields.scene.choices;

function neighbor(offset: number): SceneName | undefined {
  return ORDER[ORDER.indexOf(settings.value.scene) + offset];
}

function turnByArrow(event: KeyboardEvent): void {
  const isTaken = event.target instanceof Element && event.target.closest("input, select, textarea, dialog");
  const offset = event.key === "ArrowRight" ? 1 : event.key === "ArrowLeft" ? -1 : 0;
  const scene = neighbor(offset);
  if (offset && scene && !isTaken && !event.altKey && !event.metaKey && !event.ctrlKey) update({ scene });
}

export function Steps(): JSX.Element {
  useEffect(() => {
    addEventListener("keydown", turnByArrow);
    return () => removeEventListener("keydown", turnByArrow);
  }, []);
  return (
    <nav class="steps" aria-label="Scenes">
      {ORDER.map((scene, index) => (
        <button
          key={scene}
          type="button"
          aria-current={scene === settings.value.scene ? "step" : undefined}
          onClick={() => update({ scene })}
        >
          <b>{index + 1}</b> <span>{scenes[scene].label}</span>
        </button>
      ))}
    </nav>
  );
}

export function Turn(): JSX.Element {
  const [previous, next] = [neighbor(-1), neighbor(1)];
  const go = (scene: SceneName | undefined): void => {
    update({ scene });
    document.querySelector(".steps")?.scrollIntoView({ block: "nearest" });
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
      <button key="next" type="button" class="primary" onClick={() => go(next)}>
        {next ? `Next: ${scenes[next].label}` : "Back to the start"} <Icon name="next" />
      </button>
    </div>
  );
}
