/** A copy of this page, with settings and whatever they show baked in. */
import { fileSpec, questionOf } from "../../engine/questions.ts";
import { cleared, type Patch, pick } from "../../model/fields.ts";
import { hashOf, versioned } from "../../model/link.ts";
import { resolve } from "../../model/resolve.ts";
import { readingKeys } from "../../model/uses.ts";
import { toBase64 } from "../../support/base64.ts";
import { digestOf } from "../../support/hash.ts";
import type { Baked } from "../state/baked.ts";
import { engine, type Watch } from "../state/client.ts";
import { pristine } from "../state/pristine.ts";
import { graphFile, photo } from "../state/store.ts";
import { fileInUse } from "../view/source.ts";

const MOST_GRAPH_BYTES = 20e6;

/** A few letters that stand for all that `bake` would put into the page. */
export function fingerprint(spelled: Patch): string {
  const picture = spelled.photo && photo.value ? digestOf(photo.value) : "";
  return digestOf(new TextEncoder().encode(hashOf(versioned(spelled)) + picture));
}

/** The vertices, their names and the edges. The upload may hold much more, and even its name may tell. */
async function graphAlone(spelled: Patch, watch: Watch): Promise<Baked["graph"]> {
  const settings = resolve(spelled);
  const request = {
    ...questionOf(settings),
    graph: fileSpec(settings),
    job: "graphFile",
    format: "metis",
  } as const;
  const { bytes } = await engine.ask(request, graphFile.value, watch);
  // The doubts quote the file, and stay behind. That there were any must not.
  const name = fileInUse.value?.source?.doubts.length ? "Saved graph, maybe misread" : "Saved graph";
  if (bytes.length <= MOST_GRAPH_BYTES) return { name, base64: toBase64(bytes) };
  throw new Error(
    `a saved page holds a graph of up to ${MOST_GRAPH_BYTES / 1e6} MB, and this one takes ${Math.ceil(bytes.length / 1e6)} MB`,
  );
}

export async function bake(spelled: Patch, fileName: string, watch: Watch): Promise<File> {
  const baked: Baked = {
    version: 2,
    settings: hashOf(versioned(pick({ ...spelled, ...cleared(["file", "digest", ...readingKeys]) }))),
    graph: spelled.graph === "file" ? await graphAlone(spelled, watch) : undefined,
    photo: spelled.photo && photo.value ? toBase64(photo.value) : undefined,
  };
  const page = pristine.cloneNode(true) as HTMLElement;
  page.querySelector("#baked")?.replaceChildren(JSON.stringify(baked));
  return new File([`<!doctype html>\n${page.outerHTML}\n`], fileName, { type: "text/html" });
}
