/** The page's side of the engine. */
import { signal } from "@preact/signals";
import { type Allowance, engineShare, MOST_IDLE_BYTES, USUAL_BYTES } from "../../engine/memory.ts";
import type { Failure, FromEngine, GraphFile, Progress, Request } from "../../engine/protocol.ts";
import type { JobName, RequestOf, Result } from "../../scenes/jobs.ts";
import { type Connection, connectMainThread, connectWorker } from "./connection.ts";

export interface Listener<Data> {
  progress?(progress: Progress): void;
  partial?(data: Data): void;
  done(data: Data): void;
  failed(failure: Failure): void;
}

/** How somebody follows a request, and cancels it. */
export interface Watch {
  progress(progress: Progress): void;
  signal: AbortSignal;
}

interface Pending {
  request: Request;
  file: GraphFile | undefined;
  /** Gone once the request is cancelled. */
  listener: Listener<unknown> | undefined;
  stage?: Progress["stage"];
}

/** How long a cancelled request may take to stop before its worker, with all it has built, is replaced. */
const GRACE_MS = 150;
const GRACE_WITH_USEFUL_GRAPH_MS = 1200;
/** What the visitor has agreed to. It is no setting, so that no link can agree for them. */
export const allowance = signal<Allowance | undefined>(undefined);

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

export class Engine {
  #connection: Connection | undefined;
  #mayUseWorker = true;
  #sentFileId: string | undefined;
  #nextId = 0;
  #heldBytes = 0;
  #lastRequest: Request | undefined;
  /** In the order in which the engine runs them. */
  readonly #pending = new Map<number, Pending>();

  /** Returns the function that cancels the request. `file` is needed if the request names one. */
  start(request: Request, file: GraphFile | undefined, listener: Listener<unknown>): () => void {
    if (this.#isInTheWayOf(request)) this.#replaceWorker();
    this.#lastRequest = request;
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

  run<J extends JobName>(
    request: RequestOf<J>,
    file: GraphFile | undefined,
    listener: Listener<Result<J>>,
  ): () => void {
    return this.start(request, file, listener);
  }

  /** It is rejected with its failure as the cause, or when `watch` aborts. */
  ask<J extends JobName>(
    request: RequestOf<J>,
    file: GraphFile | undefined,
    watch?: Watch,
  ): Promise<Result<J>> {
    return new Promise((done, reject) => {
      watch?.signal.throwIfAborted();
      const failed = (cause: Failure): void => reject(new Error(cause.message, { cause }));
      const cancel = this.run(request, file, { progress: watch?.progress, done, failed });
      watch?.signal.addEventListener("abort", () => {
        cancel();
        reject(watch.signal.reason);
      });
    });
  }

  /** Drops all requests, and the worker with them. */
  close(): void {
    this.#pending.clear();
    this.#restart();
  }

  /** Gives back the memory of work that is over, if that is more than usual. */
  release(): void {
    if (this.#heldBytes > USUAL_BYTES) this.#replaceWorker();
  }

  #isInTheWayOf({ graph, oracle }: Request): boolean {
    if (!same(graph, this.#lastRequest?.graph)) return this.#heldBytes > MOST_IDLE_BYTES;
    if ("fileId" in graph || same(oracle, this.#lastRequest?.oracle)) return false;
    // A stored graph is slow to make again.
    return this.#heldBytes > (graph.storage === "implicit" ? MOST_IDLE_BYTES : USUAL_BYTES);
  }

  #replaceWorker(): void {
    if (this.#connection?.terminate) this.#restart();
  }

  #send(id: number, { request, file }: Pending): void {
    const agreed = allowance.peek();
    this.#connection ??= this.#connect();
    this.#connection.send({
      type: "run",
      id,
      request,
      file: file?.id === this.#sentFileId ? undefined : file,
      mostBytes: agreed && same(agreed.graph, request.graph) ? engineShare(agreed) : USUAL_BYTES,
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
    if (message.type === "holds") this.#heldBytes = message.bytes;
    if (!("id" in message)) return;
    const pending = this.#pending.get(message.id);
    if (!pending) return;
    if (message.type === "progress") {
      pending.stage = message.progress.stage;
      pending.listener?.progress?.(message.progress);
    } else if (message.type === "partial") {
      pending.listener?.partial?.(message.data);
    } else {
      this.#pending.delete(message.id);
      if (message.type === "done") pending.listener?.done(message.data);
      if (message.type !== "failed") return;
      if (message.failure.kind === "crashed") this.#restart();
      if (message.failure.wanted) this.release();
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
    this.#heldBytes = 0;
    for (const [id, pending] of this.#pending) {
      if (pending.listener) this.#send(id, pending);
      else this.#pending.delete(id);
    }
  }
}

export const engine = new Engine();
