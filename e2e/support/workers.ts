import { expect, type Page, type Worker } from "@playwright/test";
import { readBuild, startSite } from "./site.ts";
import { test as base } from "./test.ts";

export async function workerOf(page: Page, kind: string): Promise<Worker> {
  const find = (): Worker | undefined => page.workers().findLast((worker) => worker.url().includes(`/${kind}.worker`));
  await expect.poll(find).toBeDefined();
  return find()!;
}

/** Ends a worker as the browser would: its owner gets no event. */
export async function kill(worker: Worker): Promise<void> {
  await Promise.all([worker.waitForEvent("close"), worker.evaluate(() => void setTimeout(() => self.close()))]);
}

/** Puts `code` ahead of the script of the next `times` workers of a kind. */
type Tamper = (kind: string, code: string, times?: number) => void;

/** Serves the build from a host of the test's own, since Playwright cannot route the script of a worker's worker. */
export const test = base.extend<{ host: { origin: string; tamper: Tamper }; tamperWith: Tamper }>({
  // Playwright reads a fixture's needs from this pattern.
  // oxlint-disable-next-line no-empty-pattern
  host: async ({}, provide): Promise<void> => {
    const [site, build] = [await startSite(), readBuild()];
    const orders = new Map<string, { code: string; left: number; isUsed?: boolean }>();
    function get(path: string): Buffer | undefined {
      const order = orders.get(/^assets\/(\w+)\.worker-/.exec(path)?.[1] ?? "");
      if (!order || order.left-- <= 0) return build.get(path);
      order.isUsed = true;
      return Buffer.from(`${order.code};\n${build.get(path)}`);
    }
    site.deploy("/", Object.assign(new Map(), { get }));
    await provide({
      origin: site.origin,
      tamper: (kind, code, left = Infinity) => void orders.set(kind, { code, left }),
    });
    await site.stop();
    expect(
      [...orders].flatMap(([kind, { isUsed }]) => (isUsed ? [] : kind)),
      "workers that never started",
    ).toEqual([]);
  },
  baseURL: ({ host }, provide) => provide(`${host.origin}/`),
  tamperWith: ({ host }, provide) => provide(host.tamper),
});

/** For `tamperWith`: the worker swallows a call for which `condition` holds, and ends without a word once it has its lock. */
export function diesOn(condition: string): string {
  return `addEventListener("message", (event) => {
    const [name] = event.data.path ?? [];
    const first = event.data.argumentList?.[0]?.value;
    if (!(${condition})) return;
    event.stopImmediatePropagation();
    navigator.locks.request(String(Math.random()), () => setTimeout(() => close()));
  })`;
}
