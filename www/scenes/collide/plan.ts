/** How long and how many the walks must be, for meetings to tell the colors apart. It takes no probe. */
import { greatest, range } from "d3-array";
import { gap, multipleNeeded, WANTED_GAP } from "../shared/meeting-gap.ts";

const [LEAST_MULTIPLE, MOST_MULTIPLE] = [16, 128];
const MOST_STEPS = 7e6;
/** Of each kind: so many, as long as one stage takes no more steps than this. */
const [MOST_PARTNERS, PARTNER_STEPS] = [40, 2e6];
const LONGEST = 12;
/** In multiples of √n. With fewer routes, two vertices would hardly have an end in common. */
const FEWEST_ROUTES = 4;
/** The first stage has so few walks that each can be drawn. */
const FEW = 5;
/** The lopsided stage moves this factor of the walks from one side to the other, unless that makes too many. */
const [SKEW, MOST_SKEWED_WALKS] = [4, 2e5];

export interface Stage {
  /** From the first vertex, and from each partner. They differ only in a lopsided stage, which comes last. */
  walks: number;
  partnerWalks: number;
  /** Of √n. The first stage is below √n, and has none. */
  multiple: number | undefined;
  /** The meetings if every walk ended anywhere alike. */
  chance: number;
  /** Of each kind. Later stages of a huge graph have fewer. */
  partners: number;
}

export const isLopsided = ({ walks, partnerWalks }: Stage): boolean => walks !== partnerWalks;

export interface Plan {
  walkLength: number;
  /** The multiple of √n that k equal classes ask for, which may be more than the last stage has. */
  needed: number;
  stages: Stage[];
}

export function planMeetings({ n, m }: { n: number; m: number }, k: number, givenLength?: number): Plan {
  const root = Math.sqrt(n);
  const needed = (length: number): number => Math.max(LEAST_MULTIPLE, multipleNeeded(k, length));
  const multiple = (length: number): number => {
    const affordable = 2 ** Math.floor(Math.log2(MOST_STEPS / (3 * length * root)));
    return Math.min(needed(length), MOST_MULTIPLE, affordable);
  };
  const routes = (length: number): number => ((2 * m) / n) ** length;
  // Short walks have few routes, so partners differ by the luck of the graph as well as that of the walks.
  const clarity = (length: number): number =>
    gap(k, length) / Math.hypot((length * root) / routes(length), 1 / multiple(length));
  const lengths = range(1, LONGEST + 1).filter((length) => routes(length) >= FEWEST_ROUTES * root);
  // One step would do only on the densest graphs, and would hide that the multiple is the same on the others.
  const walkLength =
    givenLength ??
    lengths.find((length) => length > 1 && clarity(length) >= WANTED_GAP / 2) ??
    greatest(lengths, clarity) ??
    LONGEST;

  const stage = (walks: number, times?: number): Stage => ({
    walks,
    partnerWalks: walks,
    multiple: times,
    chance: walks ** 2 / n,
    partners: Math.max(1, Math.min(MOST_PARTNERS, Math.floor(PARTNER_STEPS / (2 * walks * walkLength)))),
  });
  const most = Math.max(1, multiple(walkLength));
  const multiples = range(Math.log2(most) + 1).map((power) => 2 ** power);
  const last = stage(Math.round(most * root), most);
  const lopsided = { ...last, walks: SKEW * last.walks, partnerWalks: Math.round(last.walks / SKEW) };
  return {
    walkLength,
    needed: needed(walkLength),
    stages: [
      stage(Math.min(FEW, Math.ceil(root / 2))),
      ...multiples.map((times) => stage(Math.round(times * root), times)),
      ...(lopsided.walks <= MOST_SKEWED_WALKS && most >= SKEW ? [lopsided] : []),
    ],
  };
}
