/** A disc for each class, as large as the room allows. */
import { extent, range } from "d3-array";
import { corner } from "./embedding.ts";
import { type Box, middle, type Point, square } from "./layout.ts";

/** The centers lie around an ellipse, and neighboring ones are at least `spacing` radii apart. */
export function discsIn(box: Box, count: number, spacing: number): { centers: Point[]; radius: number } {
  const corners = range(count).map((color) => corner(color, count));
  const center = middle(box);
  /** From −1/2 to 1/2. */
  const spread = (axis: "x" | "y"): number[] => {
    const [low = 0, high = 0] = extent(corners, (point) => point[axis]);
    return corners.map((point) => (high - low < 0.01 ? 0 : (point[axis] - low) / (high - low) - 0.5));
  };
  const [across, down] = [spread("x"), spread("y")];
  const width = Math.min(box.width, 2.2 * box.height);
  const height = Math.min(box.height, 1.1 * box.width);

  // Larger discs would lie in the way of the edges between two others.
  for (let radius = (count > 2 ? 0.3 : 0.42) * square(box).width; ; radius *= 0.97) {
    const centers = corners.map((_, color) => ({
      x: center.x + (width - 2 * radius) * (across[color] ?? 0),
      y: center.y + (height - 2 * radius) * (down[color] ?? 0),
    }));
    const isApart = centers.every((a, index) =>
      centers.slice(0, index).every((b) => Math.hypot(a.x - b.x, a.y - b.y) >= spacing * radius),
    );
    if (isApart || radius < 2) return { centers, radius };
  }
}
