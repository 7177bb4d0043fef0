import type { JSX } from "preact";
import { GraphReport } from "../files/graph-report.tsx";
import { WholeGraph } from "../files/whole-graph.tsx";
import { settings } from "../state/store.ts";
import { story } from "./current.ts";
import { Dock, DockButton, isDockShown } from "./dock.tsx";
import { Figure } from "./figure.tsx";
import { Masthead } from "./masthead.tsx";
import { Notices } from "./notices.tsx";
import { Turn } from "./steps.tsx";
import { Introduction, Notes } from "./story.tsx";

function Page(): JSX.Element {
  return (
    <>
      <div class="first-screen">
        <Masthead />
        <main class="stage">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: where the words overflow, keys must scroll them */}
          <div class="side" key={settings.value.scene} tabIndex={0}>
            {isDockShown.value ? <Dock /> : <Introduction />}
            <Notes />
          </div>
          <Figure />
          <div class="way-on">
            <DockButton />
            <Turn />
          </div>
        </main>
      </div>
      {settings.value.graph === "file" && <GraphReport />}
      <footer>
        The algorithm is from <cite>Recovering Planted Colorings in Sublinear Time</cite> by Weronika
        Wrzos-Kaminska. The method “Paper” runs its five algorithms, with smaller constants and a plainer
        filter than the proof needs. The method “Fast”, the self-check and Reveal all are ours, and the proof
        does not cover them. Everything is computed in this tab, and nothing leaves it.
      </footer>
    </>
  );
}

export function App(): JSX.Element {
  return (
    <>
      {settings.value.embed ? (
        <main class="slide">
          <h1 class="unseen">{story.value.title}</h1>
          <Figure />
        </main>
      ) : (
        <Page />
      )}
      {settings.value.graph === "file" && <WholeGraph />}
      <Notices />
    </>
  );
}
