/** Pictures of three tones, each of which is one color class. */

export const DARK = 0;
export const LIGHT = 1;
export const MIDDLE = 2;

export interface Size {
  width: number;
  height: number;
}

/** Links rely on these. The small picture has every second row and column of the large one. */
export const SIZES = {
  large: { width: 1250, height: 800 },
  small: { width: 625, height: 400 },
} satisfies Record<string, Size>;

/** Cuts the pixels at thirds of their `ranks`, so that the classes are equal, as the model asks. */
export function inThirds(ranks: Uint8Array | Float64Array): Uint8Array {
  const sorted = ranks.toSorted();
  const cuts = [1, 2].map((thirds) => {
    const below = Math.ceil((thirds * ranks.length) / 3);
    const rank = sorted[below] ?? Number.POSITIVE_INFINITY;
    return { rank, tiesBelow: below - sorted.indexOf(rank) };
  });
  return new Uint8Array(ranks.length).map((_, at) => {
    const rank = ranks[at] ?? 0;
    let passed = 0;
    for (const cut of cuts) if (rank > cut.rank || (rank === cut.rank && cut.tiesBelow-- <= 0)) passed++;
    return passed === 0 ? DARK : passed === 1 ? MIDDLE : LIGHT;
  });
}

/** A large picture with `tones` in its middle. What they leave free is a frame, with a band of each tone. */
export function framed(tones: Uint8Array, inner: Size): Uint8Array {
  const { width, height } = SIZES.large;
  const [left, top] = [(width - inner.width) >> 1, (height - inner.height) >> 1];
  const distances = new Float64Array(width * height).map((_, at) => {
    const [x, y] = [(at % width) - left, Math.floor(at / width) - top];
    return Math.max(0, -x, x + 1 - inner.width, -y, y + 1 - inner.height);
  });
  const frame = inThirds(distances.filter((distance) => distance > 0));
  let [inside, outside] = [0, 0];
  return new Uint8Array(width * height).map(
    (_, at) => (distances[at] ? frame[outside++] : tones[inside++]) ?? DARK,
  );
}

/** Four pixels to a byte. Saved files hold a photograph in this form. */
export function packed(tones: Uint8Array): Uint8Array {
  const toneAt = (byte: number, slot: number): number => (tones[4 * byte + slot] ?? 0) << (2 * slot);
  return new Uint8Array(Math.ceil(tones.length / 4)).map(
    (_, byte) => toneAt(byte, 0) | toneAt(byte, 1) | toneAt(byte, 2) | toneAt(byte, 3),
  );
}

/** A large picture, {@link packed}, at `size`. */
export function unpacked(bytes: Uint8Array, { width, height }: Size): Uint8Array {
  const stride = SIZES.large.width / width;
  return new Uint8Array(width * height).map((_, pixel) => {
    const at = stride * (Math.floor(pixel / width) * SIZES.large.width + (pixel % width));
    return ((bytes[at >> 2] ?? 0) >> (2 * (at & 3))) & 3;
  });
}
