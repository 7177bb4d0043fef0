import { normalizePath, type Plugin, type ResolvedConfig } from "vite";
import { bundle, contents, LICENSE_REPORT, type Output } from "./bundle.ts";
import { escapeScript } from "./escape.ts";

/**
 * Puts the engine in the page as one classic script, `<script id="engine">`. The page makes its worker from
 * that element's text; where workers are forbidden, the same script has already run on the main thread.
 */
export function engine({ entry, page }: { entry: string; page: string }): Plugin {
  let config: ResolvedConfig;
  let sources = new Set<string>();

  async function bundleEngine(): Promise<Output[]> {
    const files = await bundle({
      configFile: false,
      root: config.root,
      mode: config.mode,
      resolve: { alias: config.resolve.alias },
      build: {
        minify: config.command === "build",
        rolldownOptions: { input: entry, output: { format: "iife", strict: true } },
      },
    });
    sources = new Set(
      files.flatMap((file) => (file.type === "chunk" ? file.moduleIds : [])).map(normalizePath),
    );
    return files;
  }

  let bundled: Output[] | undefined;

  return {
    name: "engine",
    configResolved(resolved) {
      config = resolved;
    },
    transformIndexHtml: {
      order: "post",
      async handler(_html, { filename, server }) {
        if (normalizePath(filename) !== normalizePath(page)) return;
        bundled = await bundleEngine();
        server?.watcher.add([...sources].filter((id) => !id.startsWith("\0")));
        const code = bundled.flatMap((file) => (file.type === "chunk" ? file.code : [])).join("");
        return [{ tag: "script", attrs: { id: "engine" }, children: escapeScript(code), injectTo: "body" }];
      },
    },
    generateBundle: {
      order: "post",
      handler() {
        const report = bundled?.find(({ fileName }) => fileName === LICENSE_REPORT);
        if (!report) return;
        this.emitFile({ type: "asset", fileName: `engine-${LICENSE_REPORT}`, source: contents(report) });
      },
    },
    handleHotUpdate({ file, server }) {
      if (sources.has(file)) server.ws.send({ type: "full-reload" });
    },
  };
}
