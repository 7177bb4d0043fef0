/** The choices as text, after a link's `#`. */

import { fromBase64, toBase64 } from "../support/base64.ts";
import { count } from "../support/format.ts";
import { cleared, type Patch, pick } from "./fields.ts";
import { migrate } from "./migrate.ts";
import { type Reading, readSettings, textOf } from "./reading.ts";
import { resolve } from "./resolve.ts";
import { beats } from "./story.ts";

export const VERSION = 2;

/** A link as it was given, not yet checked. */
export type Entries = Record<string, unknown>;

/** `words` in base64url, so that a link does not give away what is under the cover. Anyone can decode it. */
const COVERED = "covered";

function cover(words: string): string {
  return toBase64(new TextEncoder().encode(words))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

function uncover(text: string): string | undefined {
  try {
    const bytes = fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function entriesOf(hash: string): Entries {
  const { [COVERED]: covered, ...entries } = Object.fromEntries(new URLSearchParams(hash.replace(/^#/, "")));
  if (covered === undefined) return entries;
  const words = uncover(covered);
  // Damaged words stay covered, for `readLink` to name.
  return { ...entries, ...(words === undefined ? { [COVERED]: covered } : { words }) };
}

export function readLink({ version, [COVERED]: damaged, ...entries }: Entries): Reading {
  const { patch, problems } = readSettings(Object.entries(entries));
  const given = textOf(version);
  // Scenes and beats that came with version 2 show that a link is no older.
  const isNew = patch.beat !== undefined || patch.scene === "playground" || patch.scene === "limits";
  const isOld = (given === "" || given === "1") && Object.keys(entries).length > 0 && !isNew;
  const choices = isOld ? migrate(patch) : pick(patch);

  const { graph, host, n } = resolve(choices);
  // A file has a size of its own, and so may the nearest Paley or LPS graph.
  const hasSize = graph === "generated" && host !== "paley" && host !== "lps";
  const strangers = (["u", "v"] as const).filter((key) => hasSize && (choices[key] ?? 0) >= n);
  const faults = [
    damaged !== undefined && "The hidden words in this link are damaged. It may be cut short.",
    !["", "1", String(VERSION)].includes(given) &&
      "This link is of a later version, and may show another view.",
    patch.beat && !beats.some(({ id }) => id === patch.beat) && `The story has no beat “${patch.beat}”.`,
    ...strangers.map((key) => `${key} must be a vertex from 0 to ${count(n - 1)}, but is “${choices[key]}”.`),
  ].filter((fault) => typeof fault === "string");
  return { patch: pick({ ...choices, ...cleared(strangers) }), problems: [...faults, ...problems] };
}

export function versioned(choices: Patch): Entries {
  return { version: VERSION, ...pick(choices) };
}

/** For a page into which the settings `baked` were baked, and which must be told of those that are gone. */
export function hashOf(entries: Entries, baked: Entries = {}): string {
  const gone = Object.keys(baked).filter((name) => !(name in entries));
  return [...Object.entries(entries), ...gone.map((name) => [name, ""] as const)]
    .map(([name, value]) =>
      name === "words"
        ? `${COVERED}=${cover(textOf(value))}`
        : new URLSearchParams({ [name]: textOf(value) }).toString().replaceAll("%2C", ","),
    )
    .join("&");
}
