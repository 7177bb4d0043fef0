import type { Page } from "playwright-core";
import { go, press, settled } from "./visit.ts";

/** Opens a graph as its user would, and then shows `scene` on it. */
export async function openIn(page: Page, scene: string, contents: string | Uint8Array): Promise<void> {
  await press(page, "Your graph");
  const file = { name: "graph.txt", mimeType: "text/plain", buffer: Buffer.from(contents) };
  await page.setInputFiles("dialog[open] [type=file]", file);
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
  await settled(page);
  await go(page, `graph=file&scene=${scene}`);
}
