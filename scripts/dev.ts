import { createServer } from "vite";
import { buildWasm } from "./build/wasm.ts";

/** `npm run dev`: serves the page from its source, and reloads it on every change. */
export default async function dev(): Promise<void> {
  await buildWasm();
  const server = await createServer();
  await server.listen();
  server.printUrls();
}
