import { buildLibrary } from "./build/library.ts";
import { buildPage } from "./build/page.ts";
import { buildWasm } from "./build/wasm.ts";
import { select } from "./support/select.ts";

const parts = { wasm: buildWasm, library: buildLibrary, page: buildPage };

/** `npm run build [-- part...]` */
export default async function build(names: string[] = []): Promise<void> {
  for (const [, buildPart] of select(parts, names)) await buildPart();
}
