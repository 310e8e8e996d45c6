import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

export type Build = ReadonlyMap<string, Buffer>;

export interface Site {
  readonly origin: string;
  /** The path of each request so far. */
  readonly requests: readonly string[];
  /** Replaces all that is in a folder such as `/tools/lens/`. */
  readonly deploy: (folder: string, build: Build) => void;
  readonly stop: () => Promise<void>;
}

const TEXT_TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
  [".webmanifest", "application/manifest+json"],
]);

/** The production build that this run of Playwright made. */
export function readBuild(): Build {
  const root = process.env.E2E_PORT ? `.cache/e2e-${process.env.E2E_PORT}/dist` : "dist";
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => statSync(join(root, path)).isFile());
  return new Map(files.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(root, path))]));
}

/** A release in which every hashed file has a new name, and whose page has `data-release` on its root. */
export function nextRelease(build: Build, release: string): Build {
  const hashed = [...build.keys()].filter((path) => path.startsWith("assets/"));
  const names = new RegExp(hashed.map((path) => path.slice("assets/".length).replaceAll(".", "\\.")).join("|"), "g");
  const rename = (text: string): string => text.replace(names, `${release}-$&`);
  const next = new Map<string, Buffer>();
  for (const [path, bytes] of build) {
    next.set(rename(path), TEXT_TYPES.has(extname(path)) ? Buffer.from(rename(bytes.toString())) : bytes);
  }
  const page = String(next.get("index.html")).replace("<html", `<html data-release="${release}"`);
  return next.set("index.html", Buffer.from(page));
}

/** A static host on loopback that sets no policy. It forbids HTTP caching, which could pass for offline support. */
export async function startSite(): Promise<Site> {
  const folders = new Map<string, Build>();
  const requests: string[] = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://127.0.0.1");
    requests.push(pathname);
    const path = pathname.replace(/\/$/, "/index.html");
    const body = [...folders]
      .map(([folder, build]) => (path.startsWith(folder) ? build.get(path.slice(folder.length)) : undefined))
      .find((found) => found !== undefined);
    const type = TEXT_TYPES.get(extname(path)) ?? "application/octet-stream";
    response.writeHead(body ? 200 : 404, { "Content-Type": type, "Cache-Control": "no-store" }).end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    deploy: (folder, build) => void folders.set(folder, build),
    stop: () =>
      new Promise((stopped) => {
        server.close(() => stopped());
        server.closeAllConnections();
      }),
  };
}
