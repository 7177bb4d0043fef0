import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../support/paths.ts";
import { read } from "../support/process.ts";
import { Failure } from "../support/report.ts";
import { WASM_TARGET } from "../support/settings.ts";

/** A library and its license, in the shape of Vite's reports. */
export interface Notice {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

interface Crate {
  name: string;
  version: string;
  license: string | null;
  authors: string[];
  source: string | null;
  manifest_path: string;
}

/** One of our own license files, as the standard wording for a library that ships none. */
function standardText(identifier: string, holder: string): string | undefined {
  if (identifier.includes(" AND ")) return undefined;
  if (/\bMIT\b/.test(identifier)) {
    return readFileSync(join(root, "LICENSE-MIT"), "utf8").replace("The planted-coloring authors", holder);
  }
  return identifier.includes("Apache-2.0") ? readFileSync(join(root, "LICENSE-APACHE"), "utf8") : undefined;
}

function crateNotice({ name, version, license, authors, manifest_path }: Crate): Notice {
  const identifier = license ?? "";
  const folder = dirname(manifest_path);
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name)
    .sort();
  // Where there is a choice we take MIT, whose text is a tenth as long as Apache's.
  const isChoice = /\bMIT\b/.test(identifier) && / OR |\//.test(identifier);
  const taken =
    isChoice && files.some((file) => /mit/i.test(file))
      ? files.filter((file) => !/apache/i.test(file))
      : files;
  const texts = taken.map((file) => readFileSync(join(folder, file), "utf8"));
  const holder = authors.join(", ") || `The ${name} authors`;
  return { name, version, identifier, text: texts.join("\n") || standardText(identifier, holder) };
}

/** The crates that are linked into the wasm binary: no macros, build scripts or test dependencies. */
export function rustNotices(): Notice[] {
  const edges = ["--edges", "normal,no-proc-macro", "--prefix", "none"];
  const tree = read(["cargo", "tree", "--target", WASM_TARGET, ...edges]);
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  const metadata = read(["cargo", "metadata", "--format-version", "1", "--filter-platform", WASM_TARGET]);
  const crates: Crate[] = JSON.parse(metadata).packages;
  return [
    {
      name: "The Rust standard library",
      version: "",
      identifier: "MIT OR Apache-2.0",
      text: standardText("MIT", "The Rust Project Contributors"),
    },
    ...crates
      .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
      .map(crateNotice),
  ];
}

/** A line that names a holder, and not one of a license that only begins with the word. */
const COPYRIGHT = /^\s*Copyright (\(c\)|©|\d).*$/gim;

/** Apache's license may end with advice on how to apply it. */
const APPENDIX = /(?<=END OF TERMS AND CONDITIONS)\s+APPENDIX.*/s;

/** Prints each license text once, under the names and copyright lines of all the libraries that share it. */
export function formatNotices(notices: Notice[]): string {
  const licenses = new Map<string, { text: string; libraries: Set<string> }>();
  for (const { name, version, identifier = "", ...notice } of notices) {
    const whole = (notice.text || standardText(identifier, `The ${name} authors`))?.replaceAll("\r", "");
    if (!whole) throw new Failure(`${name} ${version} is bundled, but its license text was not found`);
    const text = whole
      .replace(APPENDIX, "")
      .replace(COPYRIGHT, "")
      .replace(/\n\s*\n/g, "\n\n")
      .trim();
    // Copies of one license differ in their titles, quotes and line breaks.
    const words = text
      .replace(/^.{0,40}\bLicense\b.{0,10}\n/i, "")
      .replace(/\W+/g, " ")
      .trim();
    const license = licenses.get(words) ?? { text, libraries: new Set() };
    const holders = (whole.match(COPYRIGHT) ?? []).map((line) => `\n  ${line.trim()}`);
    license.libraries.add(`${`${name} ${version}`.trim()} (${identifier})${holders.join("")}`);
    licenses.set(words, license);
  }
  const sections = [...licenses.values()].map(
    ({ text, libraries }) => `${[...libraries].join("\n")}\n\n${text}`,
  );
  const preface = "planted-coloring is licensed under MIT OR Apache-2.0. It includes the libraries below.";
  return `${[preface, ...sections].join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}
