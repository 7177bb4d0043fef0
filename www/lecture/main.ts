import "reveal.js/reveal.css";
import "./lecture.css";
import Reveal from "reveal.js";
import { loadFonts } from "../shell/styles/fonts.ts";

loadFonts();
new Reveal({
  width: 1280,
  height: 720,
  hash: true,
  center: false,
  transition: "fade",
  controlsTutorial: false,
}).initialize();
