import { ensureBrowser } from "./setup/browsers.ts";
import { settings } from "./support/settings.ts";
import { inBrowser, inNode, natively } from "./test/rust.ts";
import { runSuites, type Suite } from "./test/suites.ts";
import { withVitest } from "./test/vitest.ts";

const { browsers } = settings.test;

const rust: Record<string, Suite> = {
  native: () => natively(),
  ...Object.fromEntries(browsers.map((browser) => [`wasm-${browser}`, () => inBrowser(browser)])),
  "wasm-node": inNode,
};

const typescript: Record<string, Suite> = {
  js: () => withVitest("js"),
  page: () => withVitest("page"),
  browser() {
    browsers.forEach(ensureBrowser);
    return withVitest("browser");
  },
};

/** `npm test [-- suite...]` */
export default function test(names: string[]): Promise<void> {
  return runSuites([rust, typescript], names);
}
