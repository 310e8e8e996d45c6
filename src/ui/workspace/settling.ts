/** Tells when the page has drawn the answers that it was waiting for. */
import { useEffect, useState } from "react";

/** A hidden tab draws no frames. */
const FRAME_TIMEOUT_MS = 200;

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
