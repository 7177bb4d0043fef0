import { maxFileBytes, source, wholeColoring, wholeColoringCsv } from "../files/jobs.ts";
import { collide } from "../scenes/collide/job.ts";
import { distances } from "../scenes/distances/job.ts";
import { expander } from "../scenes/expander/job.ts";
import { filter } from "../scenes/filter/job.ts";
import { opponent } from "../scenes/opponent/job.ts";
import { certifyPicture, picture, revealAll, scratch } from "../scenes/picture/job.ts";
import { plant } from "../scenes/plant/job.ts";
import { query, recover } from "../scenes/recover/job.ts";
import { representatives } from "../scenes/representatives/job.ts";
import { scale } from "../scenes/scale/job.ts";
import { theorem } from "../scenes/theorem/job.ts";
import { surroundings, walk } from "../scenes/walk/job.ts";
import { coloring } from "./coloring.ts";
import { facts } from "./facts.ts";
import { dimacs, edgeList, findVertex } from "./files.ts";

/** One job for each scene, and a few for the page around them. Each returns plain data. */
export const jobs = {
  picture,
  scratch,
  revealAll,
  certifyPicture,
  recover,
  plant,
  walk,
  expander,
  collide,
  filter,
  distances,
  representatives,
  opponent,
  theorem,
  scale,
  query,
  surroundings,
  facts,
  maxFileBytes,
  source,
  wholeColoring,
  wholeColoringCsv,
  findVertex,
  dimacs,
  edgeList,

  coloring,
};
