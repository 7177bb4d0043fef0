import build from "./build.ts";
import { ensureBrowser } from "./setup/browsers.ts";
import { announce, Failure } from "./support/report.ts";
import { select } from "./support/select.ts";
import { settings } from "./support/settings.ts";
import { testInBrowser, testNatively } from "./test/rust.ts";
import { format, sum, type Tally } from "./test/tally.ts";
import { testWithVitest } from "./test/vitest.ts";

type Suite = () => Promise<Tally>;

const { browsers } = settings.test;
let built: Promise<void> | undefined;

function buildOnce(): Promise<void> {
  built ??= build();
  return built;
}

const suites: Record<string, Suite> = {
  native: testNatively,
  ...Object.fromEntries(browsers.map((browser) => [`wasm-${browser}`, () => testInBrowser(browser)])),
  async js() {
    await buildOnce();
    return testWithVitest("js");
  },
  async browser() {
    browsers.forEach(ensureBrowser);
    await buildOnce();
    return testWithVitest("browser");
  },
};

/** A suite that cannot start, for want of a browser say, fails without keeping the others from running. */
async function outcome(suite: Suite): Promise<Tally> {
  try {
    return await suite();
  } catch (error) {
    console.error(error instanceof Failure ? `error: ${error.message}` : error);
    return { passed: 0, failed: 1 };
  }
}

/** `npm test [-- suite...]` */
export default async function test(names: string[]): Promise<void> {
  const tallies = new Map<string, Tally>();
  for (const [name, suite] of select(suites, names)) {
    announce(`Testing: ${name}`);
    tallies.set(name, await outcome(suite));
  }

  console.log();
  for (const [name, { passed, failed }] of tallies) {
    console.log(`  ${name.padEnd(14)}${failed > 0 ? "FAILED" : "ok    "}  ${passed}/${passed + failed}`);
  }
  const total = sum([...tallies.values()]);
  console.log(`\n${format(total)}`);
  if (total.failed > 0) process.exitCode = 1;
}
