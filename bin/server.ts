import { timingSafeEqual } from "node:crypto";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { pipeline, Readable } from "node:stream";
import { LAUNCHED_PATH, TOKEN_PARAMETER, type LaunchedInput } from "../src/ui/launcher/protocol.ts";
import type { Input } from "./inputs.ts";
import { parcelOf } from "./parcel.ts";
import type { Site } from "./site.ts";

export interface Launch {
  readonly site: Site;
  readonly inputs: readonly Input[];
  readonly token: string;
}

/** The name is what stops DNS rebinding. Any port will do, so that a forwarded one works. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function send(response: ServerResponse, status: number, type: string, body: Buffer | string): void {
  response.writeHead(status, { "Content-Type": type, "Content-Length": Buffer.byteLength(body) }).end(body);
}

function refuse(response: ServerResponse, status: number, message: string): void {
  send(response, status, "text/plain; charset=utf-8", `${message}\n`);
}

function hasToken(query: string, token: string): boolean {
  const given = Buffer.from(new URLSearchParams(query).get(TOKEN_PARAMETER) ?? "");
  return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
}

function sendLaunched(inputs: readonly Input[], which: string, response: ServerResponse): void {
  if (which === "") {
    const listed = inputs.map(({ kind, name }): LaunchedInput => ({ kind, name }));
    return send(response, 200, "application/json", JSON.stringify(listed));
  }
  const input = /^\d+$/.test(which) ? inputs[Number(which)] : undefined;
  if (!input) return refuse(response, 404, "Not found.");
  response.writeHead(200, { "Content-Type": "application/octet-stream" });
  if (response.req.method === "HEAD") response.end();
  // The only error is a tab that closed, and then nobody is left to tell.
  else pipeline(Readable.from(parcelOf(input), { objectMode: false }), response, () => {});
}

function respond({ site, inputs, token }: Launch, request: IncomingMessage, response: ServerResponse): void {
  response.setHeader("Content-Security-Policy", site.policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
  response.setHeader("Referrer-Policy", "no-referrer");
  response.setHeader("Cache-Control", "no-store");
  if (!LOOPBACK_HOST.test(request.headers.host ?? ""))
    return refuse(response, 403, "Classlens answers only to 127.0.0.1 and localhost.");
  if (request.method !== "GET" && request.method !== "HEAD")
    return refuse(response.setHeader("Allow", "GET, HEAD"), 405, "Classlens answers only GET and HEAD.");

  const [path = "", query = ""] = (request.url ?? "").split("?", 2);
  if (path.startsWith(`/${LAUNCHED_PATH}`)) {
    if (!hasToken(query, token)) return refuse(response, 403, "Use the address that classlens printed.");
    return sendLaunched(inputs, path.slice(LAUNCHED_PATH.length + 1), response);
  }
  const asset = site.assets.get(path);
  if (!asset) return refuse(response, 404, "Not found.");
  send(response.setHeader("Cache-Control", asset.cacheControl), 200, asset.type, asset.body);
}

export function createLauncher(launch: Launch): Server {
  return createServer((request, response) => respond(launch, request, response));
}
