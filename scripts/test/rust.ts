import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, ensureDriver } from "../setup/browsers.ts";
import { ensureCargoTool } from "../setup/cargo-tools.ts";
import { ensureRust } from "../setup/rust.ts";
import { ensureWasmTarget } from "../setup/wasm-target.ts";
import { chromiumFlags, firefoxPreferences } from "../support/browsers.ts";
import { wasmTargetDir } from "../support/paths.ts";
import { type Command, type Env, record, toolEnv } from "../support/process.ts";
import { type BrowserName, settings } from "../support/settings.ts";
import type { Run } from "./suites.ts";
import { settle, sum } from "./tally.ts";

/** Cargo and wasm-bindgen's runner end each test binary with the same line. */
function counting(command: Command, env: Env): Run {
  return async (echo) => {
    const { succeeded, output } = await record(command, { env }, echo);
    const lines = [...output.matchAll(/^test result: .*? (\d+) passed; (\d+) failed/gm)];
    const tallies = lines.map(([, passed, failed]) => ({ passed: Number(passed), failed: Number(failed) }));
    return settle(sum(tallies), succeeded);
  };
}

export async function natively(...harnessArgs: string[]): Promise<Run> {
  ensureRust();
  return counting(["cargo", "test", "--no-fail-fast", "--", ...harnessArgs], toolEnv);
}

async function ensureWasmPack(): Promise<Env> {
  const env = ensureWasmTarget();
  await ensureCargoTool("wasm-bindgen");
  await ensureCargoTool("wasm-pack");
  return env;
}

function capabilities(browser: BrowserName, binary: string): object {
  return browser === "chrome"
    ? { "goog:chromeOptions": { binary, args: chromiumFlags } }
    : { "moz:firefoxOptions": { binary, prefs: firefoxPreferences } };
}

export async function inBrowser(browser: BrowserName): Promise<Run> {
  const wasmEnv = await ensureWasmPack();
  const webdriverJson = join(wasmTargetDir, `webdriver-${browser}.json`);
  writeFileSync(webdriverJson, JSON.stringify(capabilities(browser, ensureBrowser(browser))));
  await ensureDriver(browser);

  return counting(["wasm-pack", "test", "--headless", `--${browser}`], {
    ...wasmEnv,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: webdriverJson,
  });
}

export async function inNode(): Promise<Run> {
  return counting(
    ["wasm-pack", "test", "--node", ".", "--test", settings.test["node-suite"]],
    await ensureWasmPack(),
  );
}
