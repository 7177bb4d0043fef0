import { track } from "../../state/outcome.ts";
import { requestFor } from "../../state/requests.ts";
import { settings } from "../../state/store.ts";

/** The selected vertex is a request of its own, so that a click does not start the whole scene over. */
export const asked = track(() =>
  settings.value.scene === "recover"
    ? requestFor("query", settings.value, { u: settings.value.u })
    : undefined,
);
