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

/** Ranks the pixels by brightness and cuts at thirds, so that the classes are equal, as the model asks. */
export function inThirds(brightness: Uint8Array): Uint8Array {
  const nextRank = new Uint32Array(257);
  for (const level of brightness) nextRank[level + 1] = (nextRank[level + 1] ?? 0) + 1;
  for (let level = 1; level < 256; level++)
    nextRank[level] = (nextRank[level] ?? 0) + (nextRank[level - 1] ?? 0);
  const third = brightness.length / 3;
  return brightness.map((level) => {
    const rank = nextRank[level] ?? 0;
    nextRank[level] = rank + 1;
    return rank < third ? DARK : rank < 2 * third ? MIDDLE : LIGHT;
  });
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
