/** The visitor's words or photograph, as a large picture of packed tones. Neither leaves the tab. */
import { greatest } from "d3-array";
import { framed, inThirds, packed, SIZES, type Size } from "../../scenes/picture/tones.ts";
import { toBase64 } from "../../support/base64.ts";
import { againstSurroundings } from "./contrast.ts";
import { setWords } from "./typesetting.ts";

const { width, height } = SIZES.large;
const MOST_PHOTO_BYTES = 30e6;
/** They take 4 bytes each while the photograph is read, and the tab must stay below 600 MB. */
const MOST_PHOTO_PIXELS = 65e6;

/** The greys that may stand behind what is transparent, and the difference from them that is plain to see. */
const BACKDROPS = [255, 0, 128];
const CLEAR_DIFFERENCE = 64;

function painted(size: Size, paint: (context: CanvasRenderingContext2D) => void): Uint8ClampedArray {
  const canvas = Object.assign(document.createElement("canvas"), size);
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser gives the page no canvas to draw on");
  paint(context);
  return context.getImageData(0, 0, size.width, size.height).data;
}

function brightness(rgba: Uint8ClampedArray): Uint8Array {
  return new Uint8Array(rgba.length / 4).map(
    (_, at) => 0.3 * (rgba[4 * at] ?? 0) + 0.59 * (rgba[4 * at + 1] ?? 0) + 0.11 * (rgba[4 * at + 2] ?? 0),
  );
}

/** The brightness in front of the backdrop against which the most of it shows. */
function onBackdrop(rgba: Uint8ClampedArray): Uint8Array {
  const levels = brightness(rgba);
  const opacity = (at: number): number => (rgba[4 * at + 3] ?? 0) / 255;
  const visibility = (grey: number): number =>
    levels.reduce(
      (sum, level, at) => sum + opacity(at) * Math.min(Math.abs(level - grey), CLEAR_DIFFERENCE),
      0,
    );
  const grey = greatest(BACKDROPS, visibility) ?? 255;
  return levels.map((level, at) => grey + opacity(at) * (level - grey));
}

/** Letters alone would be one small class, so they stand in a glow that the other two thirds fill. */
export function pictureOfWords(words: string): Uint8Array {
  const rgba = painted(SIZES.large, (context) => {
    context.save();
    context.translate(width / 2, height / 2);
    context.scale(width / 2, height / 2);
    const glow = context.createRadialGradient(0, 0, 0, 0, 0, Math.SQRT2);
    glow.addColorStop(0, "#000");
    glow.addColorStop(1, "#ccc");
    context.fillStyle = glow;
    context.fillRect(-1, -1, 2, 2);
    context.restore();
    context.fillStyle = "#fff";
    setWords(context, words, SIZES.large);
  });
  return packed(inThirds(brightness(rgba)));
}

/** An element tells its size before it is decoded, and reads SVG too. Content policies allow it a `data:` URL. */
async function loaded(file: File): Promise<HTMLImageElement> {
  const src = `data:${file.type};base64,${toBase64(new Uint8Array(await file.arrayBuffer()))}`;
  return new Promise((resolve, reject) => {
    const image = Object.assign(new Image(), { src });
    image.onload = () => resolve(image);
    image.onerror = () =>
      reject(
        new Error("this browser cannot read that file as a picture. A JPEG, PNG or WebP file should work"),
      );
  });
}

export async function pictureOfPhoto(file: File): Promise<Uint8Array> {
  if (file.size > MOST_PHOTO_BYTES) {
    throw new Error(
      `the photograph has ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MOST_PHOTO_BYTES / 1e6}`,
    );
  }
  const image = await loaded(file);
  // A drawing need not have a size.
  const [across, down] = [image.naturalWidth || width, image.naturalHeight || height];
  if (across * down > MOST_PHOTO_PIXELS) {
    throw new Error(
      `the photograph is ${across} × ${down}, and the limit is ${MOST_PHOTO_PIXELS / 1e6} million pixels`,
    );
  }
  const fitted = (side: number): number =>
    Math.max(1, Math.round(side * Math.min(width / across, height / down)));
  const size = { width: fitted(across), height: fitted(down) };
  const rgba = painted(size, (context) => {
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, size.width, size.height);
  });
  return packed(framed(inThirds(againstSurroundings(onBackdrop(rgba), size)), size));
}
