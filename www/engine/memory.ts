/** How much memory the engine may take. A phone closes a tab that takes too much, without a word. */
import { amount } from "../support/format.ts";
import type { Failure, GraphSpec } from "./protocol.ts";

/** What the tab takes beside the engine's WebAssembly, at most. The page's benchmark measures the whole. */
const PAGE_BYTES = 300e6;
/** What the engine takes unasked, so that the tab stays below 600 MB. */
export const USUAL_BYTES = 600e6 - PAGE_BYTES;
/** WebAssembly never gives memory back, so a worker that holds more is replaced when its run is done with. */
export const MOST_IDLE_BYTES = 60e6;
/** A run goes on growing after it is stopped and asks, so it asks for this much more. */
const HEADROOM = 1.25;
const ROUNDED_TO = 500e6;

/** The memory for the whole tab that the visitor is asked for, or has agreed to. It holds for one graph. */
export interface Allowance {
  graph: GraphSpec;
  bytes: number;
}

export const engineShare = ({ bytes }: Allowance): number => bytes - PAGE_BYTES;

export const inGigabytes = ({ bytes }: Allowance): string => `${bytes / 1e9} GB`;

export function needsMemory(graph: GraphSpec, engineBytes: number): Failure {
  const bytes = ROUNDED_TO * Math.ceil((PAGE_BYTES + HEADROOM * engineBytes) / ROUNDED_TO);
  const megabytes = amount(10 * Math.floor(engineBytes / 1e7));
  return {
    kind: "memory",
    message: `This needs ${megabytes} MB of memory or more. A phone may close the tab.`,
    wanted: { graph, bytes },
  };
}
