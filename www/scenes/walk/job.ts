import { range } from "d3-array";
import { type Backdrop, type Classes, classesOf, obstacleToClasses } from "../../engine/classes.ts";
import type { Question } from "../../engine/protocol.ts";
import { type Obstacle, onShownGraph } from "../../engine/stand-in.ts";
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

export interface WalkQuestion extends Question {
  /** The visitor's moves, each as a place among the neighbors on show. */
  moves: number[];
}

/** The walker that the visitor moves. */
export interface ManualWalk {
  /** From the start to where the walker is. */
  trail: Spot[];
  here: Surroundings;
}

export interface Walks {
  backdrop: Backdrop;
  start: Surroundings;
  manualWalk: ManualWalk;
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

  follow(start: Surroundings, moves: number[]): ManualWalk {
    const walked: ManualWalk = { trail: [start.at], here: start };
    for (const move of moves) {
      const next = walked.here.neighbors[move % walked.here.neighbors.length] ?? start.at;
      walked.trail.push(next);
      walked.here = this.around(next.vertex);
    }
    return walked;
  }
}

export function walk(question: WalkQuestion, task: Task, bench: Workbench): Promise<Walks> {
  const { k } = question.oracle;
  const obstacleIn = (subject: Subject): Obstacle | undefined => obstacleToClasses(subject, k);
  return onShownGraph(question, task, bench, obstacleIn, async (shownGraph) => {
    const colored = new ColoredGraph(shownGraph.subject, await classesOf(shownGraph, k, task));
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
      manualWalk: colored.follow(start, question.moves),
      scenery,
      paths,
      shares,
      predicted: predictHome(backdrop, start.at.color, LENGTH),
    };
  });
}
