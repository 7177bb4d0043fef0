import { around, type Point } from "../../draw/layout.ts";

/** The joints of a chain of unit links in the directions `turns`, turned so that its end lies to the right. */
export function chainOf(turns: number[]): Point[] {
  const laid = (offset: number): Point[] => {
    const joints = [{ x: 0, y: 0 }];
    for (const turn of turns) joints.push(around(joints.at(-1) as Point, 1, turn + offset));
    return joints;
  };
  const { x, y } = laid(0).at(-1) as Point;
  return laid(-Math.atan2(y, x) / (2 * Math.PI));
}
