/** Where the focus goes: into a page, from pane to pane, and when the element that had it is gone. */
import { settled } from "../workspace/settling.ts";

const LISTS = "[role=grid], [role=treegrid], [role=listbox]";
const PANES = `.toolbar .brand, [role=tree], ${LISTS}, .details`;

function shown(root: ParentNode, selector: string): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(selector)].filter(
    (element) => element.getClientRects().length > 0 && !element.closest("[inert]"),
  );
}

/** The top of a page that is read as a whole. On any other, the list that holds what the address selects. */
function startOf(page: HTMLElement): HTMLElement {
  const lists = page.querySelector(".document") ? [] : shown(page, LISTS);
  const selecting = lists.filter((one) => one.hasAttribute("aria-activedescendant"));
  // In a tab, the instruction says more than its method does.
  const list = selecting.findLast((one) => one.closest("[role=tabpanel]")) ?? selecting[0] ?? lists[0];
  const start = list ?? shown(page, ".search-field, h1:not(.visually-hidden)")[0] ?? page;
  if (start.tabIndex < 0) start.tabIndex = -1;
  return start;
}

/** What holds the focus for a page that may still be filling. Unless it is the page itself, the next key or press makes it final. */
let standIn: Element | undefined;
let isWaiting = false;

async function moveToStart(): Promise<void> {
  if (isWaiting) return;
  isWaiting = true;
  await settled();
  isWaiting = false;
  const page = document.querySelector("main");
  if (!page || document.activeElement !== standIn) return;
  const start = startOf(page);
  start.focus({ preventScroll: true });
  standIn = start;
}

/** The page itself holds the focus until its content is drawn. Whoever has moved on by then is left there. */
export function focusPage(): void {
  const page = document.querySelector("main") ?? undefined;
  page?.focus({ preventScroll: true });
  standIn = page;
  void moveToStart();
}

/** To the next or previous of the toolbar, the tree, the page's lists and the details, round and round. */
export function focusNextPane(step: 1 | -1): void {
  const page = document.querySelector("main");
  const from = document.activeElement ?? document.body;
  const start = page && !page.closest("[inert]") ? startOf(page) : undefined;
  const panes = shown(document, `${PANES}, main, h1, .search-field`).filter(
    (one) => one === start || one.matches(PANES),
  );
  const side = step > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  if (step < 0) panes.reverse();
  (panes.find((pane) => !pane.contains(from) && from.compareDocumentPosition(pane) & side) ?? panes[0])?.focus();
}

/** `path` is the element that had the focus and what was around it, innermost first. */
function recover(path: readonly EventTarget[]): void {
  const left = path.find((node) => node instanceof Element && node.isConnected);
  const near = left instanceof Element ? left : document.body;
  const next =
    near.closest(".notices, dialog")?.querySelector<HTMLElement>("button:last-of-type") ??
    near.closest(".sidebar")?.querySelector<HTMLElement>("[role=tree]") ??
    near.closest(".status-bar")?.querySelector<HTMLElement>("button") ??
    near.closest<HTMLElement>(`${LISTS}, .details`);
  if (next) next.focus({ preventScroll: true });
  else focusPage();
}

/** A browser drops the focus to the body when its element is removed, and the next Tab may start anywhere. */
export function keepFocus(): void {
  let path: readonly EventTarget[] = [];
  const observer = new MutationObserver(() => {
    const [last] = path;
    if (last instanceof Element && !last.isConnected && document.activeElement === document.body) recover(path);
    else if (document.activeElement === standIn) void moveToStart();
  });
  for (const type of ["keydown", "pointerdown"]) {
    addEventListener(type, () => (standIn = standIn?.matches("main") ? standIn : undefined), true);
  }
  addEventListener("focusin", (event) => {
    path = event.composedPath();
    observer.observe(document.body, { childList: true, subtree: true });
  });
  // A press on plain text gives up the focus on purpose.
  addEventListener("pointerdown", ({ target }) => {
    if (!(target instanceof Element && target.closest("a, button, dialog, [tabindex]"))) path = [];
  });
  // The links of the frame stay when they are followed. The tree keeps the focus, so that one can go from class to class.
  addEventListener("click", ({ target, defaultPrevented }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    const leadsAway = defaultPrevented && link?.isConnected && !link.closest("main, [role=tree]");
    if (leadsAway && !document.activeElement?.closest("main")) focusPage();
  });
}
