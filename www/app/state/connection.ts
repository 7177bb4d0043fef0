import type { FromEngine, ToEngine } from "../../engine/protocol.ts";

/** Some sandboxes neither start a worker nor say that they will not. */
const START_TIMEOUT_MS = 5000;

export interface Connection {
  send(message: ToEngine): void;
  /** Stops even a running call. The main thread cannot do that. */
  terminate?(): void;
}

type Receive = (message: FromEngine) => void;

let workerUrl: string | undefined;

/** `blocked` is called, never at once, if the worker does not start. */
export function connectWorker(receive: Receive, blocked: () => void): Connection {
  let timer = setTimeout(blocked, START_TIMEOUT_MS);
  const giveUp = (): void => {
    clearTimeout(timer);
    timer = setTimeout(blocked);
  };
  try {
    const source = document.getElementById("engine")?.textContent ?? "";
    workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = new Worker(workerUrl);
    worker.onerror = giveUp;
    worker.onmessage = (event) => {
      clearTimeout(timer);
      receive(event.data);
    };
    return {
      send: (message) => worker.postMessage(message),
      terminate() {
        clearTimeout(timer);
        worker.onmessage = worker.onerror = null;
        worker.terminate();
      },
    };
  } catch {
    giveUp();
    return { send() {} };
  }
}

export function connectMainThread(receive: Receive): Connection {
  return { send: globalThis.plantedColoringEngine((message) => queueMicrotask(() => receive(message))) };
}
