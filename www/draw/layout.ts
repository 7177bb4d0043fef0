export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

export function inset(box: Box, top: number, right = top, bottom = top, left = right): Box {
  const [width, height] = [box.width - left - right, box.height - top - bottom];
  return { x: box.x + left, y: box.y + top, width: Math.max(1, width), height: Math.max(1, height) };
}

export function middle(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The largest square in the middle of `box`. */
export function square(box: Box): Box {
  const [side, { x, y }] = [Math.max(1, Math.min(box.width, box.height)), middle(box)];
  return { x: x - side / 2, y: y - side / 2, width: side, height: side };
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function isWide(box: Box): boolean {
  return box.width > 1.05 * box.height;
}

export function columns(box: Box, share: number, gap = 28): [Box, Box] {
  const first = (box.width - gap) * share;
  return [{ ...box, width: first }, inset(box, 0, 0, 0, first + gap)];
}

export function rows(box: Box, share: number, gap = 14): [Box, Box] {
  const first = (box.height - gap) * share;
  return [{ ...box, height: first }, inset(box, first + gap, 0, 0, 0)];
}

export function cell(
  box: Box,
  [column, across]: [number, number],
  [row, down]: [number, number],
  gap = 14,
): Box {
  const [width, height] = [(box.width + gap) / across, (box.height + gap) / down];
  return { x: box.x + column * width, y: box.y + row * height, width: width - gap, height: height - gap };
}

/** A point on a circle, `turn` of the way round from the top. */
export function around(center: Point, radius: number, turn: number): Point {
  const angle = 2 * Math.PI * turn;
  return { x: center.x + radius * Math.sin(angle), y: center.y - radius * Math.cos(angle) };
}

/** One of `count` points that fill a disc evenly. */
export function sunflower(center: Point, radius: number, index: number, count: number): Point {
  return around(center, radius * Math.sqrt((index + 0.5) / count), index * 0.381966);
}

/** The index of the point closest to `to`, if it is within a finger's reach. */
export function nearest(points: readonly Point[], to: Point, reach = 18): number | undefined {
  let best: number | undefined;
  let least = reach;
  points.forEach(({ x, y }, index) => {
    const distance = Math.hypot(x - to.x, y - to.y);
    if (distance < least) [best, least] = [index, distance];
  });
  return best;
}
