import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/panes.css";
import { App } from "./App.tsx";
import { openLaunchedFiles } from "./launcher/start.ts";
import { listenForPaste } from "./paste/paste.ts";
import { startPwa } from "./pwa/start.ts";
import { startSession } from "./recent/session.ts";
import { receiveLinks } from "./share/receive.ts";

startSession();
receiveLinks();
openLaunchedFiles();
listenForPaste();
startPwa();

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
