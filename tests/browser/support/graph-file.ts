import type { Page } from "playwright-core";
import { go, press, settled } from "./visit.ts";

/** Picks a file in the dialog, as its user would. */
export async function offer(page: Page, name: string, contents: string | Uint8Array): Promise<void> {
  await press(page, "Your graph");
  await page.setInputFiles("dialog[open] [type=file]", {
    name,
    mimeType: "text/plain",
    buffer: Buffer.from(contents),
  });
}

/** Opens a file that needs no review. */
export async function choose(page: Page, name: string, contents: string | Uint8Array): Promise<void> {
  await offer(page, name, contents);
  await page.locator("dialog[open]").waitFor({ state: "hidden" });
  await settled(page);
}

/** Opens a graph, and then shows `scene` on it. */
export async function openIn(page: Page, scene: string, contents: string | Uint8Array): Promise<void> {
  await choose(page, "graph.txt", contents);
  await go(page, `graph=file&scene=${scene}`);
}
