import { range } from "d3-array";
import { type Backdrop, type Classes, classesOf, obstacleToClasses } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { onShownGraph } from "../../engine/stand-in.ts";
import type { Subject } from "../../engine/subject.ts";
import type { Task } from "../../engine/task.ts";
import { startOfWalks, walkerOn } from "../../engine/walker.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";
import { predictHome } from "./prediction.ts";

const WALKS = 4000;
const LENGTH = 6;
const DRAWN_VERTICES = 720;
const DRAWN_NEIGHBORS = 240;

export interface Spot {
  vertex: number;
  color: number;
}

export interface NamedSpot extends Spot {
  name: string;
}

/** Where a walker can go next. */
export interface Surroundings {
  at: NamedSpot;
  /** All of them, or a random choice of a long list. */
  neighbors: NamedSpot[];
}

export interface Walks {
  backdrop: Backdrop;
  start: Surroundings;
  /** All vertices, or a random choice of a large graph. */
  scenery: NamedSpot[];
  paths: Spot[][];
  /** For each step, the share of the walks in each class. */
  shares: number[][];
  /** For each step, the share that the sizes of the classes would put at home. */
  predicted: number[];
}

class ColoredGraph {
  readonly subject: Subject;
  readonly classes: Classes;

  constructor(subject: Subject, classes: Classes) {
    this.subject = subject;
    this.classes = classes;
  }

  named(vertex: number): NamedSpot {
    return { vertex, color: this.classes.colorOf(vertex), name: this.subject.graph.vertexName(vertex) };
  }

  around(vertex: number): Surroundings {
    const { graph } = this.subject;
    const degree = graph.degree(vertex);
    const indices = drawVertices(degree, DRAWN_NEIGHBORS, vertex);
    const neighbors = indices.map((index) => this.named(graph.neighbor(vertex, index)));
    return { at: this.named(vertex), neighbors };
  }
}

function onColoredGraph<T>(
  question: Question,
  task: Task,
  bench: Workbench,
  work: (colored: ColoredGraph) => T,
): Promise<T> {
  const { k } = question.oracle;
  return onShownGraph(
    question,
    task,
    bench,
    (subject) => obstacleToClasses(subject, k),
    async (shownGraph) => work(new ColoredGraph(shownGraph.subject, await classesOf(shownGraph, k, task))),
  );
}

/** For the walker that is moved by hand, which is at `u`. */
export function surroundings(question: Question, task: Task, bench: Workbench): Promise<Surroundings> {
  return onColoredGraph(question, task, bench, (colored) =>
    colored.around(colored.subject.select(question.u)),
  );
}

export function walk(question: Question, task: Task, bench: Workbench): Promise<Walks> {
  return onColoredGraph(question, task, bench, (colored) => {
    const { subject } = colored;
    const { backdrop, colorOf } = colored.classes;
    const start = colored.around(startOfWalks(subject, question.u));

    const walker = walkerOn(subject.graph, question.oracle);
    const traced = walker.traceWalks(start.at.vertex, { walks: WALKS, walkLength: LENGTH });
    walker.free();
    const paths = traced.map((path) => path.map((vertex) => ({ vertex, color: colorOf(vertex) })));
    const shares = range(LENGTH + 1).map((step) =>
      backdrop.sizes.map((_, color) => paths.filter((path) => path[step]?.color === color).length / WALKS),
    );
    const scenery = drawVertices(subject.overview.n, DRAWN_VERTICES, 0).map((vertex) =>
      colored.named(vertex),
    );
    return {
      backdrop,
      start,
      scenery,
      paths,
      shares,
      predicted: predictHome(backdrop, start.at.color, LENGTH),
    };
  });
}
