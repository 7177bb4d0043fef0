import { phase } from "../../draw/motion.ts";

/** The times by which each stage of the algorithm is done. */
export const STEP = {
  sampled: 1,
  walked: 2,
  measured: 3,
  joined: 4,
  peeled: 5,
  asked: 6,
  answered: 7,
} as const;

export const SECONDS_PER_STEP = [1, 2.6, 2, 1.2, 2.4, 1.6, 2];

/** From 0 to 1, over the stage that is done at `step`. */
export const during = (time: number, step: number): number => phase(time, step - 1);
