import type { Check, CollisionTrace } from "planted-coloring";
import type { Overview } from "../../engine/inquiry.ts";
import type { Question } from "../../engine/protocol.ts";
import type { Task } from "../../engine/task.ts";
import type { Workbench } from "../../engine/workbench.ts";
import { drawVertices } from "../../support/hash.ts";

export interface Collisions extends CollisionTrace {
  overview: Overview;
  /** With the hidden color, or else the oracle's. */
  u: { vertex: number; name: string; color: number };
  v: Collisions["u"];
  /** Other choices of v, of the same color as u and of another. */
  partners: { same: number | undefined; different: number | undefined };
  /** ⟨f_u, f_v⟩ from the exact spectrum. It and the stages' estimates are in units of k/n. */
  exact: number | undefined;
  /** Only where the colors are the oracle's answers. */
  check: Check | undefined;
}

export async function collide(question: Question, task: Task, bench: Workbench): Promise<Collisions> {
  const inquiry = await bench.inquiry(question, task);
  const { oracle, overview, subject, unit } = inquiry;
  const { graph } = subject;
  const describe = (vertex: number): Collisions["u"] => ({
    vertex,
    name: graph.vertexName(vertex),
    color: graph.plantedColor(vertex) ?? inquiry.drawnColor(vertex),
  });
  const u = describe(subject.select(question.u));
  const candidates = drawVertices(overview.n, 12 * overview.k, 1).filter(
    (other) => other !== u.vertex && graph.degree(other) > 0,
  );
  const same = candidates.find((other) => describe(other).color === u.color);
  const different = candidates.find((other) => describe(other).color !== u.color);
  const v = describe(subject.select(question.v ?? same ?? different));

  const { walkLength, stages } = oracle.traceCollisions(
    u.vertex,
    v.vertex,
    await task.stage("Counting collisions"),
  );
  const spectrum = subject.obstacleToSpectrum(overview.k)
    ? undefined
    : await subject.spectrum(overview.k, task);
  return {
    overview,
    u,
    v,
    partners: { same, different },
    walkLength,
    check: overview.hasTruth ? undefined : await inquiry.check(task),
    stages: stages.map((stage) => ({ ...stage, estimate: stage.estimate / unit })),
    exact: spectrum && spectrum.dotProduct(u.vertex, v.vertex) / unit,
  };
}
