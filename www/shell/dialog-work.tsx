import { type ReadonlySignal, signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Allowance } from "../engine/memory.ts";
import type { Failure, Progress } from "../engine/protocol.ts";
import { messageOf, percent, sentence } from "../support/format.ts";
import { Agree } from "./agree.tsx";

export type Report = (progress: Progress) => void;

interface Status {
  text: string;
  isError?: boolean;
  /** The memory with which the work would go on, and the way to try again. */
  offer?: { wanted: Allowance; retry(): void } | undefined;
}

export interface DialogWork {
  status: ReadonlySignal<Status>;
  /** `work` returns what to say when it is done. */
  run(work: (report: Report) => Promise<string> | string): Promise<void>;
}

/** Work that a dialog starts, with one line on how it goes. */
export function dialogWork(): DialogWork {
  const status = signal<Status>({ text: "" });
  const report: Report = ({ label, share }) => {
    status.value = { text: `${label}… ${percent(share)}` };
  };
  const run: DialogWork["run"] = async (work) => {
    status.value = { text: "Working…" };
    try {
      status.value = { text: await work(report) };
    } catch (error) {
      const wanted = error instanceof Error ? (error.cause as Failure | undefined)?.wanted : undefined;
      const offer = wanted && { wanted, retry: () => run(work) };
      status.value = { text: sentence(messageOf(error)), isError: true, offer };
    }
  };
  return { status, run };
}

export function DialogWorkStatus({ of }: { of: DialogWork }): JSX.Element {
  const { text, isError, offer } = of.status.value;
  return (
    <p class={isError ? "status error" : "status"} role="status">
      {text} {offer && <Agree to={offer.wanted} onAgreed={offer.retry} />}
    </p>
  );
}
