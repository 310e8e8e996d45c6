/** The longest that one piece of work keeps messages and frames waiting. */
const TURN_MS = 15;

/** Timers are slowed in a background tab, and messages are not. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.addEventListener("message", resolve);
    port1.start();
    port2.postMessage(null);
  }).finally(() => port1.close());
}

/** Gives a function to await at each step of long work. It lets other tasks run once the work has had its turn. */
export function takingTurns(): () => Promise<void> {
  let turnEnds = Date.now() + TURN_MS;
  return async () => {
    if (Date.now() < turnEnds) return;
    await nextTask();
    turnEnds = Date.now() + TURN_MS;
  };
}
