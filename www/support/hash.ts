/** A fixed number in [0, 1) for each `id` below 2⁵³ and each `salt`. It scatters marks and draws samples. */
export function hash(id: number, salt: number): number {
  let bits = 0x9e3779b9;
  for (const part of [id >>> 0, Math.floor(id / 2 ** 32), salt >>> 0]) {
    bits = Math.imul(bits ^ part, 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
    bits ^= bits >>> 16;
  }
  return (bits >>> 0) / 2 ** 32;
}

/** `count` different vertices of `n`, or all of them, in an order that tells nothing. */
export function drawVertices(n: number, count: number, seed: number): number[] {
  if (n <= 2 * count) {
    const all = Array.from({ length: n }, (_, vertex) => vertex);
    return all.sort((a, b) => hash(a, seed) - hash(b, seed)).slice(0, count);
  }
  const drawn = new Set<number>();
  for (let draw = 0; drawn.size < count; draw += 2) {
    drawn.add(Math.floor((hash(draw, seed) + hash(draw + 1, seed) / 2 ** 32) * n) % n);
  }
  return [...drawn];
}

/** Beyond these, a file is told from another by its length alone. */
const MOST_DIGESTED_BYTES = 20e6;

/** A few letters that tell one file from another, by FNV-1a. */
export function digestOf(bytes: Uint8Array): string {
  const mixed = (sum: number, byte: number): number => Math.imul(sum ^ byte, 0x01000193);
  return (
    bytes.subarray(0, MOST_DIGESTED_BYTES).reduce(mixed, mixed(0x811c9dc5, bytes.length)) >>> 0
  ).toString(36);
}
