/** Sets a few words, in any script, as large as they fit. */
import { font, measure } from "../../draw/type.ts";
import type { Size } from "../../scenes/picture/tones.ts";

const LINE_HEIGHT = 1.12;
/** A longer run without a space, such as an address, may break anywhere. */
const LONGEST_WORD = 24;

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** The first letter decides the direction. */
const FROM_THE_RIGHT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;
const STAYS_ON_THE_LINE = /^(?![\p{Ps}\p{Pi}])[\p{P}\s]/u;

/** The parts of `text` between which a line may break. A space ends the part before it. */
function parts(text: string): string[] {
  const found: string[] = [];
  for (const word of text.split(/(?<= )/)) {
    const granularity = UNSPACED.test(word) ? "word" : word.length > LONGEST_WORD ? "grapheme" : undefined;
    const segments = granularity
      ? [...new Intl.Segmenter([], { granularity }).segment(word)]
      : [{ segment: word }];
    segments.forEach(({ segment }, index) => {
      found.push(index > 0 && STAYS_ON_THE_LINE.test(segment) ? found.pop() + segment : segment);
    });
  }
  return found;
}

/** In the middle of a picture of this size, in the context's own color. */
export function setWords(context: CanvasRenderingContext2D, words: string, { width, height }: Size): void {
  const [style, unbroken] = [{ size: 320, isBold: true }, parts(words)];
  const isNarrow = (line: string): boolean => measure(line.trim(), style) <= 0.7 * width;
  const wrapped = (): string[] => {
    const lines: string[] = [];
    for (const part of unbroken)
      lines.push(lines.length > 0 && isNarrow(lines.at(-1) + part) ? lines.pop() + part : part);
    return lines;
  };
  const fits = (lines: string[]): boolean =>
    lines.length * style.size * LINE_HEIGHT < 0.62 * height && lines.every(isNarrow);
  while (style.size > 16 && !fits(wrapped())) style.size *= 0.94;

  const direction = FROM_THE_RIGHT.test(words) ? "rtl" : "ltr";
  Object.assign(context, { font: font(style), direction, textAlign: "center", textBaseline: "middle" });
  wrapped().forEach((line, row, { length }) => {
    context.fillText(
      line.trim(),
      width / 2,
      height / 2 + (row - (length - 1) / 2) * style.size * LINE_HEIGHT,
    );
  });
}
