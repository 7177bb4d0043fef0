import "./app/styles/index.css";
import "./app/state/pristine.ts";
import { render } from "preact";
import { behaveInDeck } from "./app/frame/deck.ts";
import { serveMessages } from "./app/frame/messages.ts";
import { App } from "./app/shell/app.tsx";
import { findObstacle, Obstacle } from "./app/shell/obstacle.tsx";
import { loadFonts } from "./app/state/fonts.ts";
import { reflectOnDocument } from "./app/view/document.ts";
import { directPlayer } from "./app/view/playback.ts";

reflectOnDocument();
directPlayer();
behaveInDeck();
serveMessages();

const obstacle = findObstacle();
const root = document.getElementById("app") ?? document.body;
root.replaceChildren();
loadFonts().then(() => render(obstacle ? <Obstacle {...obstacle} /> : <App />, root));
