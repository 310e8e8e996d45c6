import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./styles/theme.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/panes.css";
import "./styles/adapt.css";
import { App } from "./App.tsx";
import { keepFocus } from "./keys/focus.ts";
import { listenForKeys } from "./keys/global-keys.ts";
import { openLaunchedFiles } from "./launcher/start.ts";
import { listenForPaste } from "./paste/paste.ts";
import { startPwa } from "./pwa/start.ts";
import { startSession } from "./recent/session.ts";
import { receiveLinks } from "./share/receive.ts";
import { pages } from "./shell/page-code.ts";
import { holdScanForPages } from "./shell/stages.ts";
import { watchDisk } from "./workspace/disk-changes.ts";
import { recoverWorkers } from "./workspace/recovery.ts";

recoverWorkers();
watchDisk();
startSession();
receiveLinks();
openLaunchedFiles();
holdScanForPages();
listenForPaste();
listenForKeys();
keepFocus();
startPwa();
// Ready before the first drop, but not in the way of the first paint.
addEventListener("load", () => setTimeout(pages.preload));

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
