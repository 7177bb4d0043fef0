import { type ReadonlySignal, signal } from "@preact/signals";
import type { JSX } from "preact";
import type { Progress } from "../engine/protocol.ts";
import { messageOf, percent, sentence } from "../support/format.ts";

export type Report = (progress: Progress) => void;

export interface Errand {
  status: ReadonlySignal<{ text: string; isError?: boolean }>;
  /** `work` returns what to say when it is done. */
  run(work: (report: Report) => Promise<string> | string): Promise<void>;
}

/** Work that a dialog starts, with one line on how it goes. */
export function errand(): Errand {
  const status = signal<{ text: string; isError?: boolean }>({ text: "" });
  const report: Report = ({ label, share }) => {
    status.value = { text: `${label}… ${percent(share)}` };
  };
  return {
    status,
    async run(work) {
      status.value = { text: "Working…" };
      try {
        status.value = { text: await work(report) };
      } catch (error) {
        status.value = { text: sentence(messageOf(error)), isError: true };
      }
    },
  };
}

export function ErrandStatus({ of }: { of: Errand }): JSX.Element {
  const { text, isError } = of.status.value;
  return (
    <p class={isError ? "status error" : "status"} role="status">
      {text}
    </p>
  );
}
