import type { JSX } from "preact";
import { type Allowance, inGigabytes } from "../../engine/memory.ts";
import { allowance } from "../state/client.ts";

/** The one way to let the tab take more memory than usual. */
export function Agree({ to, onAgreed }: { to: Allowance; onAgreed?: () => void }): JSX.Element {
  const agree = (): void => {
    allowance.value = to;
    onAgreed?.();
  };
  return (
    <button type="button" onClick={agree}>
      Use up to {inGigabytes(to)}
    </button>
  );
}
