import { defineConfig } from "vitest/config";
import { libraryAlias } from "./scripts/support/paths.ts";
import { formulas } from "./scripts/vite/formulas.ts";
import { story } from "./scripts/vite/story.ts";

export default defineConfig({
  resolve: { alias: libraryAlias },
  plugins: [formulas(), story()],
  test: {
    // The tests run the real oracle, which keeps a core busy: side by side they would only time out.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The default of one second would make every poll a test of the machine's speed.
    expect: { poll: { timeout: 30_000 } },
    tags: [{ name: "slow", description: "Left to `npm run test:slow`" }],
    projects: [
      { extends: true, test: { name: "js", include: ["tests/js/**/*.test.ts"] } },
      // Its files share one engine, and so the runs that several of them look at.
      { extends: true, test: { name: "page", include: ["tests/page/**/*.test.ts"], isolate: false } },
      { extends: true, test: { name: "browser", include: ["tests/browser/**/*.test.ts"] } },
      { extends: true, test: { name: "webkit", include: ["tests/webkit/**/*.test.ts"] } },
    ],
  },
});
