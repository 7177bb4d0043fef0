import "reveal.js/reveal.css";
import "virtual:formulas.css";
import "./styles/index.css";
import Reveal from "reveal.js";
import Notes from "reveal.js/plugin/notes";
import { loadFonts } from "../app/state/fonts.ts";
import { followCues } from "./cues.ts";
import { followClicks, writeSchedule } from "./notes.ts";
import { layOutHandout, offerPrintView, prepareForPrinting } from "./printing.ts";

loadFonts();

// The speaker's window keeps pace by this option, which reveal.js's types lack.
const pacing = { totalTime: writeSchedule() };
const isPrintView = /print-pdf|view=print/.test(location.search);
if (isPrintView) layOutHandout();
else followCues();

const deck = new Reveal({
  width: 1280,
  height: 720,
  margin: 0,
  hash: true,
  center: false,
  transition: "fade",
  controlsTutorial: false,
  controlsLayout: "edges",
  pdfSeparateFragments: false,
  // The next slide's figure is computed meanwhile, so that the hall need not wait for it.
  preloadIframes: !isPrintView,
  viewDistance: 2,
  // In a narrow window the deck would become a scrolling page.
  scrollActivationWidth: 0,
  ...pacing,
  plugins: [Notes],
});
// The print view moves the slides, which would reload their frames, so those wait for it.
deck.on("pdf-ready", prepareForPrinting);
if (!isPrintView) {
  offerPrintView();
  // The speaker's window copies the notes at the same events, but subscribes later.
  for (const event of ["ready", "slidechanged", "fragmentshown", "fragmenthidden"])
    deck.on(event, () => followClicks(deck.getCurrentSlide()));
}
deck.initialize();
