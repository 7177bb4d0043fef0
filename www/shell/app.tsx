import type { JSX } from "preact";
import { settings } from "../state/store.ts";
import { Dock } from "./dock.tsx";
import { Figure } from "./figure.tsx";
import { GraphReport } from "./graph-report.tsx";
import { Masthead } from "./masthead.tsx";
import { MoreSettings } from "./more-settings.tsx";
import { Notices } from "./notices.tsx";
import { Steps } from "./steps.tsx";
import { Caption, Introduction, Notes } from "./story.tsx";

function Embedded(): JSX.Element {
  return (
    <main class="slide">
      <Figure />
      {settings.value.caption && <Caption />}
    </main>
  );
}

function Page(): JSX.Element {
  return (
    <>
      <div class="first-screen">
        <Masthead />
        <Steps />
        <main class="stage">
          <Introduction />
          <Figure />
          <Notes />
        </main>
        <Dock />
      </div>
      {settings.value.graph === "file" && <GraphReport />}
      <MoreSettings />
      <footer>
        The algorithm is from <cite>Recovering Planted Colorings in Sublinear Time</cite> by Weronika
        Wrzos-Kaminska. “Paper” runs it as written, with constants small enough to run. “Fast” is our variant,
        which the proof does not cover. Everything is computed in this tab, and nothing leaves it.
      </footer>
    </>
  );
}

export function App(): JSX.Element {
  return (
    <>
      {settings.value.embed ? <Embedded /> : <Page />}
      <Notices />
    </>
  );
}
