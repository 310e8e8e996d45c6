import { cacheNameOf, findCached, precache, sweep, withPolicy, type BuildFile } from "./service-caches.ts";
import type { ServiceMessage } from "./service-protocol.ts";

declare const self: ServiceWorkerGlobalScope & { readonly BUILD_FILES: readonly BuildFile[] };

// The build replaces this expression with the list of everything in dist/.
const files = self.BUILD_FILES;
const { scope } = self.registration;
const urls = new Set(files.map(({ url }) => new URL(url, scope).href));
const cacheName = cacheNameOf(files);

/** The file of the app that a request asks for, if any. An older build's files are under assets/ too. */
function appFileOf(request: Request): string | undefined {
  if (request.method !== "GET") return undefined;
  const { origin, pathname } = new URL(request.url);
  const url = origin + pathname;
  if (url === scope) return request.mode === "navigate" ? `${scope}index.html` : undefined;
  return urls.has(url) || url.startsWith(`${scope}assets/`) ? url : undefined;
}

async function respond(request: Request, url: string): Promise<Response> {
  // Storage that is cleared or broken must not take the app down while the server is there.
  const cached = await findCached(url, await cacheName).catch(() => undefined);
  return cached ?? withPolicy(await fetch(request));
}

/** Claiming lets a tab that came from the network carry on without it. */
async function adoptTabs(): Promise<void> {
  await self.clients.claim();
  await sweep(await cacheName);
}

const HANDLERS = new Map<ServiceMessage, () => Promise<void>>([
  ["opened", adoptTabs],
  ["activate", () => self.skipWaiting()],
]);

self.addEventListener("install", (event) => event.waitUntil(cacheName.then((name) => precache(files, name))));
self.addEventListener("activate", (event) => event.waitUntil(adoptTabs()));
self.addEventListener("message", (event) => event.waitUntil(Promise.resolve(HANDLERS.get(event.data)?.())));
self.addEventListener("fetch", (event) => {
  const url = appFileOf(event.request);
  if (url !== undefined) event.respondWith(respond(event.request, url));
});
