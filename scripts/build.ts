import { buildWasm } from "./build/wasm.ts";
import { select } from "./support/select.ts";

/** `npm run build [-- wasm | library | page]` */
export default async function build(parts: string[] = []): Promise<void> {
  for (const [, step] of select({ wasm: buildWasm }, parts)) await step();
}
