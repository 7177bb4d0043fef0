import { collide } from "./collide.ts";
import { distances } from "./distances.ts";
import { facts } from "./facts.ts";
import { coloringCsv, dimacs, edgeList, findVertex, maxFileBytes, openFile } from "./files.ts";
import { filter } from "./filter.ts";
import { plant } from "./plant.ts";
import { query, recover } from "./recover.ts";
import { representatives } from "./representatives.ts";
import { scale } from "./scale.ts";
import { walk } from "./walk.ts";

/** One job for each scene, and a few for the page around them. Each returns plain data. */
export const jobs = {
  recover,
  plant,
  walk,
  collide,
  filter,
  distances,
  representatives,
  scale,
  query,
  facts,
  maxFileBytes,
  openFile,
  findVertex,
  dimacs,
  edgeList,
  coloringCsv,
};
