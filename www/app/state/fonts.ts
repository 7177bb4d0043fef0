import serif from "@fontsource/source-serif-4/files/source-serif-4-latin-600-normal.woff2?inline";
import greek from "@fontsource-variable/inter/files/inter-greek-wght-normal.woff2?text-weights";
import latin from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?text-weights";
import { signal } from "@preact/signals";
import mathRoman from "katex/dist/fonts/KaTeX_Main-Regular.woff2?inline";
import mathItalic from "katex/dist/fonts/KaTeX_Math-Italic.woff2?inline";
import mathLarge from "katex/dist/fonts/KaTeX_Size2-Regular.woff2?inline";
import { font, measureWith } from "../../draw/type.ts";
import { fromBase64 } from "../../support/base64.ts";

const FACES: [string, string, FontFaceDescriptors][] = [
  // This subset has only some of the raised digits, so all of them are left to the next font.
  ["Inter", latin, { weight: "400 600", unicodeRange: "U+0-B1, U+B4-B8, U+BA-206F, U+20A0-FFFF" }],
  ["Inter", greek, { weight: "400 600", unicodeRange: "U+0370-03FF" }],
  ["Source Serif", serif, { weight: "600" }],
  ["KaTeX_Main", mathRoman, {}],
  ["KaTeX_Size2", mathLarge, {}],
  ["KaTeX_Math", mathItalic, { style: "italic" }],
];

/** Large enough that no width is rounded to a pixel. */
const RULER_SIZE = 100;

export const areFontsLoaded = signal(false);

/** A canvas does not wait for fonts, so the page does. As bytes, they pass any content policy. */
export async function loadFonts(): Promise<void> {
  const load = async ([family, url, descriptors]: (typeof FACES)[number]): Promise<void> => {
    const face = new FontFace(family, fromBase64(url.slice(url.indexOf(",") + 1)), descriptors);
    document.fonts.add(await face.load());
  };
  await Promise.allSettled(FACES.map(load));
  const ruler = document.createElement("canvas").getContext("2d");
  measureWith((text, isBold) => {
    if (ruler) ruler.font = font({ size: RULER_SIZE, isBold });
    return (ruler?.measureText(text).width ?? 0) / RULER_SIZE;
  });
  areFontsLoaded.value = true;
}
