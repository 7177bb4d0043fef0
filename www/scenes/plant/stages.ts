import { phase } from "../../draw/motion.ts";

/** How far each stage of the planting has come at `time`, from 0 to 1. */
export function stagesAt(
  time: number,
): Record<"split" | "deleted" | "hidden" | "asked" | "answered", number> {
  return {
    split: phase(time, 0),
    deleted: phase(time, 1),
    hidden: phase(time, 2),
    asked: phase(time, 3, 0.3),
    answered: phase(time, 3.75, 0.25),
  };
}
