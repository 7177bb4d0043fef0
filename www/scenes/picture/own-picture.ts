/** The visitor's words or photograph, as a large picture of packed tones. Neither leaves the tab. */
import { FONT_FAMILY, wrap } from "../../draw/type.ts";
import { inThirds, packed, SIZES } from "./tones.ts";

const { width, height } = SIZES.large;
const MOST_PHOTO_BYTES = 30e6;
const MOST_PHOTO_PIXELS = 100e6;
const LINE_HEIGHT = 1.12;

function toned(paint: (context: CanvasRenderingContext2D) => void): Uint8Array {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("this browser gives the page no canvas to draw on");
  paint(context);
  const { data } = context.getImageData(0, 0, width, height);
  const brightness = new Uint8Array(width * height).map(
    (_, at) => 0.3 * (data[4 * at] ?? 0) + 0.59 * (data[4 * at + 1] ?? 0) + 0.11 * (data[4 * at + 2] ?? 0),
  );
  return packed(inThirds(brightness));
}

/** Letters alone would be one small class, so they stand in a glow that the other two thirds fill. */
export function pictureOfWords(words: string): Uint8Array {
  return toned((context) => {
    context.save();
    context.translate(width / 2, height / 2);
    context.scale(width / 2, height / 2);
    const glow = context.createRadialGradient(0, 0, 0, 0, 0, Math.SQRT2);
    glow.addColorStop(0, "#000");
    glow.addColorStop(1, "#ccc");
    context.fillStyle = glow;
    context.fillRect(-1, -1, 2, 2);
    context.restore();

    let size = 320;
    const lines = (): string[] => wrap(words, 0.7 * width, { size, isBold: true });
    const setFont = (): void => {
      context.font = `600 ${size}px ${FONT_FAMILY}`;
    };
    const fits = (): boolean =>
      lines().length * size * LINE_HEIGHT < 0.62 * height &&
      lines().every((line) => context.measureText(line).width <= 0.7 * width);
    for (setFont(); size > 16 && !fits(); setFont()) size *= 0.94;

    Object.assign(context, { fillStyle: "#fff", textAlign: "center", textBaseline: "middle" });
    lines().forEach((line, row, { length }) => {
      context.fillText(line, width / 2, height / 2 + (row - (length - 1) / 2) * size * LINE_HEIGHT);
    });
  });
}

export async function pictureOfPhoto(file: File): Promise<Uint8Array> {
  if (file.size > MOST_PHOTO_BYTES) {
    throw new Error(
      `the photograph has ${Math.ceil(file.size / 1e6)} MB, and the limit is ${MOST_PHOTO_BYTES / 1e6}`,
    );
  }
  const image = await createImageBitmap(file).catch(() => {
    throw new Error("this browser cannot read that file as a picture. A JPEG, PNG or WebP file should work");
  });
  try {
    if (image.width * image.height > MOST_PHOTO_PIXELS) {
      throw new Error(
        `the photograph is ${image.width} × ${image.height}, and the limit is ${MOST_PHOTO_PIXELS / 1e6} million pixels`,
      );
    }
    return toned((context) => {
      const scale = Math.max(width / image.width, height / image.height);
      const [across, down] = [scale * image.width, scale * image.height];
      Object.assign(context, { fillStyle: "#fff", imageSmoothingQuality: "high" });
      context.fillRect(0, 0, width, height);
      // A portrait loses more below than above, where its face is.
      context.drawImage(image, (width - across) / 2, (height - down) / 3, across, down);
    });
  } finally {
    image.close();
  }
}
