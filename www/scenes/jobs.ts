/** The engine's jobs. Code outside the worker may import only the types from here. */
import { classical, classicalCsv, fewestFound } from "../engine/jobs/classical.ts";
import { coloring } from "../engine/jobs/coloring.ts";
import { facts } from "../engine/jobs/facts.ts";
import { findVertex, graphFile, maxFileBytes, source } from "../engine/jobs/files.ts";
import { firstRunnable } from "../engine/jobs/runnable.ts";
import type { Question, Request } from "../engine/protocol.ts";
import { collide } from "./collide/job.ts";
import { distances } from "./distances/job.ts";
import { expander } from "./expander/job.ts";
import { filter } from "./filter/job.ts";
import { limits } from "./limits/job.ts";
import { meet } from "./meet/job.ts";
import { opponent } from "./opponent/job.ts";
import { certifyPicture, picture, revealAll, scratch } from "./picture/job.ts";
import { plant } from "./plant/job.ts";
import { inspect, playground } from "./playground/job.ts";
import { recover } from "./recover/job.ts";
import { scale } from "./scale/job.ts";
import { query } from "./shared/query.ts";
import { representatives } from "./shared/sample.ts";
import { theorem } from "./theorem/job.ts";
import { tree } from "./tree/job.ts";
import { walk } from "./walk/job.ts";

export const jobs = {
  // One for each scene, by its name.
  playground,
  limits,
  picture,
  plant,
  walk,
  meet,
  collide,
  tree,
  expander,
  filter,
  distances,
  representatives,
  recover,
  opponent,
  theorem,
  scale,
  // Their details.
  inspect,
  query,
  scratch,
  revealAll,
  certifyPicture,
  // For the page around them.
  firstRunnable,
  facts,
  maxFileBytes,
  source,
  findVertex,
  graphFile,
  coloring,
  classical,
  classicalCsv,
  fewestFound,
};

export type JobName = keyof typeof jobs;
export type Result<J extends JobName> = Awaited<ReturnType<(typeof jobs)[J]>>;
/** What the job `J` is asked. It may be more than every job is. */
export type QuestionOf<J extends JobName> = Question & Parameters<(typeof jobs)[J]>[0];
export type RequestOf<J extends JobName> = Request & QuestionOf<J> & { job: J };
