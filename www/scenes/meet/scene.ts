import type { Chart } from "../../draw/charts.ts";
import { stepAt } from "../../draw/motion.ts";
import { ownGraphs } from "../../engine/questions.ts";
import { together } from "../shared/common.ts";
import type { Scene } from "../shared/scene.ts";
import { drawMeetings, type Starts, sharedBy } from "./chart.ts";
import type { Dozen } from "./job.ts";

const KINDS = [
  { name: "Same color", title: "From the same color" },
  { name: "Different colors", title: "From different colors" },
];

function countsOf(dozen: Dozen, starts: Starts): { meetings: number; ways: number; chance: string } {
  const meetings = sharedBy(dozen, starts).length;
  const ways = (dozen.lists[starts[0]]?.length ?? 0) * (dozen.lists[starts[1]]?.length ?? 0);
  return { meetings, ways, chance: `${(meetings * dozen.order.length) / ways}/n` };
}

export const meet: Scene<Dozen> = {
  label: "Meet",
  ask: ({ seed }) => ownGraphs(3, seed),

  present(dozen, _, time, view) {
    const { order, colors } = dozen;
    const [u = 0, v = 0] = order;
    const pairs: [Starts, Starts] = [
      [u, v],
      [u, order.find((other) => colors[other] !== colors[u]) ?? 0],
    ];
    const [same, different] = [countsOf(dozen, pairs[0]), countsOf(dozen, pairs[1])];
    const halves = pairs.map((starts, index): Chart => {
      const { meetings, ways, chance } = countsOf(dozen, starts);
      const tally = `${meetings} of ${ways} meet: a chance of ${chance}`;
      return {
        name: "",
        ...KINDS[index],
        draw: (pen, box, time) => void drawMeetings(pen, box, dozen, starts, tally, time - index),
      };
    });
    const headlines = [
      "Two walkers take one step each. How likely are they to meet?",
      `From the same color, they meet in ${same.meetings} of the ${same.ways} ways`,
      `From different colors, they meet in only ${different.meetings} of the ${different.ways} ways`,
    ];
    return {
      headline: headlines[stepAt(time)] ?? "",
      credit: {
        source: "exact",
        clause: `Our illustration, with n = ${order.length}.`,
        detail:
          "The host is complete, so a step leads to any vertex of the other two classes. In a random host that holds on average.",
      },
      caption:
        "A row is where the upper walker lands, and a column where the lower one does. In a filled cell they meet.",
      description: `Two tables of all the ways in which two walkers can take one step. ${headlines.slice(1).join(". ")}.`,
      timeline: { labels: ["Two walkers", ...KINDS.map(({ name }) => name)], secondsPerStep: 3 },
      charts: together("Meetings", halves, view),
    };
  },
};
