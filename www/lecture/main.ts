import "reveal.js/reveal.css";
import "./lecture.css";
import Reveal from "reveal.js";
import { directFigures } from "../share/deck-script.ts";
import { loadFonts } from "../shell/styles/fonts.ts";
import { offerPrintView, prepareForPrinting } from "./printing.ts";

loadFonts();
directFigures();

const deck = new Reveal({
  width: 1280,
  height: 720,
  hash: true,
  center: false,
  transition: "fade",
  controlsTutorial: false,
  pdfSeparateFragments: false,
});
// The print view moves the slides, which would reload their frames, so those wait for it.
deck.on("pdf-ready", prepareForPrinting);
deck.initialize().then(() => deck.getConfig().view === "print" || offerPrintView());
