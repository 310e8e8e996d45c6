import { once } from "node:events";
import type { Server } from "node:net";
import { codeOf, Failure } from "./failure.ts";

export const HOST = "127.0.0.1";

/** The next few ports come before a random one, so that a second launcher finds its recent files again too. */
const NEIGHBOURS = 10;

/** Gives the port taken, or nothing if it is in use. */
async function tryPort(server: Server, port: number): Promise<number | undefined> {
  try {
    await once(server.listen(port, HOST), "listening");
  } catch (error) {
    const code = codeOf(error);
    if (code === "EADDRINUSE") return undefined;
    const cause = code === "EACCES" ? "permission denied" : code;
    throw new Failure(`Cannot listen on port ${port}: ${cause}. Choose another with --port.`);
  }
  const address = server.address();
  return typeof address === "object" ? address?.port : undefined;
}

export async function listenExactly(server: Server, port: number): Promise<number> {
  const taken = await tryPort(server, port);
  if (taken !== undefined) return taken;
  throw new Failure(`Port ${port} is in use. Choose another with --port, or let --port 0 pick one.`);
}

export async function listenNear(server: Server, preferred: number): Promise<number> {
  for (let port = preferred; port < preferred + NEIGHBOURS; port++) {
    const taken = await tryPort(server, port);
    if (taken !== undefined) return taken;
  }
  return listenExactly(server, 0);
}
