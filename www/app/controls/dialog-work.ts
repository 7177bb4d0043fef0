import { effect, signal } from "@preact/signals";
import type { Allowance } from "../../engine/memory.ts";
import type { Failure } from "../../engine/protocol.ts";
import { messageOf, percent, sentence } from "../../support/format.ts";
import type { Watch } from "../state/client.ts";

interface Status {
  text: string;
  isError?: boolean;
  /** The memory with which the work would go on, and the way to try again. */
  offer?: { wanted: Allowance; retry(): void } | undefined;
  /** What was handed to the browser to save. */
  file?: File | undefined;
}

type Done = Pick<Status, "text" | "file"> | undefined;

/** One dialog, and the work that it starts. Closing it cancels that work, and forgets what it said. */
export class DialogWork {
  readonly isOpen = signal(false);
  readonly status = signal<Status>({ text: "" });
  #current = new AbortController();

  constructor() {
    effect(() => {
      if (this.isOpen.value) return;
      this.#current.abort();
      this.status.value = { text: "" };
    });
  }

  /** Takes the place of the work before. Once its signal has aborted, `work` must change nothing. */
  async run(work: (watch: Watch) => Promise<Done> | Done): Promise<void> {
    this.#current.abort();
    this.#current = new AbortController();
    const { signal } = this.#current;
    const say = (status: Status): void => {
      if (!signal.aborted) this.status.value = status;
    };
    this.isOpen.value = true;
    say({ text: "Working…" });
    try {
      const done = await work({
        signal,
        progress: ({ label, share }) => say({ text: `${label}… ${percent(share)}` }),
      });
      say(done ?? { text: "" });
    } catch (error) {
      const wanted = error instanceof Error ? (error.cause as Failure | undefined)?.wanted : undefined;
      const offer = wanted && { wanted, retry: () => this.run(work) };
      say({ text: sentence(messageOf(error)), isError: true, offer });
    }
  }
}
