/**
 * The default picture. It is plain arithmetic, not a canvas, so that a link gives the same graph in every
 * browser. Lengths are in heights of the picture, from the root of the tail, with y upward.
 */
import { DARK, LIGHT, MIDDLE, type Size } from "./tones.ts";

type Tone = number | undefined;

const ROOT_FROM_TOP = 0.85;

/** From the front row to the back: how far out its eyes are, and the angle between two feathers. */
const ROWS = [
  { reach: 0.31, angle: Math.PI / 10, isOffset: false },
  { reach: 0.435, angle: Math.PI / 12, isOffset: true },
  { reach: 0.565, angle: Math.PI / 14, isOffset: false },
  { reach: 0.69, angle: Math.PI / 16, isOffset: true },
];

/** A chain of discs [x, y, radius], each blending into the next. */
type Limb = [number, number, number][];

const BODY: Limb = [
  [0, -0.02, 0.075],
  [0.004, 0.04, 0.082],
  [0.008, 0.11, 0.052],
  [0, 0.17, 0.031],
  [-0.01, 0.225, 0.023],
  [-0.009, 0.27, 0.022],
  [0.004, 0.298, 0.028],
  [0.026, 0.295, 0.018],
];
const BEAK: Limb = [
  [0.04, 0.292, 0.01],
  [0.075, 0.279, 0.001],
];
const CREST: Limb[] = [-0.05, -0.029, -0.006, 0.017].map((x) => [
  [0, 0.32, 0.002],
  [x, 0.385 - 6 * (x + 0.006) ** 2, 0.0015],
]);

const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);
const fraction = (value: number): number => value - Math.floor(value);

/** Negative inside the limb. */
function distanceTo(limb: Limb, x: number, y: number): number {
  let least = Number.POSITIVE_INFINITY;
  limb.reduce((from, to) => {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const along = Math.max(0, Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy)));
    const radius = from[2] + along * (to[2] - from[2]);
    least = Math.min(least, length(x - from[0] - along * dx, y - from[1] - along * dy) - radius);
    return to;
  });
  return least;
}

function bird(x: number, y: number): Tone {
  if (Math.abs(x) > 0.11 || y > 0.42) return undefined;
  const eye = length(x - 0.015, y - 0.303);
  if (eye < 0.0085) return eye < 0.0042 ? DARK : LIGHT;
  const body = distanceTo(BODY, x, y);
  if (body < 0) {
    const [column, row] = [x / 0.024 + Math.floor(y / 0.018) / 2, y / 0.018];
    const scale = length(fraction(column) - 0.5, 0.6 * (1 - fraction(row)));
    return y < 0.1 && body < -0.014 && Math.abs(scale - 0.45) < 0.065 ? MIDDLE : DARK;
  }
  const beak = distanceTo(BEAK, x, y);
  const crest =
    y > 0.3
      ? Math.min(
          ...CREST.map((stalk) => {
            const [tipX = 0, tipY = 0] = stalk[1] ?? [];
            return Math.min(distanceTo(stalk, x, y), length(x - tipX, y - tipY) - 0.008);
          }),
        )
      : 1;
  const nearest = Math.min(body, beak, crest);
  if (nearest < 0) return DARK;
  return nearest < 0.013 ? LIGHT : undefined;
}

/** `along` and `across` are from the feather's eye, in half widths. */
function feather(along: number, across: number): Tone {
  const outline = along > 0 ? length(along / 1.2, across + 0.12 * along) : across;
  if (along > 0 && outline > 1) return undefined;
  if (outline > 0.88) return DARK;
  const eye = length(along / 1.2, across);
  if (length((along + 0.1) / 1.05, across) < 0.33) return DARK;
  if (eye < 0.46) return MIDDLE;
  if (eye < 0.62) return LIGHT;
  if (along > -0.45) return MIDDLE;
  if (across < 0.04) return LIGHT;
  return fraction(3.4 * (along - 1.1 * across)) < 0.22 ? DARK : MIDDLE;
}

function tail(radius: number, angle: number): Tone {
  if (radius < 0.215) return fraction((angle * 36) / Math.PI + 0.1) < 0.2 ? MIDDLE : LIGHT;
  if (radius < 0.225) return DARK;
  for (const row of ROWS) {
    const halfWidth = (row.reach * row.angle) / 2;
    const fromShaft = Math.abs(fraction(angle / row.angle + (row.isOffset ? 0 : 0.5)) - 0.5) * row.angle;
    const tone = feather((radius - row.reach) / halfWidth, (radius * fromShaft) / halfWidth);
    if (tone !== undefined) return tone;
  }
  return undefined;
}

/** All but the bird is the same on both sides. */
function backdrop(x: number, y: number): number {
  const hill = -0.03 - 0.05 * x * x;
  if (y < hill) return fraction((hill - y) / 0.03 + 0.25 * Math.cos(42 * x)) > 0.68 ? MIDDLE : DARK;
  const [radius, angle] = [length(x, y), Math.atan2(x, y)];
  const isRay = Math.abs(fraction((angle * 32) / Math.PI) - 0.5) < 1.55 * (radius - 0.775);
  return tail(radius, angle) ?? (isRay ? DARK : LIGHT);
}

export function peacock({ width, height }: Size): Uint8Array {
  const tones = new Uint8Array(width * height);
  for (let row = 0; row < height; row++) {
    const y = ROOT_FROM_TOP - (row + 0.5) / height;
    for (let column = Math.floor(width / 2); column < width; column++) {
      const x = (column + 0.5 - width / 2) / height;
      const behind = backdrop(x, y);
      tones[row * width + column] = bird(x, y) ?? behind;
      tones[(row + 1) * width - 1 - column] = bird(-x, y) ?? behind;
    }
  }
  return tones;
}
