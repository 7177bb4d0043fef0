/** The engine's entry. The page runs this script once itself, and again in a worker where it may. */
import { serve } from "./engine/server.ts";
import { jobs } from "./scenes/jobs.ts";

if (typeof document === "undefined") {
  const receive = serve(jobs, (message) => postMessage(message));
  addEventListener("message", (event) => receive(event.data));
} else {
  globalThis.plantedColoringEngine = (post) => serve(jobs, (message) => post(structuredClone(message)));
}
