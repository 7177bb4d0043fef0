import type { Echo } from "../support/process.ts";
import { announce, Failure } from "../support/report.ts";
import { select } from "../support/select.ts";
import { format, sum, type Tally } from "./tally.ts";

export type Run = (echo: Echo) => Promise<Tally>;

/** Installs and builds what the suite needs, and returns the function that runs it. */
export type Suite = () => Promise<Run>;

function explain(error: unknown): Tally {
  console.error(error instanceof Failure ? `error: ${error.message}` : error);
  return { passed: 0, failed: 1 };
}

/** A suite that cannot start, for want of a browser say, fails without keeping the others from running. */
async function prepare(suite: Suite): Promise<Run> {
  try {
    return await suite();
  } catch (error) {
    return () => Promise.reject(error);
  }
}

/** Beside other suites, the output is held back until the end, so that it stays in one piece. */
async function runSuite(name: string, run: Run, isAlone: boolean): Promise<Tally> {
  announce(`Testing: ${name}`);
  if (isAlone) return run((text) => process.stdout.write(text)).catch(explain);
  const [start, pieces] = [Date.now(), [] as string[]];
  const tally = await run((text) => pieces.push(text)).catch(explain);
  announce(`Finished in ${Math.round((Date.now() - start) / 1000)} s: ${name}`);
  process.stdout.write(pieces.join(""));
  return tally;
}

/**
 * Runs the suites that are named, or all, and ends with their totals. No suite keeps two cores busy for long, so
 * the lanes run side by side.
 */
export async function runSuites(lanes: Record<string, Suite>[], names: string[]): Promise<void> {
  const runs = new Map<string, Run>();
  for (const [name, suite] of select<Suite>(Object.assign({}, ...lanes), names))
    runs.set(name, await prepare(suite));

  const busy = lanes
    .map((lane) => [...runs].filter(([name]) => name in lane))
    .filter((lane) => lane.length > 0);
  const results = await Promise.all(
    busy.map(async (lane) => {
      const done: [string, Tally][] = [];
      for (const [name, run] of lane) done.push([name, await runSuite(name, run, busy.length === 1)]);
      return done;
    }),
  );

  const tallies = new Map(results.flat());
  console.log();
  for (const [name, { passed, failed }] of tallies) {
    console.log(`  ${name.padEnd(14)}${failed > 0 ? "FAILED" : "ok    "}  ${passed}/${passed + failed}`);
  }
  const total = sum([...tallies.values()]);
  console.log(`\n${format(total)}`);
  if (total.failed > 0) process.exitCode = 1;
}
