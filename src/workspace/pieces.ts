/**
 * Sends a reply's long lists in pieces. A message is unpacked in one task, so 40,000 rows in one would stall the page.
 */
import { transferHandlers } from "comlink";

const PIECE_LENGTH = 2000;
/** Lists are looked for this deep in a reply, and never inside other lists. */
const DEPTH = 3;

type Fields = Record<string, unknown>;

/** A part of the list at that place in the order in which `mapLongLists` meets them. */
type Piece = { readonly list: number; readonly items: readonly unknown[] } | "end";

interface Packed {
  /** The reply, with the long lists empty. They are the very arrays in `lists`, which cloning keeps true. */
  readonly shell: unknown;
  readonly lists: readonly unknown[][];
  readonly port: MessagePort;
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function mapLongLists(value: unknown, replace: (list: readonly unknown[]) => unknown[], depth: number): unknown {
  if (Array.isArray(value)) return value.length > PIECE_LENGTH ? replace(value) : value;
  if (depth === 0 || !isFields(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, mapLongLists(one, replace, depth - 1)]));
}

class LongReply {
  readonly shell: unknown;
  readonly lists: unknown[][] = [];
  readonly contents: (readonly unknown[])[] = [];

  constructor(reply: unknown) {
    const hollow = (list: readonly unknown[]): unknown[] => {
      const empty: unknown[] = [];
      this.lists.push(empty);
      this.contents.push(list);
      return empty;
    };
    this.shell = mapLongLists(reply, hollow, DEPTH);
  }
}

const canHandle = (value: unknown): value is LongReply => value instanceof LongReply;

function serialize({ shell, lists, contents }: LongReply): [Packed, Transferable[]] {
  const { port1, port2: port } = new MessageChannel();
  const send = (piece: Piece): void => port1.postMessage(piece);
  contents.forEach((items, list) => {
    for (let at = 0; at < items.length; at += PIECE_LENGTH) send({ list, items: items.slice(at, at + PIECE_LENGTH) });
  });
  send("end");
  return [{ shell, lists, port }, [port]];
}

function deserialize({ shell, lists, port }: Packed): Promise<unknown> {
  return new Promise((resolve) => {
    port.addEventListener("message", ({ data }: MessageEvent<Piece>) => {
      if (data !== "end") return void lists[data.list]?.push(...data.items);
      port.close();
      resolve(shell);
    });
    port.start();
  });
}

/** Call it at both ends. The caller's promise then resolves with the whole reply. */
export function allowPieces(): void {
  transferHandlers.set("pieces", { canHandle, serialize, deserialize });
}

/** What to return to Comlink in place of `reply`. */
export function inPieces(reply: unknown): unknown {
  const long = new LongReply(reply);
  return long.lists.length > 0 ? long : reply;
}
