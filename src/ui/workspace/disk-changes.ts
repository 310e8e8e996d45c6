/** Has the worker look for files that changed on disk whenever the user could be misled by one, and tells of them. */
import { listOfNames } from "../../views/name-list.ts";
import { locationStore } from "../navigation/location.ts";
import { pickFiles, pickFolder } from "../shell/FileInputs.tsx";
import { workspace, workspaceState } from "./connection.ts";
import { NoticeSlot } from "./notice-slot.ts";
import { settled } from "./settling.ts";

/** After each look, a rest this many times as long: hundreds of files take a noticeable time. */
const REST = 10;

let isWanted = false;
let isBusy = false;
const slot = new NoticeSlot();
let shown: string | undefined;

async function look(): Promise<void> {
  isWanted = true;
  if (isBusy) return;
  isBusy = true;
  while (isWanted) {
    await settled();
    isWanted = false;
    const { files, scan } = workspaceState.get();
    // The scan finds a change for itself.
    if (files.length === 0 || scan.phase === "running") break;
    const start = performance.now();
    await workspace.checkDisk().catch(() => undefined);
    await new Promise((resolve) => setTimeout(resolve, REST * (performance.now() - start)));
  }
  isBusy = false;
}

function tell(): void {
  const changed = workspaceState.get().files.filter(({ isChanged }) => isChanged);
  const names = changed.map(({ name }) => name);
  const [was, it] = names.length === 1 ? ["was", "it"] : ["were", "them"];
  const message =
    names.length === 0
      ? undefined
      : `${listOfNames(names)} ${was} changed, moved or deleted on disk, so the Overview and search are out of date. Open ${it} again to see the new content.`;
  if (message === shown) return;
  if (message === undefined) slot.clear();
  else
    slot.show("error", message, {
      label: "Choose again…",
      run: changed[0]?.kind === "folder" ? pickFolder : pickFiles,
    });
  shown = message;
}

export function watchDisk(): void {
  addEventListener("focus", () => void look());
  locationStore.subscribe(() => void look());
  workspaceState.subscribe(tell);
}
