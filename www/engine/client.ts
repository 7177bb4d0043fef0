/** The page's side of the engine. */
import { type Connection, connectMainThread, connectWorker } from "./connection.ts";
import type { Failure, FromEngine, GraphFile, JobName, Progress, Request, Result } from "./protocol.ts";

export interface Listener<J extends JobName> {
  progress?(progress: Progress): void;
  partial?(data: Result<J>): void;
  done(data: Result<J>): void;
  failed(failure: Failure): void;
}

interface Pending {
  request: Request;
  file: GraphFile | undefined;
  /** Gone once the request is cancelled. */
  listener: Listener<JobName> | undefined;
  stage?: Progress["stage"];
}

/** How long a cancelled request may take to stop before its worker, with all it has built, is replaced. */
const GRACE_MS = 150;
const GRACE_WITH_USEFUL_GRAPH_MS = 1200;

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

class Engine {
  #connection: Connection | undefined;
  #mayUseWorker = true;
  #sentFileId: number | undefined;
  #nextId = 0;
  /** In the order in which the engine runs them. */
  readonly #pending = new Map<number, Pending>();

  /** Returns the function that cancels the request. `file` is needed if the request names one. */
  run<J extends JobName>(
    request: Request<J>,
    file: GraphFile | undefined,
    listener: Listener<J>,
  ): () => void {
    const id = this.#nextId++;
    const pending: Pending = { request, file: "fileId" in request.graph ? file : undefined, listener };
    this.#pending.set(id, pending);
    this.#send(id, pending);
    return () => {
      if (!this.#pending.has(id)) return;
      pending.listener = undefined;
      this.#connection?.send({ type: "cancel", id });
      this.#enforce(id, GRACE_MS);
    };
  }

  /** Runs a request that nothing will cancel. It is rejected with the message of its failure. */
  ask<J extends JobName>(
    request: Request<J>,
    file: GraphFile | undefined,
    progress?: (progress: Progress) => void,
  ): Promise<Result<J>> {
    return new Promise((done, reject) => {
      this.run(request, file, { progress, done, failed: ({ message }) => reject(new Error(message)) });
    });
  }

  #send(id: number, { request, file }: Pending): void {
    this.#connection ??= this.#connect();
    this.#connection.send({
      type: "run",
      id,
      request,
      file: file?.id === this.#sentFileId ? undefined : file,
    });
    this.#sentFileId = file?.id ?? this.#sentFileId;
  }

  #connect(): Connection {
    const receive = (message: FromEngine): void => this.#receive(message);
    document.documentElement.dataset.engine = this.#mayUseWorker ? "worker" : "main-thread";
    if (!this.#mayUseWorker) return connectMainThread(receive);
    return connectWorker(receive, () => {
      this.#mayUseWorker = false;
      this.#restart();
    });
  }

  #receive(message: FromEngine): void {
    if (message.type === "started") return;
    const pending = this.#pending.get(message.id);
    if (!pending) return;
    if (message.type === "progress") {
      pending.stage = message.progress.stage;
      pending.listener?.progress?.(message.progress);
    } else if (message.type === "partial") {
      pending.listener?.partial?.(message.data as Result<JobName>);
    } else {
      this.#pending.delete(message.id);
      if (message.type === "done") pending.listener?.done(message.data as Result<JobName>);
      if (message.type !== "failed") return;
      if (message.failure.kind === "crashed") this.#restart();
      pending.listener?.failed(message.failure);
    }
  }

  /** A call into the library hears no message, so a cancelled one is stopped by force if it goes on. */
  #enforce(id: number, waitedMs: number): void {
    setTimeout(() => {
      const stale = this.#pending.get(id);
      if (!stale || !this.#connection?.terminate) return;
      const wanted = [...this.#pending.values()].filter(({ listener }) => listener);
      const onItsGraph = wanted.filter(({ request }) => same(request.graph, stale.request.graph));
      const isOracleWanted = onItsGraph.some(({ request }) => same(request.oracle, stale.request.oracle));
      const isWorthWaiting =
        stale.stage === undefined ||
        (stale.stage === "oracle" && isOracleWanted) ||
        (onItsGraph.length > 0 && (stale.stage === "graph" || waitedMs < GRACE_WITH_USEFUL_GRAPH_MS));
      if (isWorthWaiting) this.#enforce(id, waitedMs + GRACE_MS);
      else this.#restart();
    }, GRACE_MS);
  }

  #restart(): void {
    this.#connection?.terminate?.();
    this.#connection = this.#sentFileId = undefined;
    for (const [id, pending] of this.#pending) {
      if (pending.listener) this.#send(id, pending);
      else this.#pending.delete(id);
    }
  }
}

export const engine = new Engine();
