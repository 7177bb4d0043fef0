import type { JSX } from "preact";
import { IconButton } from "../controls/icon.tsx";
import { problems } from "../state/store.ts";

/** Names the settings that were not taken. */
export function Notices(): JSX.Element | null {
  if (problems.value.length === 0) return null;
  const dismiss = (): void => {
    problems.value = [];
  };
  return (
    <div class="notices" role="alert">
      <div>
        {problems.value.map((problem) => (
          <p key={problem}>{problem}</p>
        ))}
      </div>
      <IconButton name="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}
