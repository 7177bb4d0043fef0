import { PDFiumLibrary } from "@hyzyla/pdfium";
import type { Page } from "playwright-core";

export interface Sheet {
  /** Without any white space, which a PDF does not keep. */
  text: string;
  /** The share of its pixels that are neither white, grey nor black. */
  colored: number;
}

export const squeezed = (text: string): string => text.replace(/\s/g, "");

function coloredShare(pixels: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4) {
    const channels = pixels.subarray(at, at + 3);
    if (Math.max(...channels) - Math.min(...channels) > 60) count++;
  }
  return (4 * count) / pixels.length;
}

/** Prints the page to a PDF, and reads that back. */
export async function print(page: Page): Promise<Sheet[]> {
  const library = await PDFiumLibrary.init();
  const pdf = await library.loadDocument(
    await page.pdf({ preferCSSPageSize: true, path: process.env.KEEP_PDF }),
  );
  const sheets: Sheet[] = [];
  for (const sheet of pdf.pages()) {
    const text = squeezed(sheet.getText());
    sheets.push({ text, colored: coloredShare((await sheet.render({ scale: 0.5, render: "bitmap" })).data) });
  }
  pdf.destroy();
  library.destroy();
  return sheets;
}
