import { POLICY } from "./service-policy.ts";
import type { BuildLockPrefix } from "./service-protocol.ts";

declare const self: ServiceWorkerGlobalScope;

export interface BuildFile {
  readonly url: string;
  /** Null when the name holds a hash of the content. */
  readonly revision: string | null;
}

const BUILD_LOCK: BuildLockPrefix = "classlens-build ";
const { scope } = self.registration;
// Caches belong to the origin. A URL holds no space, so no other copy's names start like this.
const PREFIX = `classlens ${scope} `;

export async function cacheNameOf(files: readonly BuildFile[]): Promise<string> {
  const digest = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(JSON.stringify([POLICY, files])));
  return PREFIX + new DataView(digest).getBigUint64(0).toString(16);
}

async function ownCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

/** Looks in the given build first, then in the builds that are kept for open tabs. */
export async function findCached(url: string, preferred: string): Promise<Response | undefined> {
  const current = await caches.match(url, { cacheName: preferred });
  if (current) return current;
  for (const cacheName of await ownCaches()) {
    const response = await caches.match(url, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/** The copy also forgets any redirect, for which a browser would refuse it as a page. */
export function withPolicy(response: Response): Response {
  if (response.status !== 200) return response;
  const headers = new Headers(response.headers);
  for (const name of ["Vary", "Content-Encoding", "Content-Length"]) headers.delete(name);
  // A host's own policy stays in force beside ours.
  if (!headers.get("Content-Security-Policy")?.includes(POLICY)) headers.append("Content-Security-Policy", POLICY);
  return new Response(response.body, { headers });
}

async function download(url: string, cache: RequestCache): Promise<Response> {
  const response = await fetch(url, { cache, priority: "low" });
  // Some hosts answer for a missing file with their index page.
  const substitute = !url.endsWith(".html") && response.headers.get("Content-Type")?.startsWith("text/html");
  if (response.status !== 200 || substitute) throw new Error(`${url} is missing from the server.`);
  return withPolicy(response);
}

/** Rejects if any file is missing, so that half a build never replaces a whole one. */
export async function precache(files: readonly BuildFile[], name: string): Promise<void> {
  const cache = await caches.open(name);
  await Promise.all(
    files.map(async (file) => {
      const url = new URL(file.url, scope).href;
      const hashed = file.revision === null;
      const known = hashed ? await findCached(url, name) : undefined;
      await cache.put(url, known ?? (await download(url, hashed ? "default" : "reload")));
    }),
  );
}

/** Deletes each build of this copy that is neither the current one nor running in a tab. */
export async function sweep(current: string): Promise<void> {
  const [names, tabs, { held = [] }] = await Promise.all([
    ownCaches(),
    self.clients.matchAll(),
    self.navigator.locks.query(),
  ]);
  const locks = held.filter(({ name }) => name?.startsWith(`${BUILD_LOCK}${scope}assets/`));
  // A tab that is still loading has not named its build yet. It asks for another sweep once it has.
  if (tabs.length > locks.length) return;
  // One of the caches is then the next version's.
  if (self.registration.installing ?? self.registration.waiting) return;

  const needed = new Set([current]);
  for (const { name = "" } of locks) {
    for (const cacheName of [current, ...names]) {
      if (!(await caches.match(name.slice(BUILD_LOCK.length), { cacheName }))) continue;
      needed.add(cacheName);
      break;
    }
  }
  await Promise.all(names.filter((name) => !needed.has(name)).map((name) => caches.delete(name)));
}
