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
import { settle, sum, type Tally } from "./tally.ts";

/** Cargo and wasm-bindgen's runner end each test binary with the same line. */
async function runAndCount(command: Command, env: Env): Promise<Tally> {
  const { succeeded, output } = await record(command, { env }, (text) => process.stdout.write(text));
  const lines = [...output.matchAll(/^test result: .*? (\d+) passed; (\d+) failed/gm)];
  const tallies = lines.map(([, passed, failed]) => ({ passed: Number(passed), failed: Number(failed) }));
  return settle(sum(tallies), succeeded);
}

export function testNatively(): Promise<Tally> {
  ensureRust();
  return runAndCount(["cargo", "test", "--no-fail-fast"], toolEnv);
}

function capabilities(browser: BrowserName, binary: string): object {
  return browser === "chrome"
    ? { "goog:chromeOptions": { binary, args: chromiumFlags } }
    : { "moz:firefoxOptions": { binary, prefs: firefoxPreferences } };
}

export function testInBrowser(browser: BrowserName): Promise<Tally> {
  const wasmEnv = ensureWasmTarget();
  ensureCargoTool("wasm-bindgen");
  ensureCargoTool("wasm-pack");
  const webdriverJson = join(wasmTargetDir, `webdriver-${browser}.json`);
  writeFileSync(webdriverJson, JSON.stringify(capabilities(browser, ensureBrowser(browser))));
  ensureDriver(browser);

  const env = {
    ...wasmEnv,
    WASM_BINDGEN_TEST_WEBDRIVER_JSON: webdriverJson,
    WASM_BINDGEN_TEST_TIMEOUT: String(settings.test["suite-timeout-seconds"]),
    WASM_BINDGEN_TEST_DRIVER_TIMEOUT: String(settings.test["driver-timeout-seconds"]),
  };
  const mode = ["--headless", `--${browser}`, "--mode", "no-install"];
  return runAndCount(["wasm-pack", "test", ...mode, ".", "--test", settings.test.suite], env);
}
