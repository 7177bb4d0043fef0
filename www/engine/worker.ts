/** The engine's entry. The page runs this script once itself, and again in a worker where it may. */
import { serve } from "./server.ts";

if (typeof document === "undefined") {
  const receive = serve((message) => postMessage(message));
  addEventListener("message", (event) => receive(event.data));
} else {
  globalThis.plantedColoringEngine = (post) => serve((message) => post(structuredClone(message)));
}
