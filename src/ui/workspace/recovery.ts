/** Replaces a workspace worker that has stopped, and gives the new one what the old one had. */
import { listOfNames } from "../../views/name-list.ts";
import type { OpenFile, OpenInput } from "../../workspace/protocol.ts";
import { nameOf } from "../../storage/recent-files.ts";
import { currentAddress, historyStep } from "../navigation/location.ts";
import { goTo } from "../navigation/targets.ts";
import { beingOpened, openedInputs, takeIn, whileOpening } from "./actions.ts";
import { lostState, replaceWorker, workspace, workspaceState } from "./connection.ts";
import { settled } from "./settling.ts";
import { NoticeSlot } from "./notice-slot.ts";

const STOPPED = "The worker that reads files stopped";

type Item = OpenInput | { readonly kind: "link"; readonly name: string; readonly code?: string };

const slot = new NoticeSlot();
let isRecovering = false;
/** The user has gone nowhere and opened nothing since the first of these stops. */
let streak = { stops: 0, step: "", inputs: new WeakSet<object>() };

const nameOfItem = (item: Item): string => (item.kind === "link" ? item.name : nameOf(item));

function scanEnded(): Promise<void> {
  return new Promise((resolve) => {
    const unsubscribe = workspaceState.subscribe(check);
    function check(): void {
      if (workspaceState.get().scan.phase === "running") return;
      unsubscribe();
      resolve();
    }
    check();
  });
}

/** Opens the items and sees their scan and the page through. False if the worker did not live through that. */
async function survives(items: readonly Item[], isAlive: () => boolean): Promise<boolean> {
  async function reopen(): Promise<void> {
    await takeIn(items.filter((item) => item.kind !== "link"));
    for (const item of items) {
      if (item.kind === "link") await workspace.openLink({ page: "class", name: item.name, code: item.code });
    }
  }
  await whileOpening(reopen()).catch(() => undefined);
  // States and replies come by different ports, so the frames in between let the last state arrive.
  await settled();
  await scanEnded();
  await settled();
  return isAlive();
}

/** Halves the items until those that stop a worker are alone, and gives them. Undefined if no worker lives. */
async function reopenAllButFatal(items: readonly Item[]): Promise<Item[] | undefined> {
  const sound: Item[] = [];
  const fatal: Item[] = [];
  const groups = [items];
  let isAlive = replaceWorker();
  if (!(await survives([], isAlive))) return undefined;
  for (let group = groups.shift(); group; group = groups.shift()) {
    if (await survives(group, isAlive)) {
      sound.push(...group);
      continue;
    }
    const half = Math.ceil(group.length / 2);
    if (group.length > 1) groups.unshift(group.slice(0, half), group.slice(half));
    else fatal.push(...group);
    isAlive = replaceWorker();
    if (!(await survives(sound, isAlive))) return undefined;
  }
  return fatal;
}

/** Each remedy gives up more than the one before, and one that has been tried in this streak is not tried again. */
async function recover(items: readonly Item[]): Promise<void> {
  const names = listOfNames(items.map(nameOfItem));
  if (++streak.stops === 1) {
    if (items.length > 0) slot.show("info", `${STOPPED}. A new one has taken over ${names}.`);
    if (await survives(items, replaceWorker())) return;
    streak.stops++;
  }
  if (streak.stops === 2 && items.length > 0) {
    const hasLeft = currentAddress()?.page !== "home";
    if (hasLeft) goTo({ page: "home" });
    const fatal = await reopenAllButFatal(items);
    if (fatal && fatal.length > 0) {
      return slot.show("error", `${STOPPED} each time on ${listOfNames(fatal.map(nameOfItem))}, which is left closed.`);
    }
    if (fatal)
      return hasLeft
        ? slot.show("error", `${STOPPED} twice on the view that was shown, so this is the Overview.`)
        : undefined;
  }
  if (streak.stops <= 3 && (await survives([], replaceWorker()))) {
    if (items.length > 0) slot.show("error", `${STOPPED} again and again, so ${names} had to be closed.`);
    return;
  }
  slot.show("error", `${STOPPED}, and no new one will run. Reload the page.`);
}

function onLost(files: readonly OpenFile[]): void {
  const inputs = [...new Set([...openedInputs.get().values(), ...[...beingOpened].flat()])];
  openedInputs.set(new Map());
  if (isRecovering) return;
  beingOpened.clear();
  if (streak.step !== historyStep() || inputs.some((input) => !streak.inputs.has(input))) {
    streak = { stops: 0, step: "", inputs: new WeakSet(inputs) };
  }
  const links = files.flatMap(({ link }): Item[] => (link ? [{ kind: "link", ...link }] : []));
  isRecovering = true;
  void recover([...inputs, ...links]).finally(() => {
    isRecovering = false;
    streak.step = historyStep();
  });
}

export function recoverWorkers(): void {
  lostState.subscribe(() => onLost(lostState.get().files));
}
