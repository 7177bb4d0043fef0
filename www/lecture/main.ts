import "reveal.js/reveal.css";
import "virtual:formulas.css";
import "./styles/index.css";
import Reveal from "reveal.js";
import Notes from "reveal.js/plugin/notes";
import { directFigures } from "../share/deck-script.ts";
import { loadFonts } from "../shell/styles/fonts.ts";
import { followCues } from "./cues.ts";
import { offerPrintView, prepareForPrinting } from "./printing.ts";
import { writeSchedule } from "./schedule.ts";

loadFonts();
directFigures();
followCues();

// The speaker's window keeps pace by this option, which reveal.js's types lack.
const pacing = { totalTime: writeSchedule() };
const isPrintView = /print-pdf|view=print/.test(location.search);
const deck = new Reveal({
  width: 1280,
  height: 720,
  margin: 0,
  hash: true,
  center: false,
  transition: "fade",
  controlsTutorial: false,
  pdfSeparateFragments: false,
  // The next slide's figure is computed meanwhile, so that its steps are there for the first click.
  preloadIframes: !isPrintView,
  viewDistance: 2,
  // A narrow window would become a scrolling page, whose fragments are fixed before the figures have any.
  scrollActivationWidth: 0,
  ...pacing,
  plugins: [Notes],
});
// The print view moves the slides, which would reload their frames, so those wait for it.
deck.on("pdf-ready", prepareForPrinting);
deck.initialize().then(() => isPrintView || offerPrintView());
