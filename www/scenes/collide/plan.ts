/** How long and how many the walks must be, for meetings to tell the colors apart. It takes no probe. */
import { greatest, range } from "d3-array";

/** The meetings of the two kinds of partner should differ by this many times the luck in either count. */
const WANTED_GAP = 6;
const [LEAST_MULTIPLE, MOST_MULTIPLE] = [16, 128];
const MOST_STEPS = 7e6;
/** Of each kind: so many, as long as one stage takes no more steps than this. */
const [MOST_PARTNERS, PARTNER_STEPS] = [40, 2e6];
const LONGEST = 12;
/** In multiples of √n. With fewer routes, two vertices would hardly have an end in common. */
const FEWEST_ROUTES = 4;
/** The first stage has so few walks that each can be drawn. */
const FEW = 5;

export interface Stage {
  /** From each vertex. */
  walks: number;
  /** Of √n. The first stage is below √n, and has none. */
  multiple: number | undefined;
  /** The meetings if every walk ended anywhere alike. */
  chance: number;
  /** Of each kind. Later stages of a huge graph have fewer. */
  partners: number;
}

export interface Plan {
  walkLength: number;
  /** The multiple of √n that k equal classes ask for, which may be more than the last stage has. */
  needed: number;
  stages: Stage[];
}

/** With equal classes, how far the meetings of one color exceed those of two, as a share of chance. */
const gap = (k: number, length: number): number => k / (k - 1) ** (2 * length);

export function planMeetings({ n, m }: { n: number; m: number }, k: number, givenLength?: number): Plan {
  const root = Math.sqrt(n);
  const needed = (length: number): number =>
    Math.max(LEAST_MULTIPLE, 2 ** Math.ceil(Math.log2(WANTED_GAP / gap(k, length))));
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
    multiple: times,
    chance: walks ** 2 / n,
    partners: Math.max(1, Math.min(MOST_PARTNERS, Math.floor(PARTNER_STEPS / (2 * walks * walkLength)))),
  });
  const most = Math.max(1, multiple(walkLength));
  const multiples = range(Math.log2(most) + 1).map((power) => 2 ** power);
  return {
    walkLength,
    needed: needed(walkLength),
    stages: [
      stage(Math.min(FEW, Math.ceil(root / 2))),
      ...multiples.map((times) => stage(Math.round(times * root), times)),
    ],
  };
}
