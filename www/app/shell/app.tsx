import type { JSX } from "preact";
import { Figure } from "../figure/figure.tsx";
import { GraphReport } from "../files/graph-report.tsx";
import { OpenGraph } from "../files/open-graph.tsx";
import { WholeGraph } from "../files/whole-graph.tsx";
import { Limits } from "../playground/limits.tsx";
import { Playground } from "../playground/playground.tsx";
import { graphFile, settings } from "../state/store.ts";
import { title, usesGraph } from "../view/current.ts";
import { Masthead } from "./masthead.tsx";
import { Notices } from "./notices.tsx";
import { Story } from "./story.tsx";

function Page(): JSX.Element {
  const { scene } = settings.value;
  return (
    <>
      <div class="first-screen">
        <Masthead />
        {scene === "playground" ? <Playground /> : scene === "limits" ? <Limits /> : <Story />}
      </div>
      {graphFile.value && usesGraph.value && <GraphReport />}
      <footer>
        The algorithm is from <cite>Recovering Planted Colorings in Sublinear Time</cite> by Weronika
        Wrzos-Kaminska. Everything is computed in this tab, and nothing leaves it.
      </footer>
    </>
  );
}

export function App(): JSX.Element {
  return (
    <>
      {settings.value.embed ? (
        <main class="slide">
          <h1 class="unseen">Planted coloring</h1>
          <h2 class="unseen">{title.value}</h2>
          <Figure />
        </main>
      ) : (
        <Page />
      )}
      <OpenGraph />
      <WholeGraph />
      <Notices />
    </>
  );
}
