import { build, type InlineConfig, mergeConfig, type Rolldown } from "vite";

/** Vite's reports of the packages in a bundle have names that end like this. */
export const LICENSE_REPORT = "licenses.json";

export type Output = Rolldown.OutputChunk | Rolldown.OutputAsset;

export function contents(file: Output): string {
  return file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
}

/** Builds in memory, into a single script with its assets inlined, and reports the licenses in it. */
export async function bundle(config: InlineConfig): Promise<Output[]> {
  const base: InlineConfig = {
    logLevel: "warn",
    build: {
      write: false,
      assetsInlineLimit: () => true,
      cssCodeSplit: false,
      modulePreload: false,
      chunkSizeWarningLimit: Infinity,
      license: { fileName: LICENSE_REPORT },
    },
  };
  const result = (await build(mergeConfig(base, config))) as Rolldown.RolldownOutput;
  return [result].flat().flatMap(({ output }) => output);
}
