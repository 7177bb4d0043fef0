import "./shell/styles/index.css";
import "./share/pristine.ts";
import { render } from "preact";
import { behaveInDeck } from "./share/deck.ts";
import { serveMessages } from "./share/messages.ts";
import { App } from "./shell/app.tsx";
import { reflectOnDocument } from "./shell/document.ts";
import { directPlayer } from "./shell/playback.ts";
import { loadFonts } from "./shell/styles/fonts.ts";

reflectOnDocument();
directPlayer();
behaveInDeck();
serveMessages();
loadFonts().then(() => render(<App />, document.getElementById("app") ?? document.body));
