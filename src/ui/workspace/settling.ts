/** Tells when the page has drawn the answers that it was waiting for. */
import { useEffect, useState } from "react";

/** A hidden tab draws no frames. */
const FRAME_TIMEOUT_MS = 200;

/** A page may wait for seconds, as for the decompiler. */
const PATIENCE_MS = 400;

const awaited = new Set<Promise<unknown>>();

export function afterFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, FRAME_TIMEOUT_MS);
  });
}

/** Turns true once a frame has been drawn with `condition` true. For work that would hold that frame up. */
export function useAfterFrame(condition: boolean): boolean {
  const [isDrawn, setDrawn] = useState(false);
  useEffect(() => {
    if (condition) void awaiting(afterFrame()).then(() => setDrawn(true));
  }, [condition]);
  return isDrawn;
}

/** The page is not settled until this is. */
export function awaiting<T>(answer: Promise<T>): Promise<T> {
  const done: Promise<unknown> = Promise.allSettled([answer]).then(() => awaited.delete(done));
  awaited.add(done);
  return answer;
}

/** An answer may lead to further questions, so this waits for a frame that raises none. */
export async function settled(): Promise<void> {
  do {
    await Promise.all(awaited);
    await afterFrame();
  } while (awaited.size > 0);
}

/** Follows `value` once the page is drawn. For what changes with the page, but matters less. */
export function useOnceSettled<Value>(value: Value): Value {
  const [shown, setShown] = useState(value);
  useEffect(() => {
    let isWanted = true;
    const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
    void Promise.race([settled(), late]).then(() => isWanted && setShown(value));
    return () => {
      isWanted = false;
    };
  }, [value]);
  return shown;
}
