import type { BuildLockPrefix, ServiceMessage } from "../../../workers/service-protocol.ts";
import { createStore } from "../shared/store.ts";

const BUILD_LOCK: BuildLockPrefix = "classlens-build ";
const CHECK_EVERY_MS = 60 * 60 * 1000;

/** The service worker of a version newer than this tab, while the offer to reload stands. */
export const newVersion = createStore<ServiceWorker | null>(null);

function send(worker: ServiceWorker | null, message: ServiceMessage): void {
  worker?.postMessage(message);
}

/** Reloads this tab, and no other, into the new version. */
export function acceptUpdate(worker: ServiceWorker): void {
  // Another tab may have accepted it already.
  if (worker.state !== "installed") return location.reload();
  worker.addEventListener("statechange", () => location.reload(), { once: true });
  send(worker, "activate");
}

/** Keeps this build's cache from being deleted for as long as the tab lives. */
function holdBuild(): Promise<void> {
  const entry = document.querySelector<HTMLScriptElement>("script[type=module][src]");
  return new Promise((held, refused) => {
    const hold = (): Promise<never> => new Promise(() => held());
    navigator.locks.request(BUILD_LOCK + (entry?.src ?? ""), { mode: "shared" }, hold).catch(refused);
  });
}

async function loadedAndIdle(): Promise<void> {
  if (document.readyState !== "complete") await new Promise((loaded) => addEventListener("load", loaded));
  await new Promise((idle) => {
    if (typeof requestIdleCallback === "function") requestIdleCallback(idle, { timeout: 2000 });
    else setTimeout(idle, 500);
  });
}

function watch(registration: ServiceWorkerRegistration): void {
  function follow(worker: ServiceWorker | null): void {
    // With no active worker this is the first visit, and the version being stored is the tab's own.
    if (!worker || !registration.active) return;
    const offer = (): void => {
      if (worker.state === "installed") newVersion.set(worker);
    };
    worker.addEventListener("statechange", offer);
    offer();
  }
  follow(registration.waiting);
  follow(registration.installing);
  registration.addEventListener("updatefound", () => follow(registration.installing));

  // The browser checks only on navigation, which an installed app may not see for weeks. Offline, the check fails.
  const check = (): void => void registration.update().catch(() => undefined);
  setInterval(check, CHECK_EVERY_MS);
  addEventListener("online", check);
}

export async function registerServiceWorker(): Promise<void> {
  await holdBuild();
  await loadedAndIdle();
  const registration = await navigator.serviceWorker.register("service.worker.js");
  watch(registration);
  send(registration.active, "opened");
}
