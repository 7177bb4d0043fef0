import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths.ts";
import { attempt } from "../support/process.ts";
import { settle, type Tally } from "./tally.ts";

/** Runs one project of vitest.config.ts. */
export function testWithVitest(project: "js" | "browser"): Tally {
  mkdirSync(join(root, "test-results"), { recursive: true });
  const report = join(root, "test-results", `${project}.json`);
  rmSync(report, { force: true });

  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const succeeded = attempt(["vitest", "run", "--project", project, ...reporters]);
  const counts = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
  return settle({ passed: counts.numPassedTests ?? 0, failed: counts.numFailedTests ?? 0 }, succeeded);
}
