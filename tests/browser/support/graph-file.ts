import type { Page } from "playwright-core";
import { press, settled } from "./visit.ts";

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

/** Accepts the file under review. */
export async function accept(page: Page, button = "Use this graph"): Promise<void> {
  await press(page, button);
  await settled(page);
}

/** What the page says below the figure about the open file. */
export const accountOf = (page: Page): Promise<string | null> =>
  page.textContent(".graph-report[aria-busy=false]");

/** A square with one diagonal, behind a column that counts the rows. */
export const NUMBERED_ROWS = "0,ash,elm\n1,elm,oak\n2,oak,fir\n3,fir,ash\n4,ash,oak\n";
