/** The one gate for settings from outside: links, messages, baked files, reports and the page's own text boxes. */
import { clipped } from "../support/format.ts";
import { fields, isKey, type Patch } from "./fields.ts";

const MOST_PROBLEMS = 5;

export interface Reading {
  patch: Patch;
  /** A sentence for each setting that was ignored. */
  problems: string[];
}

export function textOf(value: unknown): string {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "1" : "0";
  if (Array.isArray(value) && value.every((item) => typeof item !== "object")) return value.join(",");
  return typeof value === "object" ? "an object" : String(value);
}

export function readSettings(entries: Iterable<[string, unknown]>): Reading {
  const patch: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const [name, value] of entries) {
    if (!isKey(name)) {
      problems.push(`There is no setting “${clipped(name, 40)}”.`);
      continue;
    }
    const field = fields[name];
    const text = field.isVerbatim ? textOf(value) : textOf(value).trim();
    const read = text === "" ? undefined : field.read(text);
    if (text === "" || read !== undefined) patch[name] = read;
    else problems.push(`${name} must be ${field.allowed}, but is “${clipped(text, 40)}”.`);
  }
  return { patch, problems: problems.slice(0, MOST_PROBLEMS) };
}
