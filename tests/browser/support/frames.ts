import type { Frame, Page } from "playwright-core";
import { settled } from "./visit.ts";

export const MOVING = { reducedMotion: "no-preference" } as const;

/** The figure in the first frame that matches, once it has done its work. */
export async function frameIn(page: Page, selector = "iframe"): Promise<Frame> {
  const frame = await (await page.waitForSelector(selector)).contentFrame();
  if (!frame) throw new Error(`${selector} has no frame`);
  await settled(frame);
  return frame;
}

export const timeOf = async (frame: Frame) =>
  Number(await frame.getByLabel("Time", { exact: true }).inputValue());
export const lastStepOf = async (frame: Frame) =>
  Number(await frame.getByLabel("Time", { exact: true }).getAttribute("max"));
