/** The memory of a tab, as Linux counts it for the process that renders it. */
import { readFileSync } from "node:fs";
import type { Browser } from "playwright-core";

export const canMeasureMemory = process.platform === "linux";

/** In bytes, of the largest renderer of `browser`: what it holds now, and the most that it has held. */
export async function tabMemory(browser: Browser): Promise<{ now: number; peak: number }> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  await session.detach();
  const statuses = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => readFileSync(`/proc/${id}/status`, "utf8"));
  const largest = (field: string): number =>
    1024 * Math.max(...statuses.map((status) => Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1])));
  return { now: largest("VmRSS"), peak: largest("VmHWM") };
}
