import type { JSX } from "preact";

const PATHS = {
  play: "M8 5v14l11-7z",
  pause: "M8 5v14M16 5v14",
  step: "M6 6v12l9-6zM18 6v12",
  reset: "M5 11a7 7 0 1 1 2 6M5 5v6h6",
  dice: "M5 5h14v14H5zM9 9h.01M15 9h.01M12 12h.01M9 15h.01M15 15h.01",
  next: "M5 12h14M13 6l6 6-6 6",
  previous: "M19 12H5M11 6l-6 6 6 6",
  close: "M6 6l12 12M18 6L6 18",
  theme: "M12 4a8 8 0 1 0 0 16 8 8 0 0 0 0-16v16M12 8h6M12 12h8M12 16h6",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function IconButton({
  name,
  label,
  onClick,
  hasText,
}: {
  name: IconName;
  label: string;
  onClick(): void;
  hasText?: boolean;
}): JSX.Element {
  return (
    <button
      type="button"
      class={hasText ? undefined : "icon-button"}
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={name} />
      {hasText && label}
    </button>
  );
}
