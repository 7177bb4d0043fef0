import "./styles/index.css";
import "./share/pristine.ts";
import { render } from "preact";
import { reflectOnDocument } from "./app/document.ts";
import { directPlayer } from "./app/playback.ts";
import { behaveInDeck } from "./embed/deck.ts";
import { serveMessages } from "./embed/messages.ts";
import { loadFonts } from "./styles/fonts.ts";
import { App } from "./ui/app.tsx";

reflectOnDocument();
directPlayer();
behaveInDeck();
serveMessages();
loadFonts().then(() => render(<App />, document.getElementById("app") ?? document.body));
