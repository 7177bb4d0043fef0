import { ensureWebKit } from "./setup/browsers.ts";
import { natively } from "./test/rust.ts";
import { runSuites, type Suite } from "./test/suites.ts";
import { withVitest } from "./test/vitest.ts";

/**
 * `npm run test:slow [-- word...]`: the Rust tests marked `#[ignore]`, and the page in WebKit. A word that is not
 * the name of one of these suites chooses among the Rust tests.
 */
export default function testSlow(words: string[]): Promise<void> {
  const filters = words.filter((word) => word !== "native" && word !== "webkit");
  const suites: Record<string, Suite> = {
    native: () => natively("--ignored", ...filters),
    webkit() {
      ensureWebKit();
      return withVitest("webkit");
    },
  };
  const names = words.map((word) => (filters.includes(word) ? "native" : word));
  // WebKitGTK exists for Linux only.
  return runSuites([suites], names.length === 0 && process.platform !== "linux" ? ["native"] : names);
}
