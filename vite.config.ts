import { join } from "node:path";
import { defineConfig } from "vite";
import { libraryAlias, wwwDir } from "./scripts/support/paths.ts";
import { engine } from "./scripts/vite/engine.ts";
import { formulas } from "./scripts/vite/formulas.ts";
import { story } from "./scripts/vite/story.ts";
import { textWeights } from "./scripts/vite/weights.ts";

export default defineConfig({
  root: wwwDir,
  base: "./",
  publicDir: false,
  resolve: { alias: libraryAlias },
  oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
  plugins: [
    engine({ entry: join(wwwDir, "worker.ts"), page: join(wwwDir, "index.html") }),
    formulas(),
    story(),
    textWeights(),
  ],
});
