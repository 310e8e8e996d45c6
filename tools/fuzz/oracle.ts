/** Tells our own errors from bugs, and sees each one that the product catches. */
import { Refusal } from "../../src/archive/refusal.ts";
import { ClassFormatError } from "../../src/classfile/index.ts";
import { MetadataFault } from "../../src/kotlin/wire.ts";
import { LinkError } from "../../src/sharing/code.ts";

const OWN = [ClassFormatError, MetadataFault, Refusal, LinkError];
const BUILT_IN = [TypeError, RangeError, ReferenceError, SyntaxError, URIError, DOMException, WebAssembly.RuntimeError];

function thrownAt({ stack = "" }: Error): string {
  return /^ +at .*/m.exec(stack)?.[0] ?? "";
}

/** The platform has no other way to say that bytes are not UTF-8, or that text is not JSON. */
function isAnswer(error: Error): boolean {
  if ("code" in error) return error.code === "ERR_ENCODING_INVALID_ENCODED_DATA";
  return error instanceof SyntaxError && /JSON\.parse.*\n.*sharing\/code\.ts/.test(error.stack ?? "");
}

function isOwn(error: unknown): boolean {
  if (OWN.some((type) => error instanceof type)) return true;
  if (!(error instanceof Error) || BUILT_IN.some((type) => error instanceof type)) return false;
  // Any other Error carries a sentence of ours, unless a library or Node made it.
  return !/node_modules|node:/.test(thrownAt(error));
}

/** For a call that may answer with one of our messages. */
export async function mayRefuse<Result>(call: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await call();
  } catch (error) {
    if (isOwn(error)) return undefined;
    throw error;
  }
}

export function check(holds: boolean, what: string): void {
  if (!holds) throw new TypeError(`It does not hold that ${what}.`);
}

/** Calls `onBug` with each error that is not ours and that a `catch` clause (see bundle.ts) or a promise's handler takes. */
export function watchCatches(onBug: (error: unknown) => void): void {
  function caught(error: unknown): void {
    if (!isOwn(error) && !(error instanceof Error && isAnswer(error))) onBug(error);
  }
  const then: unknown = Reflect.get(Promise.prototype, "then");
  if (typeof then !== "function") return;
  Reflect.set(globalThis, "fuzzCaught", caught);
  Reflect.set(Promise.prototype, "then", function (this: unknown, onValue: unknown, onError: unknown): unknown {
    const watched =
      typeof onError === "function" ? (error: unknown): unknown => (caught(error), onError(error)) : onError;
    return Reflect.apply(then, this, [onValue, watched]);
  });
}
