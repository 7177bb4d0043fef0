import { preview } from "vite";
import build from "./build.ts";
import { siteDir } from "./support/paths.ts";

/** `npm start`: builds, then serves the site on localhost, at $PORT or the next free port. */
export default async function start(): Promise<void> {
  await build();
  const server = await preview({
    configFile: false,
    appType: "mpa",
    build: { outDir: siteDir },
    preview: { port: process.env.PORT ? Number(process.env.PORT) : undefined },
  });
  console.log(`\nThe page is at ${server.resolvedUrls?.local[0]} (Ctrl+C stops the server)`);
}
