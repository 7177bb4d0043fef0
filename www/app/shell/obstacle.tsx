/** Browsers and hosts in which the page cannot run. index.html speaks for those that run no script at all. */
import type { JSX } from "preact";
import { pristine } from "../state/pristine.ts";

interface Cause {
  title: string;
  advice: string;
  /** The content security policy that the page needs, if that is the cause. */
  policy?: string | null | undefined;
}

const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];
/** A type section that declares a function of one SIMD vector. */
const SIMD_TYPE = [1, 5, 1, 96, 1, 123, 0];

const forbidden = (what: string): Cause => ({
  title: `This site does not allow ${what}`,
  advice:
    "Save the page and open it from your own disk, or ask the site’s owner to allow this in its content security policy:",
  policy: pristine.querySelector("#policy")?.textContent,
});

const SWITCHED_OFF: Cause = {
  title: "WebAssembly is switched off in this browser",
  advice:
    "The page runs the algorithm with it. Safari’s Lockdown Mode and the strictest security settings of other browsers switch it off. Make an exception for this page, or open it in another browser.",
};

const TOO_OLD: Cause = {
  title: "This browser is too old for the page",
  advice:
    "It lacks WebAssembly SIMD or DecompressionStream. Current versions of Chrome, Firefox and Safari have both.",
};

export function findObstacle(): Cause | undefined {
  if (typeof WebAssembly === "undefined") return SWITCHED_OFF;
  try {
    new WebAssembly.Module(Uint8Array.from(EMPTY_MODULE));
  } catch {
    return forbidden("WebAssembly");
  }
  if (document.styleSheets.length === 0) return forbidden("the page’s styles");
  const hasSimd = WebAssembly.validate(Uint8Array.from([...EMPTY_MODULE, ...SIMD_TYPE]));
  return hasSimd && typeof DecompressionStream !== "undefined" ? undefined : TOO_OLD;
}

export function Obstacle({ title, advice, policy }: Cause): JSX.Element {
  return (
    <main class="obstacle">
      <h1>{title}</h1>
      <p>{advice}</p>
      {policy && (
        <p>
          <code>{policy}</code>
        </p>
      )}
    </main>
  );
}
