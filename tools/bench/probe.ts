/** An element that the user is waiting for. */
export interface Sight {
  readonly selector: string;
  /** A pattern that its text must match. */
  readonly text?: string;
}

/** The stopwatch inside the page. Moments are in milliseconds since 1970, so they compare with Node's clock. */
export interface Probe {
  /** The moment at which a file input changed. */
  readonly chosen: Promise<number>;
  /** The moment after the first frame that shows it. */
  readonly shown: (sight: Sight) => Promise<number>;
  readonly click: (sight: Sight) => Promise<void>;
  /** Goes to an address, and gives the time until the sight is shown. */
  readonly visit: (fragment: string, sight: Sight) => Promise<number>;
  /** The longest task since the last call. The browser reports none under 50 ms, which gives 0. */
  readonly longestTask: () => number;
}

declare global {
  interface Window {
    probe: Probe;
  }
}

/** Runs in the page as source text, so it can use nothing from outside itself. */
export function installProbe(): void {
  const origin = performance.timeOrigin;
  // oxlint-disable-next-line unicorn/consistent-function-scoping -- Only this function reaches the page.
  const find = ({ selector, text = "" }: Sight): HTMLElement | undefined =>
    Array.from(document.querySelectorAll<HTMLElement>(selector)).find((each) => RegExp(text).test(each.textContent));

  const appeared = (sight: Sight): Promise<HTMLElement> =>
    new Promise((resolve) => {
      const look = (): void => {
        const element = find(sight);
        if (!element) return;
        observer.disconnect();
        resolve(element);
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, characterData: true, attributes: true });
      look();
    });

  async function shown(sight: Sight): Promise<number> {
    await appeared(sight);
    await new Promise(requestAnimationFrame);
    // A task queued from a frame's callback runs once that frame is painted.
    await new Promise((resolve) => setTimeout(resolve));
    return origin + performance.now();
  }

  let tasks: PerformanceEntry[] = [];
  const taskObserver = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  taskObserver.observe({ type: "longtask" });

  window.probe = {
    chosen: new Promise((resolve) => addEventListener("change", (event) => resolve(origin + event.timeStamp), true)),
    shown,
    click: async (sight) => (await appeared(sight)).click(),
    async visit(fragment, sight) {
      if (find(sight)) throw new Error(`${sight.selector} is there before the visit to ${fragment}.`);
      const start = origin + performance.now();
      location.hash = fragment;
      return (await shown(sight)) - start;
    },
    longestTask() {
      const durations = [...tasks, ...taskObserver.takeRecords()].map(({ duration }) => duration);
      tasks = [];
      return Math.max(0, ...durations);
    },
  };
}
