import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { extname, join, sep } from "node:path";
import { Failure } from "./failure.ts";

interface Asset {
  readonly body: Buffer;
  readonly type: string;
  readonly cacheControl: string;
}

/** The built app, in memory: no request names a path on disk, and a rebuild cannot break an open tab. */
export interface Site {
  readonly assets: ReadonlyMap<string, Asset>;
  readonly policy: string;
}

const TYPES = new Map([
  [".html", "text/html; charset=utf-8"],
  [".js", "text/javascript; charset=utf-8"],
  [".mjs", "text/javascript; charset=utf-8"],
  [".css", "text/css; charset=utf-8"],
  [".txt", "text/plain; charset=utf-8"],
  [".json", "application/json"],
  [".webmanifest", "application/manifest+json"],
  [".wasm", "application/wasm"],
  [".jar", "application/java-archive"],
  [".svg", "image/svg+xml"],
  [".png", "image/png"],
  [".ico", "image/x-icon"],
  [".woff2", "font/woff2"],
]);

/** The page's own policy, and the one directive that a meta tag cannot carry. */
function policyOf(html: string): string {
  const tag = /<meta\s[^>]*http-equiv="Content-Security-Policy"[^>]*>/i.exec(html)?.[0] ?? "";
  const content = /\scontent="([^"]*)"/.exec(tag)?.[1];
  if (!content) throw new Failure("The built page has no Content-Security-Policy. Run npm run build.");
  const directives = content.replaceAll(/&#39;|&#x27;|&apos;/g, "'").replaceAll(/\s+/g, " ");
  return `${directives.replace(/[; ]+$/, "")}; frame-ancestors 'none'`;
}

export function loadSite(folder: string): Site {
  const assets = new Map<string, Asset>();
  for (const name of existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : []) {
    if (!statSync(join(folder, name)).isFile()) continue;
    const path = `/${name.replaceAll(sep, "/")}`;
    assets.set(path, {
      body: readFileSync(join(folder, name)),
      type: TYPES.get(extname(name)) ?? "application/octet-stream",
      // Names under assets/ hold a hash of the content.
      cacheControl: path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-cache",
    });
  }
  const page = assets.get("/index.html");
  if (!page) throw new Failure(`The app is not built: ${folder} has no index.html. Run npm run build.`);
  return { assets: assets.set("/", page), policy: policyOf(page.body.toString()) };
}
