// `npm run bench [-- part...]` prints the tables of docs/performance.md.

import { arch, cpus, loadavg, totalmem, type } from "node:os";
import { read } from "../scripts/support/process.ts";
import { select } from "../scripts/support/select.ts";
import { answers } from "./answers.ts";
import { certificate } from "./certificate.ts";
import { classical } from "./classical.ts";
import { colorAll } from "./color-all.ts";
import { files } from "./files.ts";
import { growth } from "./growth.ts";
import { methods } from "./methods.ts";
import { oracle, trillion } from "./oracle.ts";
import { page } from "./page.ts";
import { probe } from "./probe.ts";
import { rivals } from "./rivals.ts";
import { tuning } from "./tuning.ts";

/** Each part returns Markdown. */
const parts: Record<string, () => string | Promise<string>> = {
  oracle,
  trillion,
  growth,
  probe,
  "color-all": colorAll,
  answers,
  classical,
  methods,
  rivals,
  certificate,
  files,
  page,
  tuning,
};

function machine(): string {
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const rust = read(["rustc", "--version"]).split(" ")[1];
  const software = `${type()} ${arch()}, Node ${process.versions.node}, native Rust ${rust}`;
  return `${hardware}; ${software}; load average ${loadavg()[0]?.toFixed(1)} at the start.`;
}

export default async function runBenchmarks(names: string[]): Promise<void> {
  // `tuning` takes about an hour, so it runs only when it is named.
  const chosen = select(parts, names).filter(([name]) => name !== "tuning" || names.length > 0);
  console.log(machine());
  for (const [name, part] of chosen) console.log(`\n## ${name}\n\n${await part()}`);
}
