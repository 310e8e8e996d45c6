import { test as base, expect } from "@playwright/test";

/** Playwright's `test`, which also fails on an uncaught error or a console error in any of the test's pages. */
export const test = base.extend<{ pageErrors: string[] }>({
  // A test that provokes an error on purpose asserts on this list and then empties it.
  pageErrors: [
    async ({ context }, provide): Promise<void> => {
      const errors: string[] = [];
      context.on("weberror", (event) => errors.push(event.error().stack || event.error().message));
      context.on("console", (message) => {
        if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
      });
      await provide(errors);
      expect(errors, "errors in the page").toEqual([]);
    },
    { auto: true },
  ],
});
