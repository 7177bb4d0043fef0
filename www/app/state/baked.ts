/** What a saved page carries. */
import type { FileReading, GraphFile } from "../../engine/protocol.ts";
import { type Entries, entriesOf } from "../../model/link.ts";
import { fromBase64 } from "../../support/base64.ts";
import { digestOf } from "../../support/hash.ts";

/** The JSON in its `<script id="baked">`. */
export interface Baked {
  version: 1 | 2;
  /** As after a link's `#`. */
  settings: string;
  /** Version 2 holds the graph as the library writes it. Version 1 holds the upload, and how to read it. */
  graph?: { name: string; base64: string; table?: FileReading };
  /** In base64: a photograph as 1250 × 800 colors, row by row, four to a byte from the low bits up. */
  photo?: string;
}

interface Contents {
  entries: Entries;
  file?: GraphFile | undefined;
  photo?: Uint8Array | undefined;
  problems: string[];
}

function read(text: string): Contents {
  const { version, settings, graph, photo }: Baked = JSON.parse(text);
  const bytes = graph && fromBase64(graph.base64);
  const file = bytes && {
    id: digestOf(bytes),
    name: String(graph.name),
    bytes,
    hasUnknownEncoding: version === 1,
  };
  return {
    entries: { ...entriesOf(settings), ...(file && { file: file.name, digest: file.id, ...graph.table }) },
    file,
    photo: photo === undefined ? undefined : fromBase64(photo),
    problems: [],
  };
}

function contents(): Contents {
  const text = document.getElementById("baked")?.textContent?.trim();
  try {
    return text ? read(text) : { entries: {}, problems: [] };
  } catch {
    return { entries: {}, problems: ["The settings baked into this file are damaged."] };
  }
}

export const baked = contents();
