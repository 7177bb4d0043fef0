import "./shell/styles/index.css";
import "./share/pristine.ts";
import { render } from "preact";
import { behaveInDeck } from "./share/deck.ts";
import { serveMessages } from "./share/messages.ts";
import { findObstacle, Obstacle } from "./share/obstacle.tsx";
import { App } from "./shell/app.tsx";
import { reflectOnDocument } from "./shell/document.ts";
import { directPlayer } from "./shell/playback.ts";
import { loadFonts } from "./shell/styles/fonts.ts";

reflectOnDocument();
directPlayer();
behaveInDeck();
serveMessages();

const obstacle = findObstacle();
const root = document.getElementById("app") ?? document.body;
root.replaceChildren();
loadFonts().then(() => render(obstacle ? <Obstacle {...obstacle} /> : <App />, root));
