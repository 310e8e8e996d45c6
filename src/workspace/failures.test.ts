import { expect, test } from "vitest";
import { file, jar, scanned } from "./test-support.ts";

const throwing = (error: unknown) => () => Promise.reject(error);

test.each([
  [
    new TypeError("x is undefined"),
    "a.jar: p/A.class could not be shown because of a fault in Classlens (TypeError: x is undefined). Other views may still work.",
  ],
  [
    new Error("Unimplemented type: 7"),
    "a.jar: p/A.class could not be shown because of a fault in Classlens (Error: Unimplemented type: 7). Other views may still work.",
  ],
  [
    new TypeError("Failed to fetch dynamically imported module: views.js"),
    "a.jar: p/A.class could not be shown: a part of Classlens did not load. Reload the page.",
  ],
  [new Error("This class is too large for any link."), "This class is too large for any link."],
])("a question about a class that throws %s says: %s", async (error, message) => {
  const { filesApi, answer } = await scanned(file("a.jar", jar(["p/A"])));
  const [{ id }] = filesApi.listClasses({ limit: 1 }).rows;
  await expect(answer(id, throwing(error))).rejects.toHaveProperty("message", message);
});

test("a question about all that is open names the files", async () => {
  const { answer } = await scanned(...["a", "b", "c", "d"].map((name) => file(`${name}.jar`, jar([name]))));
  await expect(answer({}, throwing(null))).rejects.toThrow(
    "The answer for a.jar, b.jar, c.jar and 1 other could not be shown",
  );
});
