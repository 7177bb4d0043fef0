import type { Baked } from "../state/baked.ts";
import { onShow, type Settings, writeSceneHash } from "../state/settings.ts";
import { graphFile, photo } from "../state/store.ts";
import { toBase64 } from "../support/base64.ts";
import { pristine } from "./pristine.ts";

const MOST_GRAPH_BYTES = 20e6;

const digests = new WeakMap<Uint8Array, number>();

/** FNV-1a. It is kept, since the Share dialog asks for it again on every change. */
function digest(bytes: Uint8Array): number {
  const known =
    digests.get(bytes) ??
    bytes
      .subarray(0, MOST_GRAPH_BYTES)
      .reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
  digests.set(bytes, known);
  return known;
}

/** A few letters that stand for all that `bake` would put into the page. */
export function fingerprint(all: Settings): string {
  const settings = onShow(all);
  const files = [settings.graph === "file" && graphFile.value?.bytes, settings.photo && photo.value];
  const table = settings.graph === "file" && graphFile.value?.table;
  const text = [
    writeSceneHash(settings) + (table ? JSON.stringify(table) : ""),
    ...files.map((bytes) => bytes && digest(bytes)),
  ].join();
  return digest(new TextEncoder().encode(text)).toString(36);
}

/** A copy of this page that opens with these settings, and with the user's graph or photograph if that is on show. */
export function bake(all: Settings, fileName: string): File {
  const settings = onShow(all);
  const baked: Baked = { version: 1, settings: writeSceneHash(settings) };
  const file = graphFile.value;
  if (settings.graph === "file" && file) {
    if (file.bytes.length > MOST_GRAPH_BYTES) {
      throw new Error(
        `a saved page holds a graph file of up to ${MOST_GRAPH_BYTES / 1e6} MB, and this one has ${Math.ceil(file.bytes.length / 1e6)} MB`,
      );
    }
    baked.graph = { name: file.name, base64: toBase64(file.bytes), table: file.table };
  }
  if (settings.photo && photo.value) baked.photo = toBase64(photo.value);
  const page = pristine.cloneNode(true) as HTMLElement;
  // Without a "<", no file name can end the script element.
  page.querySelector("#baked")?.replaceChildren(JSON.stringify(baked).replaceAll("<", "\\u003c"));
  return new File([`<!doctype html>\n${page.outerHTML}\n`], fileName, { type: "text/html" });
}
