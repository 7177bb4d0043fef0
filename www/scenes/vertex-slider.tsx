import type { JSX } from "preact";

interface Props {
  label: string;
  n: number;
  vertex: number;
  /** What a screen reader says of the vertex. */
  reading: string;
  move(vertex: number): void;
  /** For Enter and Space. */
  choose?(): void;
  leave?(): void;
}

/** The keyboard's way round a ring of vertices. It is out of sight until it has the focus. */
export function VertexSlider({ label, n, vertex, reading, move, choose, leave }: Props): JSX.Element {
  return (
    <label class="field slider for-keyboard">
      {label}
      <input
        type="range"
        min={0}
        max={n - 1}
        value={vertex}
        aria-valuetext={reading}
        onFocus={() => move(vertex)}
        onBlur={leave}
        onInput={(event) => move(event.currentTarget.valueAsNumber)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" && event.key !== " ") return;
          event.preventDefault();
          choose?.();
        }}
      />
    </label>
  );
}
