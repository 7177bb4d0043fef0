import serif from "@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2?inline";
import greek from "@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?inline";
import latin from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline";
import mathRoman from "katex/dist/fonts/KaTeX_Main-Regular.woff2?inline";
import mathItalic from "katex/dist/fonts/KaTeX_Math-Italic.woff2?inline";
import { fromBase64 } from "../support/base64.ts";

const FACES: [string, string, FontFaceDescriptors][] = [
  ["Inter", latin, { weight: "100 900" }],
  ["Inter", greek, { weight: "100 900", unicodeRange: "U+0370-03FF" }],
  ["Source Serif", serif, { weight: "600" }],
  ["Formula Roman", mathRoman, {}],
  ["Formula Italic", mathItalic, {}],
];

/** A canvas does not wait for fonts, so the page does. As bytes, they pass any content policy. */
export async function loadFonts(): Promise<void> {
  const load = async ([family, url, descriptors]: (typeof FACES)[number]): Promise<void> => {
    const face = new FontFace(family, fromBase64(url.slice(url.indexOf(",") + 1)), descriptors);
    document.fonts.add(await face.load());
  };
  await Promise.allSettled(FACES.map(load));
}
