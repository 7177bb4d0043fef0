import type { TableOptions } from "planted-coloring";
import type { GraphFile } from "../engine/protocol.ts";
import { fromBase64 } from "../support/base64.ts";
import { type Reading, readHash } from "./settings.ts";

/** The JSON in a downloaded page's `<script id="baked">`. */
export interface Baked {
  version: 1;
  /** As after a link's `#`. */
  settings: string;
  graph?: { name: string; base64: string; table?: TableOptions | undefined };
  /** In base64: a photograph as 1250 × 800 colors, row by row, four to a byte from the low bits up. */
  photo?: string;
}

function read(): Reading & { graph?: Omit<GraphFile, "id">; photo?: Uint8Array } {
  const text = document.getElementById("baked")?.textContent?.trim();
  if (!text) return { patch: {}, problems: [] };
  try {
    const { settings, graph, photo }: Baked = JSON.parse(text);
    return {
      ...readHash(settings),
      ...(graph && {
        graph: { name: String(graph.name), bytes: fromBase64(graph.base64), table: graph.table },
      }),
      ...(photo && { photo: fromBase64(photo) }),
    };
  } catch {
    return { patch: {}, problems: ["The settings baked into this file are damaged."] };
  }
}

export const baked = read();
