import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import build from "../build.ts";
import { root } from "../support/paths.ts";
import { record } from "../support/process.ts";
import type { Run } from "./suites.ts";
import { settle } from "./tally.ts";

let built: Promise<void> | undefined;

/** One project of vitest.config.ts, on a fresh build. `tags` chooses among its tests. */
export async function withVitest(
  project: "js" | "page" | "browser" | "webkit",
  tags = "!slow",
): Promise<Run> {
  built ??= build();
  await built;
  mkdirSync(join(root, "test-results"), { recursive: true });
  const report = join(root, "test-results", `${project}.json`);
  rmSync(report, { force: true });

  return async (echo) => {
    const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
    const { succeeded } = await record(
      ["vitest", "run", "--project", project, `--tagsFilter=${tags}`, ...reporters],
      {},
      echo,
    );
    const counts = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
    return settle({ passed: counts.numPassedTests ?? 0, failed: counts.numFailedTests ?? 0 }, succeeded);
  };
}
