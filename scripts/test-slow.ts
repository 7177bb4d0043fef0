import { ensureBrowser, ensureWebKit } from "./setup/browsers.ts";
import { natively } from "./test/rust.ts";
import { runSuites, type Suite } from "./test/suites.ts";
import { withVitest } from "./test/vitest.ts";

/**
 * `npm run test:slow [-- word...]`: the Rust tests marked `#[ignore]`, the page's tests tagged `slow`, and the page in
 * WebKit. A word that is not the name of one of these suites chooses among the Rust tests.
 */
export default function testSlow(words: string[]): Promise<void> {
  const filters = words.filter((word) => !["native", "page", "browser", "webkit"].includes(word));
  const suites: Record<string, Suite> = {
    native: () => natively("--ignored", ...filters),
    page: () => withVitest("page", "slow"),
    browser() {
      ensureBrowser("chrome");
      return withVitest("browser", "slow");
    },
    webkit() {
      ensureWebKit();
      return withVitest("webkit");
    },
  };
  const names = words.map((word) => (filters.includes(word) ? "native" : word));
  // WebKitGTK exists for Linux only.
  return runSuites(
    [suites],
    names.length === 0 && process.platform !== "linux" ? ["native", "page", "browser"] : names,
  );
}
